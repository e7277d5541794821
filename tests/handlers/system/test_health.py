import sqlite3

import pytest

from pilothouse import __version__


def test_health_needs_no_key(api):
    assert api.using(None).get("/healthz").json() == {"status": "ok", "version": __version__}


@pytest.mark.one_database
def test_health_fails_when_the_database_cannot_be_read(api, embedded):
    sqlite3.connect(embedded.folder / "pilothouse.db").executescript("DROP TABLE counters").connection.close()
    response = api.get("/healthz")
    assert (response.status_code, response.headers["Retry-After"]) == (503, "5")
