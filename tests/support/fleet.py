"""Reading Loom's views, and acting as the agents in them."""

import uuid

from tests.support.reports import report_body

MOBILE = "/api/mobile/v1"


def view(api, path, **params):
    response = api.get(f"{MOBILE}/{path}", params=params)
    assert response.status_code == 200, response.text
    return response.json()["data"]


def declare(api, route, **body):
    response = api.post(f"/api/agent/{route}", json=body)
    assert response.ok, response.text
    return response.json()


def hook(api, name, session="s1", **fields):
    assert api.post("/hooks/events", json=report_body(name, session, **fields) | {"agent": "claude"}).ok


def use_tool(api, tool, given, session="s1", **fields):
    name = "PostToolUseFailure" if "error" in fields else "PostToolUse"
    hook(api, name, session, tool_name=tool, tool_input=given, tool_use_id=uuid.uuid4().hex, **fields)
