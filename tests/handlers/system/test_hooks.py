from tests.support.reports import new_key, notifications, report_body


def test_the_end_of_a_turn_carries_the_agents_last_words(api):
    body = report_body("Stop", last_assistant_message="All 12 tests pass.") | {"agent": "claude"}
    assert new_key(api, "write").post("/hooks/events", json=body).json() == {"status": "ok"}
    assert [each["body"] for each in notifications(api)] == ["Session stopped: All 12 tests pass."]


def test_a_key_that_cannot_report_learns_so_as_a_problem(api):
    assert new_key(api, "write").get("/hooks/ping").status_code == 200
    response = new_key(api, "read").get("/hooks/ping")
    assert response.headers["Content-Type"] == "application/problem+json"
    assert response.json() == {
        "type": "about:blank",
        "title": "Forbidden",
        "status": 403,
        "detail": "This key lacks the write scope",
    }
