from werkzeug import Response

from handlers.protocol.calls import Call, Manners
from handlers.protocol.replies import empty_reply

_HEADERS = {
    "X-ED-API-Version": "v1",
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Allow-Methods": "GET, OPTIONS",
    "Access-Control-Allow-Headers": "Authorization, Last-Event-ID",
}


class Own(Manners):
    def screen(self, call: Call) -> Response | None:
        return empty_reply(204) if call.request.method == "OPTIONS" else None

    def stamp(self, call: Call, response: Response) -> None:
        response.headers.update(_HEADERS)
        if response.mimetype == "application/json":
            response.content_type = "application/json; charset=utf-8"
