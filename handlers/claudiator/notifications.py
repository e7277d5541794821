from domain.app import App
from domain.model import Credential
from generated.python.claudiator import Acknowledgement, NotificationList, PushRegistration, SeenNotifications
from handlers.claudiator.shapes import OK, to_notification


def list_notifications(app: App, after: str | None, limit: int) -> NotificationList:
    return NotificationList(notifications=[to_notification(each) for each in app.notifications.after(after, limit)])


def acknowledge_notifications(app: App, body: SeenNotifications) -> Acknowledgement:
    app.notifications.acknowledge((body.get("ids") or []) + (body.get("notification_ids") or []))
    return OK


def register_push_token(app: App, caller: Credential, body: PushRegistration) -> Acknowledgement:
    sandbox = bool(body.get("sandbox"))
    app.notifications.register_push_token(caller, body["platform"], body["push_token"], sandbox=sandbox)
    return OK
