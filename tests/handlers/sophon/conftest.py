import pytest

from tests.support.bridge import Bridge
from tests.support.phone import Phone
from tests.support.server import Server


@pytest.fixture
def phone(api):
    return Phone(api)


@pytest.fixture
def bridge(api):
    return Bridge(api)


@pytest.fixture
def session(phone, bridge):
    return phone.begin(bridge)


@pytest.fixture
def turn(phone, session):
    """A message that waits for its answer. The phone has seen all the events so far."""
    turn = phone.send(session)
    phone.news()
    return turn


@pytest.fixture(scope="module")
def shared_server(tmp_path_factory, database_kind):
    """For tests that need real connections. Each works with a bridge of its own, and leaves the server running."""
    with Server(tmp_path_factory.mktemp("sophon")) as server:
        yield server
        assert "Traceback" not in server.log.read_text()
