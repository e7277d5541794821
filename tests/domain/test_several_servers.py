"""Three servers on one database: two on one machine, and one on another."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.duties import beside, install_agent, on_duty
from tests.support.loop import open_channel, queued, send, write_config
from tests.support.waiting import eventually

NODES = [
    {"id": "build", "type": "bash", "script": "echo $SERVER >> built"},
    {"id": "ask", "type": "approval", "depends_on": ["build"]},
    {"id": "tell", "type": "prompt", "prompt": "Go", "depends_on": ["ask"]},
]


@pytest.fixture
def servers(embedded):
    servers = [beside(embedded, *each) for each in (("one", "desk"), ("two", "desk"), ("far", "rack"))]
    for server in servers:
        install_agent(server, workflows=[{"name": "ship", "nodes": NODES}])
    with on_duty(*servers):
        yield servers


@pytest.fixture
def shop(tmp_path):
    return tmp_path / "shop"


@pytest.fixture
def channel(servers, shop):
    return open_channel(servers[0].client(), shop)


@pytest.fixture
def far(servers):
    return servers[2].client()


def times_on_the_desk(file):
    names = file.read_text().split()
    assert set(names) <= {"one", "two"}
    return len(names)


def test_prompts_and_schedules_are_taken_anywhere_and_run_once_on_the_channels_machine(servers, far, channel, shop):
    for _ in range(3):
        send(far, channel, "Go")
        task = {"channel_id": channel, "type": "once", "schedule": "2020-01-01T00:00:00Z", "prompt": "Go"}
        assert far.post("/api/tasks", json=task).ok
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda server: server.pass_time(0), servers))
    everywhere = [each["channel_id"] for each in far.get("/api/channels").json()]
    eventually(lambda: not any(queued(far, each) for each in everywhere))
    assert (len(everywhere), times_on_the_desk(shop / "prompted")) == (4, 6)


def test_a_workflow_is_steered_from_anywhere_and_runs_once_on_its_machine(servers, far, channel, shop):
    def approve(started):
        path = f"/api/workflows/runs/{started.json()['run_id']}"
        eventually(lambda: far.get(path).json()["run"]["status"] == "paused")
        assert far.post(f"{path}/resume", json={}).ok
        eventually(lambda: far.get(path).json()["run"]["status"] == "completed")
        return path

    start = {"workflow_name": "ship", "channel_id": channel}
    assert far.post("/api/workflows/runs", json=start).status_code == 409
    first = approve(servers[0].client().post("/api/workflows/runs", json=start))
    approve(far.post(f"{first}/retry"))
    assert [times_on_the_desk(shop / name) for name in ("built", "prompted")] == [2, 2]


def test_another_machine_refuses_all_work_on_a_channels_files(far, channel):
    paths = [
        f"/api/channels/{channel}/{part}"
        for part in ("files", "diff", "branches", "commits", "sessions", "review", "audit", "quality/snapshot")
    ]
    paths += [
        f"/api/{part}channel_id={channel}"
        for part in ("config/project?", "shortcuts?", "workflows?", "memory/files?", "playground?name=a&scope=project&")
    ]
    replies = {path: far.get(path) for path in paths}
    assert {path: (each.status_code, "another machine" in each.text) for path, each in replies.items()} == (
        dict.fromkeys(paths, (409, True))
    )


def test_a_command_reads_no_config_from_the_same_path_on_the_wrong_machine(far, channel, shop):
    write_config(shop, task_templates=[{"name": "of-this-disk", "prompt": "Go"}])
    far.post("/api/commands", json={"channel_id": channel, "command": "template-list"})
    [reply] = far.get(f"/api/channels/{channel}/messages").json()["messages"]
    assert "another machine" in reply["content"]


def test_a_run_fails_if_its_attachment_is_on_another_servers_disk(far, channel, shop):
    upload = far.post("/v1/uploads", data=b"notes", headers={"Content-Type": "text/plain"}).json()["result"]
    file = {name: upload[name] for name in ("key", "mime", "size")}
    assert far.post(f"/v1/me/sessions/{channel}/send", json={"text": "Read it", "attachments": [file]}).ok
    eventually(lambda: not queued(far, channel))
    assert "not in this server's data folder" in far.get(f"/api/v1/sessions/{channel}/events").text
    assert not (shop / "prompted").exists()
