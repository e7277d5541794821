import re

from pilothouse.server.specs import load_specs


def test_each_spec_is_served_whole_without_a_key(api):
    for name, spec in load_specs().items():
        response = api.using(None).get(f"/openapi/{name}.json")
        assert response.json() == spec.document
        assert ".yaml" not in response.text
    assert api.get("/openapi/nothing.json").status_code == 404


def test_the_docs_page_loads_only_from_this_server(api):
    page = api.using(None).get("/docs")
    assert page.headers["Content-Security-Policy"].startswith("default-src 'self'")
    links = re.findall(r'(?:src|href)="([^"]+)"', page.text)
    assert [api.get(link).status_code for link in links if link.startswith("/docs/")] == [200] * 5 == [200] * len(links)
    assert all(f"/openapi/{name}.json" in api.get("/docs/start.js").text for name in load_specs())
