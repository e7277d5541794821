from tests.support.user import User


def failures(user):
    lines = user.run("doctor", status=1).stdout.splitlines()
    return {line[6:18].strip(): line[19:] for line in lines if line.startswith("FAIL")}


def test_each_fault_comes_with_its_cure(server):
    user = User(server.home)
    assert "pilothouse connect claude" in failures(user)["Claude Code"]

    user.run("connect", "claude")
    [key] = server.api.get("/admin/api-keys").json()["keys"]
    server.api.delete(f"/admin/api-keys/{key['id']}")
    user.hook("Stop")
    found = failures(user)
    assert list(found) == ["Hook key", "Spool"]
    assert "pilothouse connect claude" in found["Hook key"]

    user.run("connect", "claude")
    assert "Sent 1 " in user.run("doctor").stdout

    server.stop()
    assert "pilothouse serve" in failures(user)["Server"]
    assert "pilothouse keys revoke" in user.run("disconnect", "claude").stderr
