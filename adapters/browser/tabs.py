"""One tab: its address, its history, and what its page has logged and fetched."""

import json
import re
import threading
from collections import deque
from dataclasses import dataclass

from adapters.browser import devtools
from adapters.browser.devtools import BrowserError, DevTools, Message, NoAnswer

BLANK = "about:blank"
_ASKABLE = re.compile(r"https?://|about:blank\Z", re.IGNORECASE)
# A page also gets to these by itself, and none of them shows anything of this machine.
_SHOWABLE = re.compile(r"\Z|https?:|blob:|data:|about:(blank|srcdoc)|chrome-error:")
_KEPT_LINES = 1000
_LINE_CHARACTERS = 2000


def web_address(url: str) -> str:
    if not _ASKABLE.match(url := url.strip()):
        raise BrowserError("Only http://, https:// and about:blank addresses can be opened")
    return url


def showable(url: str) -> bool:
    return _SHOWABLE.match(url) is not None


@dataclass
class Line:
    label: str
    """A message's level, or how a request ended."""
    text: str
    request: str | None = None


class Tab:
    def __init__(self, link: DevTools, target: str, session: str) -> None:
        self._link, self.id, self.session = link, target, session
        self.url = self.title = ""
        self.held = "none"
        """The mouse button that is down, which makes a move a drag."""
        self.crashed = False
        self.console: deque[Line] = deque(maxlen=_KEPT_LINES)
        self.network: deque[Line] = deque(maxlen=_KEPT_LINES)
        self._loaded = threading.Event()
        for domain in ("Inspector", "Page", "Runtime", "Network"):
            self.post(f"{domain}.enable")
        self.post("Page.setInterceptFileChooserDialog", enabled=True)

    def post(self, method: str, /, **params: object) -> None:
        self._link.post(method, self.session, **params)

    def call(self, method: str, /, **params: object) -> Message:
        try:
            return self._link.call(method, self.session, **params)
        except NoAnswer:
            # Whichever of the two holds it up, the next action should find it free.
            self.post("Runtime.terminateExecution")
            self.post("Page.stopLoading")
            raise

    def navigate(self, url: str) -> None:
        self._load("Page.navigate", url=web_address(url))

    def reload(self) -> None:
        self._load("Page.reload")
        self.crashed = False

    def travel(self, step: int) -> None:
        history = self.call("Page.getNavigationHistory")
        if not 0 <= (index := history["currentIndex"] + step) < len(history["entries"]):
            raise BrowserError(f"There is no page to go {'back' if step < 0 else 'forward'} to")
        self._load("Page.navigateToHistoryEntry", entryId=history["entries"][index]["id"])

    def evaluate(self, expression: str) -> str:
        answer = self.call("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        if thrown := answer.get("exceptionDetails"):
            raise BrowserError(_thrown(thrown))
        return _shown(answer["result"])

    def hear(self, method: str, event: Message) -> None:
        match method:
            case "Page.frameStartedLoading" if event["frameId"] == self.id:
                self._loaded.clear()
            case "Page.frameStoppedLoading" | "Page.navigatedWithinDocument" if event["frameId"] == self.id:
                self._loaded.set()
            case "Page.javascriptDialogOpening":
                # Nobody could see it. A question is answered no, except whether to leave the page.
                self.post("Page.handleJavaScriptDialog", accept=event["type"] in ("alert", "beforeunload"))
                self._log("dialog", f"{event['type']}: {event['message']}")
            case "Inspector.targetCrashed":
                self.crashed = True
                self.release("The page crashed")
            case "Runtime.consoleAPICalled":
                self._log(event["type"], " ".join(map(_shown, event["args"])))
            case "Runtime.exceptionThrown":
                self._log("error", _thrown(event["exceptionDetails"]))
            case "Network.requestWillBeSent":
                if redirect := event.get("redirectResponse"):
                    self._settle(event, str(redirect["status"]))
                text = f"{event['request']['method']} {event['request']['url']}"
                self.network.append(Line("pending", text[:_LINE_CHARACTERS], event["requestId"]))
            case "Network.responseReceived":
                self._settle(event, str(event["response"]["status"]))
            case "Network.loadingFailed":
                self._settle(event, event["errorText"])

    def release(self, why: str) -> None:
        """Lets go of whoever waits on this tab."""
        self._link.give_up(self.session, why)
        self._loaded.set()

    def _load(self, method: str, /, **params: object) -> None:
        self._loaded.clear()
        fault = self.call(method, **params).get("errorText")
        if fault != "net::ERR_ABORTED":
            self._loaded.wait(devtools.PATIENCE_SECONDS)  # A page that never finishes loading is still of use.
        if fault:
            raise BrowserError(f"The page did not load: {fault}")

    def _log(self, level: str, text: str) -> None:
        self.console.append(Line(level, text[:_LINE_CHARACTERS]))

    def _settle(self, event: Message, outcome: str) -> None:
        for line in reversed(list(self.network)):
            if line.request == event["requestId"]:
                line.label, line.request = outcome, None
                return


def _shown(remote: Message) -> str:
    if "value" not in remote:
        return str(remote.get("description", remote["type"]))
    value = remote["value"]
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def _thrown(details: Message) -> str:
    return _shown(details["exception"]) if "exception" in details else str(details["text"])
