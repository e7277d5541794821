"""Apple's push service."""

import hashlib
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from adapters.push.answers import classify, code
from adapters.push.connections import Url
from adapters.push.http2 import Http2Client
from adapters.push.payloads import app_data, fitted
from adapters.push.records import Address, Message, Outcome, PushSettings, Undelivered
from adapters.push.signing import es256, read_p256_key

RENEW_AFTER = 50 * 60  # Apple refuses a token that is an hour old, and a new one within 20 minutes of the last.
_ADVICE = {
    "BadDeviceToken": "Check the environment: a development build's token works only in the sandbox.",
    "DeviceTokenNotForTopic": "The token is another app's. Check the bundle id.",
    "ExpiredProviderToken": "If it happens again, check this machine's clock.",
    "InvalidProviderToken": "Check that the key, the key id and the team id belong together.",
}


class Sender:
    def __init__(self, settings: PushSettings, now: Callable[[], float]) -> None:
        self._settings = settings
        self._now = now
        self._client = Http2Client(settings)
        self._token: str | None = None
        self._signed_at = 0

    def send(self, address: Address, message: Message) -> Outcome:
        settings = self._settings
        path, key_id, team_id = settings.apns_key_path, settings.apns_key_id, settings.apns_team_id
        if not (path and key_id and team_id and settings.apns_bundle_id):
            needed = {"key": path, "key id": key_id, "team id": team_id, "bundle id": settings.apns_bundle_id}
            missing = ", ".join(name for name, value in needed.items() if not value)
            raise Undelivered("rejected", f"APNs is not set up. Give the server its {missing}.")
        if not re.fullmatch(r"[\w-]{1,512}", address.token, re.ASCII):
            raise Undelivered("rejected", "This is not an APNs device token. Register the device again.")
        token = self._current_token(path, key_id, team_id)
        headers = {
            "authorization": f"bearer {token}",
            "apns-topic": settings.apns_bundle_id,
            "apns-push-type": "alert",
            "apns-priority": "10",
        }
        if message.session_id:
            headers["apns-collapse-id"] = _collapse_id(message.session_id)
        base = settings.apns_sandbox_url if address.sandbox or settings.apns_sandbox else settings.apns_url
        answer = self._client.post(Url.parse(f"{base}/3/device/{address.token}"), headers, fitted(message, _shape))
        reason = code(answer.find("reason"))
        advice = _ADVICE.get(reason, "Check the APNs key, its ids and the bundle id.")
        outcome = classify("APNs", answer, self._now(), advice=advice, reason=reason)
        if reason in ("ExpiredProviderToken", "InvalidProviderToken") and self._token == token:
            self._token = None
        return replace(outcome, verdict="retry") if reason in ("ExpiredProviderToken", "IdleTimeout") else outcome

    def _current_token(self, path: Path, key_id: str, team_id: str) -> str:
        now = int(self._now())
        if self._token is None or not 0 <= now - self._signed_at < RENEW_AFTER:
            self._token = es256(read_p256_key(path, "APNs key"), {"iss": team_id, "iat": now}, kid=key_id)
            self._signed_at = now
        return self._token


def _shape(message: Message) -> object:
    alert = {"title": message.title, "body": message.body}
    return {**app_data(message), "aps": {"alert": alert, "sound": "default", "content-available": 1}}


def _collapse_id(session_id: str) -> str:
    """At most 64 bytes, and safe in a header."""
    if re.fullmatch(r"[!-~]{1,64}", session_id):
        return session_id
    return hashlib.sha256(session_id.encode("utf-8", "replace")).hexdigest()
