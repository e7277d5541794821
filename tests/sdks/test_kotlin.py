"""The Kotlin SDK, compiled and run. A stand-in server plays only what the real one never sends."""

import json
import shutil
import subprocess
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from websockets.sync.server import serve

from tests.sdks.kotlin.program import build
from tests.support.bridge import Bridge
from tests.support.phone import Phone

pytestmark = [
    pytest.mark.xdist_group("sdks"),
    pytest.mark.skipif(not (shutil.which("java") and shutil.which("mvn")), reason="needs Java and Maven"),
]


class Program:
    def __init__(self, command):
        self.command = command

    @contextmanager
    def start(self, scene, url="", token=""):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
        with subprocess.Popen([*self.command, scene, url, token], env={}, **pipes) as process:
            try:
                yield process
            finally:
                process.kill()

    def run(self, *arguments, given=""):
        with self.start(*arguments) as process:
            return finish(process, given)


def hear(process):
    return process.stdout.readline().removesuffix("\n")


def finish(process, given=""):
    output, _ = process.communicate(given, timeout=90)
    assert process.returncode == 0, output
    return output.split("\n")[:-1]


@pytest.fixture(scope="session")
def program():
    return Program(build())


@contextmanager
def serving(server):
    with server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.socket.getsockname()[1]}"
        finally:
            server.shutdown()


def scripted(replies, requests):
    """Gives each (status, body) in turn. A body of None echoes the request's."""

    class Handler(BaseHTTPRequestHandler):
        def answer(self):
            self.body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            requests.append(self)
            status, body = replies.pop(0)
            self.send_response(status)
            self.end_headers()
            self.wfile.write(self.body if body is None else body)

        do_GET = do_PUT = do_POST = do_DELETE = answer  # noqa: N815

    return serving(HTTPServer(("127.0.0.1", 0), Handler))


def without_nulls(value):
    if isinstance(value, dict):
        return {key: without_nulls(each) for key, each in value.items() if each is not None}
    return [without_nulls(each) for each in value] if isinstance(value, list) else value


def recode(program, replies):
    given = "".join(f"{operation} {json.dumps(body)}\n" for operation, body in replies)
    return [json.loads(line) for line in program.run("recode", given=given)]


def test_a_reported_event_is_listed_as_a_session(program, server):
    assert program.run("report", server.url, server.key) == ["s 1?é|Tidy the café|active", "UserPromptSubmit"]


def test_refusals_are_typed_for_each_surface_and_for_streams_and_sockets(program, server):
    assert program.run("refusals", server.url, server.key) == [
        "401|unauthorized",
        "401|Unauthorized",
        *["401|invalid_token"] * 3,
        "400|invalid_request|name",
    ]


def test_the_stream_loses_and_repeats_nothing_across_a_restart_and_a_request_is_approved(program, server):
    phone, bridge = Phone(server.api), Bridge(server.api)
    session = phone.begin(bridge)
    bridge.say("before", session_id=session)
    with program.start("follow", server.url, server.key) as process:
        assert hear(process) == "before"
        server.kill()
        server.start()
        for text in ("while away", "still away"):
            bridge.say(text, session_id=session)
        bridge.ask(session_id=session)
        assert finish(process, "reconnect\n") == ["while away", "still away", "approved"]
    assert phone.get("approvals/a1")["status"] == "approved"


def test_the_example_in_the_docs_lists_follows_and_approves(program, server):
    phone, bridge = Phone(server.api), Bridge(server.api)
    session = phone.begin(bridge, title="Docs")
    with program.start("example", server.url, server.key) as process, bridge.connect() as line:
        assert hear(process) == f"Docs: {phone.status(session)}"
        bridge.ask(session_id=session)
        assert line.next(timeout=20)["update"]["payload"]["decision"] == "approve"


def test_a_patch_sets_leaves_and_clears_a_title(program, server):
    Phone(server.api).begin(Bridge(server.api), title="First")
    assert program.run("retitle", server.url, server.key) == ["Named", "Named", "null"]


def test_a_bridge_reads_typed_frames_acknowledges_them_and_learns_why_it_was_closed(program, server):
    phone, bridge = Phone(server.api), Bridge(server.api)
    with program.start("bridge", server.url, bridge.token) as process:
        assert hear(process) == bridge.id
        # The later round trips let the first acknowledgement arrive before another socket takes over.
        for text in ("First", "Second", "Third"):
            phone.send(phone.begin(bridge), text)
            assert hear(process) == f"session.message|{text}"
        with bridge.connect() as line:
            assert finish(process)[-1] == "4002"
            phone.send(phone.begin(bridge), "Last")
            assert line.next()["update"]["payload"]["message"]["text"] != "First"


@pytest.mark.one_database
def test_a_real_reply_to_every_json_operation_is_decoded_with_no_field_dropped(program, tour):
    replies = [(f"{visit.surface}.{visit.operation_id}", visit.body) for visit in tour]
    assert replies
    for (operation, body), again in zip(replies, recode(program, replies), strict=True):
        assert without_nulls(again) == without_nulls(body), operation


@pytest.mark.one_database
def test_an_unknown_field_is_skipped_and_an_unknown_enum_value_is_kept(program):
    file = {"size": 1, "object": "hologram", "$schema": "x", "extra": {"a": [None]}, "empty": {}}
    file |= {"children": [{"size": 2}], "file_owner": {"user_id": 3, "role": "guest"}, "marks": [{"at_line": 0.5}]}
    session = dict.fromkeys(["session_id", "device_id", "started_at", "last_event", "device_name", "platform"], "x")
    page = {"sessions": [session | {"status": "dreaming"}], "has_more": False, "next_offset": 1}
    newer = [("sample.echoFiles", [file | {"new": {"a": 1}}]), ("claudiator.listSessions", page | {"new": 1})]
    assert recode(program, newer) == [[file], page]


@pytest.mark.one_database
def test_text_bytes_arrays_headers_and_plain_errors_cross_unchanged(program):
    requests = []
    with scripted([(204, b""), (200, None), (201, None), (200, None), (409, b"Busy")], requests) as url:
        assert program.run("bodies", url, "secret") == [
            "Grüße",
            "[0, -1]",
            "5000000000",
            "409|Busy",
            '{id} cannot be ".."',
            "The header X-Author holds a control character",
        ]
    put = requests[0]
    assert (put.command, put.path, put.body.decode()) == ("PUT", "/behind/files/a%2Fb%20c.txt?in=a&in=b%26c", "Grüße")
    assert (put.headers["Authorization"], put.headers["X-Author"].encode("latin-1").decode()) == (
        "Bearer secret",
        "Zoë",
    )


@pytest.mark.one_database
def test_a_stream_passes_on_unknown_events_and_resumes_from_the_last_whole_one(program):
    requests = []
    events = (
        b': hello\r\n\r\nid: 2\r\nevent: file.saved\r\ndata: {"size":\r\ndata: 1, "object": "new"}\r\n\r\n'
        b"id: 3\nevent: novel\ndata: {}\n\nevent: file.saved\ndata: []\n\nid: 4\nevent: file.saved\ndata: {"
    )
    with scripted([(200, b"id: 1\n\n"), (503, b"Later"), (200, events), (403, b"No")], requests) as url:
        assert program.run("room", url) == ["2|1|new", "3|novel|{}", "3|file.saved|[]", "403"]
    assert [each.headers["Last-Event-ID"] for each in requests] == [None, "1", "1", "3"]


@pytest.mark.one_database
def test_a_socket_carries_binary_untyped_and_unknown_frames(program):
    def terminal(line):
        for frame in (line.recv(), line.recv(), '{"type":"novel"}', "not JSON"):
            line.send(frame)

    with serving(serve(terminal, "127.0.0.1", 0)) as url:
        assert program.run("terminal", url) == ["7", "ls", 'novel|{"type":"novel"}', "message|not JSON"]
