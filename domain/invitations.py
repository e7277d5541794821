"""How a phone gets its token without ever seeing the owner key: a code that works once, and not for long."""

from domain import credentials
from domain.errors import NotFound
from domain.pairing import as_issued, new_code
from domain.text import digest
from domain.times import MINUTE
from storage.credentials import Credential
from storage.database import Database
from storage.invitations import INVITATIONS, Invitation

_LIFETIME = 10 * MINUTE


class Invitations:
    def __init__(self, database: Database) -> None:
        self._database = database

    def create(self) -> tuple[str, int]:
        """The code, and when it lapses."""
        code = "-".join(new_code(4) for _ in range(3))
        with self._database.write() as tx:
            INVITATIONS.delete_lapsed(tx)
            INVITATIONS.insert(tx, Invitation(digest(as_issued(code)), tx.now + _LIFETIME))
        return code, tx.now + _LIFETIME

    def redeem(self, code: str, name: str) -> tuple[Credential, str]:
        """A device that may do all that the console does, and its token."""
        with self._database.write() as tx:
            invitation = INVITATIONS.get(tx, digest(as_issued(code)))
            if invitation is None or invitation.expires_at <= tx.now:
                raise NotFound("This code is wrong, used, or over ten minutes old. `pilothouse pair` gives another")
            INVITATIONS.delete(tx, invitation.code_hash)
            return credentials.issue_device(tx, name, ["loop"])
