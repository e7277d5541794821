"""Agents in a terminal, as our own hook tells of them: whole events, and requests that wait for an answer."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from domain import approvals, asks, events, sessions, timeline, turns
from domain.approvals import Requester
from domain.drivers import Cause, Prompt, not_steerable
from domain.events import Delivery
from domain.ids import new_id
from domain.reports import Report
from domain.text import bounded, clip, digest
from domain.timeline import Place
from storage.approvals import APPROVALS, Approval
from storage.credentials import Credential
from storage.database import Database, Transaction
from storage.entries import ENTRIES, Details, Entry
from storage.sessions import Session
from storage.turns import TURNS

HookEvent = Mapping[str, Any]

_SUMMARY_BYTES = 500
_TOOL_BYTES = 100_000
_TOOL_ENDS = ("PostToolUse", "PostToolUseFailure", "PermissionDenied")
_TURN_ENDS = ("Stop", "StopFailure", "UserPromptSubmit", "SubagentStop")


@dataclass(frozen=True)
class Asking:
    holder: Credential
    deadline_seconds: int | None
    input_cut: bool


class Hooks:
    def __init__(self, database: Database, approval_seconds: int) -> None:
        self._database = database
        self._approval_seconds = approval_seconds

    def report(self, *reports: tuple[HookEvent, Delivery]) -> None:
        def receive_all(tx: Transaction) -> None:
            for event, delivery in reports:
                receive(tx, event, delivery)

        self._database.write_together(receive_all)

    def ask(self, event: HookEvent, delivery: Delivery, asking: Asking) -> Approval:
        key = digest(delivery.idempotency_key or new_id("ask"), event)
        with self._database.write() as tx:
            if asked := APPROVALS.requested(tx, asking.holder.id, key):
                return asked
            # The approval records the request itself, and only if a person is really asked.
            session = events.place(tx, replace(Report.from_hook(event), name="PreToolUse"), delivery)[0]
            session = sessions.change(tx, session.id, deleted_at=None)
            _follow_tools(tx, session, event)
            what = _describe(tx, event)
            who = Requester(
                "hook",
                asking.holder.id,
                key,
                asking.deadline_seconds or self._approval_seconds,
                subagent=_text(event, "agent_id"),
                asked_at=delivery.occurred_at(tx.now),
            )
            return approvals.ask(tx, session, what.cut() if asking.input_cut else what, who)


class HookDriver:
    """A terminal's agent hears from us only as the answer to something that it asked."""

    def send(self, tx: Transaction, session: Session, prompt: Prompt) -> Entry:
        raise not_steerable("This session runs in a terminal, and takes its prompts there")

    def stop(self, tx: Transaction, session: Session, cause: Cause) -> None:
        waiting = APPROVALS.pending_in(tx, session.id)
        if cause == "stopped" and session.turn_id and not waiting:
            raise not_steerable("An agent in a terminal can be stopped only while it waits for an approval")
        for approval in waiting:
            approvals.settle(tx, approval, "denied", interrupt=True, reason="The user stopped this turn")
        for turn in TURNS.open_in(tx, session.id):
            timeline.close_running(tx, session.id, turn.id)
            turns.move(tx, turn, "cancelled")


def receive(tx: Transaction, event: HookEvent, delivery: Delivery) -> None:
    report = _report(event)
    waiting = [each for each in APPROVALS.pending_in(tx, report.session_id) if each.origin == "hook"]
    # The agent's own reminder of a prompt that a person has already been told about.
    reminder = bool(waiting) and report.name == "Notification"
    reply = _text(event, "last_assistant_message") if report.name == "Stop" else None
    session = events.receive(tx, report, delivery, quiet=reminder, reply=reply)
    if session is None:
        return
    _follow_tools(tx, session, event)
    for approval in waiting:
        if approval.asked_at <= delivery.occurred_at(tx.now) and _was_answered(approval, event):
            approvals.settle(tx, approval, "withdrawn", reason="It was answered at the terminal")
    # A prompt that outlived its approval has been answered too, once a tool call ends.
    ran_since = report.name in _TOOL_ENDS and session.status_at <= delivery.occurred_at(tx.now)
    if ran_since and not waiting and session.status == "waiting_for_permission":
        sessions.change(tx, session.id, status="active")


def _report(event: HookEvent) -> Report:
    """The report, with the agent's last words as the message of a turn's end."""
    report = Report.from_hook(event)
    last_words = _text(event, "last_assistant_message") or _text(event, "error")
    if report.notification == "stop" and not report.message and last_words:
        return replace(report, message=clip(last_words, _SUMMARY_BYTES))
    return report


def _follow_tools(tx: Transaction, session: Session, event: HookEvent) -> None:
    name, tool, call_id = event["hook_event_name"], _text(event, "tool_name"), _text(event, "tool_use_id")
    if name not in ("PreToolUse", *_TOOL_ENDS) or not tool or not call_id:
        return
    call = timeline.find_call(tx, session.id, call_id)
    if call is None:
        arguments = Details(args=bounded(event.get("tool_input"), _TOOL_BYTES))
        call = timeline.start_call(tx, Place(session.id, session.turn_id), call_id, tool, arguments)
    if name == "PostToolUse":
        timeline.change_call(tx, call, "completed", {"result": bounded(event.get("tool_response"), _TOOL_BYTES)})
    elif name != "PreToolUse":
        cause = _text(event, "error") or _text(event, "reason") or "The tool did not run"
        timeline.change_call(tx, call, "failed", {"error": clip(cause, _TOOL_BYTES)})


def _describe(tx: Transaction, event: HookEvent) -> asks.Ask:
    tool, tool_input = _text(event, "tool_name") or "a tool", event.get("tool_input")
    what = asks.describe(tool, tool_input, event.get("cwd"))
    # PermissionRequest does not say which call it is about, but PreToolUse has just announced that call.
    running = ENTRIES.running_in(tx, event["session_id"])
    alike = [call for call in running if (call.text, call.details.get("args")) == (tool, tool_input)]
    call_id = _text(event, "tool_use_id") or (alike[0].details["call_id"] if len(alike) == 1 else None)
    return what.showing({"tool_call_id": call_id}) if call_id else what


def _was_answered(approval: Approval, event: HookEvent) -> bool:
    """An answer at the terminal raises no event of its own, but what the agent does next shows it."""
    name = event["hook_event_name"]
    if name in _TOOL_ENDS:
        if call_id := approval.shown.get("tool_call_id"):
            return call_id == event.get("tool_use_id")
        done = asks.describe(_text(event, "tool_name") or "", event.get("tool_input"), event.get("cwd"))
        return done.subject == approval.subject or (approval.kind != "permission" and done.action == approval.action)
    return name == "SessionEnd" or (name in _TURN_ENDS and approval.subagent == _text(event, "agent_id"))


def _text(event: HookEvent, name: str) -> str | None:
    value = event.get(name)
    return value if isinstance(value, str) else None
