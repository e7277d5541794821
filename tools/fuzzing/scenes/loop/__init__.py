"""Loop's stage: a throwaway project, a stand-in for the agent, and a part for each group of operations."""

from typing import Any

from tools.fuzzing.scene import Values
from tools.fuzzing.scenes.loop.agents import Agents
from tools.fuzzing.scenes.loop.chat import Chat
from tools.fuzzing.scenes.loop.checkout import Checkout
from tools.fuzzing.scenes.loop.configuration import Configuration
from tools.fuzzing.scenes.loop.gate import Gate
from tools.fuzzing.scenes.loop.memory import Memory
from tools.fuzzing.scenes.loop.playground import Playground
from tools.fuzzing.scenes.loop.project import Part, Project
from tools.fuzzing.scenes.loop.tasks import Tasks
from tools.fuzzing.scenes.loop.tickets import Tickets
from tools.fuzzing.scenes.loop.workflows import Workflows

PARTS: list[type[Part]] = [
    Chat,
    Checkout,
    Configuration,
    Agents,
    Gate,
    Workflows,
    Tasks,
    Memory,
    Tickets,
    Playground,
]


class Stage(Project):
    narrowings = tuple(narrowing for part in PARTS for narrowing in part.narrowings)

    def prepare(self) -> None:
        super().prepare()
        self._parts = [part(self) for part in PARTS]
        for part in self._parts:
            part.prepare()
        self.write_config()

    def seed(self) -> None:
        super().seed()
        for part in self._parts:
            part.seed()

    def token(self, scheme: str) -> str:
        return next(filter(None, (part.token(scheme) for part in self._parts)), self.server.key)

    def values(self, operation_id: str) -> Values:
        own = {name: make for part in self._parts for name, make in part.values(operation_id).items()}
        return {**super().values(operation_id), **own}

    def confine(self, operation_id: str, fields: dict[str, Any]) -> None:
        super().confine(operation_id, fields)
        for part in self._parts:
            part.confine(operation_id, fields)
