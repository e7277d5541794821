"""Made by tools/generate from openapi/system. Do not edit."""

from __future__ import annotations

from typing import Any, Literal, NotRequired, TypedDict


class Acknowledgement(TypedDict):
    status: Literal["ok"]


class DeviceIdentity(TypedDict):
    """
    The machine that the agent runs on.
    """

    device_id: str
    device_name: str
    platform: str


class Health(TypedDict):
    status: Literal["ok"]
    version: str


class HookApproval(TypedDict):
    id: str
    status: Literal["pending", "approved", "denied", "expired", "withdrawn"]
    seconds_left: int
    answers: dict[str, Any] | None
    reason: str | None
    interrupt: bool


class HookEvent(TypedDict):
    """
    The JSON that the agent hands to a hook. The Claudiator surface keeps only the seven fields below.
    """

    session_id: str
    hook_event_name: str
    cwd: NotRequired[str | None]
    prompt: NotRequired[str | None]
    notification_type: NotRequired[str | None]
    tool_name: NotRequired[str | None]
    message: NotRequired[str | None]


class HookQuestion(TypedDict):
    device: DeviceIdentity
    agent: str
    event: HookEvent
    timestamp: str
    deadline_seconds: NotRequired[int | None]
    input_cut: NotRequired[bool | None]


class HookReport(TypedDict):
    device: DeviceIdentity
    agent: str
    event: HookEvent
    timestamp: str


class PairedDevice(TypedDict):
    device_id: str
    token: str


class Problem(TypedDict):
    """
    An RFC 9457 problem.
    """

    type: str
    title: str
    status: int
    detail: str


class Redemption(TypedDict):
    code: str
    name: str
