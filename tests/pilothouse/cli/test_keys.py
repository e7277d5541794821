import json

from tests.support.user import User


def test_a_key_is_created_listed_and_revoked(server, tmp_path):
    user = User(server.home)

    key = user.run("keys", "create", "phone", "--scope", "read").stdout.strip()
    bearer = {"Authorization": f"Bearer {key}"}
    assert server.api.get("/api/v1/ping", headers=bearer).status_code == 200

    table = user.run("keys").stdout
    assert table.splitlines()[1].split()[1:4] == ["phone", key[:12], "read"]
    assert key not in table

    listed = User(tmp_path / "other").run("keys", "--url", server.url, "--token", server.key, "list", "--json").stdout
    assert [row["name"] for row in json.loads(listed)] == ["phone"]

    assert "No key has" in user.run("keys", "revoke", "tablet", status=1).stderr
    user.run("keys", "revoke", "phone")
    assert server.api.get("/api/v1/ping", headers=bearer).status_code == 401


def test_a_device_token_is_created_and_can_revoke_another(server, tmp_path):
    owner = User(server.home)
    owner.run("keys", "create", "laptop")
    phone, tablet = (owner.run("keys", "create", name, "--device").stdout.strip() for name in ("phone", "tablet"))
    assert "no --scope" in owner.run("keys", "create", "watch", "--device", "--scope", "read", status=2).stderr

    listed = json.loads(owner.run("keys", "--json").stdout)
    assert [(row["name"], row["kind"]) for row in listed] == [
        ("laptop", "key"),
        ("phone", "device"),
        ("tablet", "device"),
    ]

    away = User(tmp_path / "away", PILOTHOUSE_URL=server.url, PILOTHOUSE_TOKEN=tablet)
    assert [row.split()[1] for row in away.run("keys").stdout.splitlines()[1:]] == ["phone", "tablet"]
    away.run("keys", "revoke", "phone")
    assert server.api.using(phone).get("/v1/me/snapshot").status_code == 401
