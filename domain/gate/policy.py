"""The gate's rules: the user's own, the built-in ones, and a project's, which can only make it stricter."""

import fnmatch
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from domain.gate.shell import read_line
from domain.host import Host

Decision = Literal["allow", "approve", "deny"]
Settings = Mapping[str, Any]

_CHANGES = ["write", "create", "delete", "chmod", "chown", "link"]
_CREDENTIALS = [".ssh", ".aws", ".gnupg", ".kube", ".docker", ".config/gh", ".config/gcloud", ".netrc", ".pilothouse"]
_SYSTEM = ["/etc", "/usr", "/bin", "/sbin", "/lib", "/boot", "/System", "/Library"]
_START_UP = [".bashrc", ".bash_profile", ".profile", ".zshrc", ".zshenv", ".zprofile", ".config/fish"]
_AGENT_SETTINGS = [
    "**/.loop/config.json",
    "**/.claude/settings*.json",
    "**/.mcp.json",
    "**/.git/config",
    "**/.git/hooks/**",
]
_FILE_TOOLS = {
    "Read": "read",
    "Grep": "read",
    "Glob": "list",
    "Edit": "write",
    "MultiEdit": "write",
    "NotebookEdit": "write",
}
_STRICTNESS = {"allow": 0, None: 1, "approve": 2, "deny": 3}


@dataclass(frozen=True)
class Ruling:
    decision: Decision | None = None
    """None if no rule speaks."""
    rule_id: str = ""
    message: str = ""


@dataclass(frozen=True)
class _Rules:
    name: str
    settings: Settings

    def first(self, kind: str) -> Iterator[tuple[Settings, Ruling]]:
        for number, rule in enumerate(self.settings.get(kind) or ()):
            decision: Decision = rule["decision"] if rule.get("decision") in ("allow", "deny") else "approve"
            yield rule, Ruling(decision, f"{self.name}.{kind}[{number}]", rule.get("message") or "")


class Policy:
    def __init__(self, host: Host, directory: str, own: Settings, projects: Sequence[Settings]) -> None:
        self._home, self._directory = str(host.home), directory
        gate = own.get("agentgate") or {}
        self.enabled: bool = gate.get("enabled", True)
        self.denies_by_default: bool = self.enabled and gate.get("default_decision") == "deny"
        self._own = [_Rules("server", _server_rules(host))]
        self._own += [_Rules("global", gate), _Rules("built-in", _BUILT_IN)] if self.enabled else []
        self._projects = [_Rules("project", each.get("agentgate") or {}) for each in projects]

    def rule_on(self, tool: str, arguments: Any, cwd: str | None) -> Ruling:
        fields = arguments if isinstance(arguments, dict) else {}
        cwd = cwd or self._directory
        if tool == "Bash" and isinstance(command := fields.get("command"), str):
            return self._on_line(command, cwd)
        path = fields.get("file_path") or fields.get("notebook_path") or fields.get("path")
        if tool in (*_FILE_TOOLS, "Write") and isinstance(path, str):
            exists = os.path.lexists(self._absolute(path, cwd))
            return self._on_file(path, _FILE_TOOLS.get(tool) or ("write" if exists else "create"), cwd)
        return Ruling()

    def _on_line(self, text: str, cwd: str) -> Ruling:
        line = read_line(text)
        rulings = [self._on_command(words, cwd) for words in line.commands] + ([] if line.plain else [Ruling()])
        # What a command does with a path is unknown, so a rule on the path can hold it back but never let it through.
        named = {word.rpartition("=")[2] for words in line.commands for word in words[1:]}
        on_files = [self._on_file(path, "read", cwd) for path in named]
        on_files += [self._on_file(path, operation, cwd) for path in line.written for operation in ("write", "create")]
        return _strictest([*rulings, *(each for each in on_files if each.decision in ("approve", "deny"))])

    def _on_command(self, words: Sequence[str], cwd: str) -> Ruling:
        program, arguments = os.path.basename(words[0]), " ".join(words[1:])

        def match(rules: _Rules) -> Iterator[Ruling]:
            for rule, ruling in rules.first("command_rules"):
                named = any(fnmatch.fnmatchcase(program, each) for each in rule.get("commands") or ["*"])
                if named and any(re.search(each, arguments) for each in rule.get("args_patterns") or [""]):
                    # `./git` is whatever the agent has put there.
                    yield Ruling() if ruling.decision == "allow" and "/" in words[0] else ruling
            if rules.name == "built-in" and program == "rm" and self._removes_a_foreign_tree(words[1:], cwd):
                yield Ruling("deny", "built-in.rm", "Removing a tree outside the workspace is not allowed")

        return self._combine([match(rules) for rules in self._own], [match(rules) for rules in self._projects])

    def _on_file(self, path: str, operation: str, cwd: str) -> Ruling:
        written = self._absolute(path, cwd)

        def on(target: str) -> Ruling:
            def match(rules: _Rules) -> Iterator[Ruling]:
                for rule, ruling in rules.first("file_rules"):
                    patterns = rule.get("paths") or ["**"]
                    if operation in (rule.get("operations") or [operation]) and any(
                        self._covers(each, target) for each in patterns
                    ):
                        yield ruling

            return self._combine([match(rules) for rules in self._own], [match(rules) for rules in self._projects])

        # Where a link leads decides. Its own name can only count against it.
        real = os.path.realpath(written)
        by_name = on(os.path.normpath(written)) if real != written else Ruling()
        return _strictest([on(real), *([by_name] if by_name.decision in ("approve", "deny") else [])])

    def _combine(self, own: Sequence[Iterator[Ruling]], projects: Sequence[Iterator[Ruling]]) -> Ruling:
        ruling = next((each for matches in own for each in matches), Ruling())
        theirs = (next(matches, Ruling()) for matches in projects)
        return _strictest([ruling, *(each for each in theirs if each.decision in ("approve", "deny"))])

    def _covers(self, pattern: str, path: str) -> bool:
        pattern = pattern if pattern.startswith("**") else self._absolute(pattern, self._directory)
        parts = {"/**/": "/(?:.*/)?", "/**": "(?:/.*)?", "**": ".*", "*": "[^/]*", "?": "[^/]"}
        regex = re.sub(r"/\*\*/|/\*\*$|\*\*|.", lambda found: parts.get(found[0]) or re.escape(found[0]), pattern)
        return re.fullmatch(regex, path, re.DOTALL) is not None

    def _removes_a_foreign_tree(self, arguments: Sequence[str], cwd: str) -> bool:
        if not any(re.fullmatch(r"-\w*[rR]\w*|--recursive", each) for each in arguments):
            return False
        ours = tuple(os.path.realpath(each) + "/" for each in (self._directory, "/tmp"))
        trees = [self._absolute(each, cwd) for each in arguments if each.startswith(("/", "~", "$HOME", "${HOME}"))]
        return any(not os.path.realpath(each).startswith(ours) for each in trees)

    def _absolute(self, path: str, cwd: str) -> str:
        path = re.sub(r"^(~|\$HOME|\$\{HOME\})(?=/|$)", lambda _: self._home, path.encode(errors="replace").decode())
        return os.path.join(cwd, path.replace("\0", ""))


def _strictest(rulings: Iterable[Ruling]) -> Ruling:
    return max(rulings, key=lambda ruling: _STRICTNESS[ruling.decision], default=Ruling())


def _trees(prefix: str, names: Iterable[str]) -> list[str]:
    return [f"{prefix}{name}/**" for name in names]


def _server_rules(host: Host) -> Settings:
    """No setting lifts these."""
    data, loop = os.path.realpath(host.data_dir), os.path.realpath(host.loop_dir)
    secret = [f"{data}/owner.key", f"{data}/*.json", f"{data}/*.pem", f"{data}/pilothouse.db*", f"{loop}/config.json"]
    return {
        "file_rules": [
            {"paths": [f"{data}/attachments/*"], "operations": ["read"], "decision": "allow"},
            {"paths": secret, "decision": "deny", "message": "The server's own keys, data and settings are off limits"},
            {
                "paths": [f"{loop}/run/**"],
                "operations": _CHANGES,
                "decision": "deny",
                "message": "The audit is off limits",
            },
        ]
    }


_BUILT_IN: Settings = {
    "file_rules": [
        {"paths": _trees("~/", _CREDENTIALS), "decision": "deny", "message": "Credentials are off limits"},
        {
            "paths": _trees("", _SYSTEM) + _trees("~/", _START_UP),
            "operations": _CHANGES,
            "decision": "deny",
            "message": "System files and shell start-up files may not be changed",
        },
        {
            "paths": _AGENT_SETTINGS,
            "operations": _CHANGES,
            "decision": "approve",
            "message": "This file decides what runs without asking",
        },
    ]
}
