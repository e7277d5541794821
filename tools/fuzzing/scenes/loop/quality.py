import time
from typing import Any

from tools.fuzzing.scenes.loop.project import Part

_READERS = ("getQualitySnapshot", "getQualityComplexity", "getQualityClones", "getQualityCycles", "getQualityRules")
_PATIENCE_SECONDS = 60


class Quality(Part):
    def confine(self, operation_id: str, fields: dict[str, Any]) -> None:
        """A scan is soon over, so one to cancel is started just before the request."""
        if operation_id == "cancelQualityScan":
            self._ask("POST", "scan")
        elif operation_id in _READERS:
            deadline = time.monotonic() + _PATIENCE_SECONDS
            while not self._has_snapshot():
                if time.monotonic() > deadline:
                    raise TimeoutError("The scan left no snapshot")
                self._ask("POST", "scan")
                time.sleep(0.2)

    def _has_snapshot(self) -> bool:
        try:
            self._ask("GET", "snapshot")
        except RuntimeError:
            return False
        return True

    def _ask(self, method: str, part: str) -> None:
        self.stage.call(method, f"/api/channels/{self.stage.channel}/quality/{part}")
