import signal

import pytest

from tests.support.user import User, pending
from tests.support.waiting import eventually


@pytest.fixture
def user(server):
    return User(server.home, PILOTHOUSE_PACE="0")


def offered(demo, verb):
    """The arguments of the command that the demo tells its viewer to run."""
    return next(line for line in demo.stdout if line.startswith(f"pilothouse approvals {verb}")).split()[1:]


def the_session(server):
    [session] = server.api.get("/v1/me/sessions").json()["result"]["sessions"]
    return session


@pytest.mark.parametrize(("verb", "ending"), [("approve", "Fixed and pushed."), ("deny", "Fixed, but not pushed.")])
def test_it_pauses_and_goes_on_by_the_answer(server, user, verb, ending):
    with user.running("pilothouse", "demo") as demo:
        user.run(*offered(demo, verb))
        assert ending in demo.stdout.read()
        assert demo.wait() == 0

    eventually(lambda: the_session(server)["status"] == "ended")
    messages = server.api.get(f"/v1/me/sessions/{the_session(server)['id']}/messages").json()["result"]["messages"]
    assert any(message["text"].startswith(ending) for message in messages)
    assert not user.claude_settings.parent.exists()


def test_it_ends_by_itself_when_nobody_answers(user):
    assert "Nobody approved" in user.run("demo", "--approval-seconds", "1").stdout


def test_a_rule_made_in_play_covers_no_real_agent(server, user):
    with user.running("pilothouse", "demo") as demo:
        user.run(*offered(demo, "approve"), "--always", "--scope", "all")
        assert demo.wait() == 0
    assert "If a rule covers it" in user.run("demo").stdout

    with user.asking():
        assert eventually(lambda: pending(server.api))[0]["command"] == "make"


def test_an_interrupted_demo_leaves_nothing_waiting(server, user):
    with user.running("pilothouse", "demo") as demo:
        offered(demo, "deny")
        demo.send_signal(signal.SIGINT)
        assert demo.wait(30) == 1

    assert pending(server.api) == []
    eventually(lambda: the_session(server)["status"] == "ended")
