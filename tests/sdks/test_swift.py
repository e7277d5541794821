"""The Swift SDK, compiled and run. The program's half of each test is in swift/Scenarios.swift."""

import json
import re
import shutil
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest
import yaml

from pilothouse.server.specs import Spec, load_specs
from tests.sdks.swift.stand_in import TASK, serving
from tests.sdks.swift.toolchain import Toolchain
from tests.support.bridge import Bridge
from tests.support.phone import Phone
from tests.support.reports import report
from tools.environment import ROOT
from tools.generation.swift import root_manifest, write_swift
from tools.generation.swift_input import SwiftSurface

pytestmark = pytest.mark.xdist_group("sdks")

HERE = Path(__file__).with_name("swift")
MANIFEST = """// swift-tools-version: 6.0
import PackageDescription

let package = Package(
  name: "Scenarios",
  platforms: [.macOS(.v12)],
  dependencies: [.package(path: "../pilothouse")],
  targets: [.executableTarget(name: "Scenarios", dependencies: %s.map { .product(name: $0, package: "pilothouse") })]
)
"""


def reply_table(surfaces):
    """Swift that gives the type of each operation's JSON reply."""
    lines = [f"import {surface.module}" for surface in surfaces]
    lines.append("let replyTypes = {\n  var types: [String: any (Codable & Sendable).Type] = [:]")
    for surface in surfaces:
        for operation in (each for item in surface.document["paths"].values() for each in item.values()):
            [reply] = operation["responses"].values()
            if content := reply.get("content", {}).get("application/json"):
                name = f"{surface.sdk.name}.{operation['operationId']}"
                lines.append(f'  types["{name}"] = {swift_type(surface.module, content["schema"])}.self')
    return "\n".join([*lines, "  return types\n}()\n"])


def swift_type(module, schema):
    if "$ref" in schema:
        return f"{module}.{schema['$ref'].rpartition('/')[2]}"
    if "items" in schema:
        return f"[{swift_type(module, schema['items'])}]"
    if "additionalProperties" in schema:
        return f"[String: {swift_type(module, schema['additionalProperties'])}]"
    return "JSONValue"


def without_nulls(value):
    if isinstance(value, dict):
        return {key: without_nulls(each) for key, each in value.items() if each is not None}
    return [without_nulls(each) for each in value] if isinstance(value, list) else value


class Program:
    def __init__(self, toolchain):
        self.toolchain = toolchain

    @contextmanager
    def running(self, scenario, url, token):
        with self.toolchain.start("build/debug/Scenarios", scenario, url, token) as process:
            watchdog = threading.Timer(60, process.kill)
            watchdog.start()
            try:
                yield process
            finally:
                watchdog.cancel()
                process.kill()

    def run(self, scenario, server=None, given=""):
        url, token = (server.url, server.key) if server else ("unused", "")
        with self.running(scenario, url, token) as process:
            output, _ = process.communicate(given)
        assert process.returncode == 0, output
        return [json.loads(line) for line in output.split("\n")[:-1]]


def heard(process):
    return json.loads(process.stdout.readline())


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    """Built on the package as an app gets it, from the root's manifest, with one more surface: sample.yaml."""
    toolchain = Toolchain()
    if not shutil.which("java"):
        pytest.skip("Java is not installed.")
    specs = load_specs() | {"sample": Spec("sample", yaml.safe_load((HERE / "sample.yaml").read_text()), {})}
    root = tmp_path_factory.mktemp("package")
    write_swift(specs, root / "generated" / "swift")
    (root / "Package.swift").write_text(root_manifest(root / "generated" / "swift"))
    toolchain.stage("pilothouse", {file.relative_to(root): file.read_text() for file in root.rglob("*.swift")})
    surfaces = [SwiftSurface(spec) for spec in specs.values()]
    [example] = re.findall(r"```swift\n(.*?)```", (ROOT / "docs" / "sdks.md").read_text(), re.DOTALL)
    files = {
        "Package.swift": MANIFEST % json.dumps([surface.module for surface in surfaces]),
        "Sources/Scenarios.swift": (HERE / "Scenarios.swift").read_text(),
        "Sources/Example.swift": example,
        "Sources/ReplyTypes.swift": reply_table(surfaces),
    }
    toolchain.stage("scenarios", files)
    quick = ["--disable-index-store", "-debug-info-format", "none"]
    output = toolchain.swift("build", "--package-path", "scenarios", "--scratch-path", "build", *quick)
    assert "warning:" not in output, output
    return Program(toolchain)


@pytest.mark.one_database
def test_the_generated_folder_is_a_package_by_itself(program):
    package = json.loads(
        program.toolchain.swift(
            "package",
            "--package-path",
            "pilothouse/generated/swift",
            "--scratch-path",
            "described",
            "describe",
            "--type=json",
        )
    )
    assert {each["name"] for each in package["products"]} >= {f"{name.capitalize()}API" for name in load_specs()}


def test_it_reports_an_event_and_lists_the_session(program, server):
    assert program.run("report", server) == [["s1", "Fix the café 🦞", True], [["s1"]]]


def test_a_wrong_token_is_a_typed_401_from_a_call_a_stream_and_a_socket(program, server):
    """Linux's Foundation crashes on a `WWW-Authenticate` with no parameter, so this holds the server to a realm."""
    assert program.run("wrongToken", server) == [[401, True], [401, "invalid_token"], [401]]


def test_a_validation_error_names_its_field(program, server):
    assert program.run("invalid", server) == [[400, "invalid_request", ["name"]]]


def test_the_stream_loses_and_repeats_nothing_across_a_restart(program, server):
    def hear_until(session):
        while not events or events[-1][1] != session:
            events.append(heard(process))

    events, address = [], server.url
    with program.running("follow", address, server.key) as process:
        report(server.api, session="before")
        hear_until("before")
        server.kill()
        server.url = "http://127.0.0.1:0"  # Where the program cannot hear it.
        server.start()
        report(server.api, session="meanwhile")
        server.kill()
        server.url = address
        server.start()
        report(server.api, session="after")
        hear_until("after")
    assert [session for _, session in events if session] == ["before", "meanwhile", "after"]
    assert [int(position) for position, _ in events] == [each.id for each in Phone(server.api).news()][: len(events)]


def test_cancelling_its_task_ends_a_stream(program, server):
    report(server.api)
    assert program.run("cancel", server) == [["ended"]]


def test_the_example_in_the_docs_approves_a_request(program, server):
    bridge, phone = Bridge(server.api), Phone(server.api)
    session = phone.begin(bridge)
    with program.running("example", server.url, server.key), bridge.connect() as line:
        # It hears only what is asked after it has started, and does not say when that is.
        for attempt in range(25):
            bridge.ask(session_id=session, approval_id=f"a{attempt}")
            try:
                update = line.next(timeout=0.5)["update"]
                break
            except TimeoutError:
                update = {}
    assert (update["type"], update["payload"]["decision"]) == ("approval.resolved", "approve")


def test_a_patch_can_set_leave_and_clear(program, server):
    report(server.api)
    assert program.run("patch", server) == [
        [{"title": "Checkout"}, "Checkout"],
        [{}, "Checkout"],
        [{"title": None}, None],
    ]


def test_a_socket_carries_typed_frames(program, server):
    bridge, phone = Bridge(server.api), Phone(server.api)
    with program.running("socket", server.url, bridge.token) as process:
        assert heard(process) == [bridge.id]
        phone.send(phone.begin(bridge), "Hello")
        assert heard(process) == [True, "Hello"]
        phone.send(phone.begin(bridge), "Again")
        assert heard(process) == [True, "Again"]
        with bridge.connect() as successor:
            assert heard(process) == ["closed"]
            phone.send(phone.begin(bridge), "Last")
            assert successor.next()["update"]["payload"]["message"]["text"] != "Hello", "It was acknowledged"


@pytest.mark.one_database
def test_frames_may_be_unknown_untyped_or_binary(program):
    assert [value for [value] in program.run("frames")] == [
        {"type": "ack", "up_to_update_id": "7"},
        {"type": "pong"},
        '{"rows":24}',
        {"type": "ready", "installation_id": "i1"},
        "novel",
        {"rows": 40},
        [27],
    ]


@pytest.mark.one_database
def test_every_json_reply_decodes_with_no_field_dropped(program, tour):
    names = [f"{visit.surface}.{visit.operation_id}" for visit in tour]
    given = "".join(f"{name}\n{json.dumps(visit.body)}\n" for name, visit in zip(names, tour, strict=True))
    decoded = {
        name: without_nulls(body) for name, [body] in zip(names, program.run("decode", given=given), strict=True)
    }
    assert decoded == {name: without_nulls(visit.body) for name, visit in zip(names, tour, strict=True)}


@pytest.mark.one_database
def test_text_bytes_arrays_and_empty_replies_travel_unharmed(program):
    with serving() as server:
        assert program.run("bodies", server) == [
            [
                "/echo/a%2Fb%20%3F%23%C3%A9?default=1%2B1&default=a%26b%3Dc&order=newest-first"
                " hi text/plain; charset=utf-8 héllo"
            ],
            ["AP8="],
            [[TASK]],
            [None],
            [404, "no such name"],
            ['name cannot be ".."'],
            ["X-Note has a control character"],
        ]


@pytest.mark.one_database
def test_a_stream_outlasts_faults_and_unknown_events_fields_and_values(program):
    with serving() as server:
        events = program.run("roughStream", server)
    assert events == [[{"state": "névé"}], ["novel", "x"], ["task.changed", "[]"], [403, "revoked"]]
    assert server.positions == [None, "5", "5", "7"]
