import shutil

import pytest

from pilothouse.server.specs import SPEC_ROOT, SpecError, load_specs


def bundle(folder, **files):
    (folder / "demo").mkdir()
    for name, text in ({"openapi": "paths: {/a: {$ref: 'a.yaml#/paths/A'}}"} | files).items():
        (folder / "demo" / f"{name}.yaml").write_text(text)
    return load_specs(folder)["demo"]


def test_files_become_one_document_and_templates_in_them_stay_text(tmp_path):
    spec = bundle(
        tmp_path,
        a="paths: {A: {get: {$ref: 'b.yaml#/schemas/Tree'}}}",
        b="schemas: {Tree: {description: '{{.Inputs.x}}', items: {$ref: '#/schemas/Tree'}}}",
    )
    tree = {"$ref": "#/components/schemas/Tree"}
    assert spec.document == {
        "paths": {"/a": {"get": tree}},
        "components": {"schemas": {"Tree": {"description": "{{.Inputs.x}}", "items": tree}}},
    }
    assert spec.resources == {"/a": "a"}


def test_a_dangling_reference_is_named(tmp_path):
    with pytest.raises(SpecError, match=r"a\.yaml#/paths/A, which does not exist"):
        bundle(tmp_path)


def test_one_name_cannot_mean_two_things(tmp_path):
    uses_both = "{paths: {A: {x: [$ref: '#/schemas/S', $ref: 'b.yaml#/schemas/S']}}, schemas: {S: {}}}"
    with pytest.raises(SpecError, match="S is defined in both"):
        bundle(tmp_path, a=uses_both, b="schemas: {S: {}}")


def test_the_kept_specs_are_those_of_the_files_as_they_are_now(tmp_path):
    root = shutil.copytree(SPEC_ROOT, tmp_path / "openapi", ignore=shutil.ignore_patterns("__pycache__"))
    load = load_specs.__wrapped__
    assert load(root) == load(root)
    (root / "__pycache__/specs.json").write_text('{"cut')
    assert load(root) == load_specs()
    file = root / "system/health.yaml"
    file.write_text(file.read_text().replace("checkHealth", "checkPulses"))
    assert load(root)["system"].document["paths"]["/healthz"]["get"]["operationId"] == "checkPulses"
