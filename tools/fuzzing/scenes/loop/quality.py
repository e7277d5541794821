import time
from typing import Any

from tools.fuzzing.scenes.loop.project import Part

_READERS = ("getQualitySnapshot", "getQualityComplexity", "getQualityClones", "getQualityCycles", "getQualityRules")
_PATIENCE_SECONDS = 60


class Quality(Part):
    def confine(self, operation_id: str, fields: dict[str, Any]) -> None:
        """Whichever channel is named gets a scan to cancel, or a snapshot to read."""
        channel = fields.get("channel_id")
        if not (isinstance(channel, str) and channel.isascii() and channel.isalnum()):
            return
        if operation_id == "cancelQualityScan":
            self._succeeds("DELETE", channel, "scan")  # One that is under way could end before the request.
            self._succeeds("POST", channel, "scan")
        elif operation_id in _READERS:
            deadline = time.monotonic() + _PATIENCE_SECONDS
            while not self._succeeds("GET", channel, "snapshot") and self._succeeds("POST", channel, "scan"):
                if time.monotonic() > deadline:
                    raise TimeoutError("The scan left no snapshot")
                time.sleep(0.2)

    def _succeeds(self, method: str, channel: str, part: str) -> bool:
        try:
            self.stage.call(method, f"/api/channels/{channel}/quality/{part}")
        except RuntimeError:
            return False
        return True
