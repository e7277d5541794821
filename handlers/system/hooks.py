from domain.app import App
from domain.events import Delivery
from domain.machines import MachineIdentity
from generated.python.system import Acknowledgement, HookQuestion, HookReport


def check_hook_key() -> Acknowledgement:
    return Acknowledgement(status="ok")


def report_hook_event(app: App, body: HookReport, idempotency_key: str | None) -> Acknowledgement:
    app.hooks.report(body["event"], delivery_of(body, idempotency_key))
    return Acknowledgement(status="ok")


def delivery_of(report: HookReport | HookQuestion, idempotency_key: str | None) -> Delivery:
    device = report["device"]
    machine = MachineIdentity(device["device_id"], device["device_name"], device["platform"])
    return Delivery(machine, report["agent"], report["timestamp"], idempotency_key)
