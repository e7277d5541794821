"""Judging a run's tool calls: by the rules if they speak, and otherwise by asking a person."""

from dataclasses import dataclass, replace
from functools import partial

from adapters.agents import Answer, Request
from adapters.audit_files import AuditFile, AuditFiles
from domain import approvals, asks, channels, outages, sessions
from domain.approvals import Approvals, Requester
from domain.asks import Ask
from domain.config.layers import Config, Configs
from domain.errors import Unauthenticated
from domain.feed import Feed, Watch
from domain.gate.policy import Policy, Ruling
from domain.host import Host
from domain.ids import new_id
from domain.text import clip, digest
from domain.times import DAY, MINUTE, to_rfc3339
from storage.approvals import APPROVALS, Approval, Shown
from storage.channels import Channel
from storage.credentials import Credential
from storage.database import Database, Transaction
from storage.runs import RUNS, Run

_LIMITS = {"pending": approvals.MAX_PENDING, "per_minute": 60, "total": 500}
_RETENTION_DAYS = 30
_TARGET_BYTES = 4096


@dataclass(frozen=True)
class Judgement:
    allowed: bool
    reason: str = ""
    approval: Approval | None = None


def kind_and_target(what: Ask | Approval) -> tuple[str, str]:
    for kind, target in zip(
        ("execve", "file", "connect"), map(what.shown.get, ("command", "file_path", "host")), strict=True
    ):
        if target:
            return what.shown.get("slug", kind), str(target)
    return what.action, what.message or what.title


class Gate:
    def __init__(
        self, database: Database, feed: Feed, host: Host, configs: Configs, inbox: Approvals, approval_seconds: int
    ) -> None:
        self._database = database
        self._feed = feed
        self._host = host
        self._configs = configs
        self._inbox = inbox
        self._approval_seconds = approval_seconds
        self._audit = AuditFiles(host.loop_dir / "run")

    def judge(self, run: Run, channel: Channel, config: Config, request: Request, watch: Watch) -> Answer:
        """Blocks while a person is asked. The watch is on approvals, and ends if the agent stops asking."""
        policy = Policy(self._host, channel.directory, config.gates.own, config.gates.projects)
        ruling = policy.rule_on(request.tool, request.arguments, request.directory)
        what = asks.describe(request.tool, request.arguments, channel.directory)
        if (
            ruling.decision is None
            and policy.denies_by_default
            and (request.stage, what.kind) == ("permission", "permission")
        ):
            ruling = Ruling("deny", "default", "No rule allows this")
        if ruling.decision == "deny":
            self._record(channel, what, ruling, decision="deny")
            return Answer("deny", f"The gate denied this. {ruling.message}".strip())
        if request.stage == "screening":
            return Answer("ask" if ruling.decision == "approve" else "allow", ruling.message)
        if ruling.decision == "allow":
            if (config.gates.own.get("audit") or {}).get("verbose"):
                self._record(channel, what, ruling, decision="allow")
            return Answer("allow")
        what = replace(what, message="\n".join(filter(None, (ruling.message, what.message))))
        judgement = self._ask(
            run, channel, config, what.showing({"tool_call_id": request.call_id or ""}), ruling, watch
        )
        answers = judgement.approval.answers if judgement.approval else None
        return Answer("allow" if judgement.allowed else "deny", judgement.reason or "The user denied this", answers)

    def ask_for(self, holder: Credential, kind: str, target: str, message: str, cache_key: str | None) -> Judgement:
        """For a program inside a run, which holds that run's token."""
        with self._database.read() as tx:
            run = RUNS.get(tx, holder.id)
            if run is None:
                raise Unauthenticated("This is not the token of a run that is under way")
            channel = self._host.require(channels.find(tx, run.channel_id))
        shown = Shown(file_path=target, slug=kind) if kind == "file" else Shown(command=target, slug=kind)
        what = Ask(kind, "Allow an operation", message, digest(kind, cache_key or target), shown=shown)
        with self._feed.watch("approval", holder=holder) as watch:
            return self._ask(run, channel, self._configs.of(None), what, Ruling(), watch)

    def audit_files(self, channel: Channel) -> list[AuditFile]:
        return self._audit.of(channel.id)

    def delete_audit_file(self, channel: Channel, date: str) -> None:
        self._audit.delete(channel.id, date)

    def sweep(self) -> None:
        days = (self._configs.of(None).gates.own.get("audit") or {}).get("retention_days", _RETENTION_DAYS)
        if days > 0:
            self._audit.delete_before(to_rfc3339(max(0, self._database.clock() - days * DAY))[:10])

    def _ask(self, run: Run, channel: Channel, config: Config, what: Ask, ruling: Ruling, watch: Watch) -> Judgement:
        limits = _LIMITS | {name: most for name, most in (config.gates.own.get("rate_limits") or {}).items() if most}

        def ask(tx: Transaction) -> Approval | None:
            used = {
                "pending": len(APPROVALS.pending_in(tx, channel.id)),
                "per_minute": APPROVALS.put_to_a_person(tx, run.id, since=tx.now - MINUTE),
                "total": APPROVALS.put_to_a_person(tx, run.id, since=0),
            }
            if any(used[name] >= limits[name] for name in used):
                return None
            # An "always" for this request counts in this channel alone.
            here = replace(what, subject=digest(what.subject, channel.id))
            who = Requester("gate", run.id, new_id("ask"), self._approval_seconds, turn_id=run.id)
            return approvals.ask(tx, sessions.find(tx, channel.id), here, who)

        approval = outages.write(self._database, ask)
        if approval is None:
            self._record(channel, what, Ruling(rule_id="rate-limited"), decision="deny")
            return Judgement(False, "rate-limited")
        if approval.status == "pending":
            self._record(channel, what, ruling, decision="", event="request")
        while approval.status == "pending":
            watch.wait()
            approval = outages.outlast(partial(self._inbox.withdraw if watch.ended else self._inbox.get, approval.id))
        allowed = approval.status == "approved"
        waited = (approval.updated_at - approval.created_at) * 1_000_000
        outcome = {
            "decision": "allow" if allowed else "deny",
            "prompted_who": approval.decided_by or "",
            "latency_ns": waited,
        }
        self._record(channel, what, ruling, **outcome)
        return Judgement(allowed, approval.reason or "", approval)

    def _record(self, channel: Channel, what: Ask, ruling: Ruling, **outcome: object) -> None:
        now, (kind, target) = to_rfc3339(self._database.clock()), kind_and_target(what)
        facts = {"ts": now, "channel": channel.id, "pid": 0, "kind": kind, "target": clip(target, _TARGET_BYTES)}
        self._audit.append(
            channel.id, now[:10], facts | {"rule_id": ruling.rule_id, "prompted_who": "", "latency_ns": 0} | outcome
        )
