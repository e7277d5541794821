from dataclasses import dataclass

import pytest

from pilothouse.server.specs import load_specs
from tests.support.contract import check_response
from tools.fuzzing.scenes import staged
from tools.fuzzing.tour import visit
from tools.generation.sdk_input import sdk_surface


@dataclass(frozen=True)
class Visit:
    surface: str
    operation_id: str
    schema: dict
    body: object


@pytest.fixture(scope="session")
def tour(tmp_path_factory):
    """A real server's reply to every operation that an SDK decodes as JSON."""
    visits, failures = [], []
    for spec in load_specs().values():
        with staged(spec, tmp_path_factory.mktemp(spec.surface)) as scene:
            for path, item in sdk_surface(spec).document["paths"].items():
                for method, operation in item.items():
                    [reply] = operation["responses"].values()
                    if content := reply.get("content", {}).get("application/json"):
                        response = visit(spec, scene, path, method, spec.document["paths"][path][method])
                        if not response.ok:
                            failures.append(f"{operation['operationId']}: {response.status_code} {response.text}")
                            continue
                        check_response(response)
                        visits.append(Visit(spec.surface, operation["operationId"], content["schema"], response.json()))
    assert not failures, "\n".join(failures)
    return visits
