"""What things are called in Swift."""

import json
import re
from functools import cache

from tools.environment import ROOT

CORE = ROOT / "sdks" / "swift"

# A model by one of these names would hide the platform's type from the app, or be ambiguous with it.
_PLATFORM_TYPES = """
    Any Array Bool Bundle Calendar Character Clock Collection Data Date Decoder Dictionary Double Duration Encoder Error
    File Float Host Int List Locale Notification Operation Optional Pipe Port Process Progress Protocol Range Result
    Self Sequence Set Stream String Task Thread Timer Type URL UUID Unit Void
"""
_KEYWORDS = """
    as associatedtype await break case catch class continue default defer deinit do else enum extension fallthrough
    false fileprivate for func guard if import in inout internal is let nil operator private protocol public repeat
    rethrows return static struct subscript super switch throw throws true try typealias var where while
"""


@cache
def taken_type_names() -> frozenset[str]:
    core = "".join(file.read_text() for file in CORE.glob("*.swift"))
    shared = re.findall(r"^(?:public|package) (?:final )?(?:class|enum|protocol|struct) (\w+)", core, re.MULTILINE)
    return frozenset([*_PLATFORM_TYPES.split(), *shared])


def type_name(text: str) -> str:
    words = re.findall(r"[A-Za-z0-9]+", text)
    return "".join(word.capitalize() if text.isupper() else word[0].upper() + word[1:] for word in words)


def member_name(text: str, taken: tuple[str, ...] = ()) -> str:
    name = type_name(text) or "u" + text.encode().hex()
    name = name[0].lower() + name[1:]
    if name in ("init", "self", *taken):
        return f"{name}_"
    return f"`{name}`" if name in _KEYWORDS.split() else f"_{name}" if name[0].isdigit() else name


def literal(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def one_line(text: str) -> str:
    return " ".join(text.split())
