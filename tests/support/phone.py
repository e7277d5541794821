"""A person's app on the Sophon surface."""

from urllib.parse import quote

from tests.support.streams import Event, check_frame


def result(response):
    assert response.status_code == 200, response.text
    return response.json()["result"]


def refusal(response):
    return response.status_code, response.json()["error"]["code"]


def pick(record, *names):
    return tuple(record[name] for name in names)


class Phone:
    def __init__(self, api):
        self.api = api
        self.position = 0

    def get(self, path, **params):
        return result(self.api.get(f"/v1/me/{path}", params=params))

    def post(self, path, **body):
        return result(self.api.post(f"/v1/me/{path}", json=body or None))

    def delete(self, path):
        return result(self.api.delete(f"/v1/me/{path}"))

    def begin(self, bridge, **fields):
        return self.post("sessions", installation_id=bridge.id, **fields)["session_id"]

    def send(self, session, text="Hello", **fields):
        """Where the answer belongs, as a bridge names it."""
        sent = self.post(f"sessions/{session}/send", text=text, **fields)
        return {"session_id": session, "interaction_id": sent["interaction_id"]}

    def session(self, session):
        return self.get(f"sessions/{session}")["session"]

    def status(self, session):
        return self.session(session)["status"]

    def session_ids(self, **params):
        return [each["id"] for each in self.get("sessions", **params)["sessions"]]

    def messages(self, session):
        return self.get(f"sessions/{session}/messages")["messages"]

    def texts(self, session):
        return [each["text"] for each in self.messages(session)]

    def tasks(self, session):
        return self.get(f"sessions/{session}/messages")["tasks"]

    def pending(self):
        return self.get("snapshot")["pending_approvals"]

    def decide(self, approval_id, decision="approve", **fields):
        return self.api.post(f"/v1/me/approvals/{quote(approval_id, safe='')}", json={"decision": decision, **fields})

    def news(self, prefix=""):
        """The events since the last call whose names begin so. All of them are held to the spec."""
        events = []
        while (page := self.get("events", after=self.position))["events"]:
            events += [Event(each["id"], each["event"], each["data"]) for each in page["events"]]
            self.position = page["last_event_id"]
        for event in events:
            check_frame("/v1/me/stream", event.name, event.data)
        return [event for event in events if event.name.startswith(prefix)]

    def another(self, name="Tablet"):
        """An app with a token of its own, and that device's id."""
        made = self.post("devices", name=name)
        return Phone(self.api.using(made["token"])), made["device"]["id"]
