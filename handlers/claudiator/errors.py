from werkzeug import Response

from domain.errors import Invalid, Refusal
from generated.python.claudiator import Failure, FailureCode
from handlers.protocol.errors import Malformed, status_of
from handlers.protocol.replies import json_reply

_CODES: dict[int, FailureCode] = {
    400: "bad_request",
    401: "unauthorized",
    403: "forbidden",
    404: "not_found",
    405: "method_not_allowed",
    413: "payload_too_large",
    415: "unsupported_media_type",
    429: "rate_limited",
    500: "internal_error",
    503: "unavailable",
}


def render(refusal: Refusal) -> Response:
    status = status_of(refusal)
    readable_but_wrong = isinstance(refusal, Invalid) and not isinstance(refusal, Malformed)
    return json_reply(Failure(error=_CODES[status], message=refusal.message), 422 if readable_but_wrong else status)
