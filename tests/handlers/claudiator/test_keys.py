import pytest


def test_a_key_is_shown_once_stored_as_a_hash_and_dead_once_deleted(api, embedded, clock):
    response = api.post("/admin/api-keys", json={"name": " phone ", "scopes": ["read", "read"], "rate_limit": 5.0})
    assert response.status_code == 201
    made = response.json()
    secret = made.pop("key")
    assert made == {
        "id": made["id"],
        "name": "phone",
        "scopes": ["read"],
        "created_at": clock.timestamp(),
        "rate_limit": 5,
    }
    assert api.get("/admin/api-keys").json() == {"keys": [made | {"key_prefix": secret[:12], "last_used": None}]}

    clock.advance(5)
    assert api.using(secret).get("/api/v1/ping").status_code == 200
    assert api.get("/admin/api-keys").json()["keys"][0]["last_used"] == clock.timestamp()
    assert secret.encode() not in embedded.stored_bytes()

    for _ in range(2):
        assert api.delete(f"/admin/api-keys/{made['id']}").json() == {"status": "ok"}
    assert api.using(secret).get("/api/v1/ping").status_code == 401


def test_keys_are_listed_oldest_first(api, clock):
    for name in "cab":
        api.post("/admin/api-keys", json={"name": name, "scopes": ["read"]})
        clock.advance(1)
    assert [key["name"] for key in api.get("/admin/api-keys").json()["keys"]] == list("cab")


@pytest.mark.parametrize(
    ("change", "path"),
    [({"name": "  "}, "name"), ({"scopes": []}, "scopes"), ({"scopes": ["admin"]}, "scopes.0"),
     ({"rate_limit": 10**30}, "rate_limit")],
)  # fmt: skip
def test_a_wrong_field_is_named(api, change, path):
    response = api.post("/admin/api-keys", json={"name": "phone", "scopes": ["read"]} | change)
    assert (response.status_code, response.json()["error"]) == (422, "bad_request")
    assert response.json()["message"].startswith(f"{path}: ")
