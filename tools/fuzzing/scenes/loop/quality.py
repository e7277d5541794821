import time

from tools.fuzzing.scene import Values
from tools.fuzzing.scenes.loop.project import Part

_READERS = ("getQualitySnapshot", "getQualityComplexity", "getQualityClones", "getQualityCycles", "getQualityRules")
_PATIENCE_SECONDS = 60


class Quality(Part):
    def prepare(self) -> None:
        self._directory = self.stage.server.home / "scanned"
        self._directory.mkdir()
        (self._directory / "cart.py").write_text("import till\n\n\ndef total(prices):\n    return sum(prices)\n")
        (self._directory / "till.py").write_text("import cart\n")

    def seed(self) -> None:
        self._channel: str = self.stage.call("POST", "/api/channels", {"dir_path": str(self._directory)})["channel_id"]

    def values(self, operation_id: str) -> Values:
        if operation_id == "cancelQualityScan":
            return {"channel_id": self._being_scanned}
        return {"channel_id": self._scanned} if operation_id in _READERS else {}

    def _being_scanned(self) -> str:
        self.stage.call("POST", f"/api/channels/{self.stage.channel}/quality/scan")
        return self.stage.channel

    def _scanned(self) -> str:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not self._has_snapshot():
            if time.monotonic() > deadline:
                raise TimeoutError("The scan left no snapshot")
            self.stage.call("POST", f"/api/channels/{self._channel}/quality/scan")
            time.sleep(0.2)
        return self._channel

    def _has_snapshot(self) -> bool:
        try:
            self.stage.call("GET", f"/api/channels/{self._channel}/quality/snapshot")
        except RuntimeError:
            return False
        return True
