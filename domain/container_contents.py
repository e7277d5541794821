"""What of this machine a container gets. Only the global config has a say: an agent can write its project's."""

import os
from collections.abc import Sequence
from pathlib import Path, PurePosixPath

from adapters.agents.claude_places import conversations_mount
from adapters.container_engine import HOME, Mount
from domain.config.layers import Config
from domain.errors import Conflict
from domain.host import Host
from storage.channels import Channel

_MAX_COPY_BYTES = 32 * 1024 * 1024


def mounts(host: Host, channel: Channel, global_config: Config, everyone: Sequence[Channel]) -> list[Mount]:
    """Directories keep their paths, so that a path means the same in the timeline, at the gate and in a diff."""
    directories = [Path(channel.directory)]
    if channel.worktree:
        directories.append(Path(channel.project, ".git"))
    for link in (step for each in directories for step in (each, *each.parents) if step.is_symlink()):
        if any(_real(link.parent).is_relative_to(_real(Path(other.directory))) for other in everyone):
            raise Conflict(f"{link} is a symbolic link that an agent could have made, so it is not mounted")
    directories += map(Path, global_config.extra_dirs)
    wanted = [Mount(each, PurePosixPath(_real(each))) for each in directories]
    wanted.append(conversations_mount(host.environment, Path(channel.directory)))
    wanted += (_parse(host, text) for text in global_config.mounts)
    for mount in wanted:
        _refuse_secrets(host, mount.source)
    return list({mount.target: mount for mount in wanted if mount.source.exists()}.values())


def copies(host: Host, global_config: Config, attachments: Sequence[Path]) -> dict[PurePosixPath, Path]:
    found = {PurePosixPath(each): each for each in attachments}
    for text in global_config.copy_files:
        source = Path(_absolute(text, host.home, "copy_files"))
        _refuse_secrets(host, source)
        if source.is_file():
            if source.stat().st_size > _MAX_COPY_BYTES:
                raise Conflict(f"copy_files: {text} is over {_MAX_COPY_BYTES:,} bytes; list it in mounts instead")
            found[_absolute(text, HOME, "copy_files")] = source
    return found


def _parse(host: Host, text: str) -> Mount:
    match text.split(":"):
        case [source, target, *mode] if mode in ([], ["ro"], ["rw"]):
            outside = Path(_absolute(source, host.home, "mounts"))
            return Mount(outside, _absolute(target, HOME, "mounts"), read_only=mode == ["ro"])
    raise Conflict(f"mounts: {text} is not of the form host:container or host:container:ro")


def _absolute(text: str, home: os.PathLike[str], setting: str) -> PurePosixPath:
    path = os.fspath(home) + text[1:] if text.partition("/")[0] == "~" else text
    if not path.startswith("/") or "\0" in path:
        raise Conflict(f"{setting}: {text} must be a path that starts with / or ~/")
    return PurePosixPath(os.path.normpath(path))


def _refuse_secrets(host: Host, source: Path) -> None:
    real, data = _real(source), _real(host.data_dir)
    config = host.loop_dir / "config.json"
    if data.is_relative_to(real) or real.is_relative_to(data):
        raise Conflict(f"{source} would show the server's data folder to a container")
    if _real(config).is_relative_to(real) or _real(host.loop_dir).is_relative_to(real):
        raise Conflict(f"{source} would show the global config to a container")


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))
