from domain.app import App
from domain.drivers import Prompt
from domain.model import Channel
from domain.times import to_rfc3339
from generated.python import loop as wire
from handlers.loop.shapes import authored


def list_channels(app: App, query: str | None, platform: str | None) -> list[wire.Channel]:
    wanted = (query or "").casefold()
    return _to_channels(
        app,
        [
            each
            for each in app.channels.all()
            if wanted in each.name.casefold() and (platform or each.platform) == each.platform
        ],
    )


def ensure_channel(app: App, body: wire.ProjectRequest) -> wire.Channel:
    return _to_channels(app, [app.channels.ensure(body["dir_path"], body.get("platform")).channel])[0]


def create_channel(app: App, body: wire.ChannelRequest) -> wire.NewChannel:
    channel = app.channels.create(body["name"], body.get("platform"), body.get("channel_id"), body.get("author_id"))
    return wire.NewChannel(channel_id=channel.id)


def ensure_all_channels(app: App, body: wire.ProjectRequest) -> list[wire.EnsuredChannel]:
    ensured = [app.channels.ensure(body["dir_path"], platform) for platform in app.channels.platforms()]
    return [
        wire.EnsuredChannel(platform=each.channel.platform, channel_id=each.channel.id, created=each.created)
        for each in ensured
    ]


def delete_channel(app: App, channel_id: str) -> None:
    app.channels.delete(channel_id, app.steering.delete_within)


def lock_channel(app: App, channel_id: str, body: wire.Lock) -> None:
    app.channels.change(channel_id, locked=body["locked"])


def create_thread(app: App, body: wire.ThreadRequest) -> wire.NewThread:
    thread = app.channels.create_thread(body["channel_id"], body["name"], conversation=body.get("session_id"))
    if message := body.get("message"):
        app.queue.send(thread.id, Prompt(message, authored(body.get("author_id"))), {})
    return wire.NewThread(thread_id=thread.id)


def delete_thread(app: App, thread_id: str) -> None:
    for thread in app.channels.delete(thread_id, app.steering.delete_within):
        app.worktrees.discard(thread)


def list_channel_sessions(app: App, channel_id: str) -> wire.AgentSessionList:
    channel = app.channels.here(channel_id)
    return wire.AgentSessionList(
        current_session_id=channel.conversation or "",
        sessions=[
            wire.AgentSession(
                session_id=each.conversation, last_modified=to_rfc3339(each.modified_at), last_message=each.last_message
            )
            for each in app.channels.transcripts(channel)
        ],
        imported_session_ids=sorted(
            {each.conversation for each in app.channels.threads_of(channel_id) if each.conversation}
        ),
    )


def _to_channels(app: App, channels: list[Channel]) -> list[wire.Channel]:
    busy, contained = app.queue.busy_channels(), app.containers.running_channels()
    states = app.repositories.states(channels)
    return [
        wire.Channel(
            channel_id=channel.id,
            name=channel.name,
            dir_path=channel.directory,
            parent_id=channel.parent_id or "",
            platform=channel.platform,
            session_id=channel.conversation or "",
            active=True,
            container_running=channel.id in contained,
            agent_running=channel.id in busy,
            branch=state.branch,
            commit=state.commit,
            diff_additions=state.additions,
            diff_deletions=state.deletions,
            worktree=channel.worktree,
            locked=channel.locked,
        )
        for channel, state in zip(channels, states, strict=True)
    ]
