import pytest

from tests.support.reports import events_of, report_body, session_of
from tests.support.user import User
from tests.support.waiting import eventually


@pytest.mark.parametrize("path", ["/api/v1/events/batch", "/hooks/events/batch"])
def test_a_batch_is_stored_in_order_and_a_repeat_of_it_once(api, path):
    events = [report_body(name) | {"agent": "claude", "idempotency_key": name} for name in ("SessionStart", "Stop")]
    assert [api.post(path, json={"events": events}).json() for _ in range(2)] == [{"status": "ok"}] * 2
    assert [each["hook_event_name"] for each in events_of(api)] == ["Stop", "SessionStart"]
    assert session_of(api)["status"] == "waiting_for_input"


def test_the_header_makes_a_whole_batch_safe_to_repeat_and_keeps_its_twins(api):
    for _ in range(2):
        api.post("/api/v1/events/batch", json={"events": [report_body()] * 2}, headers={"Idempotency-Key": "k"})
    assert len(events_of(api)) == 2


def test_one_bad_event_is_named_and_none_is_stored(api):
    response = api.post("/api/v1/events/batch", json={"events": [report_body(), report_body(timestamp="soon")]})
    assert (response.status_code, "events.1.timestamp" in response.text, events_of(api)) == (422, True, [])


def test_the_hooks_spool_sends_a_backlog_together(server):
    user = User(server.home, **server.env)
    server.stop()
    for number in range(12):
        user.hook("Notification", message=str(number))
    server.start()
    user.hook("Stop")
    eventually(lambda: len(events_of(server.api)) == 13)
    assert [each["message"] for each in events_of(server.api)][:0:-1] == [str(number) for number in range(12)]
    assert 'operation="reportHookEvents",status="200"' in server.api.get("/metrics").text
