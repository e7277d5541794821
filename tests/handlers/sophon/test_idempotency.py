import pytest

from tests.support.bridge import REQUEST
from tests.support.phone import refusal

BODIES = {
    "createSession": ({"title": "One"}, {"title": "Two"}),
    "sendMessage": ({"text": "One"}, {"text": "Two"}),
    "sendMessageDelta": ({"delta": "One"}, {"delta": "Two"}),
    "sendMessageEnd": ({"text": "One"}, {"text": "Two"}),
    "createTask": ({"task_id": "t2", "kind": "exec"}, {"kind": "read"}),
    "updateTask": ({"task_id": "t1", "progress_percent": 1}, {"progress_percent": 2}),
    "finishTask": ({"task_id": "t1", "status": "completed"}, {"status": "failed"}),
    "requestApproval": (REQUEST, {"command": "make clean"}),
}


@pytest.mark.parametrize("route", BODIES)
def test_a_repeat_is_answered_again_and_done_once(phone, bridge, turn, embedded, route):
    bridge.call("createTask", **turn, task_id="t1", kind="exec")
    fields, change = BODIES[route]
    body = turn | {"message_id": bridge.say(**turn), "idempotency_key": "int_1:raw text é\n"} | fields
    first = bridge.call(route, **body)
    phone.news()
    embedded.restart()
    assert "idempotent" not in first
    assert bridge.call(route, **dict(reversed(body.items()))) == first | {"idempotent": True}
    assert refusal(bridge.post(route, **body | change)) == (409, "idempotency_conflict")
    assert phone.news() == []


@pytest.mark.parametrize("route", ["createTask", "finishTask", "requestApproval"])
def test_tasks_and_approvals_are_known_by_their_id_whatever_the_key(bridge, turn, route):
    bridge.call("createTask", **turn, task_id="t1", kind="exec")
    first = bridge.call(route, **turn, **BODIES[route][0])
    assert bridge.call(route, **turn, **BODIES[route][0]) == first | {"idempotent": True}


def test_a_key_is_remembered_for_24_hours(bridge, session, embedded):
    first = bridge.say("Hi", session_id=session, idempotency_key="k")
    embedded.pass_time(86_399)
    assert bridge.say("Hi", session_id=session, idempotency_key="k") == first
    embedded.pass_time(1)
    assert bridge.say("Hi", session_id=session, idempotency_key="k") != first


def test_a_key_may_be_used_again_in_another_session(phone, bridge):
    assert len({bridge.say("Hi", session_id=phone.begin(bridge), idempotency_key="k") for _ in range(2)}) == 2


def test_a_delta_repeated_after_the_end_is_still_a_repeat(bridge, turn):
    delta = {"message_id": bridge.say(**turn), "delta": "Hi", "idempotency_key": "k"}
    bridge.call("sendMessageDelta", **delta)
    bridge.end(delta["message_id"], idempotency_key="k")
    assert bridge.call("sendMessageDelta", **delta)["idempotent"]


def test_a_refused_request_does_not_use_up_its_key(bridge, turn):
    wrong = turn | {"interaction_id": "int_unknown"}
    assert bridge.post("sendMessage", **wrong, text="Hi", idempotency_key="k").status_code == 404
    assert "idempotent" not in bridge.call("sendMessage", **turn, text="Hi", idempotency_key="k")


def test_a_persons_message_can_be_retried_too(phone, session):
    assert phone.send(session, idempotency_key="k") == phone.send(session, idempotency_key="k")
    assert phone.texts(session) == ["Hello"]
