"""A server's address with the token for it. Parsed by hand, since urllib costs the hook too much to import."""


class SetupError(Exception):
    """The server to talk to is unknown or badly written. The message says what to do."""


class Connection:
    def __init__(self, url: str, token: str) -> None:
        self.url = normal_url(url)
        self.token = token.strip()
        if not _is_one_word(self.token):
            raise SetupError("The token is empty, or has a space or a character outside ASCII. Copy it again.")

        scheme, _, rest = self.url.partition("://")
        self.secure = scheme == "https"
        self.authority, slash, path = rest.partition("/")
        self.base_path = slash + path
        host, _, port = self.authority.rpartition(":")
        if ":" not in self.authority or self.authority.endswith("]"):
            host, port = self.authority, "443" if self.secure else "80"
        self.host = host.strip("[]")

        if any(mark in rest for mark in "@?#"):
            raise SetupError("The server's URL must have no user name, query or fragment.")
        if scheme not in ("http", "https") or not _is_one_word(rest) or not self.host.strip("."):
            raise SetupError(f"{url!r} is not a server's URL. Write it like http://127.0.0.1:8222.")
        if not (port.isdigit() and len(port) <= 5 and 0 < int(port) < 65536):
            raise SetupError(f"The port in {url!r} is not a number from 1 to 65535.")
        self.port = int(port)

    @property
    def is_loopback(self) -> bool:
        return names_this_machine(self.host)


def names_this_machine(host: str) -> bool:
    return host in ("localhost", "::1") or (host.startswith("127.") and host.replace(".", "").isdigit())


def normal_url(url: str) -> str:
    """One spelling for URLs that differ only in padding, a final slash, or the case of scheme and host."""
    parts = url.strip().rstrip("/").split("/", 3)
    return "/".join([part.lower() for part in parts[:3]] + parts[3:])


def _is_one_word(text: str) -> bool:
    return bool(text) and text.isascii() and text.isprintable() and " " not in text
