from collections.abc import Iterator

from domain.app import App
from domain.model import Change
from domain.registry import RegisteredAgent
from domain.times import to_rfc3339
from generated.python import loop as wire
from handlers.loop.frames import Broadcast
from handlers.protocol.sockets import Socket, Upgrade, listen


def list_agents(app: App, channel_id: str) -> list[wire.AgentInfo]:
    return [_to_info(agent) for agent in app.registry.of_channel(channel_id)]


def register_agent(app: App, body: wire.AgentRegistration) -> None:
    app.registry.register(
        body["channel_id"],
        body["agent_id"],
        name=body.get("name"),
        status=body.get("status"),
        session_id=body.get("session_id"),
    )


def update_agent(app: App, agent_id: str, body: wire.AgentChange) -> wire.AgentInfo:
    facts = {"name": body.get("name"), "status": body.get("status"), "work_summary": body.get("work_summary")}
    return _to_info(app.registry.update(body["channel_id"], agent_id, **facts))


def unregister_agent(app: App, agent_id: str, channel_id: str) -> None:
    app.registry.unregister(channel_id, agent_id)


def message_agent(app: App, agent_id: str, body: wire.AgentMessageRequest) -> None:
    app.registry.send(body["channel_id"], agent_id, body.get("from_agent_id") or "", body["content"])


def open_agent_socket(app: App, agent_id: str, channel_id: str) -> Upgrade:
    agent = app.registry.get(channel_id, agent_id)

    def talk(socket: Socket) -> None:
        with app.registry.watch(agent) as watch:
            listen(socket, watch, lambda _frame: None)
            for letter in app.registry.letters(agent, watch):
                sent_at = to_rfc3339(letter.sent_at)
                socket.send(wire.AgentMessage(from_agent_id=letter.sender, content=letter.content, timestamp=sent_at))

    return Upgrade(talk)


def of_agent(change: Change) -> Iterator[Broadcast]:
    if change.kind != "agent_instance.mailed":
        agent = RegisteredAgent(**change.data)
        yield Broadcast(change.kind, agent.channel_id, _to_info(agent))


def _to_info(agent: RegisteredAgent) -> wire.AgentInfo:
    return wire.AgentInfo(
        agent_id=agent.agent_id,
        channel_id=agent.channel_id,
        session_id=agent.session_id,
        name=agent.name,
        status=agent.status,
        work_summary=agent.work_summary,
        created_at=to_rfc3339(agent.created_at),
        updated_at=to_rfc3339(agent.updated_at),
    )
