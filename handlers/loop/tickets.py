from collections.abc import Iterator, Mapping
from typing import Any

from werkzeug import Response

from domain.app import App
from domain.model import Change
from domain.tickets import Fields, Ticket
from domain.times import to_rfc3339
from generated.python import loop as wire
from handlers.loop.frames import Broadcast
from handlers.loop.shapes import authored
from handlers.loop.worktrees import to_worktree_thread
from handlers.protocol.replies import json_reply


def list_tickets(
    app: App,
    *,
    dir: str,
    status: str | None,
    tag: str | None,
    assignee: str | None,
    type: str | None,
    sort: str,
    reverse: bool,
) -> Response:
    board = app.tickets.board(dir, sort, reverse=reverse)
    chosen = [
        _to_ticket(each)
        for each in board.tickets
        if (not status or status == each.status)
        and (not tag or tag.casefold() in map(str.casefold, each.tags))
        and (not assignee or assignee == each.assignee)
        and (not type or type == each.type)
    ]
    response = json_reply(chosen, 200)
    response.headers["X-Broken-Tickets"] = str(len(board.broken))
    return response


def list_broken_tickets(app: App, dir: str) -> list[wire.BrokenTicket]:
    return [wire.BrokenTicket(id=name, error=error) for name, error in app.tickets.board(dir).broken.items()]


def create_ticket(app: App, body: wire.TicketRequest) -> wire.Ticket:
    return _to_ticket(
        app.tickets.create(body["dir"], {"type": "task", "priority": 2, **_given(body, wire.TicketRequest)})
    )


def get_ticket(app: App, ticket_id: str, dir: str) -> wire.Ticket:
    return _to_ticket(app.tickets.get(dir, ticket_id))


def update_ticket(app: App, ticket_id: str, body: wire.TicketChange) -> None:
    app.tickets.change(body["dir"], ticket_id, _given(body, wire.TicketChange))


def delete_ticket(app: App, ticket_id: str, dir: str) -> None:
    app.tickets.delete(dir, ticket_id)


def assign_ticket(app: App, ticket_id: str, body: wire.TicketAssignment) -> wire.WorktreeThread:
    channel = app.channels.here(body["channel_id"])
    thread = app.assignments.assign(body["dir"], ticket_id, channel, body.get("branch"), authored(None))
    return to_worktree_thread(thread)


def of_ticket(change: Change) -> Iterator[Broadcast]:
    yield Broadcast(change.kind, "", wire.TicketNews(ticket_id=change.data["id"]), everywhere=True)


def _given(body: Mapping[str, Any], shape: type) -> Fields:
    """A request may hold fields that the spec does not name, and those must not reach the file."""
    return {name: body[name] for name in shape.__annotations__ if name != "dir" and body.get(name) is not None}


def _to_ticket(ticket: Ticket) -> wire.Ticket:
    return wire.Ticket(
        id=ticket.id,
        title=ticket.title,
        description=ticket.description,
        status=ticket.status,
        type=ticket.type,
        priority=ticket.priority,
        assignee=ticket.assignee,
        tags=ticket.tags,
        deps=ticket.deps,
        links=ticket.links,
        parent=ticket.parent,
        external_ref=ticket.external_ref,
        design=ticket.design,
        acceptance=ticket.acceptance,
        created=to_rfc3339(ticket.created),
        updated=to_rfc3339(ticket.updated),
    )
