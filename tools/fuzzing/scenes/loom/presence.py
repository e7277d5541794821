from tools.fuzzing.scene import Narrowing, Values
from tools.fuzzing.scenes.loom.fleet import Part


class Presence(Part):
    def values(self, operation_id: str) -> Values:
        """An operation that ends a session, or needs one open, gets its own."""
        fresh = operation_id in ("endSession", "endAgentSession", "reportWorktree")
        return {"session_id": self.stage.new_session} if fresh else {}

    narrowings = (Narrowing(["endAgentSession"], 400, "One of its two optional fields must hold a name"),)
