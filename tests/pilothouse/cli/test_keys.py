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
