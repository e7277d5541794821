"""Starting a program for a channel, wherever its config says that programs run."""

from collections.abc import Sequence
from pathlib import Path

from adapters.processes import Child, Environment, Process
from domain.config.layers import Config
from domain.containers import Containers
from domain.host import Host
from storage.channels import Channel


class Launcher:
    def __init__(self, host: Host, containers: Containers) -> None:
        self._host = host
        self._containers = containers

    def launch(
        self, channel: Channel, config: Config, command: Sequence[str], more: Environment, files: Sequence[Path] = ()
    ) -> Process:
        variables = {**config.envs, **more}
        if self._containers.image_for(config):
            return self._containers.launch(channel, config, command, variables, files)
        return Child(command, Path(channel.directory), {**self._host.environment, **variables})
