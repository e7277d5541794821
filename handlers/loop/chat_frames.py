"""Channels, messages and runs, as frames of /api/ws."""

from collections.abc import Iterator
from typing import Any

from domain.channels import BACKSTAGE
from domain.model import Approval, Change, Channel, Entry
from generated.python import loop as wire
from handlers.loop import shapes
from handlers.loop.frames import Broadcast


def of_channel(change: Change) -> Iterator[Broadcast]:
    channel = Channel(**change.data)
    if channel.platform == BACKSTAGE:
        return
    if change.kind == "channel.created":
        yield Broadcast(
            change.kind, channel.parent_id or channel.id, wire.ChannelNews(channel_id=channel.id, locked=False)
        )
    elif change.kind in ("channel.deleted", "channel.locked"):
        yield Broadcast(change.kind, channel.id, wire.ChannelNews(channel_id=channel.id, locked=channel.locked))


def of_entry(change: Change) -> Iterator[Broadcast]:
    if change.kind == "entry.extended":
        return
    entry = Entry(**change.data)
    if not entry.details.keys() & {"author_id", "cause"}:
        return  # It belongs to a terminal's or a bridge's session.
    channel_id = entry.session_id
    if change.kind == "entry.deleted":
        yield Broadcast("message.deleted", channel_id, wire.MessageId(msg_id=entry.id))
    elif entry.kind == "message" and entry.status != "running":
        message = shapes.to_message(entry, processed=entry.role == "agent" or entry.turn_id is None)
        yield Broadcast("message.created", channel_id, message)
    elif entry.kind == "thinking":
        yield Broadcast("agent.thinking", channel_id, wire.Thinking(text=shapes.inline(entry.text)))
    elif entry.kind == "tool" and change.kind == "entry.added":
        use = wire.ToolUse(tool_use_id=entry.details["call_id"], tool_name=entry.text, input=shapes.tool_summary(entry))
        yield Broadcast("tool.use", channel_id, use)
        if entry.text == "TodoWrite":
            yield Broadcast("agent.todos", channel_id, _to_todos(entry.details.get("args")))
    elif entry.kind == "tool":
        output, failed = shapes.inline(shapes.tool_output(entry)), entry.status != "completed"
        result = wire.ToolResult(tool_use_id=entry.details["call_id"], output=output, is_error=failed)
        yield Broadcast("tool.result", channel_id, result)


def of_run(change: Change) -> Iterator[Broadcast]:
    channel_id, data = change.session_id or "", change.data
    match change.kind:
        case "run.started":
            status = wire.AgentStatus(
                status="running", run_id=data["id"], msg_id=data["message_id"], trigger_content=data["text"]
            )
            yield _status(change, status)
        case "run.began":
            yield Broadcast("agent.activity", channel_id, wire.AgentActivity(activity="model", model=data["model"]))
        case "run.busy":
            activity = wire.AgentActivity(activity=data["activity"], description=data["description"])
            yield Broadcast("agent.activity", channel_id, activity)
        case "run.ended":
            yield Broadcast("messages.processed", channel_id, wire.MessageIds(msg_ids=[data["message_id"]]))
            if data["started"]:
                status = wire.AgentStatus(
                    status="error" if data["error"] else "completed",
                    run_id=data["id"],
                    msg_id=data["message_id"],
                    duration_ms=data.get("duration_ms", 0),
                    num_turns=data["turns"],
                    stop_reason="stopped" if data["status"] == "cancelled" else data["stop_reason"],
                    model=data.get("model", ""),
                )
                yield _status(change, status | {"error": data["error"]} if data["error"] else status)


def of_question(change: Change) -> Iterator[Broadcast]:
    approval = Approval(**change.data)
    if (change.kind, approval.origin) == ("approval.requested", "gate"):
        if approval.kind == "question":
            yield Broadcast(
                "agent.ask_user", approval.session_id, wire.Questions(questions=list(approval.shown["questions"]))
            )
        elif approval.kind == "review":
            yield Broadcast("agent.exit_plan", approval.session_id, wire.Plan(plan=approval.message))


def _status(change: Change, status: wire.AgentStatus) -> Broadcast:
    """A sidebar shows a thread's activity even while another channel is open."""
    if in_thread := change.data["parent_id"] is not None:
        status["thread_id"] = change.session_id or ""
    if trigger := change.data["trigger"]:
        status["trigger"] = trigger
    return Broadcast("agent.status", change.session_id or "", status, everywhere=in_thread)


def _to_todos(arguments: Any) -> wire.Todos:
    given = arguments.get("todos") if isinstance(arguments, dict) else None
    items = [each for each in given if isinstance(each, dict)] if isinstance(given, list) else []
    return wire.Todos(
        todos=[
            wire.Todo(
                content=str(each.get("content", "")),
                status=str(each.get("status", "")),
                activeForm=str(each.get("activeForm", "")),
            )
            for each in items
        ]
    )
