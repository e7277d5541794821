import re

import pytest

from tests.support.phone import pick, refusal, result


@pytest.fixture
def stranger(api):
    return api.using(None)


def start(stranger, dialect="connector_type"):
    return result(stranger.post("/v1/pairing/start", json={dialect: "openclaw", "host_label": "studio"}))


def poll(stranger, pairing):
    return result(stranger.post("/v1/pairing/poll", json={"poll_token": pairing["poll_token"]}))


def poll_by_code(stranger, pairing):
    return result(stranger.get("/v1/pairing/poll", params={"code": pairing["code"], "timeout": 0}))


def claim(api, code):
    return api.post("/v1/me/pairing/claim", json={"code": code})


@pytest.mark.parametrize(
    ("dialect", "ask", "done", "field"),
    [("connector_type", poll, "paired", "token"), ("connector_type_id", poll_by_code, "claimed", "bot_token")],
)
def test_a_bridge_collects_its_token_once(api, stranger, embedded, clock, dialect, ask, done, field):
    pairing = start(stranger, dialect)
    assert re.fullmatch("[0-9A-HJKMNP-TV-Z]{7}", pairing["code"])
    assert (pairing["expires_at"], pairing["connector"]["id"]) == (clock.now + 120_000, "openclaw")
    assert ask(stranger, pairing) == {"status": "pending"}
    installation = result(claim(api, pairing["code"]))["installation"]
    assert pick(installation, "name", "connector_type") == ("studio", "openclaw")

    paired = ask(stranger, pairing)
    assert pick(paired, "status", "installation_id") == (done, installation["id"])
    assert paired["sophon_ws_url"] == "ws://localhost/v1/bridge/ws"
    assert re.fullmatch("inst_[0-9A-Za-z]{16}:s_live_[0-9A-Za-z]{32,}", paired[field])
    assert api.using(paired[field]).post("/v1/bridge/createSession").status_code == 200
    assert paired[field].encode() not in embedded.stored_bytes()
    assert ask(stranger, pairing) == {"status": "expired"}


def test_a_code_is_claimed_once_however_it_is_typed(api, stranger):
    code = start(stranger)["code"]
    assert refusal(claim(stranger, code)) == (401, "invalid_token")
    result(claim(api, f" {code[:3]}-{code[3:]} ".lower()))
    assert refusal(claim(api, code)) == (404, "pairing_not_found")


def test_a_code_lives_for_two_minutes(api, stranger, clock):
    early, late = start(stranger), start(stranger, "connector_type_id")
    clock.advance(119)
    result(claim(api, early["code"]))
    clock.advance(1)
    assert refusal(claim(api, late["code"])) == (404, "pairing_not_found")
    assert (poll(stranger, early)["status"], poll_by_code(stranger, late)["status"]) == ("paired", "expired")


def test_someone_who_saw_the_code_cannot_collect_for_a_bridge_with_a_poll_token(api, stranger):
    pairing = start(stranger)
    result(claim(api, pairing["code"]))
    assert poll_by_code(stranger, pairing) == {"status": "expired"}
    assert poll(stranger, pairing)["status"] == "paired"


def test_a_claim_that_is_taken_back_gives_no_token(api, stranger, phone):
    pairing = start(stranger)
    phone.delete(f"installations/{result(claim(api, pairing['code']))['installation_id']}")
    assert poll(stranger, pairing) == {"status": "expired"}


def test_guessing_codes_is_throttled_by_address(stranger, embedded):
    statuses = [stranger.get("/v1/pairing/poll?code=0000000&timeout=0").status_code for _ in range(61)]
    assert statuses == [200] * 60 + [429]
    assert start(embedded.client("127.0.0.2").using(None))["code"]
