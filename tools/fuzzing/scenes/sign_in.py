"""The system scene's clients, requests to sign in and tokens."""

import uuid
from typing import Any

from tools.fuzzing.scene import Narrowing, Scene, Values

SIGN_IN_NARROWINGS = (
    Narrowing(
        ["authorize", "authorizeDevice", "issueTokens"],
        400,
        "OAuth answers 400 for a client, redirect URI, scope or grant that it does not know",
    ),
)


def sign_in_values(scene: Scene, operation_id: str) -> Values:
    def client(client_id: str) -> str:
        """The fuzzer may have removed it, and registered another under its id."""
        fit = {each["client_id"]: each["device_flow"] for each in scene.call("GET", "/oauth/clients")["clients"]}
        if fit.get(client_id) is False:
            scene.call("DELETE", f"/oauth/clients/{client_id}")
        if not fit.get(client_id):
            scene.call("POST", "/oauth/clients", {"client_id": client_id, "client_name": "Wall", "device_flow": True})
        return client_id

    def asked() -> Any:
        return scene.call("POST", "/oauth/device_authorization", data={"client_id": client("wall")})

    def refresh_token() -> Any:
        codes = asked()
        scene.call("POST", f"/oauth/requests/{codes['user_code']}", {"approve": True})
        form = {"grant_type": "urn:ietf:params:oauth:grant-type:device_code", "client_id": "wall"}
        return scene.call("POST", "/oauth/token", data=form | {"device_code": codes["device_code"]})["refresh_token"]

    wall: Values = {"client_id": lambda: client("wall"), "scope": lambda: "mobile:read"}
    waiting: Values = {"user_code": lambda: asked()["user_code"], "owner_key": lambda: scene.server.key}
    by_operation: dict[str, Values] = {
        "authorize": {
            "response_type": lambda: "code",
            "client_id": lambda: "loopback",
            "redirect_uri": lambda: "http://127.0.0.1:49152/callback",
            "code_challenge": lambda: "c" * 43,
            "code_challenge_method": lambda: "S256",
            "scope": lambda: "mobile:read",
        },
        "authorizeDevice": wall,
        "issueTokens": {**wall, "grant_type": lambda: "refresh_token", "refresh_token": refresh_token},
        "revokeToken": {"token": refresh_token},
        "verifyDevice": waiting,
        "submitConsent": waiting,
        "decideSignInRequest": waiting,
        "removeClient": {"client_id": lambda: client(uuid.uuid4().hex)},
    }
    return by_operation.get(operation_id, {})
