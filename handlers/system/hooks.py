from domain.app import App
from domain.events import Delivery
from domain.machines import MachineIdentity
from generated.python.system import Acknowledgement, HookEvent, HookQuestion, HookReport, HookReportBatch


def check_hook_key() -> Acknowledgement:
    return Acknowledgement(status="ok")


def report_hook_event(app: App, body: HookReport, idempotency_key: str | None) -> Acknowledgement:
    app.hooks.report(_read(body, idempotency_key))
    return Acknowledgement(status="ok")


def report_hook_events(app: App, body: HookReportBatch, idempotency_key: str | None) -> Acknowledgement:
    app.hooks.report(
        *(_read(each, idempotency_key and f"{n} {idempotency_key}") for n, each in enumerate(body["events"]))
    )
    return Acknowledgement(status="ok")


def _read(report: HookReport, idempotency_key: str | None) -> tuple[HookEvent, Delivery]:
    return report["event"], delivery_of(report, report.get("idempotency_key") or idempotency_key)


def delivery_of(report: HookReport | HookQuestion, idempotency_key: str | None) -> Delivery:
    device = report["device"]
    machine = MachineIdentity(device["device_id"], device["device_name"], device["platform"])
    return Delivery(machine, report["agent"], report["timestamp"], idempotency_key)
