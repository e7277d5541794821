import pytest
from websockets.exceptions import InvalidStatus

from tests.support.bridge import Bridge
from tests.support.phone import Phone, pick, refusal, result
from tests.support.streams import EventStream, Socket


@pytest.fixture
def api(shared_server):
    return shared_server.api


def text_of(frame):
    return frame["update"]["payload"]["message"]["text"]


def acknowledge(phone, line, frame):
    """Returns once the server has taken it in."""
    with EventStream(phone.api, "/v1/me/stream") as stream:
        line.send({"type": "ack", "up_to_update_id": frame["update"]["update_id"]})
        assert stream.until("interaction_updated").data["status"] == "running"


def test_a_message_arrives_as_an_update(phone, bridge, session):
    options = {"thought_level": "max", "reply_to": "msg_1", "text_ct": "c2VhbA=="}
    with bridge.connect() as line:
        sent = phone.post(f"sessions/{session}/send", text="Hello 🦞", **options)
        update = line.next()["update"]
    ids = pick(update, "type", "session_id", "interaction_id", "installation_id")
    assert ids == ("session.message", session, sent["interaction_id"], bridge.id)
    message = {"id": sent["message_id"], "text": "Hello 🦞", "attachments": []} | options
    assert update["payload"] == {"session": {"id": session}, "message": message}


def test_what_is_not_acknowledged_is_replayed_on_connect(phone, bridge, session):
    for text in ("one", "two", "three"):
        phone.send(session, text)
    with bridge.connect() as line:
        frames = [line.next() for _ in range(3)]
        acknowledge(phone, line, frames[1])
    assert [text_of(frame) for frame in frames] == ["one", "two", "three"]
    with bridge.connect() as line:
        assert line.next() == frames[2]


def test_a_bridge_neither_hears_nor_acknowledges_anothers_updates(api, phone, bridge, session):
    other = Bridge(api)
    phone.send(session, "mine")
    phone.send(phone.begin(other), "theirs")
    with other.connect() as line:
        frame = line.next()
        assert text_of(frame) == "theirs"
        acknowledge(phone, line, frame)
    with bridge.connect() as line:
        assert text_of(line.next()) == "mine"


def test_frames_that_it_does_not_know_are_ignored(phone, bridge, session):
    phone.send(session)
    with bridge.connect() as line:
        for odd in ({"type": "hello", "version": "0.13.7"}, {"type": "ack"}, {"type": "pong"}, "{", "[]", b"\xff"):
            line.send(odd)
        acknowledge(phone, line, line.next())


def test_a_decision_and_a_deadline_reach_the_bridge_under_its_own_id(phone, bridge, session):
    with bridge.connect() as line:
        bridge.ask(session_id=session, approval_id="exec/1")
        (shown,) = (each for each in phone.pending() if each["session_id"] == session)
        result(phone.decide(shown["approval_id"], "approve_always", scope="tool", scope_value="Bash"))
        decided = line.next()["update"]
        line.send({"type": "ack", "up_to_update_id": decided["update_id"]})
        bridge.ask(session_id=session, approval_id="exec/2", deadline_seconds=1)
        expired = line.next()["update"]["payload"]
    scope = {"scope": "tool", "scope_value": "Bash"}
    assert decided["payload"] == {"approval_id": "exec/1", "decision": "approve_always"} | scope
    assert expired == {"approval_id": "exec/2", "decision": "deny", "reason": "Nobody answered before the deadline"}


@pytest.mark.parametrize(
    ("method", "path", "reason"),
    [("POST", "/stop", "user_aborted"), ("POST", "/end", "user_aborted"), ("DELETE", "", "session_deleted")],
)
def test_the_bridge_is_told_to_stop(api, phone, bridge, session, method, path, reason):
    phone.send(session)
    result(api.request(method, f"/v1/me/sessions/{session}{path}"))
    with bridge.connect() as line:
        _, update = line.next(), line.next()["update"]
    assert pick(update, "type", "payload") == ("session.cancelled", {"session": {"id": session}, "reason": reason})


def test_a_newer_socket_takes_over(phone, bridge, session):
    with bridge.connect() as older, bridge.connect() as newer:
        phone.send(session)
        assert (older.next(), older.close_code) == (None, 4002)
        assert text_of(newer.next()) == "Hello"


def test_the_app_sees_a_bridge_come_and_go(api, bridge):
    with EventStream(api, "/v1/me/stream") as stream:
        bridge.connect().close()
        changes = (event.data["installation"] for event in iter(lambda: stream.until("installation_updated"), None))
        states = (each["connected"] for each in changes if each["id"] == bridge.id)
        assert (next(states), next(states)) == (True, False)


def test_revoking_closes_the_socket_for_good(phone, bridge):
    with bridge.connect() as line:
        phone.delete(f"installations/{bridge.id}")
        assert (line.next(), line.close_code) == (None, 4003)
    with pytest.raises(InvalidStatus, match="401"):
        bridge.connect()


def test_only_a_bridges_upgrade_is_accepted(api, bridge):
    with pytest.raises(InvalidStatus, match="403"):
        Socket(api, "/v1/bridge/ws")
    assert refusal(bridge.api.get("/v1/bridge/ws")) == (400, "invalid_request")


def test_a_restart_closes_in_good_order_and_ids_keep_rising(server):
    phone, bridge = Phone(server.api), Bridge(server.api)
    phone.send(session := phone.begin(bridge))
    with bridge.connect() as line, EventStream(phone.api, "/v1/me/stream") as stream:
        acknowledge(phone, line, before := line.next())
        server.stop()
        assert (line.next(), line.close_code) == (None, 1001)
        last = list(iter(stream.next, None))[-1]
    server.start()
    phone.send(session, "Again")
    with bridge.connect() as line, EventStream(phone.api, f"/v1/me/stream?after={last.id}") as stream:
        after = line.next()
        assert text_of(after) == stream.until("message_added").data["text"] == "Again"
    assert int(after["update"]["update_id"]) > int(before["update"]["update_id"])
