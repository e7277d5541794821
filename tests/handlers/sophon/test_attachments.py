import random

import pytest

from tests.support.bridge import Bridge
from tests.support.phone import Phone, pick, refusal, result

DAY = 86_400
LIMIT = 25 * 2**20


def upload(api, data=b"\x89PNG\x00\xff", mime="image/png", name="failure.png"):
    return result(api.post("/v1/uploads", data=data, params={"name": name}, headers={"Content-Type": mime}))


def fetch(api, link):
    return api.using(None).get(link, stream=True)


def stored(embedded):
    return [file for file in (embedded.folder / "attachments").rglob("*") if file.is_file()]


def test_a_file_is_fetched_without_a_token_until_its_link_lapses(api, phone, session, clock):
    file = upload(api)
    assert pick(file, "mime", "size", "name") == ("image/png", 6, "failure.png")
    phone.send(session, "", attachments=[file])
    link = phone.messages(session)[0]["attachments"][0]["url"]
    clock.advance(899)
    assert fetch(api, link).content == b"\x89PNG\x00\xff"
    clock.advance(1)
    assert refusal(api.get(link)) == (403, "permission_denied")
    assert fetch(api, phone.get(f"uploads/{file['key'][2:]}")["url"]).status_code == 200


def test_a_signature_is_good_for_one_file_and_one_time(api):
    (path, _, signature), other = upload(api)["url"].partition("?signature="), upload(api)["url"].partition("?")[0]
    for link, mark in ((other, signature), (path, "9" + signature), (path, "é"), (path, "")):
        assert refusal(api.get(link, params={"signature": mark})) == (403, "permission_denied")


@pytest.mark.parametrize(("mime", "shown"), [("image/png", "inline"), ("text/html", "attachment")])
def test_only_a_plain_image_is_shown_inline(api, mime, shown):
    headers = fetch(api, upload(api, b"<p>", mime, 'é"\r\nX-Injected: 1')["url"]).headers
    assert headers["Content-Disposition"].startswith(shown)
    assert "sandbox" in headers["Content-Security-Policy"]
    assert "X-Injected" not in headers


def test_a_json_file_is_kept_as_it_is(api):
    assert fetch(api, upload(api, b'{ "a": 1 }', "application/json")["url"]).content == b'{ "a": 1 }'


def test_a_file_over_25_mib_is_refused_and_leaves_nothing(api, embedded):
    assert refusal(api.post("/v1/uploads", data=bytes(LIMIT + 1))) == (413, "payload_too_large")
    assert stored(embedded) == []


def test_a_bridge_fetches_a_file_of_25_mib_that_was_sent_in_chunks(shared_server):
    api, data = shared_server.api, random.Random(1).randbytes(LIMIT)
    phone, bridge = Phone(api), Bridge(api)
    file = upload(api, (data[start : start + 2**16] for start in range(0, LIMIT, 2**16)))
    phone.send(phone.begin(bridge), attachments=[file])
    with bridge.connect() as line:
        (given,) = line.next()["update"]["payload"]["message"]["attachments"]
    assert fetch(api, given["url"]).content == data


def test_a_bridge_gets_no_link_to_a_file_that_is_not_its_own(api, phone, bridge, session):
    bridge.say(session_id=session, attachments=[upload(bridge.api), upload(Bridge(api).api), upload(api)])
    assert [bool(each["url"]) for each in phone.messages(session)[0]["attachments"]] == [True, False, False]


def test_a_file_lasts_as_long_as_a_session_that_holds_it(api, phone, bridge, embedded):
    file, _unused = upload(api), upload(api)
    sessions = [phone.begin(bridge), phone.begin(bridge)]
    for session in sessions:
        phone.send(session, attachments=[file])
    for session, left in zip(sessions, (1, 0), strict=True):
        phone.delete(f"sessions/{session}")
        embedded.pass_time(DAY + 1)
        assert len(stored(embedded)) == left
