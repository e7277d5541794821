"""What goes into a push, and what comes of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

Channel = Literal["apns", "fcm", "webpush", "ntfy"]
Verdict = Literal["delivered", "rejected", "dead", "retry"]


@dataclass(frozen=True, kw_only=True)
class PushSettings:
    apns_key_path: Path | None = None
    apns_key_id: str | None = None
    apns_team_id: str | None = None
    apns_bundle_id: str | None = None
    apns_sandbox: bool = False
    fcm_credentials_path: Path | None = None  # A service account's JSON key, which names the project and token_uri.
    vapid_key_path: Path | None = None  # Made on first use.
    vapid_subject: str | None = None  # A mailto: or https: address at which a push service can reach the owner.
    allow_private: bool = False  # Whether Web Push and ntfy addresses may be private, or plain HTTP for Web Push.
    timeout: float = 10  # Seconds for one request, from the name's lookup to the answer's last byte.
    apns_url: str = "https://api.push.apple.com"
    apns_sandbox_url: str = "https://api.sandbox.push.apple.com"
    fcm_url: str = "https://fcm.googleapis.com"
    ca_path: Path | None = None  # Trusted in place of the usual authorities.


@dataclass(frozen=True, kw_only=True)
class Message:
    title: str
    body: str
    kind: str
    session_id: str | None = None
    approval_id: str | None = None
    link: str | None = None
    data: Mapping[str, str] = field(default_factory=dict)  # For APNs and FCM apps: notification_id, device_id.


@dataclass(frozen=True)
class Address:
    channel: Channel
    token: str = field(repr=False)  # A device token, a Web Push endpoint or an ntfy topic's URL.
    sandbox: bool = False  # APNs.
    p256dh: str | None = None  # Web Push, as the browser gives them.
    auth: str | None = field(default=None, repr=False)


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    explanation: str = ""  # What went wrong and what to do. It never holds a token or a key.
    delay: float | None = None  # The least wait before a retry, in seconds. None leaves it to the backoff.
    status: int | None = None  # The provider's, if it answered.


class Undelivered(Exception):
    """Ends a send early. `Senders.send` returns its outcome."""

    def __init__(self, verdict: Verdict, explanation: str) -> None:
        super().__init__(explanation)
        self.outcome = Outcome(verdict, explanation)
