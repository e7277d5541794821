"""The machines that agents run on."""

from dataclasses import dataclass

from domain.errors import NotFound
from storage.database import Database, Transaction
from storage.log import LOG
from storage.machines import MACHINES, Machine
from storage.sessions import SESSIONS


@dataclass(frozen=True)
class MachineIdentity:
    """What a machine says of itself."""

    id: str
    name: str
    platform: str


@dataclass(frozen=True)
class MachineSummary:
    machine: Machine
    open_sessions: int


class Machines:
    def __init__(self, database: Database) -> None:
        self._database = database

    def recent(self) -> list[MachineSummary]:
        with self._database.read() as tx:
            counts = SESSIONS.open_per_machine(tx)
            return [MachineSummary(machine, counts.get(machine.id, 0)) for machine in MACHINES.recent(tx)]

    def label(self, machine_id: str, **labels: str | None) -> Machine:
        """Set its `custom_name` or `custom_emoji`."""
        with self._database.write() as tx:
            machine = find(tx, machine_id)
            if labels:
                machine = MACHINES.update(tx, machine, **labels)
                LOG.append(tx, "machine.updated", vars(machine))
        return machine


def find(tx: Transaction, machine_id: str) -> Machine:
    machine = MACHINES.get(tx, machine_id)
    if machine is None or machine.revoked_at is not None:
        raise NotFound("There is no such installation", reason="installation_not_found")
    return machine


def note_seen(tx: Transaction, identity: MachineIdentity) -> Machine:
    known = MACHINES.get(tx, identity.id)
    if known is None:
        machine = Machine(identity.id, identity.name, identity.platform, first_seen_at=tx.now, last_seen_at=tx.now)
        MACHINES.insert(tx, machine)
        LOG.append(tx, "machine.created", vars(machine))
        return machine
    if known.connector_type is not None:
        return known  # Only its own token speaks for a bridge.
    if (known.name, known.last_seen_at, known.revoked_at) == (identity.name, tx.now, None):
        return known
    machine = MACHINES.update(tx, known, name=identity.name, last_seen_at=tx.now, revoked_at=None)
    if known.revoked_at is not None or machine.name != known.name:
        LOG.append(tx, "machine.updated" if known.revoked_at is None else "machine.created", vars(machine))
    return machine
