"""Writing down what a run does, as it does it."""

import time

from adapters import agents
from domain import outages, sessions, timeline
from domain.text import bounded, clip
from domain.timeline import Place
from storage.channels import CHANNELS
from storage.database import Database, Transaction
from storage.entries import ENTRIES, Details, Entry
from storage.log import LOG
from storage.runs import Run

_TOOL_BYTES = 100_000
_DELTA_SECONDS = 0.1


class Recorder:
    def __init__(self, database: Database, run: Run, message: Entry) -> None:
        self._database = database
        self._run = run
        self._place = Place(run.channel_id, run.id)
        self._cause = Details(cause=message.id)
        self._streaming: int | None = None
        self._unwritten: list[str] = []
        self._written_at = 0.0
        self.model = ""
        self.last_words = ""
        self.acted = False
        """Whether the agent has used a tool, after which the run must not be tried again."""

    def note(self, event: agents.AgentEvent) -> None:
        if isinstance(event, agents.Streamed):
            self._unwritten.append(event.text)
            if time.monotonic() - self._written_at < _DELTA_SECONDS or not "".join(self._unwritten).strip():
                return
        before = self._streaming, self._unwritten, self.last_words

        def step(tx: Transaction) -> None:
            self._streaming, self._unwritten, self.last_words = before  # An earlier try may have been rolled back.
            self._write(tx, event)
            sessions.stir(tx, sessions.get(tx, self._run.channel_id))

        # Meanwhile the agent's requests go unanswered, so it uses no tool that is not on record.
        outages.write(self._database, step)

    def _write(self, tx: Transaction, event: agents.AgentEvent) -> None:
        match event:
            case agents.Began():
                self.model = event.model
                if channel := CHANNELS.get(tx, self._run.channel_id):
                    CHANNELS.update(tx, channel, conversation=event.conversation, borrowed=False)
                self._log(tx, "run.began", model=event.model, mcp_servers=event.mcp_servers)
            case agents.Streamed():
                timeline.extend(tx, self._open_reply(tx), "".join(self._unwritten))
                self._unwritten, self._written_at = [], time.monotonic()
            case agents.Said():
                self._say(tx, event.text)
            case agents.Thought():
                timeline.think(tx, self._place, clip(event.text, _TOOL_BYTES), self._cause)
            case agents.ToolUsed() if not timeline.find_call(tx, self._run.channel_id, event.call_id):
                self.acted = True
                details = self._cause | {"args": bounded(event.arguments, _TOOL_BYTES)}
                timeline.start_call(tx, self._place, event.call_id, event.tool, details)
            case agents.ToolEnded() if call := timeline.find_call(tx, self._run.channel_id, event.call_id):
                output = clip(event.output, _TOOL_BYTES)
                news = Details(error=output) if event.failed else Details(result=output)
                timeline.change_call(tx, call, "failed" if event.failed else "completed", news)
            case agents.Busy():
                self._log(tx, "run.busy", activity=event.activity, description=event.description)
            case agents.Finished() if event.error is None:
                if event.text.strip() and event.text.strip() != self.last_words.strip():
                    self._say(tx, event.text)
                if reply := ENTRIES.last_reply(tx, self._run.channel_id, self._run.id):
                    ENTRIES.update(tx, reply, details=reply.details | {"usage": {"model": self.model, **event.usage}})

    def _say(self, tx: Transaction, text: str) -> None:
        if self._streaming is None:
            timeline.say(tx, self._place, "agent", text, self._cause)
        else:
            timeline.finalize(tx, self._open_reply(tx), text, {})
        self._streaming, self._unwritten, self.last_words = None, [], text

    def _open_reply(self, tx: Transaction) -> Entry:
        reply = ENTRIES.get(tx, self._streaming) or timeline.say(
            tx, self._place, "agent", "", self._cause, streaming=True
        )
        self._streaming = reply.position
        return reply

    def _log(self, tx: Transaction, kind: str, **data: object) -> None:
        LOG.append(tx, kind, {"id": self._run.id} | data, self._run.channel_id)
