"""JSON on its way out."""

import json

from werkzeug import Response

from domain.text import well_formed

_encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, separators=(",", ":")).encode


def to_json(value: object) -> str:
    """One line of valid Unicode: half an emoji would fail a strict client's whole decode."""
    return well_formed(_encode(value))


def json_reply(body: object, status: int, media_type: str = "application/json") -> Response:
    return Response(to_json(body).encode(), status, content_type=media_type)
