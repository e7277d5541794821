import json

from tests.support.user import User
from tests.support.waiting import eventually


def test_sessions_are_listed_without_terminal_escapes(server):
    user = User(server.home)
    prompt = "Fix\n\x1b[2Jit\x9b\u202e"
    user.hook("UserPromptSubmit", prompt=prompt, cwd="/home/ada/engine")
    eventually(lambda: not user.spooled())

    header, row = user.run("sessions").stdout.splitlines()
    assert row.split()[:2] == ["s1", "active"]
    assert row[header.index("PROJECT") :] == "engine   Fix \ufffd[2Jit\ufffd\ufffd"

    as_json = user.run("sessions", "--json").stdout
    assert as_json.isascii()
    assert [session["title"] for session in json.loads(as_json)] == [prompt]

    assert "No session has" in user.run("sessions", "--status", "ended").stdout


def test_options_that_the_server_cannot_honour_are_explained(server):
    user = User(server.home)
    assert "1<=x<=1000" in user.run("sessions", "--limit", "1001", status=2).stderr
    assert "No session has" in user.run("sessions", "--status", b"\xff").stdout


def test_a_session_is_ended_by_the_start_of_its_id(server):
    user = User(server.home)
    for session_id in ("ab", "abc", "ax ?#é"):
        user.hook("UserPromptSubmit", session_id=session_id, prompt="Go")
    eventually(lambda: not user.spooled())

    assert "Several ids" in user.run("sessions", "end", "a", status=1).stderr
    assert "No session" in user.run("sessions", "end", "", status=1).stderr
    assert user.run("sessions", "end", "ab").stdout == "Ended ab.\n"
    assert user.run("sessions", "end", "ax").stdout == "Ended ax ?#é.\n"

    active = json.loads(user.run("sessions", "--status", "active", "list", "--json").stdout)
    assert [session["session_id"] for session in active] == ["abc"]
