"""The event log, as the events of /v1/me/stream."""

from domain.model import Approval, Change, Entry, Machine, Session, Turn
from generated.python import sophon as wire
from handlers.sophon import shapes

_MESSAGE_EVENTS = {"added": "message_added", "finished": "message_finalized", "deleted": "message_deleted"}
_CALL_EVENTS = {"added": "task_created", "progressed": "task_progress"}


def to_event(change: Change) -> wire.PolledEvent | None:
    named = _name_and_data(change)
    return named and wire.PolledEvent(id=change.id, event=named[0], data=named[1])


def _name_and_data(change: Change) -> tuple[str, object] | None:
    subject, _, verb = change.kind.partition(".")
    match subject:
        case "session":
            session = shapes.to_session(Session(**change.data))
            return f"session_{verb}", wire.SessionEvent(session_id=session["id"], session=session, ts=change.at)
        case "machine":
            machine = shapes.to_installation(Machine(**change.data))
            data = wire.InstallationEvent(installation_id=machine["id"], installation=machine, ts=change.at)
            return f"installation_{verb}", data
        case "turn":
            turn = Turn(**change.data)
            return "interaction_updated", wire.InteractionEvent(
                session_id=turn.session_id, interaction_id=turn.id, status=turn.status, error=turn.error, ts=change.at
            )
        case "approval":
            return f"approval_{verb}", shapes.to_approval(Approval(**change.data))
        case "entry" if verb == "extended":
            return "message_delta", _to_delta(change)
        case "entry":
            entry = Entry(**change.data)
            if entry.kind == "tool":
                return _CALL_EVENTS.get(verb, f"task_{entry.status}"), shapes.to_tool_call(entry)
            return "thought_added" if entry.kind == "thinking" else _MESSAGE_EVENTS[verb], _to_message(entry, change.at)
    return None


def _to_delta(change: Change) -> wire.DeltaEvent:
    delta = wire.DeltaEvent(
        session_id=change.session_id or "",
        message_id=change.data["id"],
        interaction_id=change.data["turn_id"],
        delta=change.data["text"],
        ts=change.at,
    )
    if change.data["text_ct"] is not None:
        delta["delta_ct"] = change.data["text_ct"]
    return delta


def _to_message(entry: Entry, at: int) -> wire.MessageEvent:
    message = wire.MessageEvent(
        session_id=entry.session_id,
        message_id=entry.id,
        position=entry.position,
        interaction_id=entry.turn_id,
        role=entry.role,
        text=entry.text,
        streaming=entry.status == "running",
        attachments=shapes.to_attachments(entry, None),
        ts=at,
    )
    message.update(shapes.given(entry.details, *shapes.MESSAGE_DETAILS))
    return message
