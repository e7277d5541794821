"""The one model that every surface shows: the records that the domain takes and returns."""

from storage.credentials import Credential
from storage.events import Event
from storage.machines import Machine
from storage.notifications import Notification
from storage.sessions import Session, SessionFilter, SessionStatus

__all__ = ["Credential", "Event", "Machine", "Notification", "Session", "SessionFilter", "SessionStatus"]
