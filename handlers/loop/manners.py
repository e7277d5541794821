"""Any page may call this surface, since no cookie or other ambient credential admits it."""

from werkzeug import Response

from handlers.protocol.calls import Call, Manners
from handlers.protocol.replies import empty_reply

_CORS = {
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Allow-Methods": "GET, POST, PUT, PATCH, DELETE, OPTIONS",
    "Access-Control-Allow-Headers": "Content-Type, Authorization",
    "Access-Control-Expose-Headers": "X-File-Binary, X-Broken-Tickets",
}


class Own(Manners):
    def screen(self, call: Call) -> Response | None:
        return empty_reply(204) if call.request.method == "OPTIONS" else None

    def stamp(self, call: Call, response: Response) -> None:
        response.headers.update(_CORS)
