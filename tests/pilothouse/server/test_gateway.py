import subprocess
from ipaddress import ip_network

import pytest

from tests.support.api import Api
from tests.support.server import Server
from tests.support.streams import EventStream

PING = "/api/mobile/v1/ping"


def test_a_gateway_answers_other_machines_only_over_tls(embedded):
    embedded.restart(trusted_proxies=[ip_network("192.0.2.1")], gateway=True)
    secure = {"X-Forwarded-Proto": "https"}
    cases = [("192.0.2.1", secure), ("127.0.0.1", {}), ("192.0.2.1", {}), ("192.0.2.2", secure), ("127.0.0.1", secure)]
    assert [embedded.client(address).get(PING, headers=headers).status_code for address, headers in cases] == [
        200,
        200,
        403,
        403,
        403,
    ]


def test_a_gateway_does_not_start_without_tls(tmp_path):
    with pytest.raises(RuntimeError, match="--tls-cert"):
        Server(tmp_path, "--mode", "gateway").start()


def test_its_own_tls_shares_the_port_with_local_programs(tmp_path):
    certificate, key = tmp_path / "cert.pem", tmp_path / "key.pem"
    subject = ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"]
    make = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", key, "-out", certificate, *subject]
    subprocess.run(make, check=True, capture_output=True)
    with Server(tmp_path, "--mode", "gateway", "--tls-cert", str(certificate), "--tls-key", str(key)) as server:
        secure = Api(server.url.replace("http:", "https:"), server.key)
        secure.verify = str(certificate)
        assert secure.get(PING, headers={"Via": "elsewhere"}).ok
        assert server.api.get(PING, headers={"Via": "elsewhere"}).status_code == 403
        with EventStream(server.api, "/v1/me/stream") as plain, secure.get("/v1/me/stream", stream=True) as sealed:
            link = secure.post("/v1/uploads", data=b"x").json()["result"]["url"]
            secure.post("/api/channels/create", json={"name": "shop"})
            assert plain.until("session_created")
            assert b"event: session_created" in sealed.iter_lines(chunk_size=None)
    assert link.startswith("https://127.0.0.1:")
    assert "Traceback" not in server.log.read_text()
