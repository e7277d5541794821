from concurrent.futures import ThreadPoolExecutor

import requests

from tests.support.reports import events_of, report, report_body
from tests.support.waiting import eventually

WRITERS = [f"writer-{number}" for number in range(6)]


def test_every_answered_event_survives_kill_9_and_the_counters_carry_on(server):
    answered = []

    def write_until_the_server_dies(session, life):
        api = server.api
        for number in range(300):
            body = report_body("PermissionRequest", session, message=f"{session}/{life}/{number}")
            try:
                assert api.post("/api/v1/events", json=body).status_code == 200
            except requests.RequestException:
                return True
            answered.append(body["event"]["message"])
        return False

    for life in (1, 2, 3):
        with ThreadPoolExecutor(len(WRITERS)) as pool:
            writers = [pool.submit(write_until_the_server_dies, session, life) for session in WRITERS]
            eventually(lambda goal=life * 80: len(answered) >= goal)
            server.kill()
        assert all(writer.result() for writer in writers)
        server.start()

    stored = [event["message"] for session in WRITERS for event in events_of(server.api, session, limit=1000)]
    assert set(answered) <= set(stored)
    assert len(stored) == len(set(stored))
    report(server.api, "PermissionRequest")
    pong = server.api.get("/api/v1/ping").json()
    assert (pong["data_version"], pong["notification_version"]) == (len(stored) + 1, len(stored) + 1)
