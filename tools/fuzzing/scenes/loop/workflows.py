import time
import uuid
from typing import Any

from tools.fuzzing.scene import Narrowing, Values
from tools.fuzzing.scenes.loop.project import Part

_NODES = [
    {"id": "hello", "type": "bash", "script": "echo hello"},
    {"id": "ask", "type": "approval", "message": "Go on?"},
]


class Workflows(Part):
    narrowings = (
        Narrowing(["changeWorkflow"], 400, "Cycles, templates and durations are checked, which no schema can do"),
    )

    def prepare(self) -> None:
        self.stage.config["workflows"] = [{"name": "fuzz-seed", "nodes": _NODES}]

    def seed(self) -> None:
        self._paused_run()

    def values(self, operation_id: str) -> Values:
        if operation_id == "changeWorkflow":
            return {"workflow": lambda: {"name": uuid.uuid4().hex, "nodes": _NODES}}
        run = self._cancelled_run if operation_id == "retryWorkflowRun" else self._paused_run
        return {"run_id": run, "workflow_name": lambda: "fuzz-seed"} if "Workflow" in operation_id else {}

    def confine(self, operation_id: str, fields: dict[str, Any]) -> None:
        """Generated definitions are saved, but only the seeded one is ever run, and it cannot be replaced."""
        if isinstance(fields.get("workflow_name"), str) and fields["workflow_name"] not in ("", "fuzz-seed"):
            fields["workflow_name"] = f"absent-{uuid.uuid4().hex}"
        for record in (fields, fields.get("workflow")) if operation_id == "changeWorkflow" else ():
            if isinstance(record, dict) and record.get("name") == "fuzz-seed":
                record["name"] = "another"

    def _paused_run(self) -> str:
        run_id: str = self.stage.call("POST", "/api/workflows/runs", {"workflow_name": "fuzz-seed"})["run_id"]
        while self.stage.call("GET", f"/api/workflows/runs/{run_id}")["run"]["status"] == "running":
            time.sleep(0.01)
        return run_id

    def _cancelled_run(self) -> str:
        self.stage.call("POST", f"/api/workflows/runs/{(run_id := self._paused_run())}/cancel")
        return run_id
