from collections.abc import Mapping
from typing import Any

from domain.app import App
from generated.python import sophon as wire
from handlers.sophon.shapes import done, to_installation, to_installation_reply

_LABELS = {"custom_display_name": "custom_name", "custom_emoji": "custom_emoji"}


def list_installations(app: App) -> wire.InstallationListReply:
    installations = [to_installation(summary.machine) for summary in app.machines.recent()]
    return wire.InstallationListReply(ok=True, result=wire.InstallationList(installations=installations))


def update_installation(app: App, installation_id: str, body: Mapping[str, Any]) -> wire.InstallationReply:
    labels = {label: body[field] for field, label in _LABELS.items() if field in body}
    return to_installation_reply(app.machines.label(installation_id, **labels))


def revoke_installation(app: App, installation_id: str) -> wire.DoneReply:
    app.steering.revoke(installation_id)
    return done(installation_id)
