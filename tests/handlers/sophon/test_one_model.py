"""Sophon and Claudiator are two views of the same sessions."""

from tests.support.phone import pick, refusal, result
from tests.support.reports import notifications, report, session_of


def test_a_session_reported_by_hooks_is_here_under_the_same_id(api, phone):
    report(api, "UserPromptSubmit", prompt="Fix the cart", cwd="/srv/shop")
    (session,) = phone.get("sessions")["sessions"]
    assert pick(session, "id", "installation_id", "title", "cwd") == ("s1", "laptop", "Fix the cart", "/srv/shop")
    assert phone.texts("s1") == ["Fix the cart"]
    assert [event.name for event in phone.news()][:2] == ["installation_created", "session_created"]


def test_a_bridges_session_and_approval_show_in_claudiator(api, phone, bridge, session, turn, clock):
    bridge.ask(**turn)
    shown = pick(session_of(api, session), "device_id", "device_name", "title", "status")
    assert shown == (bridge.id, "studio", "Hello", "waiting_for_permission")
    result(phone.decide("a1"))
    assert session_of(api, session)["status"] == "active"
    clock.advance(60)
    bridge.say("Built", **turn)
    asked, stopped = sorted(notifications(api), key=lambda each: each["event_id"])
    assert pick(asked, "session_id", "notification_type") == (session, "permission_prompt")
    assert "make" in asked["body"]
    assert stopped["body"] == "Session stopped: Built"


def test_a_delete_hides_a_session_from_claudiator_too(api, phone):
    report(api, "Stop")
    phone.delete("sessions/s1")
    assert (api.get("/api/v1/sessions").json()["sessions"], notifications(api)) == ([], [])
    phone.post("sessions/s1/restore")
    assert session_of(api)["status"] == "waiting_for_input"


def test_a_silent_terminal_goes_idle_then_ends_on_both(api, phone, embedded):
    report(api)
    for seconds, status in ((1800, "idle"), (86_400, "ended")):
        embedded.pass_time(seconds)
        assert (phone.status("s1"), session_of(api)["status"]) == (status, status)


def test_a_bridge_cannot_write_to_a_terminals_session_that_claims_its_id(api, bridge):
    report(api, device={"device_id": bridge.id, "device_name": "Another"})
    assert refusal(bridge.post("sendMessage", session_id="s1", text="Hi")) == (404, "session_not_found")
    assert session_of(api)["device_name"] == "studio"
