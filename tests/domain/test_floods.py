"""Floods of failed sign-ins and of pairings, from one address and from many."""

from collections import Counter

from sqlalchemy import func, select

from storage import pairings, throttles
from tests.support.reports import report

PAIRING = {"connector_type": "custom", "host_label": "Flood"}


def stored(embedded):
    with embedded.database.read() as tx:
        return [tx.value(select(func.count()).select_from(each.table)) for each in (pairings, throttles)]


def test_one_address_is_stopped_and_the_others_are_not(embedded, api):
    flooder = embedded.client("203.0.113.9")
    logins = Counter(flooder.using("wrong").get("/api/v1/ping").status_code for _ in range(40))
    starts = Counter(flooder.post("/v1/pairing/start", json=PAIRING).status_code for _ in range(80))
    assert (logins, starts) == ({401: 10, 429: 30}, {200: 60, 429: 20})
    assert stored(embedded) == [60, 2]
    report(api)
    assert api.post("/v1/pairing/start", json=PAIRING).ok


def test_what_many_addresses_leave_behind_lapses(embedded):
    for number in range(30):
        stranger = embedded.client(f"203.0.113.{number}").using("wrong")
        stranger.get("/api/v1/ping")
        stranger.post("/v1/pairing/start", json=PAIRING)
    assert stored(embedded) == [30, 60]
    embedded.pass_time(301)
    assert stored(embedded) == [0, 0]


def test_polling_for_a_pairing_waits_for_no_writer(embedded, api):
    token = api.post("/v1/pairing/start", json=PAIRING).json()["result"]["poll_token"]
    with embedded.database.write():
        replies = [api.post("/v1/pairing/poll", json={"poll_token": each}) for each in (token, "p_" + "x" * 32)]
    assert [reply.json()["result"]["status"] for reply in replies] == ["pending", "expired"]
