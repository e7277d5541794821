"""Who is calling: the owner, or the holder of a narrower credential."""

import hmac
import secrets
import uuid
from collections.abc import Sequence

from domain.text import digest
from storage.credentials import CREDENTIALS, Credential
from storage.database import Database
from storage.log import LOG
from storage.push_tokens import PUSH_TOKENS


class Credentials:
    def __init__(self, database: Database, owner_key: str) -> None:
        self._database = database
        self._owner = Credential("owner", "owner", "owner", digest(owner_key), prefix="", scopes=(), created_at=0)

    def identify(self, secret: str) -> Credential | None:
        # A fast hash is enough: issued secrets are 128 random bits or more.
        secret_hash = digest(secret)
        if hmac.compare_digest(secret_hash, self._owner.secret_hash):
            return self._owner
        with self._database.read() as tx:
            return CREDENTIALS.with_hash(tx, secret_hash)

    def create_key(self, name: str, scopes: Sequence[str], rate_limit: int | None) -> tuple[Credential, str]:
        """The key's record and its secret, which cannot be had again."""
        secret = f"claud_{secrets.token_hex(16)}"
        with self._database.write() as tx:
            key = Credential(
                id=str(uuid.uuid4()),
                kind="api_key",
                name=name.strip(),
                secret_hash=digest(secret),
                prefix=secret[:12],
                scopes=list(dict.fromkeys(scopes)),
                created_at=tx.now,
                rate_limit=rate_limit,
            )
            CREDENTIALS.insert(tx, key)
            LOG.append(tx, "credential.created", {"id": key.id})
        return key, secret

    def list_keys(self) -> list[Credential]:
        with self._database.read() as tx:
            return CREDENTIALS.of_kind(tx, "api_key")

    def delete_key(self, key_id: str) -> None:
        with self._database.write() as tx:
            key = CREDENTIALS.get(tx, key_id)
            if key and key.kind == "api_key":
                CREDENTIALS.delete(tx, key.id)
                PUSH_TOKENS.delete_registered_by(tx, key.id)
                LOG.append(tx, "credential.revoked", {"id": key.id})
