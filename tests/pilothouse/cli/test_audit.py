import json

from tests.support.user import User


def test_the_audit_log_is_shown_without_terminal_escapes(server):
    user = User(server.home)
    assert user.run("audit").stdout == "No entries.\n"
    server.api.post("/api/mobile/v1/admin/revoke", json={"token": "lost"}, headers={"X-Device-ID": "tablet"})
    server.api.using(None).post("/api/mobile/v1/sessions/%1B%5B2J/end")

    _, refused, done = user.run("audit").stdout.splitlines()
    assert refused.split()[1:8] == ["-", "-", "127.0.0.1", "lan", "session_end", "refused", "session_id=\ufffd[2J"]
    assert done.split()[1:7] == ["owner", "tablet", "127.0.0.1", "lan", "token_revoke", "success"]

    (entry,) = json.loads(user.run("audit", "--outcome", "success", "--json").stdout)
    assert entry["event_type"] == "audit.token_revoke"
    assert "mobile:read" in user.run("audit", "--token", "wrong", status=1).stderr
