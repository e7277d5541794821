import shutil
import subprocess

import pytest

from tests.support.loop import open_channel

SANDBOX = "sandbox allow-scripts allow-forms allow-modals allow-pointer-lock"
PROBE = """
import {word} from "words";
const attempt = (action) => { try { action(); return "open"; } catch { return "shut"; } };
const reach = [() => localStorage.length, () => document.cookie].map(attempt);
document.body.textContent = [word, origin, ...reach, getComputedStyle(document.body).marginTop].join(" ");
"""


def publish(api, **where):
    query = {"name": "snake", **where}
    imports = '{"imports": {"words": "./lib/deep/words.js"}}'
    page = {"html": "<p>Wait</p>", "css": "body { margin: 3px }", "js": PROBE, "import_map": imports}
    api.put("/api/playground", params=query, json=page)
    module = 'export const word = "café";'.encode("utf-16")
    api.put("/api/playground/file", params=query | {"path": "lib/deep/words.js"}, data=module)


def base_url(api, **where):
    return api.post("/api/content-caps", json={"kind": "playground", "name": "snake", **where}).json()["base_url"]


@pytest.mark.parametrize("scope", ["global", "project"])
def test_a_page_and_its_assets_are_sandboxed_by_token_and_by_cap(api, tmp_path, scope):
    where = {"channel_id": open_channel(api, tmp_path / "shop")} if scope == "project" else {}
    publish(api, scope=scope, **where)
    route = f"/api/playground/serve-project/{where['channel_id']}/snake/" if where else "/api/playground/serve/snake"
    for client, url in ((api, route), (api.using(None), base_url(api, **where))):
        page, asset = client.get(url), client.get(f"{url.rstrip('/')}/lib/deep/words.js")
        assert f'<base href="{base_url(api, **where)}">' in page.text
        assert (asset.headers["Content-Type"], asset.text) == (
            "text/javascript; charset=utf-8",
            'export const word = "café";',
        )
        assert {each.headers["Content-Security-Policy"] for each in (page, asset)} == {SANDBOX}
        assert client.post(f"{url.rstrip('/')}/lib/deep/words.js").status_code == 405


def test_a_cap_opens_one_playground_for_a_while(api, clock):
    publish(api)
    api.put("/api/playground?name=other", json={"html": "secret"})
    url, frame = base_url(api), api.using(None)
    assert frame.get(url.replace("snake", "other")).status_code == 403
    assert frame.get(f"{url}..%2Fother%2Findex.html").status_code == 400
    clock.advance(seconds=899)
    assert frame.get(url).status_code == 200
    clock.advance(seconds=1)
    assert frame.get(url).json()["detail"] == "This link has lapsed; ask for a new one"


def test_a_cap_ends_with_the_device_that_asked_for_it(api):
    publish(api)
    device = api.post("/v1/me/devices", json={"name": "Phone", "scopes": ["loop"]}).json()["result"]
    url = base_url(api.using(device["token"]))
    assert api.using(None).get(url).status_code == 200
    assert api.delete(f"/v1/me/devices/{device['device']['id']}").ok
    assert api.using(None).get(url).status_code == 403


@pytest.mark.skipif(not shutil.which("chromium"), reason="Needs the system package chromium")
def test_a_browser_runs_the_module_with_no_origin_and_no_storage(server, tmp_path):
    publish(server.api)
    flags = ["--headless", "--no-sandbox", "--disable-background-networking", "--no-proxy-server", "--dump-dom"]
    loopback_only = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    command = ["chromium", *flags, loopback_only, server.url + base_url(server.api)]
    environment = {"PATH": "/usr/bin:/bin", "HOME": str(tmp_path)}
    shown = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", timeout=60, check=True)
    assert "<body>café null shut shut 3px" in shown.stdout
