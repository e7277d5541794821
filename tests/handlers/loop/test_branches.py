from pathlib import Path

import pytest

from tests.support.loop import queued
from tests.support.repositories import Project


@pytest.fixture
def project(api, tmp_path):
    return Project(api, tmp_path / "shop")


def post(project, what, **body):
    return project.api.post(f"{project.url}/branches/{what}", json=body)


def worktrees(project, method, what="", **body):
    return project.api.request(method, f"/api/worktrees{what}", json={"channel_id": project.id, **body})


def test_branches_are_made_switched_to_and_deleted(api, project):
    assert post(project, "create", name="feature/cart", **{"from": "main"}).json() == {"ok": True}
    listed = project.get("branches").json()
    assert listed == {"branches": ["feature/cart", "main"], "current": "feature/cart", "worktrees": []}
    assert post(project, "switch", branch="main").json() == {"ok": True}
    assert api.delete(f"{project.url}/branches", json={"branch": "feature/cart"}).json() == {"ok": True}
    assert project.git("branch") == "* main"


@pytest.mark.parametrize("name", ["-f", "--detach", "-", "a..b", "a b", "main\n", "@{-1}"])
def test_an_unsafe_branch_name_is_refused_everywhere(api, project, name):
    responses = [
        post(project, "switch", branch=name),
        post(project, "create", name=name),
        post(project, "create", name="fine", **{"from": name}),
        api.delete(f"{project.url}/branches", json={"branch": name}),
        project.get("commits", branch=name),
        worktrees(project, "POST", branch=name),
        worktrees(project, "POST", branch="main", name=name),
    ]
    assert {each.status_code for each in responses} == {400}


def test_switching_never_loses_changes(project):
    project.git("branch", "old")
    project.commit({"README.md": "Newer\n"})
    project.write({"README.md": "Unsaved\n"})
    assert [post(project, "switch", branch=name).status_code for name in ("old", "README.md")] == [409, 409]
    assert (project.directory / "README.md").read_text() == "Unsaved\n"


def test_commits_come_newest_first_in_pages(project):
    for subject in ("Second | part", "Third"):
        project.commit({}, subject)
    (commit,) = project.get("commits", limit=1, skip=1).json()["commits"]
    assert list(commit.values()) == project.git("log", "-1", "--format=%H%n%h%n%s%n%an%n%ci", "HEAD~").split("\n")


def test_a_worktree_gets_a_branch_and_a_thread_and_goes_with_it(api, project):
    response = worktrees(project, "POST", branch="main", name="cart", message="Build it")
    thread, path = response.json()["thread_id"], str(project.directory / ".worktrees/cart")
    assert (response.status_code, response.json()["worktree_path"]) == (201, path)
    assert [each["content"] for each in queued(api, thread)] == ["Build it"]
    assert project.get("branches").json() == {
        "branches": ["main"],
        "current": "main",
        "worktrees": [{"path": path, "branch": "worktree/cart", "locked": False, "thread_id": thread}],
    }
    assert project.get("diff").json()["files"] == []
    assert worktrees(project, "POST", branch="main", name="cart").status_code == 409
    assert api.delete(f"/api/threads/{thread}").status_code == 204
    assert (Path(path).exists(), project.git("branch")) == (False, "* main")


def test_a_worktree_is_imported_once_and_keeps_the_users_branch(api, project, tmp_path):
    path = str(tmp_path / "side")
    project.git("worktree", "add", "-b", "mine", path)
    first, second = (worktrees(project, "POST", "/import", worktree_path=path) for _ in range(2))
    assert (first.status_code, second.status_code, second.json()) == (201, 200, first.json())
    assert api.get("/api/channels").json()[1]["name"] == "side (mine)"
    assert worktrees(project, "POST", "/import", worktree_path=str(tmp_path)).status_code == 400
    api.delete(f"/api/threads/{first.json()['thread_id']}")
    assert project.get("branches").json() == {"branches": ["main", "mine"], "current": "main", "worktrees": []}


def test_only_an_unlocked_worktree_is_removed(api, project):
    made = worktrees(project, "POST", branch="main").json()
    assert worktrees(project, "DELETE", worktree_path=str(project.directory)).status_code == 404
    assert worktrees(project, "DELETE", **made | {"thread_id": project.id}).status_code == 404
    assert worktrees(project, "DELETE", **made, channel_id="unknown").status_code == 400
    for by_git, by_thread, status in [(True, False, 409), (False, True, 409), (False, False, 204)]:
        worktrees(project, "POST", "/lock", **made, locked=by_git)
        api.patch(f"/api/channels/{made['thread_id']}/lock", json={"locked": by_thread})
        assert worktrees(project, "DELETE", **made).status_code == status
        assert Path(made["worktree_path"]).exists() == (status == 409)
    assert len(api.get("/api/channels").json()) == 1
