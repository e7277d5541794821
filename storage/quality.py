"""Scans of a channel's code that are under way, and the last finished one of each branch."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sqlalchemy import JSON, Column, ForeignKey, Table, UniqueConstraint, select

from storage.database import Transaction
from storage.rows import Rows
from storage.schema import Millis, Serial, Text, metadata


@dataclass(frozen=True)
class Scan:
    channel_id: str
    id: str
    server_id: str
    directory: str
    branch: str


@dataclass(frozen=True)
class Snapshot:
    id: int
    """A later one has a higher one."""
    channel_id: str
    branch: str
    directory: str
    scanned_at: int
    thresholds: Mapping[str, Any]
    report: Any
    functions: str
    """The measures of every function, which only the scanner's process reads."""


scans = Table(
    "quality_scans",
    metadata,
    Column("channel_id", Text, ForeignKey("sessions.id", ondelete="CASCADE"), primary_key=True),
    Column("id", Text, nullable=False),
    Column("server_id", Text, nullable=False),
    Column("directory", Text, nullable=False),
    Column("branch", Text, nullable=False),
)

snapshots = Table(
    "quality_snapshots",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("channel_id", Text, ForeignKey("sessions.id", ondelete="CASCADE"), nullable=False),
    Column("branch", Text, nullable=False),
    Column("directory", Text, nullable=False),
    Column("scanned_at", Millis, nullable=False),
    Column("thresholds", JSON, nullable=False),
    Column("report", JSON, nullable=False),
    Column("functions", Text, nullable=False),
    UniqueConstraint("channel_id", "branch"),
)


class _Scans(Rows[Scan]):
    def of_server(self, tx: Transaction, server_id: str) -> list[Scan]:
        return self._all(tx, select(scans).where(scans.c.server_id == server_id))


class _Snapshots(Rows[Snapshot]):
    def keep(self, tx: Transaction, scan: Scan, thresholds: Mapping[str, Any], report: object, functions: str) -> None:
        """In place of the branch's last one."""
        tx.run(snapshots.delete().where(snapshots.c.channel_id == scan.channel_id, snapshots.c.branch == scan.branch))
        tx.run(
            self._insert,
            channel_id=scan.channel_id,
            branch=scan.branch,
            directory=scan.directory,
            scanned_at=tx.now,
            thresholds=thresholds,
            report=report,
            functions=functions,
        )

    def nearest(self, tx: Transaction, channel_id: str, branch: str) -> Snapshot | None:
        """The branch's own, or else the channel's latest."""
        own = select(snapshots).where(snapshots.c.channel_id == channel_id)
        return self._first(tx, own.where(snapshots.c.branch == branch)) or self._first(
            tx, own.order_by(snapshots.c.id.desc()).limit(1)
        )


SCANS = _Scans(scans, Scan)
SNAPSHOTS = _Snapshots(snapshots, Snapshot)
