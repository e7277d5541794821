from tests.support.user import User


def test_a_bridges_code_is_claimed_once(server):
    user, bridge = User(server.home), server.api.using(None)
    start = {"connector_type": "openclaw", "host_label": "studio\x1b[2J"}
    pairing = bridge.post("/v1/pairing/start", json=start).json()["result"]
    code = pairing["code"]

    said = user.run("pair", code[:3].lower(), code[3:]).stdout

    paired = bridge.post("/v1/pairing/poll", json={"poll_token": pairing["poll_token"]}).json()["result"]
    assert said == f"Paired studio\ufffd[2J (openclaw) as {paired['installation_id']}.\n"
    assert "works once" in user.run("pair", code, status=1).stderr
    assert "/#pair=" in user.run("pair").stdout
