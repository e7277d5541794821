"""Hook events as a Claudiator client reports them."""

DEVICE = {"device_id": "laptop", "device_name": "Laptop", "platform": "mac"}


def report_body(name="SessionStart", session="s1", *, timestamp="2026-03-02T09:00:00.000Z", device=None, **fields):
    event = {"session_id": session, "hook_event_name": name, **fields}
    return {"device": DEVICE | (device or {}), "event": event, "timestamp": timestamp}


def report(api, *arguments, headers=None, **fields):
    response = api.post("/api/v1/events", json=report_body(*arguments, **fields), headers=headers)
    assert (response.status_code, response.json()) == (200, {"status": "ok"})


def session_of(api, session="s1"):
    return next(each for each in api.get("/api/v1/sessions").json()["sessions"] if each["session_id"] == session)


def events_of(api, session="s1", **params):
    return api.get(f"/api/v1/sessions/{session}/events", params=params).json()["events"]


def notifications(api, **params):
    return api.get("/api/v1/notifications", params=params).json()["notifications"]


def new_key(api, *scopes, **fields):
    """A client that holds a new key with these scopes."""
    return api.using(api.post("/admin/api-keys", json={"name": "test", "scopes": scopes, **fields}).json()["key"])
