"""The web console: static files, which use only the public API."""

from pathlib import Path

from flask import Blueprint, Response, send_from_directory

FOLDER = Path(__file__).resolve().parents[1] / "console"

_OWN = ("script-src", "style-src", "connect-src", "img-src", "manifest-src", "worker-src")
_NONE = ("default-src", "base-uri", "form-action", "frame-ancestors")
_HEADERS = {
    "Content-Security-Policy": "; ".join([*(f"{name} 'none'" for name in _NONE), *(f"{name} 'self'" for name in _OWN)]),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",
}
# A machine's own table of types can be wrong, and a browser will not run a module that is mislabelled.
_TYPES = {".js": "text/javascript", ".webmanifest": "application/manifest+json"}


def console_pages() -> Blueprint:
    pages = Blueprint("console", __name__)

    @pages.get("/", defaults={"name": "index.html"}, endpoint="index")
    @pages.get("/worker.js", defaults={"name": "worker.js"}, endpoint="worker")  # Its place decides its scope.
    @pages.get("/console/<path:name>")
    def file(name: str) -> Response:
        response = send_from_directory(FOLDER, name, mimetype=_TYPES.get(Path(name).suffix))
        response.headers.update(_HEADERS)
        return response

    return pages
