"""Putting an agent's tool call in a form that a person can judge on a small screen."""

import difflib
import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any
from urllib.parse import urlsplit

from domain.ids import new_id
from domain.text import digest
from storage.approvals import ApprovalKind, Option, Question, Severity, Shown

EDITORS = ("Edit", "MultiEdit", "Write", "NotebookEdit")
_READERS = ("Read", "Glob", "Grep", "WebFetch", "WebSearch")
_RISKY = re.compile(r"\b(sudo|mkfs|dd|shutdown|reboot)\b|\brm\s+-\w*[rRf]|--force\b|--hard\b|\|\s*(ba|z)?sh\b")
_MAX_COMPARED_LINES = 300  # difflib is quadratic or worse.


@dataclass(frozen=True)
class Ask:
    action: str
    title: str
    message: str
    subject: str
    kind: ApprovalKind = "permission"
    severity: Severity = "medium"
    shown: Shown = field(default_factory=Shown)

    def showing(self, more: Shown) -> "Ask":
        return replace(self, shown=self.shown | more)

    def cut(self) -> "Ask":
        """For an input of which only the start is known. Nothing else counts as the same request."""
        warning = "The request is too large to show whole. Check it at the terminal."
        return replace(self, message=f"{warning}\n{self.message}".strip(), severity="high", subject=new_id("cut"))


def describe(tool: str, tool_input: object, cwd: str | None) -> Ask:
    fields: Mapping[str, Any] = tool_input if isinstance(tool_input, dict) else {}
    whole = Ask(tool, f"Use {tool}", json.dumps(tool_input, ensure_ascii=False), digest(tool, cwd, tool_input))
    command, path = fields.get("command"), _text(fields, "file_path") or _text(fields, "notebook_path")
    if tool == "AskUserQuestion" and (questions := list(_questions(fields))):
        asked = "\n".join(each["question"] for each in questions)
        return Ask(tool, "Answer a question", asked, whole.subject, "question", "low", Shown(questions=questions))
    if tool == "ExitPlanMode":
        return Ask(tool, "Approve the plan", _text(fields, "plan"), whole.subject, "review")
    if tool == "apply_patch" and isinstance(command, str):
        return Ask(tool, "Apply a patch", "", whole.subject, shown=Shown(diff=command))
    if tool in ("Bash", "PowerShell") and isinstance(command, str):
        unboxed = bool(fields.get("dangerouslyDisableSandbox"))
        title = "Run a command outside the sandbox" if unboxed else "Run a command"
        severity: Severity = "high" if unboxed or _RISKY.search(command) else "medium"
        subject = digest(tool, cwd, command, unboxed)
        return Ask(tool, title, _text(fields, "description"), subject, severity=severity, shown=Shown(command=command))
    if tool in EDITORS and path:
        title = "Write a file" if tool == "Write" else "Edit a file"
        note = "Every occurrence is replaced." if fields.get("replace_all") else ""
        return Ask(tool, title, note, digest(tool, cwd, path), shown=Shown(file_path=path, diff=_diff(path, fields)))
    shown = Shown(file_path=path) if path else Shown()
    if host := _host(_text(fields, "url")):
        shown["host"] = host
    return replace(whole, severity="low" if tool in _READERS else "medium", shown=shown)


def _text(fields: Mapping[str, Any], name: str) -> str:
    value = fields.get(name)
    return value if isinstance(value, str) else ""


def _records(fields: Mapping[str, Any], name: str) -> list[Mapping[str, Any]]:
    value = fields.get(name)
    return [each for each in value if isinstance(each, dict)] if isinstance(value, list) else []


def _host(url: str) -> str | None:
    try:
        return urlsplit(url).hostname
    except ValueError:
        return None


def _questions(fields: Mapping[str, Any]) -> Iterator[Question]:
    for each in _records(fields, "questions"):
        yield Question(
            question=_text(each, "question"),
            header=_text(each, "header"),
            multi_select=bool(each.get("multiSelect")),
            options=[
                Option(label=_text(option, "label"), description=_text(option, "description"))
                for option in _records(each, "options")
            ],
        )


def _diff(path: str, fields: Mapping[str, Any]) -> str:
    """Of the text that the call holds. The file may be on another machine, so line numbers count from that text."""
    lines = [f"--- {path}", f"+++ {path}"]
    for edit in _records(fields, "edits") or [fields]:
        old = _text(edit, "old_string").splitlines()
        new = (_text(edit, "new_string") or _text(edit, "content") or _text(edit, "new_source")).splitlines()
        if max(len(old), len(new)) <= _MAX_COMPARED_LINES:
            lines += list(difflib.unified_diff(old, new, lineterm=""))[2:]
        else:
            lines.append(f"@@ -{min(1, len(old))},{len(old)} +{min(1, len(new))},{len(new)} @@")
            lines += [f"-{line}" for line in old] + [f"+{line}" for line in new]
    return "\n".join(lines) + "\n"
