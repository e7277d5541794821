from domain.app import App
from domain.events import Delivery
from domain.machines import MachineIdentity
from generated.python.system import Acknowledgement, HookReport


def check_hook_key() -> Acknowledgement:
    return Acknowledgement(status="ok")


def report_hook_event(app: App, body: HookReport, idempotency_key: str | None) -> Acknowledgement:
    app.hooks.report(body["event"], _delivery(body, idempotency_key))
    return Acknowledgement(status="ok")


def _delivery(report: HookReport, idempotency_key: str | None) -> Delivery:
    device = report["device"]
    machine = MachineIdentity(device["device_id"], device["device_name"], device["platform"])
    return Delivery(machine, report["agent"], report["timestamp"], idempotency_key)
