import json

import pytest

from tests.support.server import Server
from tests.support.user import User, hook_reply, pending
from tests.support.waiting import eventually


def keys(server):
    return server.api.get("/admin/api-keys").json()["keys"]


def test_connect_makes_one_write_key_and_disconnect_undoes_it_all(server):
    user = User(server.home)
    user.claude_settings.parent.mkdir()
    user.claude_settings.write_text('{"model": "opus"}')

    user.run("connect", "claude")
    assert "already" in user.run("connect", "claude").stdout

    assert [key["scopes"] for key in keys(server)] == [["write"]]
    stored = (user.profile / "hook.json").read_text()
    assert server.key not in stored
    assert json.loads(stored)["token"] not in user.claude_settings.read_text()

    work = User(server.home, CLAUDE_CONFIG_DIR=str(server.home / "work"))
    work.run("connect", "claude")
    assert "pilothouse-hook" in (server.home / "work/settings.json").read_text()
    work.run("disconnect", "claude")
    assert len(keys(server)) == 1

    user.run("disconnect", "claude")
    assert user.claude_settings.read_text() == '{"model": "opus"}'
    assert keys(server) == []
    assert not (user.profile / "hook.json").exists()


def test_another_machine_connects_with_a_key_made_for_it(server, tmp_path):
    laptop = User(tmp_path / "laptop")
    assert "401" in laptop.run("connect", "claude", "--url", server.url, "--token", "wrong", status=1).stderr
    assert not laptop.claude_settings.exists()

    broad = server.api.post("/admin/api-keys", json={"name": "broad", "scopes": ["read", "write"]}).json()["key"]
    assert "can do more than report" in laptop.run("connect", "claude", "--url", server.url, "--token", broad).stderr

    narrow = server.api.post("/admin/api-keys", json={"name": "narrow", "scopes": ["write"]}).json()["key"]
    assert laptop.run("connect", "claude", "--url", server.url, "--token", narrow).stderr == ""

    laptop.hook("UserPromptSubmit", prompt="From afar \0 \ud83d" + "x" * 3_000_000)
    eventually(lambda: not laptop.spooled())
    [session] = server.api.get("/api/v1/sessions").json()["sessions"]
    assert session["title"].startswith("From afar")

    laptop.run("disconnect", "claude")
    assert [key["name"] for key in keys(server)] == ["broad", "narrow"]


def test_connecting_to_another_server_revokes_the_key_made_on_the_first(server, tmp_path):
    user = User(server.home)
    user.run("connect", "claude")
    assert len(keys(server)) == 1

    with Server(tmp_path / "second") as second:
        assert user.run("connect", "claude", "--url", second.url, "--token", second.key).stderr == ""
        assert (len(keys(server)), len(keys(second))) == (0, 1)


def test_codex_shares_the_hooks_key_and_has_a_deadline_of_its_own(server):
    user = User(server.home)
    user.run("connect", "claude")

    assert "/hooks" in user.run("connect", "codex", "--approval-seconds", "45").stdout
    user.run("connect", "codex")

    assert len(keys(server)) == 1
    [group] = json.loads(user.codex_hooks.read_text())["hooks"]["PermissionRequest"]
    [handler] = group["hooks"]
    assert handler["timeout"] > 3600
    with user.asking(*handler["command"].split()[1:]) as hook:
        [approval] = eventually(lambda: pending(server.api))
        server.api.post(f"/v1/me/approvals/{approval['approval_id']}", json={"decision": "approve"})
        assert hook_reply(hook)["hookSpecificOutput"]["decision"] == {"behavior": "allow"}
    assert approval["expires_at"] - approval["created_at"] == pytest.approx(45_000, abs=1000)
    assert server.api.get("/v1/me/sessions/s1").json()["result"]["session"]["agent"] == "codex"

    user.run("disconnect", "codex")
    assert not user.codex_hooks.exists()
    assert not (user.profile / "approval-seconds/codex").exists()
    assert len(keys(server)) == 1


def test_connect_with_no_server_says_how_to_get_one(tmp_path):
    assert "pilothouse serve" in User(tmp_path).run("connect", "claude", status=1).stderr
