import pytest

from tests.support.phone import pick, refusal


@pytest.fixture
def task(turn):
    return turn | {"task_id": "call_1|fc_2/" + "x" * 244}


@pytest.mark.parametrize("status", ["completed", "failed", "cancelled"])
def test_a_task_is_followed_from_start_to_finish(phone, bridge, session, task, status):
    bridge.call("createTask", **task, kind="exec", status_label="Testing", args={"command": "make"})
    key = f"task:update:{task['task_id']}:{'0' * 36}"
    bridge.call("updateTask", **task, progress_percent=40, partial_result=["a"], idempotency_key=key)
    bridge.call("finishTask", **task, status=status, name="make", result={"passed": 14}, error="One warning")
    created, progress, finished = events = phone.news("task")
    assert [event.name for event in events] == ["task_created", "task_progress", f"task_{status}"]
    assert created.data.items() >= (task | {"kind": "exec", "args": {"command": "make"}}).items()
    assert pick(progress.data, "progress_percent", "partial_result", "status_label") == (40, ["a"], "Testing")
    assert pick(finished.data, "name", "result", "error") == ("make", {"passed": 14}, "One warning")
    assert phone.tasks(session) == [finished.data]


@pytest.mark.parametrize("value", [0, False, "", [], "a\x00b", [1.5, {"é": None}]])
def test_arguments_and_results_are_any_json(phone, bridge, session, task, value):
    bridge.call("createTask", **task, kind="exec", args=value)
    bridge.call("finishTask", **task, status="completed", result=value)
    assert pick(phone.tasks(session)[0], "args", "result") == (value, value)


def test_output_cut_in_the_middle_of_an_emoji_does_not_spoil_the_stream(phone, bridge, session, task):
    bridge.call("createTask", **task, kind="exec", status_label="a\ud83e", args={"\ud83e": ["b\ud83e"]})
    assert phone.news("task")[0].data == phone.tasks(session)[0]
    assert pick(phone.tasks(session)[0], "status_label", "args") == ("a\ufffd", {"\ufffd": ["b\ufffd"]})


def test_sealed_fields_are_relayed_untouched(phone, bridge, session, task):
    sealed = {
        name: f"{name}==" for name in ("status_label_ct", "args_ct", "partial_result_ct", "result_ct", "error_ct")
    }
    bridge.call("createTask", **task, **sealed, kind="exec")
    bridge.call("updateTask", **task, **sealed)
    bridge.call("finishTask", **task, **sealed, status="failed")
    assert phone.news("task_failed")[0].data.items() >= sealed.items()


def test_progress_without_a_key_is_always_new_until_the_finish(phone, bridge, task):
    bridge.call("createTask", **task, kind="exec")
    for _ in range(2):
        bridge.call("updateTask", **task, progress_percent=10, idempotency_key=None)
    bridge.call("finishTask", **task, status="completed")
    bridge.call("updateTask", **task, progress_percent=90)
    assert [event.name for event in phone.news("task")][1:] == ["task_progress", "task_progress", "task_completed"]


def test_a_result_that_trails_the_reply_does_not_reopen_the_turn(phone, bridge, session, turn, task):
    bridge.call("createTask", **task, kind="exec")
    bridge.say("Done", **turn)
    bridge.call("finishTask", **task, status="completed")
    assert (phone.status(session), phone.tasks(session)[0]["status"]) == ("waiting_for_input", "completed")


def test_a_task_id_counts_within_its_session(phone, bridge, task):
    bridge.call("createTask", **task, kind="exec")
    elsewhere = {"session_id": phone.begin(bridge), "task_id": task["task_id"]}
    assert refusal(bridge.post("finishTask", **elsewhere, status="failed")) == (404, "task_not_found")
    assert bridge.call("createTask", **elsewhere, kind="read") == {"task_id": task["task_id"]}
