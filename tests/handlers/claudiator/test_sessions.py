import pytest

from tests.support.reports import report, session_of


def ids(response):
    return [session["session_id"] for session in response.json()["sessions"]]


def test_a_session_keeps_its_device_and_follows_its_directory(api, clock):
    report(api, cwd="/a")
    clock.advance(1.5)
    report(api, "Stop", cwd="/b", device={"device_id": "other"})
    report(api, "PreToolUse")
    assert session_of(api) == {
        "session_id": "s1",
        "device_id": "laptop",
        "started_at": "2026-03-02T09:00:00.000Z",
        "last_event": "2026-03-02T09:00:01.500Z",
        "status": "waiting_for_input",
        "cwd": "/b",
        "title": None,
        "device_name": "Laptop",
        "platform": "mac",
    }


@pytest.mark.parametrize(
    ("prompt", "title"),
    [
        ("  Fix it\n", "  Fix it\n"),
        ("a" * 200, "a" * 200),
        ("a" * 201, "a" * 200 + "…"),
        ("a" * 198 + "🙂", "a" * 198 + "…"),
        ("nul \0 kept", "nul \0 kept"),
        ("half \ud83d", "half \ufffd"),
    ],
    ids=["untrimmed", "fits", "cut", "cut between characters", "NUL", "half an emoji"],
)
def test_the_first_prompt_is_the_title(api, prompt, title):
    report(api, "SessionStart", prompt="not a prompt event")
    report(api, "UserPromptSubmit", prompt=prompt)
    report(api, "UserPromptSubmit", prompt="a later one")
    assert session_of(api)["title"] == title


def test_devices_count_their_open_sessions_and_keep_their_platform(api, clock):
    report(api, "SessionEnd", "s0", device={"device_id": "quiet"})
    report(api, "SessionStart", "s1")
    report(api, "SessionEnd", "s2")
    clock.advance(1)
    report(api, "Stop", "s3", device={"device_name": "Renamed", "platform": "linux"})
    first, second = api.get("/api/v1/devices").json()["devices"]
    assert first == {
        "device_id": "laptop",
        "device_name": "Renamed",
        "platform": "mac",
        "first_seen": "2026-03-02T09:00:00.000Z",
        "last_seen": "2026-03-02T09:00:01.000Z",
        "active_sessions": 2,
    }
    assert (second["device_id"], second["active_sessions"]) == ("quiet", 0)


def test_sessions_come_latest_first_and_can_be_filtered(api, clock):
    for name, session, device in [("Stop", "a", "laptop"), ("SessionEnd", "b", "laptop"), ("Stop", "c", "desktop")]:
        report(api, name, session, device={"device_id": device})
        clock.advance(1)
    report(api, "PreToolUse", "a")
    assert ids(api.get("/api/v1/sessions")) == ["a", "c", "b"]
    assert ids(api.get("/api/v1/sessions?status=ended")) == ["b"]
    assert ids(api.get("/api/v1/sessions?status=nonsense")) == []
    assert ids(api.get("/api/v1/sessions?exclude_ended=true")) == ["a", "c"]
    assert ids(api.get("/api/v1/devices/laptop/sessions")) == ["a", "b"]
    assert ids(api.get("/api/v1/devices/laptop/sessions?status=waiting_for_input")) == ["a"]
    assert ids(api.get("/api/v1/devices/unknown/sessions")) == []


def test_pages_cover_sessions_that_share_an_instant(api):
    for number in range(5):
        report(api, session=f"s{number}")
    pages = [api.get("/api/v1/sessions", params={"limit": 2, "offset": offset}) for offset in (0, 2, 4)]
    assert [(ids(page), page.json()["has_more"], page.json()["next_offset"]) for page in pages] == [
        (["s4", "s3"], True, 2),
        (["s2", "s1"], True, 4),
        (["s0"], False, 5),
    ]
