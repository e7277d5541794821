from typing import Any

from tools.fuzzing.scene import Narrowing, Values
from tools.fuzzing.scenes.loop.project import Part


class Tasks(Part):
    narrowings = (
        Narrowing(
            ["createTask", "updateTask"], 400, "A schedule must suit its type, which an earlier call may have set"
        ),
        Narrowing(["runCommand"], 400, "The line must name a command and close its quotes"),
    )

    def values(self, operation_id: str) -> Values:
        return {"task_id": self._task} if "Task" in operation_id else {}

    def confine(self, operation_id: str, fields: dict[str, Any]) -> None:
        """No task starts a generated workflow."""
        if "Task" in operation_id and isinstance(fields.get("workflow_name"), str) and fields["workflow_name"]:
            fields["workflow_name"] = "fuzz-seed"

    def _task(self) -> int:
        task = {"channel_id": self.stage.channel, "type": "cron", "schedule": "0 0 29 2 *", "prompt": "Tidy up"}
        return int(self.stage.call("POST", "/api/tasks", task)["id"])
