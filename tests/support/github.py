"""A stand-in for gh, run as a script. Files in $HOME/github hold its state, and say how it misbehaves."""

import argparse
import json
import sys
import time
from pathlib import Path
from urllib.parse import parse_qs

STATE = Path.home() / "github"
PULL_REQUEST = {
    "number": 42,
    "url": "https://github.invalid/acme/shop/pull/42",
    "baseRefName": "main",
    "headRefName": "tea",
    "state": "OPEN",
    "title": "Sell tea",
    "isDraft": False,
}


def post(comment):
    if (STATE / "decline").exists() and comment["line"] == 1:
        sys.exit("gh: Validation Failed (HTTP 422)")
    if (STATE / "lose-request").exists():
        sys.exit("unexpected EOF")
    (STATE / "arrived").touch()
    deadline = time.monotonic() + 15
    while (STATE / "hold").exists() and time.monotonic() < deadline:
        time.sleep(0.02)
    with (STATE / "comments").open("a") as file:
        print(json.dumps(comment), file=file)
    if (STATE / "lose-answer").exists():
        sys.exit("gh: Bad Gateway (HTTP 502)")
    return comment


def answer(asked):
    if asked.words[0] == "pr":
        found = {name: PULL_REQUEST[name] for name in asked.json.split(",")}
        if asked.words[1:] not in (["list"], ["view", "42"]):
            sys.exit("GraphQL: Could not resolve to a PullRequest with that number. (repository.pullRequest)")
        return [found] if asked.words[1] == "list" else found
    path, _, query = asked.words[1].partition("?")
    assert (path, asked.hostname) == ("repos/acme/shop/pulls/42/comments", "github.invalid")
    if (asked.method, asked.input) == ("POST", "-"):
        return post(json.load(sys.stdin))
    page, size = (int(parse_qs(query)[name][0]) for name in ("page", "per_page"))
    others = [{"path": "README.md", "line": 1, "body": f"Remark {number}"} for number in range(100)]
    stored = others + [json.loads(line) for line in (STATE / "comments").read_text().splitlines()]
    return [each | {"original_line": each["line"]} for each in stored[(page - 1) * size : page * size]]


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("words", nargs="+")
    for flag in ("json", "state", "limit", "hostname", "method", "input"):
        parser.add_argument(f"--{flag}")
    print(json.dumps(answer(parser.parse_args())))
