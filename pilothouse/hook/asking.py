"""Puts an agent's request to a person, and gives the agent the answer. Whatever fails, it decides nothing itself."""

import json
import sys

from pilothouse.connection import Connection
from pilothouse.hook import courier, dialects, lifeline, log
from pilothouse.hook.approval import Approval, Refused, State
from pilothouse.hook.spool import Spool


def ask(agent: str, event: dict[str, object], body: bytes, spool: Spool, connection: Connection) -> bool:
    """Says whether the server has the event. If not, it is still to be reported."""
    approval, state = Approval(connection), None
    try:
        with lifeline.watched():
            courier.catch_up(spool, connection)
            state = approval.open(body)
            state = approval.wait(state)
    except (lifeline.Abandoned, courier.Undelivered):
        pass  # Neither is news: the agent has moved on, or the spool already shows that the server is away.
    except (Refused, OSError) as error:
        log.write(f"An approval was left to the terminal: {error}")
    finally:
        approval.withdraw()
    if state and (reply := _reply(agent, event, state)):
        sys.stdout.write(f"{json.dumps(reply)}\n")
        sys.stdout.flush()
    return approval.was_opened


def _reply(agent: str, event: dict[str, object], state: State) -> dict[str, object] | None:
    if state.status == "approved":
        return dialects.allow(agent, event, state.answers)
    if state.status == "denied":
        return dialects.deny(agent, event, state.reason, interrupt=state.interrupt)
    return None
