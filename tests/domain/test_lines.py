"""The timers of a bridge's line. A real socket would need real seconds for them."""

import pytest

from tests.support.bridge import Bridge
from tests.support.phone import Phone


@pytest.fixture
def bridge(api):
    return Bridge(api)


@pytest.fixture
def send(api, bridge):
    phone = Phone(api)
    session = phone.begin(bridge)
    return lambda text: phone.send(session, text)


@pytest.fixture
def line(embedded, bridge):
    return embedded.app.lines.open(bridge.id)


def texts(due):
    return [update.data["entry"]["text"] for update in due.updates]


def connected(api):
    return Phone(api).get("installations")["installations"][0]["connected"]


def test_an_update_is_resent_every_five_seconds_until_it_is_acknowledged(line, send, clock):
    send("one")
    first = line.due()
    assert (texts(first), first.wait_seconds) == (["one"], 5)
    for _ in range(2):
        clock.advance(4.9)
        assert texts(line.due()) == []
        clock.advance(0.1)
        assert line.due().updates == first.updates
    line.acknowledge(first.updates[0].id)
    clock.advance(5)
    assert texts(line.due()) == []


def test_an_acknowledgement_covers_all_before_it_and_nothing_after(line, send, clock):
    for text in ("one", "two", "three"):
        send(text)
    line.acknowledge(line.due().updates[1].id)
    assert texts(line.due()) == []
    clock.advance(5)
    assert texts(line.due()) == ["three"]


def test_an_acknowledgement_of_what_was_never_sent_loses_nothing(line, send):
    send("one")
    line.acknowledge(10**9)
    assert texts(line.due()) == ["one"]


def test_a_long_backlog_goes_out_in_order_a_window_at_a_time(line, send):
    for number in range(105):
        send(str(number))
    first = line.due()
    line.acknowledge(first.updates[-1].id)
    assert len(first.updates) == 100
    assert texts(first) + texts(line.due()) == [str(number) for number in range(105)]


def test_a_message_waits_for_a_bridge_that_is_away_for_days(send, embedded, bridge):
    send("one")
    embedded.pass_time(3 * 86_400)
    embedded.restart()
    assert texts(embedded.app.lines.open(bridge.id).due()) == ["one"]


def test_a_bridge_that_answers_is_pinged_every_25_seconds(line, clock):
    for _ in range(6):
        assert line.due().wait_seconds == 25
        clock.advance(24.9)
        assert not line.due().ping
        clock.advance(0.1)
        assert line.due().ping
        line.hear_pong()


def test_three_unanswered_pings_end_the_line(line, clock):
    began, pings = clock.now, 0
    for _ in range(10):
        if (due := line.due()).hang_up:
            break
        pings += due.ping
        clock.advance(due.wait_seconds)
    assert (due.hang_up, pings, clock.now - began) == ("silent", 3, 85_000)


def test_the_end_of_a_replaced_line_leaves_the_installation_connected(api, embedded, bridge, line):
    newer = embedded.app.lines.open(bridge.id)
    assert (line.due().hang_up, newer.due().hang_up) == ("replaced", None)
    line.close()
    assert connected(api)
    newer.close()
    assert not connected(api)


def test_a_line_that_died_with_its_server_stops_counting_as_connected(api, embedded, line):
    embedded.restart()
    assert connected(api)
    embedded.pass_time(120)
    assert not connected(api)
