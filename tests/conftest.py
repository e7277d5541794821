import os

import pytest
from hypothesis import settings

from tests.support.server import Clock, Embedded, Server
from tools.scratch_postgresql import VARIABLE, ScratchPostgresql, find_programs

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--postgresql", action="store_true", help="keep every server's data in a scratch PostgreSQL")


@pytest.fixture(scope="session", autouse=True)
def database_kind(request):
    """Each of xdist's workers has a cluster of its own, because all of a cluster's writers take turns."""
    if not request.config.getoption("--postgresql"):
        yield
        return
    if find_programs() is None:
        pytest.skip("needs PostgreSQL's server")
    with ScratchPostgresql() as cluster, pytest.MonkeyPatch.context() as patch:
        patch.setenv(VARIABLE, cluster.url)
        yield


@pytest.fixture(autouse=True)
def sqlite_only(request, monkeypatch):
    if request.node.get_closest_marker("sqlite_only"):
        monkeypatch.delenv(VARIABLE, raising=False)


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def embedded(tmp_path, clock):
    server = Embedded(tmp_path, clock)
    yield server
    server.close()


@pytest.fixture
def api(embedded):
    return embedded.client()


@pytest.fixture
def server(tmp_path):
    with Server(tmp_path) as server:
        yield server


def pytest_collection_modifyitems(items):
    """The fuzzer's runs are the longest tests. Begun last, they would leave a core idle."""
    items.sort(key=lambda item: item.path.name != "test_fuzz.py")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs every system package, so a skip there means that something went untested."""
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"A test may not skip in CI: {report.longrepr[2]}"
    return report
