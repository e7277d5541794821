"""How names and text from a spec are spelt in Kotlin."""

import json
import re
import textwrap

_KEYWORDS = frozenset(
    re.findall(
        r"\w+",
        """as break class continue do else false for fun if in interface is null object package return super this throw
        true try typealias typeof val var when while""",
    )
)
# What the generated code itself refers to, and what openapi-generator takes for a type of its own.
_TAKEN = frozenset(
    re.findall(
        r"\w+",
        """Any ApiException Array Backoff BigDecimal Boolean Byte ByteArray ByteString Char Companion Date DateTime
        Double File Float Flow Framing Int JsonElement JsonObject JvmInline List LocalDate LocalDateTime LocalTime Long
        Map Nothing Number Object OkHttpClient Patch PilothouseJson Refusal Required Route SerialName Serializable Set
        Short Socket String Timestamp Transport URI UUID Unit""",
    )
)


def model_name(title: str, schema: str) -> str:
    """The schema's own name, or with its surface in front if that is taken: `LoopFile`."""
    return title + schema if schema in _TAKEN or schema in (title, f"{title}Exception") else schema


def pascal(name: str) -> str:
    return _identifier("".join(word.capitalize() for word in _words(name)))


def camel(name: str) -> str:
    spelt = pascal(name)
    spelt = spelt[0].lower() + spelt[1:]
    return f"`{spelt}`" if spelt in _KEYWORDS else spelt


def constant(name: str) -> str:
    return _identifier("_".join(_words(name)).upper())


def literal(text: str) -> str:
    return json.dumps(text).replace("$", r"\$")


def kdoc(text: str, indent: str = "") -> str:
    """With no indent on its first line. Kotlin's comments nest, so a path like `/v1/*` would open one."""
    text = text.strip().replace("/*", "/&#42;").replace("*/", "&#42;/")
    if "\n" not in text and len(indent + text) <= 113:
        return f"/** {text} */"
    paragraphs = (textwrap.fill(each, 117 - len(indent), break_on_hyphens=False) for each in text.split("\n\n"))
    lines = (f"{indent} * {line}".rstrip() for line in "\n\n".join(paragraphs).splitlines())
    return "\n".join(["/**", *lines, f"{indent} */"])


def _words(name: str) -> list[str]:
    return re.findall(r"[A-Z]+(?![a-z])[0-9]*|[A-Z]?[a-z0-9]+", name) or [f"u{ord(each):x}" for each in name]


def _identifier(name: str) -> str:
    return f"_{name}" if name[0].isdigit() else name
