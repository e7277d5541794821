import pytest

from pilothouse import __version__
from tests.support.reports import events_of, notifications, report, report_body, session_of


def test_ping_counts_events_and_notifications_across_a_restart(api, embedded):
    assert api.get("/api/v1/ping").json()["data_version"] == 0
    report(api, "SessionStart")
    report(api, "Stop")
    embedded.restart()
    report(api, "PreToolUse")
    assert api.get("/api/v1/ping").json() == {
        "status": "ok",
        "server_version": __version__,
        "data_version": 3,
        "notification_version": 1,
    }


@pytest.mark.parametrize(
    ("name", "fields", "status"),
    [
        ("SessionStart", {}, "active"),
        ("UserPromptSubmit", {}, "active"),
        ("SubagentStart", {}, "active"),
        ("SubagentStop", {}, "active"),
        ("Stop", {}, "waiting_for_input"),
        ("StopFailure", {}, "waiting_for_input"),
        ("PermissionRequest", {}, "waiting_for_permission"),
        ("Notification", {"notification_type": "permission_prompt"}, "waiting_for_permission"),
        ("Notification", {"notification_type": "idle_prompt"}, "idle"),
        ("Notification", {"notification_type": "auth_success"}, "ended"),
        ("Notification:idle_prompt", {}, "ended"),
        ("SomethingNew", {"notification_type": "idle_prompt"}, "ended"),
    ],
)
def test_status_after_an_event_reaches_an_ended_session(api, name, fields, status):
    report(api, "SessionEnd")
    report(api, name, **fields)
    assert session_of(api)["status"] == status


def test_an_unknown_event_starts_an_active_session(api):
    report(api, "SomethingNew")
    assert session_of(api)["status"] == "active"


def test_a_late_event_is_stored_but_moves_neither_status_nor_directory(api):
    report(api, "SessionEnd", timestamp="2026-03-02T09:00:00Z", cwd="/new")
    report(api, "UserPromptSubmit", timestamp="2026-03-02T10:59:59+02:00", cwd="/old", prompt="First")
    session = session_of(api)
    assert (session["status"], session["cwd"], session["title"]) == ("ended", "/new", "First")
    assert [event["hook_event_name"] for event in events_of(api)] == ["SessionEnd", "UserPromptSubmit"]


def test_an_event_without_a_status_does_not_make_an_earlier_one_late(api, clock):
    report(api, "PreToolUse", timestamp=clock.timestamp(-1))
    report(api, "PermissionRequest", timestamp=clock.timestamp(-2))
    assert session_of(api)["status"] == "waiting_for_permission"


def test_a_clock_that_was_wrong_once_does_not_freeze_the_status(api, clock):
    report(api, "SessionStart", timestamp="2099-01-01T00:00:00Z")
    report(api, "Stop", timestamp=clock.timestamp())
    assert session_of(api)["status"] == "waiting_for_input"


def test_a_repeat_under_its_key_is_stored_once_however_late(api, embedded):
    report(api, "PermissionRequest", headers={"Idempotency-Key": "k"})
    embedded.restart()
    report(api, "PermissionRequest", headers={"Idempotency-Key": "k"})
    assert len(notifications(api)) == 1
    embedded.pass_time(30 * 86400)
    report(api, "PermissionRequest", headers={"Idempotency-Key": "k"})
    assert api.get("/api/v1/ping").json()["data_version"] == 1


def test_repeats_without_a_key_and_other_events_under_a_used_key_are_kept(api):
    report(api, "Stop")
    report(api, "Stop")
    report(api, "Stop", headers={"Idempotency-Key": "k"})
    report(api, "SessionEnd", headers={"Idempotency-Key": "k"})
    assert len(events_of(api)) == 4


def test_only_the_seven_fields_are_stored(api, embedded):
    extras = {"tool_input": {"command": "hunter2"}, "transcript_path": "/hunter2", "last_assistant_message": "hunter2"}
    report(api, "Stop", message="kept-text", **extras)
    assert b"kept-text" in embedded.stored_bytes()
    assert b"hunter2" not in embedded.stored_bytes()


def test_events_come_latest_first_with_their_timestamps_as_sent(api):
    report(api, "Stop", timestamp="2026-03-02T09:00:01Z", message="Done", cwd=None)
    report(api, "PreToolUse", timestamp="2026-03-02T11:00:00.123456+02:00", tool_name="Bash")
    assert events_of(api) == [
        {"id": 1, "hook_event_name": "Stop", "timestamp": "2026-03-02T09:00:01Z", "tool_name": None,
         "notification_type": None, "message": "Done"},
        {"id": 2, "hook_event_name": "PreToolUse", "timestamp": "2026-03-02T11:00:00.123456+02:00", "tool_name": "Bash",
         "notification_type": None, "message": None},
    ]  # fmt: skip
    assert len(events_of(api, limit=1)) == 1
    assert events_of(api, "unknown") == []


def test_a_session_id_may_hold_any_character(api):
    report(api, session="a/b %2F é?")
    assert len(events_of(api, "a%2Fb%20%252F%20%C3%A9%3F")) == 1


@pytest.mark.parametrize(
    "names",
    [
        ("X-Claudiator-Device-Id", "X-Claudiator-Device-Name", "X-Claudiator-Platform"),
        ("X-Device-Id", "X-Device-Name", "X-Device-Platform"),
    ],
)
def test_the_direct_hook_names_its_device_in_headers(api, clock, names):
    headers = dict(zip(names, ("d1", "Café".encode().decode("latin-1"), "linux"), strict=True))
    response = api.post("/api/v1/hooks/http", json=report_body("Stop")["event"], headers=headers)
    assert response.json() == {"status": "ok"}
    assert session_of(api)["device_name"] == "Café"
    assert events_of(api)[0]["timestamp"] == clock.timestamp()


def test_the_direct_hook_needs_its_headers(api):
    response = api.post("/api/v1/hooks/http", json=report_body()["event"])
    assert response.status_code == 422
    assert response.json() == {"error": "bad_request", "message": "X-Claudiator-Device-Id: is required"}
