"""Looking at a browser, once or for as long as a socket is open."""

from contextlib import ExitStack

from adapters.browser import controls
from adapters.browser.controls import Element as Element
from adapters.browser.devtools import BrowserError
from adapters.browser.tabs import Tab as Tab
from adapters.browser.window import USUAL_SIZE, Viewer
from adapters.browser.window import News as News
from adapters.browser.window import Window as Window
from domain.browser import actions
from domain.browser.pool import Browsers
from domain.errors import Conflict, Failed


def elements(window: Window) -> list[Element]:
    return controls.elements(window.front())


def screenshot(window: Window) -> str:
    """A PNG in base64."""
    return str(window.front().call("Page.captureScreenshot", format="png")["data"])


class Viewing:
    """Keeps a channel's browser from being idle until it is closed."""

    def __init__(self, browsers: Browsers, channel_id: str) -> None:
        self.channel_id = channel_id
        self.viewer = Viewer()
        self._held = ExitStack()
        self.window = self._held.enter_context(browsers.use(channel_id))
        self.window.admit(self.viewer)

    def film(self, width: int, height: int) -> None:
        """The page takes this size, so that a point in a picture is the same point on the page."""
        self._running().resize(width or USUAL_SIZE[0], height or USUAL_SIZE[1])
        self.viewer.wants_pictures = True
        self.window.film()

    def perform(self, action: str, params: actions.Params) -> None:
        try:
            actions.perform(self._running(), action, params)
        except BrowserError as error:
            raise Failed(str(error)) from None

    def close(self) -> None:
        self.window.dismiss(self.viewer)
        self._held.close()

    def _running(self) -> Window:
        if not self.window.running:
            raise Conflict("The browser has stopped; send start again")
        return self.window
