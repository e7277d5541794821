from tools.embedding_model import model_folder
from tools.fuzzing.scene import Narrowing, Values
from tools.fuzzing.scenes.loop.project import Part


class Memory(Part):
    narrowings = (
        Narrowing(
            ["searchMemory", "indexMemory", "listMemoryFiles", "findMemoryFiles"],
            400,
            "The project is named by channel_id, or else by dir_path, which is then an absolute path",
        ),
    )

    def prepare(self) -> None:
        self.stage.config["memory"] = {"paths": ["~/notes"], "embeddings": {"model": str(model_folder())}}
        self._note = self.stage.server.home / "notes" / "releases.md"
        self._note.parent.mkdir()
        self._note.write_text("# Releases\nTag the commit, then push the tag.\n")

    def values(self, operation_id: str) -> Values:
        return {"path": lambda: str(self._note)} if operation_id in ("readMemoryFile", "writeMemoryFile") else {}
