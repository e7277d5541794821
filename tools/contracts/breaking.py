"""What a new spec would break for a program written against an old one."""

import json
from pathlib import Path

from pilothouse.server.specs import Node
from tools.contracts import redocly

RELEASED = Path(__file__).parent / "released"

# Clients are told to expect new values, and the SDKs decode them as unknown.
_HARMLESS = {"enum-values-added"}


def released() -> dict[str, Node]:
    return {file.stem: json.loads(file.read_text()) for file in sorted(RELEASED.glob("*.json"))}


def breaking_changes(old: Node, new: Node | None) -> list[str]:
    if new is None:
        return [f"The {old['info']['title']} surface was removed."]
    changes = redocly.diff(_with_frames_as_paths(old), _with_frames_as_paths(new))["changes"]
    verdicts = (verdict for change in changes for verdict in change["verdicts"])
    breaks = {each["message"] for each in verdicts if each["impact"] == "major" and each["ruleId"] not in _HARMLESS}
    renamed = old["components"]["schemas"].keys() - new["components"]["schemas"].keys()
    return sorted(breaks | {f"The SDKs' type `{name}` was removed." for name in renamed})


def _with_frames_as_paths(document: Node) -> Node:
    """Redocly does not know `x-events` and `x-frames`, so each frame poses as an operation."""
    paths = dict(document["paths"])
    for path, item in document["paths"].items():
        frames = item.get("get", {}).get("x-events") or item.get("get", {}).get("x-frames") or {}
        for side in ("server", "client"):
            for name, schema in frames.get(side, {}).items():
                body = {"description": name, "content": {"application/json": {"schema": schema}}}
                operation = {"responses": {"200": body}} if side == "server" else {"requestBody": body}
                paths[f"{path}/{frames['name']}/{side}/{name}"] = {"post": operation}
    return document | {"paths": paths}
