"""A container for each run and each agent terminal, kept for a while after its program has ended."""

import logging
import re
import secrets
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from adapters.agents.claude_places import own_variables
from adapters.container_engine import Blueprint, Engine, EngineError, relay_command
from adapters.processes import Child, Environment, Process
from domain import container_contents, outages
from domain.config.layers import Config, Configs
from domain.errors import DatabaseUnavailable, Failed, NotFound, Refusal
from domain.host import Host
from domain.times import SECOND
from storage.channels import CHANNELS, Channel
from storage.containers import CONTAINERS, ContainerKind
from storage.containers import Container as Container
from storage.database import Database, Transaction
from storage.log import LOG

logger = logging.getLogger(__name__)


class Containers:
    def __init__(self, database: Database, host: Host, configs: Configs) -> None:
        self._database = database
        self._host = host
        self._configs = configs
        self._engine = Engine(host.environment, host.server_id)
        self._ended: set[str] = set()
        """Those whose end the database has yet to take."""

    def all(self) -> list[Container]:
        with self._database.read() as tx:
            return CONTAINERS.running_first(tx)

    def running_channels(self) -> set[str]:
        return {each.channel_id for each in self.all() if each.remove_at is None}

    def running(self, container_id: str) -> Container:
        for container in self._ours():
            if container.id == container_id and container.remove_at is None:
                return container
        raise NotFound("This server runs no such container")

    def image_for(self, config: Config) -> str:
        """Empty if the agent runs on the host. A project may choose another image, but cannot choose none."""
        return config.container_image or self._configs.of(None).container_image

    def launch(
        self,
        channel: Channel,
        config: Config,
        command: Sequence[str],
        variables: Environment,
        attachments: Sequence[Path] = (),
    ) -> Process:
        container = self.create("agent", channel, config, command, variables, attachments)
        try:
            return _Contained(container.id, self._host.environment, partial(self.retire, container.id))
        except BaseException:
            self.retire(container.id)
            raise

    def create(
        self,
        kind: ContainerKind,
        channel: Channel,
        config: Config,
        command: Sequence[str],
        variables: Environment,
        attachments: Sequence[Path] = (),
    ) -> Container:
        """The caller starts it with a relay, and retires it when that has ended."""
        global_config, directory = self._configs.of(None), Path(channel.directory).resolve()
        label = re.sub(r"[^a-z0-9]+", "-", directory.name.lower())[:40].strip("-") or kind
        everyone = outages.read(self._database, CHANNELS.oldest_first)
        plan = Blueprint(
            name=f"loop-{label}-{secrets.token_hex(3)}",
            image=self.image_for(config),
            command=command,
            directory=directory,
            environment={**own_variables(self._host.environment), **variables},
            mounts=container_contents.mounts(self._host, channel, global_config, everyone),
            copies=container_contents.copies(self._host, global_config, attachments),
            memory_mb=config.container_memory_mb,
            cpus=config.container_cpus,
            network=global_config.container_network,
            terminal=kind == "shell",
        )
        try:
            container_id = self._engine.create(plan)
        except EngineError as error:
            raise Failed(f"Cannot make a container of {plan.image}. {error}") from error

        def register(tx: Transaction) -> Container:
            container = Container(container_id, self._host.server_id, channel.id, kind, plan.name, tx.now, tx.now)
            CONTAINERS.insert(tx, container)
            LOG.append(tx, "container.registered", vars(container))
            return container

        return outages.write(self._database, register)

    def retire(self, container_id: str) -> None:
        """Its relay has gone. If this fails, a later sweep finishes it."""
        self._ended.add(container_id)
        with _logging_failure():
            self._engine.kill(container_id)  # The relay may have been killed before it could.
        with _logging_failure():
            self._schedule_removal(container_id)

    def remove(self, container_id: str) -> None:
        try:
            self._engine.remove(container_id)
        except EngineError as error:
            raise Failed(str(error)) from error
        with self._database.write() as tx:
            if container := CONTAINERS.get(tx, container_id):
                CONTAINERS.delete(tx, container_id)
                LOG.append(tx, "container.removed", vars(container))

    def remove_shells(self, channel_id: str) -> None:
        for container in self._ours():
            if (container.channel_id, container.kind) == (channel_id, "shell"):
                self.remove(container.id)

    def sweep(self) -> None:
        for container_id in list(self._ended):
            self._schedule_removal(container_id)
        for container in self._ours():
            if container.remove_at is not None and container.remove_at <= self._database.clock():
                with _logging_failure():
                    self.remove(container.id)

    def recover(self) -> None:
        known = self._ours()
        for container in known:
            if container.remove_at is None:
                self.retire(container.id)
        with _logging_failure():
            if known or self._configs.of(None).container_image:
                # The server may have died between making one and writing it down.
                for container_id in set(self._engine.owned()) - {each.id for each in known}:
                    self._engine.remove(container_id)

    def _schedule_removal(self, container_id: str) -> None:
        try:
            seconds = self._configs.of(None).container_keep_alive_sec
        except Refusal:  # A broken config must not leave a container shown as running.
            seconds = 0
        with self._database.write() as tx:
            if (container := CONTAINERS.get(tx, container_id)) and container.remove_at is None:
                container = CONTAINERS.update(tx, container, updated_at=tx.now, remove_at=tx.now + seconds * SECOND)
                LOG.append(tx, "container.status_changed", vars(container))
        self._ended.discard(container_id)

    def _ours(self) -> list[Container]:
        return [each for each in self.all() if each.server_id == self._host.server_id]


class _Contained(Child):
    def __init__(self, container_id: str, environment: Environment, retire: Callable[[], None]) -> None:
        super().__init__(relay_command(container_id), Path("/"), environment)
        self._retire = retire

    def wait(self) -> tuple[int, str]:
        try:
            return super().wait()
        finally:
            self._retire()


@contextmanager
def _logging_failure() -> Iterator[None]:
    try:
        yield
    except (EngineError, Refusal, DatabaseUnavailable) as error:
        logger.warning("Could not clear up containers: %s", error)
