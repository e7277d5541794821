from typing import Any

from tools.fuzzing.scene import Narrowing, Values
from tools.fuzzing.scenes.loop.project import Part

_TAKE_A_PLATFORM = ["ensureChannel", "createChannel"]


class Chat(Part):
    narrowings = (Narrowing(_TAKE_A_PLATFORM, 400, "Discord and Slack are refused until they are set up"),)

    def seed(self) -> None:
        self._send(self.stage.channel, "What is this project?")
        self._held = self.stage.new_channel()
        self._send(self._held, "hold")

    def values(self, operation_id: str) -> Values:
        special: dict[str, Values] = {
            "deleteChannel": {"channel_id": self.stage.new_channel},
            "lockChannel": {"channel_id": self.stage.new_channel},
            "deleteThread": {"thread_id": self._new_thread},
            "deleteMessage": {"channel_id": lambda: self._held, "message_id": self._waiting_message},
        }
        return special.get(operation_id, {})

    def confine(self, operation_id: str, fields: dict[str, Any]) -> None:
        for name in ("channel_id", "thread_id") if operation_id in ("deleteChannel", "deleteThread") else ():
            if fields.get(name) in (self.stage.channel, self._held):
                fields[name] = self.stage.new_channel()

    def _send(self, channel: str, text: str) -> None:
        self.stage.call("POST", "/api/messages", {"channel_id": channel, "content": text})

    def _new_thread(self) -> str:
        return str(
            self.stage.call("POST", "/api/threads", {"channel_id": self.stage.channel, "name": "Aside"})["thread_id"]
        )

    def _waiting_message(self) -> str:
        self._send(self._held, "Later")
        return str(self.stage.call("GET", f"/api/channels/{self._held}/queued")["messages"][-1]["msg_id"])
