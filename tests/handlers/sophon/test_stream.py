from concurrent.futures import ThreadPoolExecutor

from tests.support.bridge import Bridge
from tests.support.phone import Phone
from tests.support.streams import EventStream

PATH = "/v1/me/stream"


def test_the_stream_its_replay_and_polling_give_the_same_events(shared_server):
    api = shared_server.api
    phone, bridge = Phone(api), Bridge(api)
    session = phone.begin(bridge)
    phone.position = start = phone.get("snapshot")["last_event_id"]
    with EventStream(api, PATH) as live:
        assert live.response.headers["Content-Type"].startswith("text/event-stream")
        bridge.end(bridge.say(**phone.send(session, "Two\n\nid: 1\r\u2028lines")))
        events = phone.news()
        assert [live.next() for _ in events] == events
    with EventStream(api, f"{PATH}?after={start}", {"Last-Event-ID": str(events[1].id)}) as resumed:
        assert [resumed.next() for _ in events[2:]] == events[2:]


def test_a_position_from_another_database_is_a_gap_and_the_stream_goes_on(shared_server):
    with EventStream(shared_server.api, PATH, {"Last-Event-ID": "999999999"}) as stream:
        gap = stream.next()
        assert (gap.name, gap.data) == ("gap", {"missed_after": 999_999_999})
        bridge = Bridge(shared_server.api)
        assert stream.until("installation_created").data["installation_id"] == bridge.id


def test_revoking_a_device_closes_its_streams_and_no_others(shared_server):
    phone = Phone(shared_server.api)
    tablet, device = phone.another()
    with EventStream(tablet.api, PATH) as revoked, EventStream(phone.api, PATH) as kept:
        phone.delete(f"devices/{device}")
        bridge = Bridge(phone.api)
        assert bridge.id not in repr(list(iter(revoked.next, None)))
        assert kept.until("installation_created").data["installation_id"] == bridge.id


def test_a_poll_waits_for_the_next_event(shared_server):
    phone, bridge = Phone(shared_server.api), Bridge(shared_server.api)
    now = phone.get("events")
    with ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(Phone(shared_server.api).get, "events", after=now["last_event_id"], timeout=25)
        session = phone.begin(bridge)
        assert session in [event["data"].get("session_id") for event in waiting.result()["events"]]
    assert now["events"] == []


def test_replay_reaches_past_256_events_five_minutes_and_a_restart(phone, bridge, turn, embedded):
    embedded.restart(rate_limits=False)
    deltas = [str(number) for number in range(260)]
    bridge.stream(bridge.say(**turn), *deltas)
    embedded.pass_time(86_399)
    embedded.restart()
    assert [event.data["delta"] for event in phone.news("message_delta")] == deltas


def test_what_is_no_longer_kept_is_one_gap(phone, bridge, turn, embedded):
    missed_after = phone.position
    bridge.say("Done", **turn)
    embedded.pass_time(86_401)
    assert [(event.name, event.data) for event in phone.news()] == [("gap", {"missed_after": missed_after})]
    phone.begin(bridge)
    assert [event.name for event in phone.news()] == ["session_created"]


def test_a_client_that_missed_nothing_gets_no_gap_however_long_it_was_away(phone, bridge, embedded):
    phone.position = phone.get("snapshot")["last_event_id"]
    embedded.pass_time(7 * 86_400)
    embedded.restart()
    phone.begin(bridge)
    assert [event.name for event in phone.news()] == ["session_created"]
