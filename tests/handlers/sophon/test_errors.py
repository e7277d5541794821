import pytest

from tests.support.bridge import REQUEST, Bridge
from tests.support.phone import pick, refusal

FILE = {"key": "u/a", "mime": "image/png", "size": 26_214_401}


@pytest.mark.parametrize(
    ("route", "fields", "error"),
    [
        ("sendMessage", {"text": "", "attachments": [FILE]}, ("attachments.0.size", "too_big")),
        ("sendMessage", {"text": 7}, ("text", "invalid_type")),
        ("sendMessage", {"text": "", "idempotency_key": "k" * 513}, ("idempotency_key", "too_big")),
        ("createTask", {"task_id": "t1"}, ("kind", "invalid_type")),
        ("finishTask", {"task_id": "t1", "status": "done"}, ("status", "invalid_enum_value")),
        ("requestApproval", REQUEST | {"message": ""}, ("message", "too_small")),
    ],
)
def test_a_bad_field_is_named(bridge, turn, route, fields, error):
    response = bridge.post(route, **turn, **fields)
    assert refusal(response) == (400, "invalid_request")
    assert error in [pick(each, "path", "code") for each in response.json()["error"]["errors"]]


@pytest.mark.parametrize(
    ("body", "media_type", "expected"),
    [
        (b"{", "application/json", (400, "invalid_request")),
        (b"[]", "application/json", (400, "invalid_request")),
        (b"{}", "text/plain", (415, "unsupported_media_type")),
        pytest.param(b" " * (2**20 + 1), "application/json", (413, "payload_too_large"), id="large"),
    ],
)
def test_a_body_that_cannot_be_read_is_refused(bridge, body, media_type, expected):
    assert (
        refusal(bridge.api.post("/v1/bridge/sendMessage", data=body, headers={"Content-Type": media_type})) == expected
    )


def test_each_token_is_good_for_its_own_side_only(api, bridge):
    for token in (None, "nonsense", bridge.token[:-1]):
        assert refusal(api.using(token).post("/v1/bridge/createSession")) == (401, "invalid_token")
    assert refusal(api.post("/v1/bridge/createSession")) == (403, "permission_denied")
    for path in ("sessions", "snapshot", "events", "stream", "installations", "rules", "devices"):
        assert refusal(bridge.api.get(f"/v1/me/{path}")) == (403, "permission_denied")
    assert bridge.api.get("/api/v1/sessions").status_code == 403


@pytest.mark.parametrize("name", ["token", "access_token", "auth"])
def test_a_token_in_the_url_is_refused(bridge, name):
    response = bridge.api.post("/v1/bridge/createSession", params={name: bridge.token})
    assert refusal(response) == (400, "invalid_token_location")
    assert bridge.token not in response.text


def test_an_unknown_route_is_refused_in_the_envelope(api):
    assert refusal(api.get("/v1/me/nothing")) == (404, "not_found")
    assert refusal(api.get("/v1/bridge/sendMessage")) == (405, "method_not_allowed")


def test_one_installation_cannot_reach_anothers_session(api, phone, bridge, session, turn):
    mine = turn | {"idempotency_key": "k"}
    reply = bridge.say(**mine)
    bridge.call("createTask", **mine, task_id="t1", kind="exec")
    bridge.ask(**mine)
    other = Bridge(api, "elsewhere")
    own = phone.begin(other)
    phone.news()

    body = mine | REQUEST | {"message_id": reply, "text": "", "delta": "x", "task_id": "t1", "kind": "exec"}
    unknown = body | {"session_id": "ses_unknown", "message_id": "msg_unknown"}
    messages, tasks = ("sendMessage", "sendMessageDelta", "sendMessageEnd"), ("createTask", "updateTask", "finishTask")
    for route in (*messages, *tasks, "requestApproval"):
        response = other.post(route, **body, status="failed")
        assert (response.status_code, response.json()) == (404, other.post(route, **unknown, status="failed").json())
    assert refusal(other.post("sendMessage", **body | {"session_id": own})) == (404, "interaction_not_found")
    assert refusal(other.api.get(f"/v1/me/sessions/{session}/messages")) == (403, "permission_denied")
    assert phone.news() == []
