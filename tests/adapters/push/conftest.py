from dataclasses import replace

import pytest

from adapters.push import Message, Senders
from tests.support.push_providers import Providers
from tests.support.server import SECOND


@pytest.fixture
def providers(tmp_path, clock):
    with Providers(tmp_path, lambda: clock() / SECOND) as providers:
        yield providers


@pytest.fixture
def sender(providers):
    """Makes a `send(channel or address, **message)` from the settings that differ."""

    def sender(**settings):
        senders = Senders(replace(providers.settings, **settings), providers.apns.now)

        def send(to, **fields):
            message = Message(**{"title": "Approve?", "body": "make", "kind": "approval", "session_id": "s1", **fields})
            return senders.send(providers.address(to) if isinstance(to, str) else to, message)

        return send

    return sender


@pytest.fixture
def send(sender):
    return sender()
