import uuid
from typing import Any

from tools.fuzzing.scene import Scene, Values

_ADDRESS_LENGTH = 4096


def _fresh() -> str:
    return uuid.uuid4().hex


class Stage(Scene):
    def seed(self) -> None:
        self._installation, self._bridge = self._pair()
        self._session = self._new_session()
        self._as_bridge("sendMessage", text="The build is green.")
        self._task = self._new_task()
        self.call("POST", f"/v1/me/sessions/{self._session}/send", {"text": "Fix the test"})
        self._new_approval()
        self._new_rule()
        self.call("POST", "/v1/me/devices", {"name": "Phone"})
        link = self.call("POST", "/v1/uploads", data=b"notes")["result"]["url"]
        self._upload, _, self._signature = link.rpartition("/")[2].partition("?signature=")

    def token(self, scheme: str) -> str:
        return self._bridge if scheme == "bridgeToken" else self.server.key

    def values(self, operation_id: str) -> Values:
        usual: Values = {
            "installation_id": lambda: self._installation,
            "session_id": lambda: self._session,
            "interaction_id": lambda: "",
            "message_id": lambda: self._as_bridge("sendMessage", text="")["message_id"],
            "task_id": self._new_task,
            "approval_id": self._new_approval,
            "rule_id": self._new_rule,
            "device_id": lambda: self.call("POST", "/v1/me/devices", {"name": "Old phone"})["result"]["device"]["id"],
            "key_id": lambda: self.call("POST", "/admin/api-keys", {"name": "Old", "scopes": ["read"]})["id"],
            "target_id": self._new_push_target,
            "upload_id": lambda: self._upload,
            "signature": lambda: self._signature,
            "code": lambda: self._start()["code"],
            "idempotency_key": _fresh,
            "timeout": lambda: 0,
        }
        special: dict[str, Values] = {
            "createTask": {"task_id": _fresh},
            "requestApproval": {"approval_id": _fresh, "session_id": self._new_session},
            "deleteSession": {"session_id": self._new_session},
            "revokeInstallation": {"installation_id": lambda: self._pair()[0]},
        }
        return {**usual, **special.get(operation_id, {})}

    def confine(self, operation_id: str, fields: dict[str, Any]) -> None:
        self.shorten_wait(fields, "timeout")
        if isinstance(address := fields.get("address"), str):
            fields["address"] = self._on_loopback(address)
        # The fuzzer reuses ids that it has seen, and must not pull the stage from under itself.
        if operation_id == "revokeInstallation" and fields.get("installation_id") == self._installation:
            fields["installation_id"] = self._pair()[0]
        if operation_id == "deleteSession" and fields.get("session_id") == self._session:
            fields["session_id"] = self._new_session()

    def stir(self) -> None:
        self._new_session()

    def _on_loopback(self, address: str) -> str:
        """Any URL gets the scratch server as its host, which the guard refuses. It stays as valid as it was."""
        confined = address.replace("://", f"://{self.server.url.removeprefix('http://')}/", 1)
        return confined[:_ADDRESS_LENGTH] if len(address) <= _ADDRESS_LENGTH else confined

    def _new_push_target(self) -> str:
        target = {"channel": "ntfy", "address": f"{self.server.url}/topic"}
        return str(self.call("POST", "/v1/me/push/targets", target)["result"]["id"])

    def _start(self) -> Any:
        return self.call("POST", "/v1/pairing/start", {"connector_type_id": "openclaw"})["result"]

    def _pair(self) -> tuple[str, str]:
        pairing = self._start()
        self.call("POST", "/v1/me/pairing/claim", {"code": pairing["code"]})
        paired = self.call("POST", "/v1/pairing/poll", {"poll_token": pairing["poll_token"]})["result"]
        return paired["installation_id"], paired["token"]

    def _as_bridge(self, route: str, **fields: object) -> Any:
        body = {"session_id": self._session, "idempotency_key": _fresh()} | fields
        return self.call("POST", f"/v1/bridge/{route}", body, token=self._bridge)["result"]

    def _new_session(self) -> str:
        return str(
            self.call("POST", "/v1/me/sessions", {"installation_id": self._installation})["result"]["session_id"]
        )

    def _new_task(self) -> str:
        return str(self._as_bridge("createTask", task_id=_fresh(), kind="exec", args={"command": "make"})["task_id"])

    def _new_approval(self) -> str:
        request = {"action": _fresh(), "title": "Run a command", "message": "make", "severity": "low"}
        asked = self._as_bridge("requestApproval", session_id=self._new_session(), approval_id=_fresh(), **request)
        if asked["status"] == "pending":
            return str(asked["approval_id"])
        for rule in self._rules():  # The fuzzer has approved everything for good.
            self.call("DELETE", f"/v1/me/rules/{rule['id']}")
        return self._new_approval()

    def _new_rule(self) -> str:
        self.call("POST", f"/v1/me/approvals/{self._new_approval()}", {"decision": "approve_always"})
        return str(self._rules()[-1]["id"])

    def _rules(self) -> Any:
        return self.call("GET", "/v1/me/rules")["result"]["rules"]
