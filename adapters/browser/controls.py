"""The mouse, the keyboard, and the elements of a page that they can work."""

import time
from dataclasses import dataclass

from adapters.browser import devtools
from adapters.browser.devtools import BrowserError, NoAnswer
from adapters.browser.tabs import Tab

_MAX_ELEMENTS = 1000
_ROLES = {
    *("button", "link", "textbox", "searchbox", "checkbox", "radio", "switch", "combobox", "listbox", "option"),
    *("menuitem", "menuitemcheckbox", "menuitemradio", "slider", "spinbutton", "tab", "treeitem"),
}
_MODIFIERS = {"alt": 1, "control": 2, "ctrl": 2, "meta": 4, "cmd": 4, "shift": 8}
_SHIFT = _MODIFIERS["shift"]
_KEY_CODES = {
    "Backspace": 8,
    "Tab": 9,
    "Enter": 13,
    "Shift": 16,
    "Control": 17,
    "Alt": 18,
    "Escape": 27,
    " ": 32,
    "PageUp": 33,
    "PageDown": 34,
    "End": 35,
    "Home": 36,
    "Insert": 45,
    "Delete": 46,
    "Meta": 91,
    "ArrowLeft": 37,
    "ArrowUp": 38,
    "ArrowRight": 39,
    "ArrowDown": 40,
    **{f"F{number}": 111 + number for number in range(1, 13)},
}
_KEY_NAMES = {name.lower(): name for name in _KEY_CODES} | {"space": " ", "return": "Enter", "esc": "Escape"}


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Element:
    node: int
    role: str
    name: str
    description: str
    value: str
    box: Box


def mouse(tab: Tab, kind: str, x: float, y: float, **details: object) -> None:
    tab.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, **details)


def click(tab: Tab, x: float, y: float, button: str = "left", count: int = 1) -> None:
    for kind in ("mousePressed", "mouseReleased"):
        mouse(tab, kind, x, y, button=button, clickCount=count)


def press(tab: Tab, chord: str) -> None:
    """A character or a key's name, after any modifiers: `Control+a`."""
    modifiers = 0
    while (parts := chord.partition("+"))[2] and parts[0].lower() in _MODIFIERS:
        modifiers, chord = modifiers | _MODIFIERS[parts[0].lower()], parts[2]
    key = chord if len(chord) == 1 else _KEY_NAMES.get(chord.lower())
    if key is None:
        raise BrowserError(f"There is no key named {chord!r}")
    code = _KEY_CODES.get(key) or (ord(key.upper()) if key.isascii() and key.isalnum() else 0)
    text = "" if modifiers & ~_SHIFT else "\r" if key == "Enter" else key if len(key) == 1 else ""
    event = {"key": key, "windowsVirtualKeyCode": code, "modifiers": modifiers}
    tab.call("Input.dispatchKeyEvent", type="keyDown", text=text, **event)
    tab.call("Input.dispatchKeyEvent", type="keyUp", **event)


def box_of(tab: Tab, node: int) -> Box:
    corners = tab.call("DOM.getBoxModel", backendNodeId=node)["model"]["border"]
    xs, ys = corners[0::2], corners[1::2]
    return Box(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))


def elements(tab: Tab) -> list[Element]:
    found: list[Element] = []
    deadline = time.monotonic() + devtools.PATIENCE_SECONDS
    for node in tab.call("Accessibility.getFullAXTree")["nodes"]:
        role, name, description, value = (
            str(node.get(part, {}).get("value", "")) for part in ("role", "name", "description", "value")
        )
        if role not in _ROLES or node["ignored"] or "backendDOMNodeId" not in node:
            continue
        if time.monotonic() > deadline:
            raise NoAnswer("The page is too slow to have its elements listed")
        try:
            box = box_of(tab, node["backendDOMNodeId"])
        except NoAnswer:
            raise
        except BrowserError:
            continue  # It is not laid out.
        if box.width and box.height:
            found.append(Element(node["backendDOMNodeId"], role, name, description, value, box))
        if len(found) == _MAX_ELEMENTS:
            break
    return found
