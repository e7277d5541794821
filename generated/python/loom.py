"""Made by tools/generate from openapi/loom. Do not edit."""

from __future__ import annotations

from typing import Literal, TypedDict


class FailureDetail(TypedDict):
    code: str
    message: str


class Meta(TypedDict):
    request_id: str
    timestamp: str


class Pong(TypedDict):
    pong: bool


class PongReply(TypedDict):
    ok: Literal[True]
    data: Pong
    meta: Meta


class Failure(TypedDict):
    """
    Under `/api/mobile/v1`.
    """

    ok: Literal[False]
    error: FailureDetail
    meta: Meta
