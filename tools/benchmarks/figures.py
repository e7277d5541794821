"""What a benchmark finds."""

from collections.abc import Iterable
from dataclasses import dataclass
from statistics import median_low


@dataclass(frozen=True)
class Figure:
    subject: str
    value: float
    unit: str
    detail: str
    at_least: float | None = None
    at_most: float | None = None

    @property
    def meets_goal(self) -> bool:
        return (self.at_least is None or self.value >= self.at_least) and (
            self.at_most is None or self.value <= self.at_most
        )

    def __str__(self) -> str:
        if self.at_least is None and self.at_most is None:
            return f"{self.subject}: {self.value:.2f}{self.unit}\n    {self.detail}"
        goal = f"at least {self.at_least:g}" if self.at_most is None else f"at most {self.at_most:g}"
        verdict = "met" if self.meets_goal else "MISSED"
        return f"{self.subject}: {self.value:.2f}{self.unit} (goal {goal}{self.unit}: {verdict})\n    {self.detail}"


def median_round(rounds: Iterable[tuple[float, float]]) -> tuple[float, float]:
    """Of rounds that each pair a measurement with its yardstick, the one whose ratio is the median."""
    _, measured, yardstick = median_low((measured / yardstick, measured, yardstick) for measured, yardstick in rounds)
    return measured, yardstick
