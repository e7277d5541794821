"""Claude Code, headless: JSON lines both ways, with its requests for permission answered on standard input."""

import json
import re
import threading
from collections.abc import Generator, Iterator, Mapping
from pathlib import Path
from typing import Any

from adapters import agents
from adapters.agents import AgentEvent, Answer, Assignment, Finished, Launch, Request, Transcript
from adapters.agents.claude_transcripts import Transcripts, text_of
from adapters.processes import Environment, Process, lines

Line = Mapping[str, Any]

_MAX_LINE_BYTES = 64 * 1024 * 1024
_STOP_SECONDS = 3
_EXIT_SECONDS = 10
_VERBATIM_SINCE = (2, 1, 248)
_SCREEN_EVERY_CALL = {"PreToolUse": [{"matcher": None, "hookCallbackIds": ["screen"]}]}


class ClaudeCode:
    name = "claude"
    compact_prompt = "/compact"

    def __init__(self, environment: Environment) -> None:
        self._transcripts = Transcripts(environment)

    def start(self, assignment: Assignment, launch: Launch) -> "ClaudeRun":
        return ClaudeRun(launch(_command(assignment)), assignment)

    def transcripts(self, directory: Path) -> list[Transcript]:
        return self._transcripts.of(directory)

    def bring_transcript(self, conversation: str, directory: Path) -> None:
        self._transcripts.bring(conversation, directory)


def _command(assignment: Assignment) -> list[str]:
    """Each value is joined to its flag, so that none can pass for another flag. The prompt is not here at all."""
    values = [
        ("input-format", "stream-json"),
        ("output-format", "stream-json"),
        ("permission-prompt-tool", "stdio"),
        ("permission-mode", "plan" if assignment.plan else "default"),
        ("resume", assignment.resume),
        ("model", assignment.model),
        ("append-system-prompt", assignment.system_prompt),
        ("mcp-config", json.dumps({"mcpServers": assignment.mcp_servers}) if assignment.mcp_servers else None),
        ("setting-sources", None if assignment.trust_directory else "user"),
        *(("add-dir", directory) for directory in assignment.extra_directories),
    ]
    switches = ["--print", "--verbose", "--include-partial-messages"]
    switches += ["--fork-session"] if assignment.resume and assignment.fork else []
    switches += [] if assignment.trust_directory else ["--strict-mcp-config"]
    return [assignment.program, *switches, *(f"--{flag}={value}" for flag, value in values if value)]


class ClaudeRun:
    def __init__(self, process: Process, assignment: Assignment) -> None:
        self._process = process
        self._prompt, self._verbatim = assignment.prompt, not assignment.typed

    def events(self) -> Generator[AgentEvent, None, None]:
        threading.Thread(target=self._begin, daemon=True).start()  # A long prompt may not fit in the pipe.
        finished, output = None, self._process.output()
        try:
            for line in filter(None, map(_parse, lines(output, _MAX_LINE_BYTES))):
                if self._would_expand(line):
                    since = ".".join(map(str, _VERBATIM_SINCE))
                    finished = _failed(f"Update Claude Code: before {since} it attaches any file that a prompt names")
                    break
                if line.get("type") == "result":
                    finished = _finished(line)
                    self._process.close_input()
                    self._stop_after(_EXIT_SECONDS)
                else:
                    yield from self._read(line)
        finally:
            self._process.stop()
            status, errors = self._process.wait()
        yield finished or _failed(errors or f"The agent exited with status {status} and no result")

    def answer(self, request: Request, answer: Answer) -> None:
        reply: dict[str, Any] = {}
        if request.stage == "screening":
            if answer.decision != "allow":
                decision = {"permissionDecision": answer.decision, "permissionDecisionReason": answer.reason}
                reply = {"hookSpecificOutput": {"hookEventName": "PreToolUse"} | decision}
        elif answer.decision == "allow":
            answers = {"answers": answer.answers} if answer.answers else {}
            reply = {"behavior": "allow", "updatedInput": request.arguments | answers}
        else:
            reply = {"behavior": "deny", "message": answer.reason}
        self._respond(request.id, subtype="success", response=reply)

    def stop(self) -> None:
        """An interrupt leaves the transcript fit to resume. A program that ignores it is killed."""
        self._stop_after(_STOP_SECONDS)
        interrupt = {"type": "control_request", "request_id": "stop", "request": {"subtype": "interrupt"}}
        threading.Thread(target=self._send, args=[interrupt], daemon=True).start()

    def _begin(self) -> None:
        initialize = {"subtype": "initialize", "hooks": _SCREEN_EVERY_CALL}
        self._send({"type": "control_request", "request_id": "begin", "request": initialize})
        message = {"role": "user", "content": self._prompt}
        self._send({"type": "user", "message": message, "parent_tool_use_id": None, "client_composed": self._verbatim})

    def _would_expand(self, line: Line) -> bool:
        """An old version ignores `client_composed`. It gives its version before it can say or do anything."""
        version = tuple(map(int, re.findall("[0-9]+", str(line.get("claude_code_version", "")))))
        return () < version < _VERBATIM_SINCE and self._verbatim and "@" in self._prompt

    def _stop_after(self, seconds: float) -> None:
        timer = threading.Timer(seconds, self._process.stop)
        timer.daemon = True
        timer.start()

    def _read(self, line: Line) -> Iterator[AgentEvent]:
        own = not line.get("parent_tool_use_id")  # A subagent's words are for the agent, not for the person.
        match line:
            case {"type": "control_request", "request_id": str(request_id), "request": dict(request)}:
                if asked := _request(request_id, request):
                    yield asked
                else:
                    self._respond(request_id, subtype="error", error="Not supported")
            case {"type": "control_cancel_request", "request_id": str(request_id)}:
                yield agents.RequestDropped(request_id)
            case {"type": "stream_event", "event": {"delta": {"type": "text_delta", "text": str(text)}}} if own:
                yield agents.Streamed(text)
            case {"type": "assistant" | "user" as speaker, "message": {"content": list(blocks)}}:
                yield from filter(None, (_block(block, own and speaker == "assistant") for block in blocks))
            case {"type": "system", "subtype": "init", "session_id": str(conversation)}:
                servers = {str(each.get("name")): str(each.get("status")) for each in line.get("mcp_servers") or ()}
                yield agents.Began(conversation, str(line.get("model") or ""), servers)
            case {"type": "system", "subtype": "task_started"}:
                yield agents.Busy("subagent_started", str(line.get("description") or ""))
            case {"type": "system", "subtype": "task_progress"}:
                yield agents.Busy("subagent_progress", str(line.get("description") or ""))
            case {"type": "system", "subtype": "status", "status": "compacting"}:
                yield agents.Busy("compacting", "")

    def _respond(self, request_id: str, **response: object) -> None:
        self._send({"type": "control_response", "response": {"request_id": request_id} | response})

    def _send(self, message: Line) -> None:
        self._process.write(json.dumps(message).encode() + b"\n")


def _parse(line: bytes) -> Line | None:
    try:
        value = json.loads(line.decode(errors="replace"), parse_constant=str)
    except (ValueError, RecursionError):
        return None
    return value if isinstance(value, dict) else None


def _request(request_id: str, request: Line) -> Request | None:
    match request:
        case {"subtype": "can_use_tool", "tool_name": str(tool), "input": dict(arguments)}:
            return Request(request_id, "permission", tool, arguments, request.get("tool_use_id"))
        case {"subtype": "hook_callback", "input": {"tool_name": str(tool)} as event}:
            return Request(
                request_id, "screening", tool, event.get("tool_input"), event.get("tool_use_id"), event.get("cwd")
            )
    return None


def _block(block: object, spoken: bool) -> AgentEvent | None:
    match block:
        case {"type": "text", "text": str(text)} if spoken and text.strip():
            return agents.Said(text)
        case {"type": "thinking", "thinking": str(text)} if spoken and text.strip():
            return agents.Thought(text)
        case {"type": "tool_use", "id": str(call_id), "name": str(tool), **rest}:
            return agents.ToolUsed(call_id, tool, rest.get("input"))
        case {"type": "tool_result", "tool_use_id": str(call_id), **rest}:
            return agents.ToolEnded(call_id, text_of(rest.get("content")), bool(rest.get("is_error")))
    return None


def _finished(line: Line) -> Finished:
    text = str(line.get("result") or "")
    if line.get("is_error"):
        return _failed("; ".join(map(str, line.get("errors") or ())) or text or str(line.get("subtype")))
    tokens = {name: (line.get("usage") or {}).get(name) for name in ("input_tokens", "output_tokens")}
    usage = tokens | {"estimated_cost_usd": line.get("total_cost_usd")}
    return Finished(text, turns=line.get("num_turns") or 0, stop_reason=line.get("stop_reason") or "", usage=usage)


def _failed(error: str) -> Finished:
    if "No conversation found" in error or "--resume requires a valid session" in error:
        return Finished("", error, "no_conversation")
    return Finished("", error, "too_long" if "Prompt is too long" in error else None)
