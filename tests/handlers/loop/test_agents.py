import pytest

from tests.support.loop import open_channel
from tests.support.streams import Socket


@pytest.fixture
def api(server):
    return server.api


@pytest.fixture
def channel(api, tmp_path):
    return open_channel(api, tmp_path / "shop")


def register(api, channel, **fields):
    assert api.post("/api/agents", json={"channel_id": channel, "agent_id": "worker", **fields}).status_code == 201


def write(api, channel, content):
    body = {"channel_id": channel, "from_agent_id": "lead", "content": content}
    return api.post("/api/agents/worker/message", json=body).status_code


def mailbox(api, channel):
    return Socket(api, f"/api/ws/agent-channel?agent_id=worker&channel_id={channel}")


def test_an_agent_is_listed_and_announced_in_its_own_channel(api, channel, tmp_path):
    other, query = open_channel(api, tmp_path / "other"), {"channel_id": channel}
    with Socket(api, f"/api/ws?channels={channel}") as events:
        register(api, channel, name="Worker")
        assert events.until("agent_instance.registered")["data"]["status"] == "idle"
        agent = api.patch("/api/agents/worker", json=query | {"name": "", "status": "running"}).json()
        assert (agent["name"], agent["status"]) == ("Worker", "running")
        assert api.get("/api/agents", params=query).json() == [agent] == [events.next()["data"]]
        assert (api.get("/api/agents", params={"channel_id": other}).json(), write(api, other, "Hi")) == ([], 404)
        with mailbox(api, channel) as socket:
            assert api.delete("/api/agents/worker", params=query).status_code == 204
            assert socket.next() is None
        assert events.next()["type"] == "agent_instance.unregistered"
    assert api.patch("/api/agents/worker", json=query).status_code == 404


def test_a_mailbox_keeps_the_first_64_until_they_are_read(api, channel):
    register(api, channel)
    assert {write(api, channel, str(number)) for number in range(66)} == {204}
    register(api, channel)
    with mailbox(api, channel) as socket:
        assert [socket.next()["content"] for _ in range(64)] == [str(number) for number in range(64)]
        write(api, channel, "live")
        assert socket.next().items() >= {"from_agent_id": "lead", "content": "live"}.items()
        api.delete(f"/api/channels/{channel}")
        assert socket.next() is None
