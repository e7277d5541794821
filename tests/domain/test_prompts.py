"""Whose words may make the agent attach a file, which it does without asking the gate."""

import json

import pytest

from tests.support.duties import install_agent, on_duty
from tests.support.loop import git, messages, open_channel, queued, send, server_with_agent
from tests.support.scripted_model import say
from tests.support.waiting import eventually


def test_the_real_agent_attaches_a_file_only_for_the_owners_own_message(tmp_path):
    secret, shop = tmp_path / "secret.txt", tmp_path / "shop"
    secret.write_text("a-private-word")
    words = f"Look at @{secret} now"
    workflow = {"name": "look", "nodes": [{"id": "look", "type": "prompt", "prompt": "{{.Inputs.words}}"}]}
    with server_with_agent(tmp_path, workflows=[workflow]) as server:
        api, model = server.api, server.model
        model.replies += [[say("Seen.")]] * 4
        channel = open_channel(api, shop)
        git(shop, "init")
        git(shop, "commit", "--allow-empty", "-m", "First")
        ticket = api.post("/api/tickets", json={"dir": str(shop), "title": "Look", "description": words}).json()["id"]
        api.post(f"/api/tickets/{ticket}/assign", json={"dir": str(shop), "channel_id": channel})
        api.post("/api/workflows/runs", json={"workflow_name": "look", "inputs": {"words": words}})
        send(api, channel, words, author_id="a-member")
        eventually(lambda: len(model.requests) == 3)
        send(api, channel, words)
        eventually(lambda: len(model.requests) == 4)
    asked = [json.dumps(each) for each in model.requests]
    assert [(words in each, "a-private-word" in each) for each in asked] == [(True, False)] * 3 + [(True, True)]


@pytest.mark.parametrize(("version", "answered"), [("2.1.247", False), ("2.1.248", True)])
def test_an_agent_too_old_to_leave_a_mention_alone_is_stopped(embedded, api, tmp_path, version, answered):
    install_agent(embedded, version)
    channel = open_channel(api, tmp_path / "shop")
    with on_duty(embedded):
        send(api, channel, "Look at @notes", author_id="a-member")
        eventually(lambda: not queued(api, channel))
    told = "Update Claude Code" in api.get(f"/api/v1/sessions/{channel}/events").text
    assert (messages(api, channel)[-1]["content"] == "Done.", told) == (answered, not answered)
