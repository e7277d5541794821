import threading
from collections.abc import Mapping
from contextlib import ExitStack, closing
from typing import Any

from domain.app import App
from domain.browser import actions
from domain.browser.pool import Browsers
from domain.browser.views import Element, News, Tab, Viewing, Window, elements, screenshot
from domain.errors import Conflict, Failed, Refusal
from generated.python import loop as wire
from handlers.protocol.sockets import BadFrame, Socket, Upgrade

_INPUTS = {
    "click": "mouse_click",
    "mousemove": "mouse_move",
    "scroll": "mouse_scroll",
    "keypress": "key_press",
    "typetext": "type_text",
}


def act_in_browser(app: App, body: wire.BrowserAction) -> wire.BrowserOutcome:
    try:
        with app.browsers.use(body["channel_id"]) as window:
            return _act(window, body["action"], body.get("params") or {})
    except Failed as failure:
        return wire.BrowserOutcome(error=failure.message)


def choose_browser_mode(app: App, body: wire.BrowserModeChoice) -> wire.BrowserMode:
    app.channels.here(body["channel_id"])
    _check_mode(body["mode"])
    return wire.BrowserMode(mode="docker")


def open_browser_socket(app: App) -> Upgrade:
    app.browsers.program()

    def talk(socket: Socket) -> None:
        with closing(_Panel(app.browsers, socket)) as panel:
            for frame in socket.frames():
                try:
                    if isinstance(frame, BadFrame):
                        raise Refusal(frame.message)
                    panel.obey(frame)
                except Refusal as refusal:
                    socket.send(wire.BrowserErrorFrame(type="error", message=refusal.message))

    return Upgrade(talk)


class _Panel:
    """A socket, and the one browser that it shows."""

    def __init__(self, browsers: Browsers, socket: Socket) -> None:
        self._browsers, self._socket = browsers, socket
        self._viewing: Viewing | None = None
        self._held = ExitStack()

    def obey(self, frame: Mapping[str, Any]) -> None:
        match frame["type"]:
            case "start":
                _check_mode(frame.get("mode"))
                self.close()
                self._viewing = viewing = Viewing(self._browsers, frame["channel_id"])
                self._socket.send(wire.BrowserStatusFrame(type="started"))
                sender = threading.Thread(target=self._send_all, args=[viewing], daemon=True)
                sender.start()
                self._held.callback(sender.join)
                self._held.callback(viewing.close)
            case "stop":
                channel_id = frame.get("channel_id") or self._current().channel_id
                if self._viewing and self._viewing.channel_id == channel_id:
                    self.close()
                self._browsers.close(channel_id)
                self._socket.send(wire.BrowserStatusFrame(type="stopped"))
            case "screencast":
                self._current().film(frame.get("width") or 0, frame.get("height") or 0)
            case "input":
                self._current().perform(_INPUTS[frame["input_type"]], frame)

    def close(self) -> None:
        self._viewing = None
        self._held.close()

    def _current(self) -> Viewing:
        if self._viewing is None:
            raise Conflict("The browser is not started; send start first")
        return self._viewing

    def _send_all(self, viewing: Viewing) -> None:
        for item in viewing.viewer:
            if isinstance(item, bytes):
                self._socket.send(item)
            elif item.kind == "ended":
                self._socket.send(wire.BrowserStatusFrame(type="stopped"))
            else:
                self._send_news(viewing.window, item)

    def _send_news(self, window: Window, news: News) -> None:
        if tab := news.tab:
            self._socket.send({"type": f"tab_{news.kind}", "target_id": tab.id, "url": tab.url, "title": tab.title})
        tabs = [_to_tab(window, each) for each in list(window.tabs.values())]
        active = window.active.id if window.active else ""
        self._socket.send(wire.BrowserTabsFrame(type="tabs", tabs=tabs, active_target_id=active))


def _act(window: Window, action: str, params: actions.Params) -> wire.BrowserOutcome:
    match action:
        case "get_page_info":
            return wire.BrowserOutcome(page_info=_page_info(window))
        case "get_element_refs":
            return wire.BrowserOutcome(element_refs=[_to_ref(*each) for each in enumerate(elements(window), 1)])
        case "screenshot":
            return wire.BrowserOutcome(image=screenshot(window))
        case "list_tabs":
            return wire.BrowserOutcome(tabs=[_to_tab(window, tab) for tab in window.listed()])
    outcome = wire.BrowserOutcome(result=actions.perform(window, action, params))
    if action == "navigate":
        outcome["page_info"] = _page_info(window)
    return outcome


def _check_mode(mode: str | None) -> None:
    if mode == "host":
        raise Conflict("This server does not attach to your own Chrome; each channel has a browser to itself")


def _page_info(window: Window) -> wire.BrowserPage:
    tab = window.front()
    window.listed()
    return wire.BrowserPage(url=tab.url, title=tab.title)


def _to_tab(window: Window, tab: Tab) -> wire.BrowserTab:
    return wire.BrowserTab(target_id=tab.id, url=tab.url, title=tab.title, active=tab is window.active)


def _to_ref(number: int, element: Element) -> wire.ElementRef:
    box = element.box
    return wire.ElementRef(
        ref_id=f"ref_{number}",
        role=element.role,
        name=element.name,
        description=element.description,
        value=element.value,
        x=box.x,
        y=box.y,
        width=box.width,
        height=box.height,
        backend_dom_node_id=element.node,
    )
