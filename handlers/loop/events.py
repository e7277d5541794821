from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from domain.app import App
from domain.feed import EVERYTHING
from domain.model import Change
from handlers.loop import (
    agents,
    chat_frames,
    containers,
    gate,
    git_frames,
    playground,
    quality_frames,
    review,
    tasks,
    tickets,
    workflow_runs,
)
from handlers.loop.frames import Broadcast, Broadcaster
from handlers.protocol.replies import to_json
from handlers.protocol.sockets import BadFrame, Frame, Socket, Upgrade, listen

# By the subject of a change.
_BROADCASTERS: dict[str, Sequence[Broadcaster]] = {
    "channel": [chat_frames.of_channel],
    "entry": [chat_frames.of_entry],
    "container": [containers.of_container],
    "agent_instance": [agents.of_agent],
    "workflow": [workflow_runs.of_workflow],
    "node": [workflow_runs.of_node],
    "ticket": [tickets.of_ticket],
    "review": [review.of_review],
    "task": [tasks.of_task],
    "run": [chat_frames.of_run],
    "playground": [playground.of_playground],
    "repository": [git_frames.of_repository],
    "quality": [quality_frames.of_scan],
    "approval": [gate.of_approval, chat_frames.of_question],
}
_BEAT_SECONDS = 3600


@dataclass(frozen=True)
class _Rendered:
    change: Change
    frames: list[tuple[Broadcast, str]]


def open_event_socket(app: App, channels: str | None) -> Upgrade:
    position = app.feed.head()

    def talk(socket: Socket) -> None:
        listener = _Listener(socket, (channels or "").split(","))
        # Repositories are polled only while somebody watches that topic.
        with app.feed.watch(EVERYTHING, "repository") as watch:
            listen(socket, watch, listener.hear)
            for batch in app.feed.follow(watch, position, _render, _BEAT_SECONDS):
                for rendered in batch.frames:
                    listener.tell(rendered)

    return Upgrade(talk)


class _Listener:
    def __init__(self, socket: Socket, channels: Iterable[str]) -> None:
        self._socket = socket
        self._replies: dict[str, str] = {}
        self._choose(channels)

    def hear(self, frame: Frame) -> None:
        if not isinstance(frame, BadFrame):
            self._choose(frame.get("channels") or ())

    def tell(self, rendered: _Rendered) -> None:
        if rendered.change.kind.startswith("entry."):
            self._follow_reply(rendered.change)
        for broadcast, text in rendered.frames:
            if self._wants(broadcast):
                self._socket.send(text)

    def _follow_reply(self, change: Change) -> None:
        """The log holds each piece of a streaming reply once, but a frame carries all its text so far."""
        entry = change.data
        if change.kind == "entry.added" and (entry["kind"], entry["status"]) == ("message", "running"):
            if "cause" in entry["details"]:
                self._replies[entry["id"]] = ""
        elif change.kind != "entry.extended":
            self._replies.pop(entry["id"], None)
        elif entry["id"] in self._replies:
            self._replies[entry["id"]] += entry["text"]
            broadcast = Broadcast("message.streaming", change.session_id or "", {"content": self._replies[entry["id"]]})
            if self._wants(broadcast):
                self._socket.send(_text(broadcast, change))

    def _choose(self, channels: Iterable[str]) -> None:
        self._channels = {each.strip() for each in channels} - {""}

    def _wants(self, broadcast: Broadcast) -> bool:
        return broadcast.everywhere or not self._channels or broadcast.channel_id in self._channels


def _render(change: Change) -> _Rendered | None:
    broadcasters = _BROADCASTERS.get(change.kind.partition(".")[0])
    if broadcasters is None:
        return None
    return _Rendered(
        change, [(each, _text(each, change)) for broadcaster in broadcasters for each in broadcaster(change)]
    )


def _text(broadcast: Broadcast, change: Change) -> str:
    return to_json(
        {"type": broadcast.type, "channel_id": broadcast.channel_id, "data": broadcast.data, "timestamp": change.at}
    )
