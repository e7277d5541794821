"""Made by tools/generate from openapi/status. Do not edit."""

from __future__ import annotations

from typing import Literal, NotRequired, TypedDict


class Failure(TypedDict):
    error: str
    path: NotRequired[str]


class Job(TypedDict):
    job_id: str
    job_id_short: str
    role: str
    state: Literal["queued", "running", "blocked", "done", "failed", "cancelled"]
    priority: int
    request_type: str
    owner: str | None
    chat_id: int
    user_id: int | None
    parent_job_id: str | None
    created_at: float
    updated_at: float
    title: str
    live_phase: str | None
    live_workspace_slot: int | None
    session_id: str


class Order(TypedDict):
    order_id: str
    order_id_short: str
    chat_id: int
    status: str
    priority: int
    title: str
    updated_at: float
    children_counts: dict[str, int]


class ServerSentEvent(TypedDict):
    """
    One event of a stream.
    """

    id: NotRequired[str]
    event: NotRequired[str]
    data: NotRequired[str]


class Worker(TypedDict):
    """
    A role has a slot for each job in hand, and a free one if it has no other or a job is queued.
    """

    worker_id: str
    role: str
    slot: int
    current: Job | None
    next: Job | None


class Snapshot(TypedDict):
    api_version: Literal["v1"]
    schema_version: int
    generated_at: float
    chat_id: int | None
    orders_active: list[Order]
    workers: list[Worker]
    source_newest_updated_at: float | None
    staleness_seconds: float | None
    snapshot_hash: str
