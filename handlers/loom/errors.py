from werkzeug import Response

from domain.errors import Refusal
from generated.python.loom import Failure, FailureDetail
from handlers.loom.envelope import MOBILE, meta
from handlers.protocol.calls import Call
from handlers.protocol.errors import CODES, status_of
from handlers.protocol.replies import json_reply


def render(refusal: Refusal, call: Call) -> Response:
    status = status_of(refusal)
    if not call.request.path.startswith(MOBILE):
        return json_reply({"error": refusal.message}, status)
    detail = FailureDetail(
        code="token_revoked" if refusal.reason == "token_revoked" else CODES[status], message=refusal.message
    )
    return json_reply(Failure(ok=False, error=detail, meta=meta(call)), status)
