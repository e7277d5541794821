import subprocess

from tests.support.fleet import declare, hook, use_tool, view


def statuses(api):
    return {agent["agent_id"]: agent["status"] for agent in view(api, "presence")["agents"]}


def test_edits_become_claims_that_tie_agents_together_until_they_lapse(api, clock):
    for session, home in (("s1", "/home/a/shop"), ("s2", "/srv/shop")):
        device = {"device_id": session, "device_name": session}
        use_tool(api, "Edit", {"file_path": f"{home}/cart.py"}, session, cwd=home, device=device)
    assert [agent["active_files"] for agent in view(api, "presence")["agents"]] == [["shop/cart.py"]] * 2
    assert len(view(api, "presence", agent_id=" CLAUDE@s1 ")["claims"]) == 1
    topology = view(api, "topology")
    assert topology["edges"] == [
        {"source": "claude@s1", "target": "claude@s2", "edge_type": "shared_file", "weight": 1}
    ]
    assert topology["clusters"] == [{"project": "shop", "agent_ids": ["claude@s1", "claude@s2"]}]
    clock.advance(1800)
    assert view(api, "presence")["claims"] == []


def test_the_branch_is_read_only_on_this_machine(api, embedded, tmp_path):
    git = ["git", "-C", tmp_path, "-c", "user.name=Test", "-c", "user.email=test@example.com"]
    for command in (["init", "-qb", "cart"], ["commit", "-qm", "Begin", "--allow-empty"]):
        subprocess.run(git + command, check=True, env=embedded.env)
    hook(api, "SessionStart", "far", cwd=str(tmp_path), device={"device_id": "far"})
    hook(
        api,
        "SessionStart",
        "near",
        cwd=str(tmp_path),
        device={"device_id": embedded.host.machine.id, "device_name": "x"},
    )
    agents = view(api, "agents")["agents"]
    assert {agent["session_id"]: agent["branch"] for agent in agents} == {"far": "", "near": "cart"}


def test_heartbeats_learn_of_overlaps_and_handoffs_are_counted(api):
    declare(api, "heartbeat", agent_id="a", active_files=["cart.py"], branch="main")
    heard = declare(api, "heartbeat", agent_id="b", active_files=["cart.py"], branch="main")
    assert heard["conflicts"] == [{"file": "cart.py", "agent_id": "a", "source": "presence"}]
    assert declare(api, "heartbeat", agent_id="b") == {"ok": True}
    for summary in ("Test it", "Review it"):
        declare(api, "handoffs", from_agent="b", to_agent="a", summary=summary)
    assert view(api, "topology")["edges"] == [
        {"source": "b", "target": "a", "edge_type": "handoff", "weight": 2, "label": "Review it"},
        {"source": "a", "target": "b", "edge_type": "shared_branch", "weight": 1, "label": "main"},
    ]


def test_a_silent_agent_goes_offline_and_its_session_is_reaped(api, embedded, clock):
    declare(api, "heartbeat", agent_id="codex", ensure_session=True)
    assert statuses(api) == {"codex": "active"}
    clock.advance(120)
    embedded.app.declarations.reap()
    assert statuses(api) == {"codex": "offline"}
    clock.advance(180)
    embedded.app.declarations.reap()
    assert statuses(api) == {}
    last = view(api, "dashboard")["recent_timeline"][0]
    assert (last["event_type"], last["data"]["reason"]) == ("agent.session.reaped", "offline_timeout")
    assert view(api, "sessions")["sessions"][0]["namespace"] == "agents/codex"
