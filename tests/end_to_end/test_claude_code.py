from tests.support.claude import Claude
from tests.support.scripted_model import ScriptedModel, say, think, use_tool
from tests.support.user import User
from tests.support.waiting import eventually


def test_a_real_run_is_seen_through_the_api(server):
    user = User(server.home)
    user.run("connect", "claude")
    script = [think("A command will do."), use_tool("Bash", command="echo ahoy | tee greeting")], [say("Written.")]

    with ScriptedModel(*script) as model:
        claude = Claude(user, model)
        outcome = claude.run("Write a greeting", "--allowedTools", "Bash")
    eventually(lambda: not user.spooled())

    assert outcome["result"] == "Written."
    assert (claude.project / "greeting").read_text() == "ahoy\n"
    assert [result["content"] for result in model.tool_results()] == ["ahoy"]

    [session] = server.api.get("/api/v1/sessions").json()["sessions"]
    assert session["session_id"] == outcome["session_id"]
    assert (session["title"], session["status"], session["cwd"]) == ("Write a greeting", "ended", str(claude.project))

    events = server.api.get(f"/api/v1/sessions/{session['session_id']}/events").json()["events"]
    assert [(event["hook_event_name"], event["tool_name"]) for event in reversed(events)] == [
        ("SessionStart", None),
        ("UserPromptSubmit", None),
        ("PreToolUse", "Bash"),
        ("PostToolUse", "Bash"),
        ("Stop", None),
        ("SessionEnd", None),
    ]

    [notification] = server.api.get("/api/v1/notifications").json()["notifications"]
    assert (notification["notification_type"], notification["title"]) == ("stop", "Write a greeting")
    assert notification["session_id"] == session["session_id"]


def test_turns_taken_while_the_server_was_down_arrive_later(server):
    user = User(server.home)
    user.run("connect", "claude")
    server.stop()

    with ScriptedModel([say("One.")], [say("Two.")]) as model:
        claude = Claude(user, model)
        session_id = claude.run("First")["session_id"]
        assert claude.run("Second", "--resume", session_id)["result"] == "Two."
    server.start()
    user.run("doctor")

    events = server.api.get(f"/api/v1/sessions/{session_id}/events").json()["events"]
    turn = ["SessionStart", "UserPromptSubmit", "Stop", "SessionEnd"]
    assert [event["hook_event_name"] for event in reversed(events)] == turn * 2
