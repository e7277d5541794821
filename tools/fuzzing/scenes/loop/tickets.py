from tools.fuzzing.scene import Values
from tools.fuzzing.scenes.loop.project import Part


class Tickets(Part):
    def values(self, operation_id: str) -> Values:
        if operation_id == "assignTicket":
            return {"ticket_id": self._new_ticket, "branch": lambda: "main"}
        return {"ticket_id": self._new_ticket}

    def _new_ticket(self) -> str:
        return str(self.stage.call("POST", "/api/tickets", {"dir": str(self.stage.directory), "title": "Seed"})["id"])
