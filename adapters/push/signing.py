"""Private keys, and the JWTs that they sign."""

from pathlib import Path
from typing import Any

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import load_pem_private_key
from joserfc import jwt
from joserfc.jwk import ECKey

from adapters.push.records import Undelivered
from adapters.text_files import read_text

MAX_KEY_FILE = 64 * 1024


def read_key_file(path: Path, what: str) -> str:
    try:
        return read_text(path, MAX_KEY_FILE)
    except OSError as error:
        raise Undelivered("rejected", f"The {what} {path} cannot be read ({error.strerror}). Check it.") from error


def read_p256_key(path: Path, what: str) -> ec.EllipticCurvePrivateKey:
    pem = "\n".join(line.strip() for line in read_key_file(path, what).splitlines() if line.strip())
    try:
        key = load_pem_private_key(pem.encode(), None)
    except (ValueError, TypeError, UnsupportedAlgorithm):
        key = None
    if not isinstance(key, ec.EllipticCurvePrivateKey) or not isinstance(key.curve, ec.SECP256R1):
        raise Undelivered("rejected", f"The {what} {path} is not an unencrypted P-256 key in PEM form. Replace it.")
    return key


def es256(key: ec.EllipticCurvePrivateKey, claims: dict[str, Any], **header: str) -> str:
    return jwt.encode({"alg": "ES256", **header}, claims, ECKey(key, key))
