"""Docker, or anything else that speaks its Engine API."""

import io
import os
import sys
import tarfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

from adapters.processes import Environment

HOME = PurePosixPath("/home/agent")

_RELAY = str(Path(__file__).with_name("container_relay.py"))
_OWNER_LABEL = "pilothouse.server"
_TIMEOUT_SECONDS = 30


class EngineError(Exception):
    """The message is fit to show."""


@dataclass(frozen=True)
class Mount:
    source: Path
    target: PurePosixPath
    read_only: bool = False


@dataclass(frozen=True)
class Blueprint:
    name: str
    image: str
    command: Sequence[str]
    directory: Path
    environment: Environment
    mounts: Sequence[Mount]
    copies: Mapping[PurePosixPath, Path]
    memory_mb: int
    cpus: float
    network: str
    terminal: bool


def relay_command(container_id: str, command: Sequence[str] = ()) -> list[str]:
    """Starts the container and stands for it, or runs a further command in it. It needs the engine's environment."""
    return [sys.executable, "-P", _RELAY, container_id, *command]


class Engine:
    """Nothing is imported or contacted until a method is called. Each raises EngineError."""

    def __init__(self, environment: Environment, owner: str) -> None:
        self._environment = environment
        self._owner = owner

    def create(self, plan: Blueprint) -> str:
        """The id of a container that has yet to start. An image is never pulled."""
        with self._connect() as api:
            # What it writes in the project must belong to the server's user, who is root to a rootless engine.
            rootless = any("rootless" in option for option in api.info().get("SecurityOptions") or ())
            user = (0, 0) if rootless else (os.getuid(), os.getgid())
            files = _archive(plan, user)
            container_id = str(api.create_container_from_config(self._request(plan, user), plan.name)["Id"])
            try:
                api.put_archive(container_id, "/", files)
            except BaseException:
                api.remove_container(container_id, force=True)
                raise
            return container_id

    def owned(self) -> list[str]:
        with self._connect() as api:
            return [each["Id"] for each in api.containers(all=True, filters={"label": f"{_OWNER_LABEL}={self._owner}"})]

    def kill(self, container_id: str) -> None:
        with self._connect() as api, _unless_gone():
            if api.inspect_container(container_id)["State"]["Running"]:
                api.kill(container_id)

    def remove(self, container_id: str) -> None:
        with suppress(EngineError):
            self.kill(container_id)  # Podman would wait ten seconds for it to stop.
        with self._connect() as api, _unless_gone():
            api.remove_container(container_id, v=True, force=True)

    def _request(self, plan: Blueprint, user: tuple[int, int]) -> dict[str, object]:
        return {
            "Image": plan.image,
            "Entrypoint": list(plan.command),
            "WorkingDir": str(plan.directory),
            "Env": [f"{name}={value}" for name, value in {**plan.environment, "HOME": HOME}.items()],
            "User": "{}:{}".format(*user),
            "Labels": {_OWNER_LABEL: self._owner},
            "Tty": plan.terminal,
            **dict.fromkeys(("OpenStdin", "StdinOnce", "AttachStdin", "AttachStdout", "AttachStderr"), True),
            "HostConfig": {
                "Memory": plan.memory_mb * 1024 * 1024,
                "NanoCpus": round(plan.cpus * 1e9),
                "NetworkMode": plan.network or "default",
                "SecurityOpt": ["no-new-privileges"],
                "Mounts": [
                    {"Type": "bind", "Source": str(each.source), "Target": str(each.target), "ReadOnly": each.read_only}
                    for each in plan.mounts
                ],
            },
        }

    @contextmanager
    def _connect(self) -> Iterator[Any]:
        try:
            import docker
        except ImportError:
            how = "run `tools/run install containers`, or install pilothouse[containers]"
            raise EngineError(f"container_image needs the containers extra: {how}") from None
        try:
            with closing(docker.from_env(environment=dict(self._environment), timeout=_TIMEOUT_SECONDS)) as client:
                yield client.api
        except docker.errors.APIError as error:
            raise EngineError(f"The container engine said: {error.explanation}") from error
        except (docker.errors.DockerException, OSError) as error:
            raise EngineError(f"Cannot reach the container engine (DOCKER_HOST): {error}") from error


def _unless_gone() -> suppress:
    from docker.errors import NotFound

    return suppress(NotFound)


def _archive(plan: Blueprint, user: tuple[int, int]) -> bytes:
    """The copies, and a home that the user can write to. Nothing lands in a mount, where it would reach the host."""
    places = [*plan.copies, *(mount.target for mount in plan.mounts)]
    folders = {HOME} | {folder for place in places for folder in place.parents if folder.is_relative_to(HOME)}
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        for place in [*sorted(folders), *plan.copies]:
            if any(place.is_relative_to(mount.target) for mount in plan.mounts):
                continue
            entry = tarfile.TarInfo(str(place.relative_to("/")))
            entry.uid, entry.gid = user
            if source := plan.copies.get(place):
                try:
                    content, entry.mode = source.read_bytes(), source.stat().st_mode & 0o777
                except OSError as error:
                    raise EngineError(f"Cannot copy {source} into the container: {error.strerror}") from error
                entry.size = len(content)
                archive.addfile(entry, io.BytesIO(content))
            else:
                entry.type, entry.mode = tarfile.DIRTYPE, 0o755
                archive.addfile(entry)
    return buffer.getvalue()
