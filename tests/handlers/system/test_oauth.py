import base64
import json
import re
import subprocess
import sys
from urllib.parse import parse_qsl, urlsplit

import pytest
from authlib.integrations.requests_client import OAuth2Session
from authlib.oauth2.rfc7636 import create_s256_code_challenge

from tests.support.user import User

PING = "/api/mobile/v1/ping"
CALLBACK = "http://127.0.0.1:49152/callback"
VERIFIER = "v" * 50
DEVICE_GRANT = "urn:ietf:params:oauth:grant-type:device_code"
ASKING = {
    "response_type": "code",
    "client_id": "loopback",
    "redirect_uri": CALLBACK,
    "code_challenge": create_s256_code_challenge(VERIFIER),
    "code_challenge_method": "S256",
    "state": "a b&c",
}


@pytest.fixture
def app(api):
    return api.using(None)


def ask(app, **changes):
    return app.get("/oauth/authorize", params=ASKING | changes, allow_redirects=False)


def hidden(page):
    return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', page.text))


def answer(app, page, decision="approve", **fields):
    return app.post("/oauth/consent", data=hidden(page) | {"decision": decision} | fields, allow_redirects=False)


def returned(response):
    return dict(parse_qsl(urlsplit(response.headers["Location"]).query))


def token(app, **form):
    return app.post("/oauth/token", data={"client_id": "loopback"} | form).json()


def redeem(app, code, **changes):
    form = {"grant_type": "authorization_code", "code": code, "redirect_uri": CALLBACK, "code_verifier": VERIFIER}
    return token(app, **form | changes)


def refresh(app, tokens, **more):
    return token(app, grant_type="refresh_token", refresh_token=tokens["refresh_token"], **more)


def works(app, tokens):
    return app.using(tokens["access_token"]).get(PING).ok


def claims(tokens):
    return json.loads(base64.urlsafe_b64decode(tokens["access_token"].split(".")[1] + "=="))


@pytest.fixture
def code(app, embedded):
    return returned(answer(app, ask(app), owner_key=embedded.key))["code"]


@pytest.fixture
def tokens(app, code):
    return redeem(app, code)


def test_a_standard_client_completes_both_flows_and_the_command_line_revokes(server):
    browser, owner = server.api.using(None), User(server.home)
    found = browser.get("/.well-known/oauth-authorization-server").json()

    phone = OAuth2Session("loopback", redirect_uri=CALLBACK, scope="mobile:read", code_challenge_method="S256")
    phone.trust_env = False
    url, state = phone.create_authorization_url(found["authorization_endpoint"], code_verifier=VERIFIER)
    back = answer(browser, browser.get(url), owner_key=server.key).headers["Location"]
    first = dict(
        phone.fetch_token(found["token_endpoint"], authorization_response=back, state=state, code_verifier=VERIFIER)
    )
    assert phone.refresh_token(found["token_endpoint"])["refresh_token"] != first["refresh_token"]
    assert phone.get(server.url + PING).ok

    client_id = owner.run("keys", "add-client", "Wall", "--device-flow").stdout.strip()
    wall = OAuth2Session(client_id)
    wall.trust_env = False
    codes = wall.post(found["device_authorization_endpoint"], {"client_id": client_id}, withhold_token=True).json()
    assert codes["user_code"] in owner.run("keys", "requests").stdout
    owner.run("keys", "approve", codes["user_code"].lower())
    wall.fetch_token(found["token_endpoint"], grant_type=DEVICE_GRANT, device_code=codes["device_code"])
    assert wall.get(server.url + PING).ok

    assert [row["kind"] for row in json.loads(owner.run("keys", "--json").stdout)] == ["mobile", "mobile"]
    owner.run("keys", "revoke", "Wall")
    assert (wall.get(server.url + PING).status_code, phone.get(server.url + PING).status_code) == (401, 200)


def test_an_access_token_names_its_device_and_lasts_a_quarter_of_an_hour(api, app, tokens, clock, embedded):
    [device] = api.get("/v1/me/keys").json()["result"]["keys"]
    said = claims(tokens)
    assert (said["sub"], said["device_id"], said["scope"].split()) == ("owner", device["id"], device["scopes"])
    assert tokens["refresh_token"].encode() not in embedded.stored_bytes()
    clock.advance(899)
    assert works(app, tokens)
    clock.advance(1)
    assert not works(app, tokens)
    assert works(app, refresh(app, tokens))


def test_altered_tokens_are_refused_and_harm_nobody(app, tokens):
    head, _, signature = tokens["access_token"].split(".")
    longer = base64.urlsafe_b64encode(json.dumps(claims(tokens) | {"exp": 2**40}).encode()).decode().rstrip("=")
    assert app.using(f"{head}.{longer}.{signature}").get(PING).status_code == 401
    assert app.using(f"eyJ.a.{signature}").get(PING).status_code == 401
    older = tokens["refresh_token"].replace(".1.", ".0.")
    assert refresh(app, {"refresh_token": older})["error"] == "invalid_grant"
    assert works(app, tokens)


@pytest.mark.parametrize("change", [{"code_verifier": "w" * 50}, {"redirect_uri": "http://127.0.0.1:1/callback"}])
def test_a_code_is_good_only_as_it_was_asked_for(app, code, change):
    assert redeem(app, code, **change)["error"] == "invalid_grant"
    assert works(app, redeem(app, code))


def test_a_code_lasts_a_minute(app, code, clock):
    clock.advance(60)
    assert redeem(app, code)["error"] == "invalid_grant"


def test_a_reused_code_signs_the_device_out(app, code, tokens):
    assert redeem(app, code)["error"] == "invalid_grant"
    assert not works(app, tokens)


def test_a_reused_refresh_token_signs_the_device_out(app, tokens):
    latest = refresh(app, refresh(app, tokens))
    assert works(app, latest)
    assert refresh(app, tokens)["error"] == "invalid_grant"
    assert not works(app, latest)
    assert refresh(app, latest)["error"] == "invalid_grant"


def test_a_refresh_may_narrow_the_scope_but_not_widen_it(app, tokens):
    assert refresh(app, tokens, scope="loop")["error"] == "invalid_scope"
    narrow = refresh(app, tokens, scope="mobile:push")
    assert app.using(narrow["access_token"]).get(PING).status_code == 403


def test_tokens_and_their_revocation_outlast_a_restart(api, app, tokens, embedded):
    embedded.restart()
    assert works(app, tokens)
    api.delete(f"/v1/me/keys/{claims(tokens)['device_id']}")
    embedded.restart()
    assert not works(app, tokens)
    assert refresh(app, tokens)["error"] == "invalid_grant"


@pytest.mark.parametrize("kind", ["access_token", "refresh_token"])
def test_an_app_signs_itself_out(app, tokens, kind):
    assert app.post("/oauth/revoke", data={"token": "unknown"}).ok
    assert app.post("/oauth/revoke", data={"token": tokens[kind]}).ok
    assert not works(app, tokens)


def test_a_device_that_stays_away_for_a_month_is_forgotten(api, tokens, embedded):
    embedded.pass_time(30 * 86_400)
    assert api.get("/v1/me/keys").json()["result"]["keys"] == []


@pytest.mark.parametrize(
    "uri",
    [
        "https://elsewhere.example/callback",
        "http://127.0.0.1:80@elsewhere.example/callback",
        "http://127.0.0.1:99999/callback",
        CALLBACK + "/more",
        CALLBACK + '"é',
    ],
)
@pytest.mark.parametrize("response_type", ["code", "token"])
def test_an_unregistered_redirect_is_never_followed(app, uri, response_type):
    refused = ask(app, redirect_uri=uri, response_type=response_type)
    assert (refused.status_code, refused.headers.get("Location")) == (400, None)


@pytest.mark.parametrize(
    ("change", "error"),
    [
        ({"code_challenge": None, "code_challenge_method": None}, "invalid_request"),
        ({"code_challenge_method": "plain"}, "invalid_request"),
        ({"scope": "loop"}, "invalid_scope"),
        ({"response_type": "token"}, "unsupported_response_type"),
    ],
)
def test_the_app_is_told_what_is_wrong_with_its_request(app, change, error):
    told = returned(ask(app, **change))
    assert (told["error"], told["state"], told["iss"]) == (error, "a b&c", "http://localhost")


def test_the_page_keeps_the_clients_text_as_text_and_cannot_be_framed(api, app):
    uri = "com.example.app:/done"
    api.post("/oauth/clients", json={"client_id": "x", "client_name": "<script>1</script>", "redirect_uris": [uri]})
    page = ask(app, client_id="x", redirect_uri=uri, device_name='"><img src=x>')
    assert "&lt;script&gt;" in page.text
    assert not re.search("<script|<img", page.text)
    assert re.match("default-src 'none'.*frame-ancestors 'none'", page.headers["Content-Security-Policy"])
    assert "Set-Cookie" not in page.headers
    assert answer(app, page, "deny").headers["Location"].startswith(f"{uri}?error=access_denied")


def test_a_request_approved_from_afar_is_collected_once_by_the_browser_that_asked(api, app):
    page = ask(app)
    decision = f"/oauth/requests/{hidden(page)['user_code']}"
    assert "not been approved" in answer(app, page, "continue").text
    assert app.post(decision, json={"approve": True}).status_code == 401
    api.post(decision, json={"approve": True})
    assert answer(app, page, "continue", ticket="").status_code == 404
    assert works(app, redeem(app, returned(answer(app, page, "continue"))["code"]))
    assert answer(app, page, "continue").status_code == 409


def test_only_the_owner_key_approves_and_guesses_are_throttled(app, tokens, embedded):
    page = ask(app)
    guesses = [tokens["access_token"], *map(str, range(9)), embedded.key]
    assert [answer(app, page, owner_key=key).status_code for key in guesses] == [403] * 10 + [429]
    assert app.get("/oauth/device?user_code=BBBB-BBBB").status_code == 429


def test_the_device_flow_is_only_for_a_client_registered_for_it(app):
    assert app.post("/oauth/device_authorization", data={"client_id": "loopback"}).json()["error"] == (
        "unauthorized_client"
    )


def test_a_polling_device_is_told_how_things_stand(api, app, clock, embedded):
    api.post("/oauth/clients", json={"client_id": "wall", "client_name": "Wall", "device_flow": True})
    approved, denied, late = (app.post("/oauth/device_authorization", data={"client_id": "wall"}).json() for _ in "123")

    def poll(codes):
        return token(app, grant_type=DEVICE_GRANT, client_id="wall", device_code=codes["device_code"])

    assert [poll(approved)["error"] for _ in "12"] == ["authorization_pending", "slow_down"]
    answer(app, app.get(approved["verification_uri_complete"]), owner_key=embedded.key)
    answer(app, app.get(denied["verification_uri_complete"]), "deny")
    tokens = poll(approved)
    assert poll(denied)["error"] == "access_denied"
    clock.advance(600)
    assert poll(late)["error"] == "expired_token"
    assert works(app, tokens)
    api.delete("/oauth/clients/wall")
    assert not works(app, tokens)


@pytest.mark.parametrize("form", [b"client_id=loopback", b"grant_type=a&grant_type=b&client_id=c", b"client_id=%ff"])
def test_a_broken_form_gets_an_error_in_oauths_form(app, form):
    refused = app.post("/oauth/token", data=form, headers={"Content-Type": "application/x-www-form-urlencoded"})
    assert (refused.status_code, refused.json()["error"]) == (400, "invalid_request")


def test_authlib_is_not_imported_until_it_is_needed():
    program = (
        "import sys, handlers.system.oauth, handlers.system.consent; print({'authlib', 'joserfc'} & {*sys.modules})"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "set()"
