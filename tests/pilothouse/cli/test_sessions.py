import json

from tests.support.user import User, eventually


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
