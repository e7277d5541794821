"""The yardstick: Connexion's FlaskApp as it comes, on uvicorn, validating an event and doing nothing with it."""

import socket
import sys

import connexion
import uvicorn
from connexion.options import SwaggerUIOptions


def report_event() -> dict[str, str]:
    return {"status": "ok"}


def _strings(*names: str) -> dict[str, object]:
    return {"type": "object", "required": list(names), "properties": {name: {"type": "string"} for name in names}}


def serve(listener: socket.socket) -> None:
    fields = {
        "device": _strings("device_id", "device_name", "platform"),
        "event": _strings("session_id", "hook_event_name"),
        "timestamp": {"type": "string"},
    }
    schema = {"type": "object", "required": list(fields), "properties": fields}
    operation = {
        "operationId": f"{__name__}.report_event",
        "requestBody": {"required": True, "content": {"application/json": {"schema": schema}}},
        "responses": {"200": {"description": "Done."}},
    }
    app = connexion.FlaskApp(__name__, swagger_ui_options=SwaggerUIOptions(swagger_ui=False))
    paths = {"/api/v1/events": {"post": operation}}
    app.add_api({"openapi": "3.0.3", "info": {"title": "Stock", "version": "1"}, "paths": paths})
    uvicorn.Server(uvicorn.Config(app, log_level="warning")).run(sockets=[listener])


if __name__ == "__main__":
    serve(socket.socket(fileno=int(sys.argv[1])))
