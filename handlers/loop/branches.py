import os

from domain.app import App
from generated.python import loop as wire


def list_branches(app: App, channel_id: str) -> wire.BranchList:
    channel, threads = app.channels.here(channel_id), app.worktrees.threads()
    worktrees = []
    for each in app.worktrees.linked(channel):
        worktrees.append(shown := wire.Worktree(path=each.path, branch=each.branch, locked=each.locked))
        if thread := threads.get(os.path.realpath(each.path)):
            shown["thread_id"] = thread.id
    return wire.BranchList(
        branches=app.checkouts.free_branches(channel),
        current=app.checkouts.current_branch(channel),
        worktrees=worktrees,
    )


def delete_branch(app: App, channel_id: str, body: wire.BranchChoice) -> wire.Done:
    app.checkouts.delete_branch(app.channels.here(channel_id), body["branch"])
    return wire.Done(ok=True)


def switch_branch(app: App, channel_id: str, body: wire.BranchChoice) -> wire.Done:
    app.checkouts.switch(app.channels.here(channel_id), body["branch"])
    return wire.Done(ok=True)


def create_branch(app: App, channel_id: str, body: wire.BranchRequest) -> wire.Done:
    app.checkouts.create_branch(app.channels.here(channel_id), body["name"], body.get("from"))
    return wire.Done(ok=True)


def list_commits(app: App, channel_id: str, branch: str | None, limit: int, skip: int) -> wire.CommitList:
    return wire.CommitList(
        commits=[
            wire.Commit(hash=each.hash, short=each.short, subject=each.subject, author=each.author, date=each.date)
            for each in app.checkouts.commits(app.channels.here(channel_id), branch, limit, skip)
        ]
    )
