from http import HTTPStatus

from werkzeug import Response

from domain.errors import Refusal
from generated.python.system import Problem
from handlers.protocol.calls import Call
from handlers.protocol.errors import status_of
from handlers.protocol.replies import json_reply


def render(refusal: Refusal, call: Call) -> Response:
    status = status_of(refusal)
    problem = Problem(type="about:blank", title=HTTPStatus(status).phrase, status=status, detail=refusal.message)
    return json_reply(problem, status, "application/problem+json")
