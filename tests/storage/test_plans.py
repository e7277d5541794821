"""A list's work does not grow with history. It is counted in SQLite's own steps, which no other load changes."""

import itertools

import pytest

from storage.channels import CHANNELS
from storage.knowledge.graph import ENTITIES
from storage.knowledge.window import Page
from tests.support.reports import report

pytestmark = pytest.mark.one_database

LISTS = {
    "channels": CHANNELS.oldest_first,
    "entities": lambda tx: ENTITIES.by_name(tx, "", "", Page(5)),
}


@pytest.mark.parametrize("listing", LISTS.values(), ids=LISTS)
def test_ten_times_the_sessions_add_no_work(api, embedded, listing):
    def steps_with(numbers):
        for number in numbers:
            report(api, "UserPromptSubmit", f"s{number}", prompt="Fix it")
        assert api.get("/api/mobile/v1/graph/stats").json()["data"]["stats"]["entity_types"]["session"] == numbers.stop
        steps = itertools.count()
        with embedded.database.read() as tx:
            sqlite = tx.connection.connection.driver_connection
            listing(tx)  # The first also reads the schema.
            sqlite.set_progress_handler(lambda: next(steps) < 0, 1)
            listing(tx)
            sqlite.set_progress_handler(None, 1)
        return next(steps)

    few = steps_with(range(10))
    assert steps_with(range(10, 100)) == few
