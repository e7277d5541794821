"""The API reference: each spec at /openapi/<surface>.json, and Swagger UI at /docs. It needs no internet."""

from collections.abc import Mapping
from pathlib import Path

import flask_swagger_ui
from flask import Blueprint, send_from_directory
from werkzeug import Response

from handlers.protocol.replies import json_reply, to_json
from pilothouse.server.specs import Spec

_ASSETS = Path(flask_swagger_ui.__file__).parent / "dist"
_POLICY = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"
_PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Pilothouse API</title>
<link rel="icon" href="/docs/favicon-32x32.png">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<body style="margin: 0">
<div id="reference"></div>
<script src="/docs/swagger-ui-bundle.js"></script>
<script src="/docs/swagger-ui-standalone-preset.js"></script>
<script src="/docs/start.js"></script>
"""
_START = """SwaggerUIBundle({
  dom_id: "#reference", urls: %s, validatorUrl: null, deepLinking: true,
  layout: "StandaloneLayout", presets: [SwaggerUIBundle.presets.apis, SwaggerUIStandalonePreset],
});
"""


def reference_pages(specs: Mapping[str, Spec]) -> Blueprint:
    pages = Blueprint("reference", __name__)
    assets = ", ".join(f'"{file.name}"' for file in _ASSETS.iterdir() if file.suffix in (".css", ".js", ".png"))

    @pages.get(f"/openapi/<any({', '.join(specs)}):surface>.json")
    def document(surface: str) -> Response:
        return json_reply(specs[surface].document, 200)

    @pages.get("/docs/")
    @pages.get("/docs")
    def page() -> Response:
        return Response(_PAGE, mimetype="text/html", headers={"Content-Security-Policy": _POLICY})

    @pages.get("/docs/start.js")
    def start() -> Response:
        urls = [
            {"name": spec.document["info"]["title"], "url": f"/openapi/{name}.json"} for name, spec in specs.items()
        ]
        return Response(_START % to_json(urls), mimetype="text/javascript")

    @pages.get(f"/docs/<any({assets}):name>")
    def asset(name: str) -> Response:
        return send_from_directory(_ASSETS, name)

    return pages
