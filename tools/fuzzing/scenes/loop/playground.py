from tools.fuzzing.scene import Narrowing, Values
from tools.fuzzing.scenes.loop.project import Part

_SCOPED = ["savePlayground", "getPlayground", "deletePlayground", "exportPlayground", "listPlaygroundFiles"]
_FILES = ["readPlaygroundFile", "writePlaygroundFile", "deletePlaygroundFile"]
_ASSETS = ["servePlaygroundAsset", "serveProjectPlaygroundAsset"]
_PAGES = ["servePlayground", "serveProjectPlayground", "createContentCap"]


class Playground(Part):
    narrowings = (
        Narrowing([*_SCOPED, *_FILES], 400, "The scope `project` needs a channel"),
        Narrowing([*_FILES, *_ASSETS], 400, "A path must name a file inside its playground"),
    )

    def values(self, operation_id: str) -> Values:
        if operation_id not in (*_SCOPED, *_FILES, *_ASSETS, *_PAGES):
            return {}
        return {"name": self._restored, "path": lambda: "script.js"}

    def _restored(self) -> str:
        """In both scopes, since an earlier request may have deleted either."""
        for scope in ("global", "project"):
            query = {"name": "snake", "scope": scope, "channel_id": self.stage.channel}
            self.stage.call("PUT", "/api/playground", {"html": "<p>Snake</p>", "js": "let score;"}, params=query)
        return "snake"
