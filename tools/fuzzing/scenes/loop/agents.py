from tools.fuzzing.scene import Values
from tools.fuzzing.scenes.loop.project import Part

_NEED_AN_AGENT = ("updateAgent", "unregisterAgent", "messageAgent", "openAgentSocket")


class Agents(Part):
    def seed(self) -> None:
        self._registered()

    def values(self, operation_id: str) -> Values:
        return {"agent_id": self._registered} if operation_id in _NEED_AN_AGENT else {}

    def _registered(self) -> str:
        self.stage.call("POST", "/api/agents", {"channel_id": self.stage.channel, "agent_id": "worker"})
        return "worker"
