import socket
import subprocess
import sys
import threading
from contextlib import suppress
from dataclasses import replace

import pytest

from adapters.push import Address, connections


@pytest.mark.parametrize("channel", ["webpush", "ntfy"])
def test_a_private_address_is_not_called_however_it_is_spelt(providers, sender, channel):
    send = sender(allow_private=False)
    for host in ("127.0.0.1", "localhost", "127.1", "2130706433", "[::1]", "[::ffff:127.0.0.1]"):
        outcome = send(replace(providers.address(channel), token=f"https://{host}:{providers[channel].port}/agents"))
        assert (outcome.verdict, "private address" in outcome.explanation) == ("rejected", True)
    assert providers[channel].connections == []


def test_a_name_is_resolved_once_and_every_result_is_checked(providers, sender, monkeypatch):
    def result(host):
        return socket.AF_INET, socket.SOCK_STREAM, 0, "", (host, providers.ntfy.port)

    lookups = [[result("127.0.0.1"), result("127.0.0.2")], [result("127.0.0.1")], [result("127.0.0.2")]]
    monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: lookups.pop(0))
    monkeypatch.setattr(connections, "is_public", lambda address: str(address) == "127.0.0.1")
    send, address = sender(allow_private=False), Address("ntfy", f"https://localhost:{providers.ntfy.port}/agents")
    assert [send(address).verdict, send(address).verdict, len(lookups)] == ["rejected", "delivered", 1]


def test_neither_a_redirect_nor_a_proxy_is_used(providers, send, monkeypatch):
    monkeypatch.setenv("https_proxy", providers.webpush.url)
    providers.ntfy.answer(307, headers={"Location": providers.webpush.url})
    assert "redirect" in send("ntfy").explanation
    assert providers.webpush.connections == []


@pytest.mark.parametrize(
    ("start", "filler", "verdict"),
    [(b"HTTP/1.1 200 OK\r\nX: ", b"a", "retry"), (b"HTTP/1.1 200 OK\r\n\r\n", b"a" * 65536, "delivered")],
    ids=["trickle", "flood"],
)
def test_an_endless_answer_is_cut_off(sender, start, filler, verdict):
    done = threading.Event()

    def serve():
        with suppress(OSError), listener.accept()[0] as stream:
            stream.sendall(start)
            while not done.wait(0.01):
                stream.sendall(filler)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=serve, daemon=True).start()
        outcome = sender(timeout=1)(Address("ntfy", f"http://127.0.0.1:{listener.getsockname()[1]}/agents"))
        done.set()
    assert outcome.verdict == verdict


UNDER_GEVENT = """
from gevent import monkey; monkey.patch_all()
import sys, gevent, pathlib
from adapters.push import Message, Senders
assert not {"h2", "http_ece", "cryptography"} & set(sys.modules)
from tests.support.push_providers import Providers
with Providers(pathlib.Path(sys.argv[1])) as providers:
    senders, message = Senders(providers.settings), Message(title="t", body="b", kind="k")
    channels = ["apns", "fcm", "webpush", "ntfy"] * 3
    sends = [gevent.spawn(senders.send, providers.address(channel), message) for channel in channels]
    print({send.get().verdict for send in sends})
"""


def test_sends_take_turns_with_their_providers_in_one_gevent_thread(tmp_path, pytestconfig):
    command = [sys.executable, "-c", UNDER_GEVENT, tmp_path]
    ran = subprocess.run(command, cwd=pytestconfig.rootpath, capture_output=True, text=True, timeout=60)
    assert ran.stdout == "{'delivered'}\n", ran.stderr
