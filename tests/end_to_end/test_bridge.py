"""A conversation between an app and a bridge, while connections are cut and the server is killed."""

import random
from collections import Counter

import pytest

from tests.support.bridge import EchoAgent
from tests.support.phone import Phone, pick, result
from tests.support.streams import EventStream

TURNS = 5
WORDS = 8
KILLS = 2


@pytest.mark.parametrize("seed", [1, 2])
def test_no_message_is_lost_or_doubled(server, seed):
    chance, phone = random.Random(seed), Phone(server.api)
    prompts = [" ".join(f"{turn}.{word}🦞" for word in range(WORDS)) for turn in range(TURNS)]
    decisions = [chance.choice(["approve", "deny"]) for _ in prompts]
    faults = dict(
        zip(
            chance.sample(range(TURNS * (WORDS + 10)), KILLS + 24),
            ["server"] * KILLS + ["stream", "socket"] * 12,
            strict=True,
        )
    )
    seen, answered = [], 0

    def follow(after):
        # Shorter than the time between keep-alives, or a stalled conversation would wait for ever.
        return EventStream(phone.api, "/v1/me/stream", {"Last-Event-ID": str(after)}, timeout=14)

    with EchoAgent(server.api, random.Random(seed)) as agent:
        session, stream = phone.begin(agent), follow(0)
        phone.send(session, prompts[0])
        while answered < TURNS:
            event = stream.next()
            if event.name == "approval_requested":
                result(phone.decide(event.data["approval_id"], decisions[answered]))
            if event.name == "message_finalized" and (answered := answered + 1) < TURNS:
                phone.send(session, prompts[answered])
            # It comes after the app has acted, so that it strikes while the bridge is at work.
            fault = faults.pop(len(seen), None)
            seen.append(event)
            if fault == "socket":
                agent.cut()
            if fault == "server":
                server.kill()
                server.start()
            if fault in ("server", "stream"):
                stream.close()
                stream = follow(event.id)
        stream.close()

    assert faults == {}
    replies = [f"{prompt} {decision}" for prompt, decision in zip(prompts, decisions, strict=True)]
    assert phone.texts(session) == [text for pair in zip(prompts, replies, strict=True) for text in pair]
    assert [each["status"] == "completed" for each in phone.tasks(session)] == [each == "approve" for each in decisions]
    assert [each["type"] for each in agent.updates.values()] == ["session.message", "approval.resolved"] * TURNS
    assert list(agent.updates) == sorted(agent.updates, key=int)

    assert seen == phone.news()[: len(seen)]
    assert "".join(event.data["delta"] for event in seen if event.name == "message_delta") == "".join(replies)
    counts = Counter(event.name for event in seen)
    assert pick(counts, "task_created", "task_progress", "approval_requested", "approval_resolved") == (TURNS,) * 4
    assert "Traceback" not in server.log.read_text()
