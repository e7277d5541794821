import re

import pytest
from websockets.exceptions import InvalidStatus

from pilothouse.server.specs import load_specs
from tests.support.reports import new_key
from tests.support.streams import Socket


def test_with_no_token_only_health_answers(api):
    operations = load_specs()["loop"].operations()
    statuses = {
        path: api.using(None).request(method, re.sub("{.*?}", "x", path)).status_code for path, method, _ in operations
    }
    assert {path: status for path, status in statuses.items() if status != 401} == {"/api/health": 200}


def test_only_a_device_with_the_loop_scope_gets_in(api):
    plain, scoped = (
        api.post("/v1/me/devices", json={"name": "Phone", "scopes": each}).json() for each in ([], ["loop"])
    )
    callers = [new_key(api, "read", "write"), api.using(plain["result"]["token"]), api.using(scoped["result"]["token"])]
    assert [caller.get("/api/channels").status_code for caller in callers] == [403, 403, 200]


def test_a_preflight_needs_no_token_and_errors_carry_cors_too(api):
    replies = [api.using(None).request(method, "/api/channels") for method in ("OPTIONS", "GET")]
    assert [(each.status_code, each.headers["Access-Control-Allow-Origin"]) for each in replies] == [
        (204, "*"),
        (401, "*"),
    ]


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "[::1]:8222"}, 200),
        ({"Origin": "http://localhost:5173"}, 200),
        ({"Origin": "https://example.invalid"}, 401),
        ({"Origin": "null"}, 401),
        ({"Host": "example.invalid"}, 401),
        ({"Host": "127.0.0.1.example.invalid"}, 401),
        ({"X-Forwarded-For": "127.0.0.1"}, 401),
        ({"Sec-Fetch-Site": "cross-site"}, 401),
        ({"Authorization": "Bearer wrong"}, 401),
    ],
)
def test_trusting_loopback_admits_local_programs_and_no_foreign_page(embedded, headers, status):
    embedded.restart(trust_loopback=True, allowed_origins=["http://localhost:5173"])
    assert embedded.client().using(None).get("/api/channels", headers=headers).status_code == status


def test_trusting_loopback_opens_no_other_surface_and_no_other_address(embedded):
    embedded.restart(trust_loopback=True)
    assert embedded.client().using(None).get("/v1/me/snapshot").status_code == 401
    assert embedded.client("192.0.2.1").using(None).get("/api/channels").status_code == 401


def test_a_socket_takes_its_token_as_a_subprotocol(server):
    with pytest.raises(InvalidStatus, match="401"):
        Socket(server.api.using(None), "/api/ws")
    with Socket(server.api.using(None), "/api/ws", subprotocols=["loop", f"loop.token.{server.key}"]) as socket:
        assert socket.connection.subprotocol == "loop"
        wanted, other = (
            server.api.post("/api/channels/create", json={"name": name}).json()["channel_id"] for name in "ab"
        )
        assert socket.until("channel.created")["channel_id"] == wanted
    with Socket(server.api, f"/api/ws?channels={wanted}") as socket:
        for channel in (other, wanted):
            server.api.patch(f"/api/channels/{channel}/lock", json={"locked": True})
        assert socket.next()["data"] == {"channel_id": wanted, "locked": True}
