"""A scene for a large surface is put together from parts, one for each group of operations."""

from collections.abc import Sequence
from typing import Any, ClassVar, Generic, TypeVar

from tools.fuzzing.scene import Narrowing, Scene, Values

S = TypeVar("S", bound=Scene)


class Part(Generic[S]):
    """What one group of operations needs. Its methods mean what those of `Scene` do."""

    narrowings: ClassVar[Sequence[Narrowing]] = ()

    def __init__(self, stage: S) -> None:
        self.stage = stage

    def prepare(self) -> None:
        """Runs before the server starts."""

    def seed(self) -> None:
        """Runs once it answers."""

    def token(self, scheme: str) -> str | None:
        return None

    def values(self, operation_id: str) -> Values:
        return {}

    def confine(self, operation_id: str, fields: dict[str, Any]) -> None:
        """Sees every request."""


class Ensemble(Scene):
    """Goes before the scene that the parts share, among the bases of a stage: that scene acts first, then each part."""

    parts: ClassVar[Sequence[type[Part[Any]]]]

    def __init_subclass__(cls) -> None:
        cls.narrowings = tuple(narrowing for part in cls.parts for narrowing in part.narrowings)

    def prepare(self) -> None:
        super().prepare()
        self._parts = [part(self) for part in self.parts]
        for part in self._parts:
            part.prepare()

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
