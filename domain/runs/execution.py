"""One run: from a claimed prompt to the agent's last word."""

import threading
import time
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

from adapters import agents
from adapters.agents import Agent, AgentRun, Answer, Assignment, Finished, Request
from adapters.processes import Process
from domain import outages
from domain.attachments import Attachments
from domain.checkouts import using_git
from domain.config.layers import Configs
from domain.config.values import is_untrusted
from domain.errors import DatabaseUnavailable, NotFound, Refusal
from domain.feed import Feed, Watch
from domain.gate.keeper import Gate
from domain.host import Host
from domain.runs.launcher import Launcher
from domain.runs.queue import LOCAL_USER
from domain.runs.recorder import Recorder
from storage.channels import Channel
from storage.database import Database
from storage.entries import ENTRIES, Entry
from storage.runs import Run
from storage.turns import TURNS

_RECALLED_MESSAGES = 50


@dataclass(frozen=True)
class Claim:
    run: Run
    channel: Channel
    message: Entry
    token: str
    """With which the run can ask for approval, and do nothing else."""


@dataclass(frozen=True)
class Workshop:
    """What every run needs."""

    database: Database
    feed: Feed
    host: Host
    agent: Agent
    configs: Configs
    gate: Gate
    launcher: Launcher
    attachments: Attachments


class Execution:
    def __init__(self, shop: Workshop, claim: Claim) -> None:
        self._shop, self._claim = shop, claim
        self._trusted = not (claim.run.options.get("untrusted") or is_untrusted(claim.channel.directory))
        self._config = shop.configs.of(claim.channel)
        self._recorder = Recorder(shop.database, claim.run, claim.message)
        self._deadline = time.monotonic() + self._config.container_timeout_sec
        self._files = list(filter(None, map(shop.attachments.path, claim.message.details.get("attachments", ()))))
        self._halted: str | None = None
        self._waits: dict[str, Watch] = {}

    @property
    def model(self) -> str:
        return self._recorder.model

    def carry_out(self) -> Finished:
        channel, options = self._claim.channel, self._claim.run.options
        if not Path(channel.directory).is_dir():
            raise NotFound(f"The directory {channel.directory} is gone")
        if channel.conversation:
            self._shop.agent.bring_transcript(channel.conversation, Path(channel.directory))
        prompt = self._prompt(recall=channel.conversation is None)
        assignment = Assignment(
            program=self._config.claude_bin_path,
            prompt=prompt,
            typed=prompt == self._typed_prompt(),
            resume=channel.conversation,
            fork=channel.borrowed,
            plan=options.get("plan", False),
            model=options.get("model") or self._config.claude_model,
            system_prompt=options.get("system_prompt"),
            extra_directories=self._config.extra_dirs,
            mcp_servers=self._config.mcp_servers if self._trusted else {},
            trust_directory=self._trusted,
        )
        finished = self._attempt(assignment)
        if self._halted or self._recorder.acted or not assignment.resume:
            return finished
        if finished.fault == "no_conversation":
            return self._attempt(replace(assignment, resume=None, prompt=self._prompt(recall=True), typed=False))
        if finished.fault == "too_long" and not assignment.fork:
            self._attempt(replace(assignment, prompt=self._shop.agent.compact_prompt, typed=True))
            return self._attempt(assignment)
        return finished

    def _attempt(self, assignment: Assignment) -> Finished:
        run = self._shop.agent.start(assignment, self._launch)
        with self._shop.feed.watch(f"turn:{self._claim.run.id}") as watch, closing(run.events()) as events:
            threading.Thread(target=self._supervise, args=[run, watch], daemon=True).start()
            for event in events:
                match event:
                    case Request():
                        self._waits[event.id] = self._shop.feed.watch("approval")
                        threading.Thread(target=self._answer, args=[run, event], daemon=True).start()
                    case agents.RequestDropped():
                        if wait := self._waits.get(event.id):
                            wait.end()
                    case agents.Streamed() if not self._config.streaming_enabled:
                        pass
                    case _:
                        self._recorder.note(event)
        assert isinstance(event, Finished)
        return Finished("", self._halted) if self._halted else event

    def _supervise(self, run: AgentRun, watch: Watch) -> None:
        """Stops the agent when a person does, when its time is up, and when the server stops."""
        while not self._halted:
            if stopped := self._was_stopped():
                self._halted = "The run was stopped"
            if watch.ended == "done":
                return
            if watch.ended:
                self._halted = "The server stopped during this run"
            elif time.monotonic() >= self._deadline:
                self._halted = f"The run took over {self._config.container_timeout_sec} seconds (container_timeout_sec)"
            elif not self._halted:
                watch.wait(outages.RETRY_SECONDS if stopped is None else self._deadline - time.monotonic())
        run.stop()

    def _answer(self, run: AgentRun, request: Request) -> None:
        answer = Answer("deny", "The server could not judge this request")
        try:
            with self._waits[request.id] as watch:
                answer = self._shop.gate.judge(self._claim.run, self._claim.channel, self._config, request, watch)
        except (Refusal, DatabaseUnavailable) as error:
            answer = Answer("deny", str(error))
        finally:
            del self._waits[request.id]
            if not self._was_stopped():  # Else it could go on to its next step before the stop reaches it.
                run.answer(request, answer)

    def _was_stopped(self) -> bool | None:
        """None while the database cannot say."""
        try:
            with self._shop.database.read() as tx:
                turn = TURNS.get(tx, self._claim.run.id)
        except DatabaseUnavailable:
            return None
        return not (turn and turn.is_open)

    def _launch(self, command: Sequence[str]) -> Process:
        # PILOTHOUSE_RUN tells our own hook, if the user has connected it, that this run reports by itself.
        ours = {
            "PILOTHOUSE_RUN": self._claim.run.id,
            "LOOP_GATE_TOKEN": self._claim.token,
            "LOOP_API_URL": self._shop.host.url,
        }
        variables = {**self._config.agent_credentials, **ours}
        if not self._trusted:  # Even `git status` can run a filter that the files name.
            with using_git(self._shop.host, self._claim.channel.directory) as git:
                variables |= git.inert_variables()
        return self._shop.launcher.launch(self._claim.channel, self._config, command, variables, self._files)

    def _typed_prompt(self) -> str | None:
        """The prompt, if it is the owner's own words. Other text may hold a stranger's."""
        author = self._claim.message.details.get("author_id", LOCAL_USER)
        return self._prompt(recall=False) if author == LOCAL_USER and "trigger" not in self._claim.run.options else None

    def _prompt(self, *, recall: bool) -> str:
        """An agent that remembers nothing of the channel is told what was last said in it."""
        message = self._claim.message
        lines = [_with_author(message), *(f"Attached file: {path}" for path in self._files)]
        if recall:
            earlier = outages.read(
                self._shop.database,
                lambda tx: ENTRIES.messages_before(tx, message.session_id, message.position, _RECALLED_MESSAGES),
            )
            # What belongs to no turn was only overheard in a chat room, from someone who may not start a run.
            if earlier := [each for each in earlier if each.turn_id]:
                past = [f"{each.role}: {_with_author(each)}" for each in reversed(earlier)]
                lines = ["Earlier in this conversation:", *past, "", "Now:", *lines]
        return "\n".join(lines)


def _with_author(message: Entry) -> str:
    author = message.details.get("author_name") or message.details.get("author_id", LOCAL_USER)
    return message.text if author == LOCAL_USER else f"{author}: {message.text}"
