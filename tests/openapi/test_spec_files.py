"""What no check of a bundled spec can see, since bundling drops it."""

import pytest
import yaml

from pilothouse.server.specs import SPEC_ROOT

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@pytest.fixture(scope="module")
def files():
    return {file.relative_to(SPEC_ROOT): yaml.compose(file.read_bytes(), LOADER) for file in SPEC_ROOT.glob("*/*.yaml")}


def mappings(node):
    if isinstance(node, yaml.MappingNode):
        yield node.value
        for _, value in node.value:
            yield from mappings(value)
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from mappings(item)


def test_no_key_is_given_twice(files):
    repeated = [
        f"{file}:{key.start_mark.line + 1}"
        for file, root in files.items()
        for pairs in mappings(root)
        for index, (key, _) in enumerate(pairs)
        if key.value in (earlier.value for earlier, _ in pairs[:index])
    ]
    assert repeated == []


def test_everything_defined_is_referred_to(files):
    used = {
        ((SPEC_ROOT / file.parent / (target or file.name)).resolve(), pointer)
        for file, root in files.items()
        for pairs in mappings(root)
        for key, value in pairs
        if key.value == "$ref"
        for target, pointer in [value.value.split("#/")]
    }
    defined = {
        (SPEC_ROOT / file, f"{kind.value}/{name.value}")
        for file, root in files.items()
        if file.name != "openapi.yaml"
        for kind, members in root.value
        for name, _ in members.value
    }
    assert defined
    assert defined - used == set()
