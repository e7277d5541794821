import time
import uuid

from tools.fuzzing.scene import Values
from tools.fuzzing.scenes.loop.project import Part


class Gate(Part):
    def seed(self) -> None:
        # A run that stays busy, and whose every request a rule approves, so that none waits for a person.
        channel = self.stage.new_channel()
        self.stage.call("POST", "/api/messages", {"channel_id": channel, "content": "hold"})
        file = self.stage.server.home / ".loop" / channel / "work" / "token"
        deadline = time.monotonic() + 60
        while not (file.exists() and file.read_text()) and time.monotonic() < deadline:
            time.sleep(0.05)
        self._token = file.read_text().strip()
        machine = self.stage.call("GET", f"/v1/me/sessions/{channel}")["result"]["session"]["installation_id"]
        self.stage.call(
            "POST", f"/v1/me/approvals/{self._ask(machine)}", {"decision": "approve_always", "scope": "all"}
        )
        self._ask("laptop")

    def token(self, scheme: str) -> str | None:
        return self._token if scheme == "runToken" else None

    def values(self, operation_id: str) -> Values:
        return {"approval_id": lambda: self._ask("laptop")}

    def _ask(self, machine: str) -> str:
        call = {"tool_name": "Bash", "tool_input": {"command": uuid.uuid4().hex}}
        body = {
            "device": {"device_id": machine, "device_name": "Laptop", "platform": "mac"},
            "agent": "claude",
            "event": {"session_id": uuid.uuid4().hex, "hook_event_name": "PermissionRequest", **call},
            "timestamp": "2026-03-02T09:00:00Z",
        }
        return str(self.stage.call("POST", "/hooks/approvals", body)["id"])
