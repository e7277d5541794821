from typing import Any

from tools.fuzzing.scenes.loop.project import Part

_HARMLESS = {"url": "about:blank", "expression": "1 + 1"}


class Browser(Part):
    def confine(self, operation_id: str, fields: dict[str, Any]) -> None:
        """One channel means one browser. It stays on a blank page and runs no generated script."""
        if operation_id != "actInBrowser":
            return
        if isinstance(fields.get("channel_id"), str) and fields["channel_id"]:
            fields["channel_id"] = self.stage.channel
        if isinstance(params := fields.get("params"), dict):
            params.update({name: value for name, value in _HARMLESS.items() if isinstance(params.get(name), str)})
