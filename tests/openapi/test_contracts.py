"""The specs pass Redocly's lint, and break nothing that has been released."""

import copy
import shutil

import pytest

from pilothouse.server.specs import load_specs
from tools.contracts import redocly
from tools.contracts.breaking import breaking_changes, released

pytestmark = pytest.mark.skipif(not shutil.which("npm"), reason="Redocly needs Node.js and npm")


@pytest.fixture
def sophon():
    return copy.deepcopy(load_specs()["sophon"].document)


def schema(document, name):
    return document["components"]["schemas"][name]


@pytest.mark.parametrize("surface", load_specs())
def test_the_lint_passes(surface):
    assert redocly.lint(load_specs()[surface].document) == []


def test_the_lint_can_fail(sophon):
    del sophon["paths"]["/v1/me/rules"]["get"]["summary"]
    assert len(redocly.lint(sophon)) == 1


def test_nothing_released_is_broken():
    current = {name: spec.document for name, spec in load_specs().items()}
    assert "claudiator" in released()
    assert [each for name, old in released().items() for each in breaking_changes(old, current.get(name))] == []


BREAKS = {
    "/v1/me/rules": lambda spec: spec["paths"].pop("/v1/me/rules"),
    "listRules": lambda spec: spec["paths"]["/v1/me/rules"]["get"].update(operationId="getRules"),
    "cwd": lambda spec: schema(spec, "Session")["properties"].pop("cwd"),
    "title": lambda spec: schema(spec, "SessionRequest")["required"].append("title"),
    "deny": lambda spec: schema(spec, "Decision")["enum"].remove("deny"),
    "missed_after": lambda spec: schema(spec, "Gap")["properties"].pop("missed_after"),
    "task_failed": lambda spec: spec["paths"]["/v1/me/stream"]["get"]["x-events"]["server"].pop("task_failed"),
}


@pytest.mark.parametrize("word", BREAKS)
def test_a_break_is_found_and_named(sophon, word):
    BREAKS[word](sophon)
    assert word in " ".join(breaking_changes(load_specs()["sophon"].document, sophon))


def test_an_addition_is_no_break(sophon):
    schema(sophon, "Session")["properties"]["colour"] = {"type": "string"}
    schema(sophon, "SessionRequest")["properties"]["colour"] = {"type": ["string", "null"]}
    schema(sophon, "SessionStatus")["enum"].append("asleep")
    assert breaking_changes(load_specs()["sophon"].document, sophon) == []
