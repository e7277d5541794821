from tests.support.bridge import Bridge
from tests.support.phone import pick, refusal, result


def test_a_name_and_an_emoji_are_set_and_cleared_separately(api, phone, bridge):
    def change(**body):
        installation = result(api.patch(f"/v1/me/installations/{bridge.id}", json=body))["installation"]
        return pick(installation, "name", "custom_emoji")

    assert change(custom_display_name="Work Mac", custom_emoji="🦞") == change() == ("Work Mac", "🦞")
    assert change(custom_display_name=None) == ("studio", "🦞")
    assert [event.data["installation"]["name"] for event in phone.news("installation_updated")] == [
        "Work Mac",
        "studio",
    ]


def test_revoking_ends_an_installations_work_and_keeps_its_history(api, phone, bridge, session, turn):
    other = Bridge(api)
    bridge.ask(**turn)
    result(phone.decide("a1", "approve_always"))
    bridge.ask(**turn, approval_id="a2", command="ls")
    assert phone.delete(f"installations/{bridge.id}") == {"id": bridge.id}

    assert phone.news()[-1].name == "installation_revoked"
    assert [each["id"] for each in phone.get("installations")["installations"]] == [other.id]
    assert (phone.pending(), phone.get("rules")["rules"]) == ([], [])
    assert (phone.status(session), phone.texts(session)) == ("ended", ["Hello"])
    assert refusal(bridge.post("createSession")) == (401, "invalid_token")
    assert refusal(api.post(f"/v1/me/sessions/{session}/send", json={"text": "Hi"})) == (409, "installation_revoked")
    assert refusal(api.delete(f"/v1/me/installations/{bridge.id}")) == (404, "installation_not_found")
