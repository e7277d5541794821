import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.bridge import REQUEST, Bridge
from tests.support.phone import Phone, pick, refusal, result


def test_a_request_waits_in_the_snapshot_until_it_is_decided(phone, bridge, turn, clock):
    assert bridge.ask(**turn) == {"approval_id": "a1", "status": "pending", "expires_at": clock.now + 300_000}
    (waiting,) = phone.pending()
    assert waiting.items() >= (turn | REQUEST).items()
    settled = result(phone.another()[0].decide("a1"))
    assert pick(settled, "status", "decision", "decided_by") == ("approved", "approve", "Tablet")
    events = [(event.name, event.data) for event in phone.news("approval")]
    assert events == [("approval_requested", waiting), ("approval_resolved", settled)]
    assert (phone.pending(), phone.get("approvals/a1")) == ([], settled)


def test_a_second_decision_is_told_of_the_first_and_leaves_no_rule(phone, bridge, turn):
    bridge.ask(**turn)
    result(phone.decide("a1", "deny"))
    second = phone.decide("a1", "approve_always")
    assert second.status_code == 409
    assert second.json()["error"] == {"code": "approval_settled", "message": "This was already denied by owner"}
    assert phone.get("rules") == {"rules": []}
    assert refusal(phone.decide("unknown")) == (404, "approval_not_found")


def test_of_two_simultaneous_decisions_exactly_one_wins(shared_server):
    phone, bridge = Phone(shared_server.api), Bridge(shared_server.api)
    turn, together = phone.send(phone.begin(bridge)), threading.Barrier(2)

    def decide(approval_id, decision):
        app = Phone(shared_server.api)
        together.wait(30)
        return app.decide(approval_id, decision).status_code

    with bridge.connect() as line, ThreadPoolExecutor(2) as pool:
        for name in (f"race-{number}" for number in range(8)):
            line.send({"type": "ack", "up_to_update_id": line.next()["update"]["update_id"]})
            bridge.ask(**turn, approval_id=name)
            approve, deny = pool.map(decide, [name, name], ["approve", "deny"])
            assert sorted([approve, deny]) == [200, 409]
            update = line.next()["update"]
            assert update["payload"] == {"approval_id": name, "decision": "approve" if approve == 200 else "deny"}
            line.send({"type": "ack", "up_to_update_id": update["update_id"]})
            phone.send(turn["session_id"])


def test_the_deadline_denies(phone, bridge, turn, embedded):
    bridge.ask(**turn)
    embedded.pass_time(299)
    assert phone.news("approval_resolved") == []
    embedded.pass_time(1)
    assert [pick(event.data, "status", "decision") for event in phone.news("approval")] == [("expired", "deny")]
    assert refusal(phone.decide("a1")) == (409, "approval_settled")


@pytest.mark.parametrize("name", ["call_1|fc_2", "exec/7", "a b?c#d%2F", "..", "é\n", "\ud83e"])
def test_an_approval_can_be_decided_whatever_the_bridge_calls_it(phone, bridge, turn, name):
    bridge.ask(**turn, approval_id=name)
    assert result(phone.decide(phone.pending()[0]["approval_id"]))["status"] == "approved"


def test_two_installations_may_use_the_same_id(api, phone, bridge, turn):
    other = Bridge(api)
    bridge.ask(**turn)
    other.ask(session_id=phone.begin(other))
    result(phone.decide("a1"))
    assert [each["installation_id"] for each in phone.pending()] == [other.id]


def test_sealed_details_are_relayed_untouched(phone, bridge, turn):
    bridge.call(
        "requestApproval", **turn, approval_id="a1", action="shell.exec", severity="high", details_ct="c2VhbA=="
    )
    assert pick(phone.pending()[0], "details_ct", "command") == ("c2VhbA==", None)


@pytest.mark.parametrize(
    ("verdict", "covered", "uncovered"),
    [
        ({}, {"title": "Other words"}, {"command": "make clean"}),
        ({"scope": "tool"}, {"command": "ls"}, {"action": "file.write"}),
        ({"scope": "tool", "scope_value": "Bash"}, {"action": "Bash"}, {"action": "Edit"}),
        ({"scope": "domain"}, {"command": "ls", "host": "SHOP.example"}, {"host": "shop.example.org"}),
    ],
)
def test_a_rule_approves_what_its_scope_covers(phone, bridge, turn, verdict, covered, uncovered):
    request = turn | {"host": "shop.example"}
    bridge.ask(**request)
    result(phone.decide("a1", "approve_always", **verdict))
    assert bridge.ask(**request | covered, approval_id="a2")["status"] == "approved"
    assert bridge.ask(**request | uncovered, approval_id="a3")["status"] == "pending"
    assert [event.data["approval_id"] for event in phone.news("approval_requested")] == ["a1", "a3"]


@pytest.mark.parametrize(("scope", "left"), [("session", {"sibling", "foreign"}), ("all", {"foreign"})])
def test_a_rule_settles_those_that_wait_and_never_leaves_its_installation(api, phone, bridge, turn, scope, left):
    other = Bridge(api)
    bridge.ask(**turn)
    bridge.ask(**turn, approval_id="same", action="file.write")
    bridge.ask(session_id=phone.begin(bridge), approval_id="sibling")
    other.ask(session_id=phone.begin(other), approval_id="foreign")
    result(phone.decide("a1", "approve_always", scope=scope))
    assert {each["approval_id"] for each in phone.pending()} == left


def test_a_rule_that_is_removed_stops_approving(api, phone, bridge, turn):
    bridge.ask(**turn)
    result(phone.decide("a1", "approve_always"))
    (rule,) = phone.get("rules")["rules"]
    assert pick(rule, "scope", "description", "installation_id") == ("exact", "shell.exec: make", bridge.id)
    phone.delete(f"rules/{rule['id']}")
    assert bridge.ask(**turn, approval_id="a2")["status"] == "pending"
    assert refusal(api.delete(f"/v1/me/rules/{rule['id']}")) == (404, "rule_not_found")
