"""The whole product, put together from what it is given."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

from adapters.agents.claude import ClaudeCode
from adapters.blobs import Blobs
from adapters.push import PushSettings
from domain.approvals import Approvals
from domain.attachments import Attachments
from domain.audit import Audit
from domain.bridges.driver import BridgeDriver
from domain.bridges.lines import Lines
from domain.bridges.replies import Replies
from domain.browser.pool import Browsers
from domain.channels import Channels
from domain.chat.inbox import Inbox
from domain.chat.platforms import Platforms
from domain.chat.service import Chat
from domain.checkouts import Checkouts
from domain.commands.access import Access
from domain.commands.service import Commands
from domain.config.layers import Configs
from domain.containers import Containers
from domain.credentials import Credentials
from domain.drivers import Driver
from domain.events import Events
from domain.feed import Feed
from domain.files import Files
from domain.fleet.declarations import Declarations
from domain.fleet.views import Fleet
from domain.gate.keeper import Gate
from domain.history import ChannelHistory
from domain.hooks import HookDriver, Hooks
from domain.host import Host
from domain.invitations import Invitations
from domain.jobs import Jobs
from domain.knowledge.index import Index
from domain.knowledge.orders import Orders
from domain.knowledge.views import Knowledge
from domain.knowledge.writers import Writers
from domain.machines import Machines
from domain.memory.notes import Notes
from domain.memory.search import Memory
from domain.notifications import Notifications
from domain.pairing import Pairings
from domain.playground.caps import Caps
from domain.playground.store import Playgrounds
from domain.push.courier import Courier
from domain.push.targets import PushTargets
from domain.quality.scans import Scans
from domain.registry import Registry
from domain.repositories import POLL_SECONDS, Repositories
from domain.review.passes import Passes
from domain.review.service import Reviews
from domain.revocations import Revocations
from domain.rules import Rules
from domain.runs.execution import Execution, Workshop
from domain.runs.launcher import Launcher
from domain.runs.queue import ForkingDriver, Queue, RunnerDriver
from domain.runs.runner import Runner
from domain.sessions import Sessions
from domain.sign_in.clients import Clients
from domain.sign_in.devices import SignedInDevices
from domain.sign_in.requests import SignIns
from domain.steering import Steering
from domain.tasks.scheduler import Scheduler
from domain.tasks.service import Tasks
from domain.terminals import Terminals
from domain.throttles import Throttles
from domain.tickets import Assignments, Tickets
from domain.timeline import Timeline
from domain.upkeep import Upkeep
from domain.workflows.engine import Engine
from domain.workflows.nodes import Studio
from domain.workflows.progress import WorkflowDriver
from domain.workflows.service import Workflows
from domain.worktrees import Worktrees
from storage.credentials import Credential
from storage.database import Database


@dataclass(frozen=True)
class Policy:
    """The choices that the owner has over how the product behaves."""

    rate_limits: bool = True
    approval_seconds: int = 300
    idle_seconds: int = 1800
    end_seconds: int = 86_400
    max_runs: int = 4
    keep_days: int = 0
    replay_hours: int = 24
    mobile_push: bool = False
    mobile_reads: int = 60
    mobile_mutations: int = 10
    status_snapshot_rps: float = 2
    status_snapshot_burst: float = 4
    status_max_streams: int = 2
    status_stream_interval: float = 1
    status_cache_seconds: float = 2
    mode: str = "lan"
    push: PushSettings = field(default_factory=PushSettings)


@dataclass(frozen=True)
class Chore:
    """Work that the passing of time calls for. Doing it early, late or twice does no harm."""

    run: Callable[[], None]
    every_seconds: float


class App:
    def __init__(
        self,
        database: Database,
        *,
        host: Host,
        owner_key: str,
        tokens: Sequence[Credential] = (),
        version: str,
        policy: Policy,
    ) -> None:
        self.version = version
        self.host = host
        self.policy = policy
        self.clock = database.clock
        self.feed = Feed(database)
        self.credentials = Credentials(database, owner_key, tokens)
        self.invitations = Invitations(database)
        self.revocations = Revocations(database, self.credentials, owner_key)
        self.audit = Audit(database)
        self.oauth_clients = Clients(database)
        self.sign_ins = SignIns(database)
        self.signed_in = SignedInDevices(database, owner_key)
        self.throttles = Throttles(database, enforced=policy.rate_limits)
        self.machines = Machines(database)
        self.sessions = Sessions(database)
        self.events = Events(database)
        self.timeline = Timeline(database)
        self.jobs = Jobs(database)
        self.notifications = Notifications(database)
        self.push_targets = PushTargets(database)
        self.courier = Courier(database, self.feed, host, policy.push)
        self.approvals = Approvals(database, self.feed)
        self.rules = Rules(database)
        self.attachments = Attachments(database, Blobs(host.data_dir / "attachments"), owner_key)
        self.hooks = Hooks(database, policy.approval_seconds)
        self.pairings = Pairings(database, self.feed)
        self.replies = Replies(database, policy.approval_seconds)
        self.lines = Lines(database)

        agent, terminal = ClaudeCode(host.environment), HookDriver()
        drivers: dict[str, Driver] = {
            "hooks": ForkingDriver(terminal, host, agent.name),
            "bridge": BridgeDriver(),
            "workflow": WorkflowDriver(),
            "runner": RunnerDriver(terminal),
        }
        self.steering = Steering(database, drivers)
        self.configs = Configs(host)
        platforms = Platforms(host, self.configs)
        self.channels = Channels(database, host, agent, platforms)
        self.history = ChannelHistory(database)
        self.queue = Queue(database)
        self.fleet = Fleet(database, host, self.configs)
        self.declarations = Declarations(database, host, self.steering.end_within)
        index = Index(database)
        self.knowledge = Knowledge(index)
        self.writers = Writers(index)
        self.orders = Orders(database)
        self.registry = Registry(database, self.feed)
        self.gate = Gate(database, self.feed, host, self.configs, self.approvals, policy.approval_seconds)
        self.containers = Containers(database, host, self.configs)
        self.terminals = Terminals(host, agent, self.channels, self.configs, self.containers)
        self.browsers = Browsers(host, self.channels, self.configs, self.clock)
        self.repositories = Repositories(database, self.feed, host)
        self.worktrees = Worktrees(host, self.channels)
        self.reviews = Reviews(database, host, self.configs, self.channels, self.worktrees, self.steering.delete_within)
        self.tickets = Tickets(database)
        self.assignments = Assignments(
            host, self.tickets, self.channels, self.worktrees, self.queue, self.steering.delete_within
        )
        self.checkouts = Checkouts(host, self.configs)
        self.files = Files(database, self.configs)
        self.playgrounds = Playgrounds(database, host, self.channels)
        self.caps = Caps(database, owner_key)
        self.notes = Notes(database, host, self.configs, self.channels)
        self.memory = Memory(database, host, self.configs, self.notes)
        self.scans = Scans(database, host, self.channels, self.configs)
        launcher = Launcher(host, self.containers)
        self.workflows = Workflows(database, host, self.channels, self.configs)
        self.tasks = Tasks(database)
        self.access = Access(database, self.configs)
        self.commands = Commands(database, self.configs, self.access, self.tasks, version)
        inbox = Inbox(database, self.configs, platforms, self.channels, self.access, self.commands, self.approvals)
        chat = Chat(database, self.feed, platforms, inbox)
        scheduler = Scheduler(
            database, host, self.channels, self.worktrees, self.workflows, self.steering.delete_within
        )
        engine = Engine(Studio(database, self.feed, host, self.configs, self.channels, launcher))
        shop = Workshop(database, self.feed, host, agent, self.configs, self.gate, launcher, self.attachments)
        runner = Runner(database, self.feed, host, partial(Execution, shop), policy.max_runs)

        self.recoveries: list[Callable[[], None]] = [
            self.containers.recover,
            runner.recover,
            self.scans.recover,
        ]
        """Run once at start, before any request: each clears up what a server that died has left."""
        self.services: list[Callable[[], None]] = [
            runner.serve,
            engine.serve,
            Passes(database, self.feed).serve,
            self.courier.serve,
            *chat.services(),
        ]
        """Each follows the feed until it stops, and is started again if it fails."""
        upkeep = Upkeep(database, policy.idle_seconds, policy.end_seconds, policy.keep_days)
        self.chores = [
            Chore(self.approvals.expire, 1),
            Chore(index.keep_up, 1),
            Chore(index.trim, 30),
            Chore(scheduler.settle, 1),
            Chore(scheduler.fire_due, 1),
            Chore(scheduler.delete_expired_threads, 1),
            Chore(upkeep.mark_silence, min(30, policy.idle_seconds / 2)),
            Chore(self.fleet.keep_up, 2),
            Chore(self.declarations.reap, 30),
            Chore(self.containers.sweep, 5),
            Chore(self.terminals.sweep, 5),
            Chore(self.browsers.sweep, 30),
            Chore(self.repositories.poll, POLL_SECONDS),
            Chore(self.memory.keep_up, 10),
            Chore(self.reviews.sweep, 30),
            Chore(self.lines.sweep, 30),
            Chore(self.throttles.sweep, 60),
            Chore(self.pairings.sweep, 60),
            Chore(self.sign_ins.sweep, 300),
            Chore(self.signed_in.sweep, 3600),
            Chore(self.notifications.sweep, 300),
            Chore(lambda: self.feed.sweep(policy.replay_hours), 300),
            Chore(self.gate.sweep, 3600),
            Chore(self.scans.sweep, 3600),
            Chore(chat.sweep, 3600),
            Chore(upkeep.purge, 300),
            Chore(self.attachments.sweep, 300),
        ]

    def stop(self) -> None:
        """End every stream and wait, so that their clients come back to another server."""
        self.feed.stop()
        self.memory.stop()
        self.browsers.stop()
