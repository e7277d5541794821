from ipaddress import ip_network

import pytest

from tests.support.reports import new_key, report_body

LOCKED_OUT = {"error": "rate_limited", "message": "Too many failed attempts to sign in"}


def fail_ten_times(api, **options):
    for attempt in range(10):
        assert api.using("wrong" if attempt % 2 else None).get("/api/v1/ping", **options).status_code == 401


@pytest.mark.parametrize("header", [None, "Bearer", "Bearer wrong", "Basic owner-key-for-tests", "Bearer é"])
def test_a_missing_or_wrong_key_is_refused(api, header):
    response = api.get("/api/v1/ping", headers={"Authorization": header})
    assert (response.status_code, response.headers["WWW-Authenticate"]) == (401, 'Bearer realm="pilothouse"')
    assert response.json() == {"error": "unauthorized", "message": "Invalid or missing API key"}


def test_a_key_reaches_only_its_scopes(api):
    reader, writer = new_key(api, "read"), new_key(api, "write")
    assert [each.get("/api/v1/sessions").status_code for each in (reader, writer)] == [200, 403]
    assert [each.post("/api/v1/events", json=report_body()).status_code for each in (reader, writer)] == [403, 200]
    assert new_key(api, "read", "write").get("/admin/api-keys").status_code == 403


def test_checks_run_in_order_size_key_scope_quota_body(api):
    limited = new_key(api, "write", rate_limit=1)
    assert api.using(None).post("/api/v1/events", json="x" * 2**21).status_code == 413
    clients = [api.using(None), new_key(api, "read"), limited, limited]
    assert [client.post("/api/v1/events", json={}).status_code for client in clients] == [401, 403, 422, 429]


def test_a_quota_lasts_a_minute_and_is_per_key(api, clock):
    limited = new_key(api, "read", rate_limit=2)
    assert [limited.get("/api/v1/ping").status_code for _ in range(3)] == [200, 200, 429]
    assert new_key(api, "read", rate_limit=2).get("/api/v1/ping").status_code == 200
    clock.advance(59)
    assert limited.get("/api/v1/ping").headers["Retry-After"] == "1"
    clock.advance(1)
    assert limited.get("/api/v1/ping").status_code == 200


def test_ten_failures_lock_one_address_out_of_one_surface_for_five_minutes(embedded):
    guesser = embedded.client("192.0.2.1")
    fail_ten_times(guesser)
    embedded.restart()
    embedded.pass_time(299)
    assert guesser.get("/api/v1/ping").json() == LOCKED_OUT
    assert guesser.get("/hooks/ping").status_code == 200
    assert embedded.client("192.0.2.2").get("/api/v1/ping").status_code == 200
    embedded.clock.advance(1)
    assert guesser.get("/api/v1/ping").status_code == 200


def test_an_ipv6_lockout_covers_the_subscribers_whole_network(embedded):
    fail_ten_times(embedded.client("2001:db8::1"))
    assert embedded.client("2001:db8::2").get("/api/v1/ping").json() == LOCKED_OUT


def test_a_forwarded_address_is_not_believed_by_default(api):
    fail_ten_times(api, headers={"X-Forwarded-For": "192.0.2.1"})
    assert api.get("/api/v1/ping", headers={"X-Forwarded-For": "192.0.2.2"}).json() == LOCKED_OUT


def test_a_trusted_proxy_names_the_client_and_the_client_cannot_pose_as_another(api, embedded):
    embedded.restart(trusted_proxies=[ip_network("127.0.0.1")])
    fail_ten_times(api, headers={"X-Forwarded-For": "192.0.2.1"})
    assert api.get("/api/v1/ping", headers={"X-Forwarded-For": "192.0.2.2"}).status_code == 200
    assert api.get("/api/v1/ping", headers={"X-Forwarded-For": "192.0.2.2, 192.0.2.1"}).json() == LOCKED_OUT


def test_rate_limits_can_be_turned_off(api, embedded):
    embedded.restart(rate_limits=False)
    fail_ten_times(api)
    limited = new_key(api, "read", rate_limit=1)
    assert [limited.get("/api/v1/ping").status_code for _ in range(2)] == [200, 200]


@pytest.mark.parametrize(
    ("address", "header", "status"),
    [
        ("127.0.0.1", None, 200),
        ("::1", None, 200),
        ("::ffff:127.0.0.1", None, 200),
        ("192.0.2.1", None, 403),
        *(("127.0.0.1", name, 403) for name in ("X-Forwarded-For", "X-Forwarded-Proto", "X-Real-IP", "Forwarded")),
    ],
)
def test_admin_is_for_this_machine_alone(embedded, address, header, status):
    embedded.restart(trusted_proxies=[ip_network("127.0.0.1")])
    headers = {header: "127.0.0.1"} if header else {}
    assert embedded.client(address).get("/admin/api-keys", headers=headers).status_code == status
