import json
import shlex

import pytest
from hypothesis import given
from hypothesis import strategies as st

from adapters.agent_settings import hooks
from adapters.agent_settings.file import SettingsError, SettingsFile

HOOK = "/opt/it's $here/pilothouse-hook"
EVENTS = {"SessionStart": 5, "Stop": 5}
CURRENT = hooks.Hook(HOOK, (), EVENTS)
OURS = {"hooks": [{"type": "command", "command": shlex.quote(HOOK), "timeout": 5}]}
THEIRS = {"matcher": "*", "hooks": [{"type": "command", "command": "echo pilothouse-hook // café"}]}
SETTINGS = {"model": "opus", "hooks": {"Stop": [THEIRS]}, "env": {}}
PLAIN = json.dumps(SETTINGS, indent=2, ensure_ascii=False) + "\n"
COMMENTED = '// mine\n{\n  "hooks": { /* none */ },\n  "model": "opus", // for now\n}\n'

FORMS = {
    "plain": PLAIN.encode(),
    "one line": json.dumps(SETTINGS).encode(),
    "crlf": PLAIN.replace("\n", "\r\n").encode(),
    "bom": PLAIN.encode("utf-8-sig"),
    "utf-16": PLAIN.encode("utf-16"),
    "utf-16 with no mark": PLAIN.encode("utf-16-be"),
    "code page": PLAIN.encode("cp1252"),
    "comments": COMMENTED.encode(),
    "empty": b"",
    "empty object": b"{}",
    "empty list": b'{"hooks": {"Stop": []}}',
}


@pytest.fixture
def file(tmp_path):
    return SettingsFile(tmp_path / "settings.json", CURRENT, tmp_path / "backups")


@pytest.mark.parametrize("original", FORMS.values(), ids=FORMS)
def test_install_twice_then_uninstall_gives_the_same_bytes(file, original):
    file.path.write_bytes(original)

    assert [file.install(), file.install()] == [True, False]
    assert file.installed() == dict.fromkeys(EVENTS, HOOK)

    assert [file.uninstall(), file.uninstall()] == [True, False]
    assert file.path.read_bytes() == original


@pytest.mark.parametrize(("indent", "newline", "encoding"), [(2, "\n", "utf-8"), ("\t", "\r\n", "utf-16")])
def test_new_entries_are_written_in_the_files_own_style(file, indent, newline, encoding):
    def styled(settings):
        return json.dumps(settings, indent=indent, ensure_ascii=False).replace("\n", newline).encode(encoding)

    file.path.write_bytes(styled(SETTINGS))
    file.install()

    assert file.path.read_bytes() == styled(SETTINGS | {"hooks": {"Stop": [THEIRS, OURS], "SessionStart": [OURS]}})


@pytest.mark.parametrize("original", [PLAIN, '{\n  // mine\n  "model": "opus" // for now\n}\n'])
def test_later_changes_survive_uninstall(file, original):
    file.path.write_text(original)
    file.install()
    file.path.write_text(file.path.read_text().replace("opus", "haiku"))

    file.uninstall()

    assert file.path.read_text() == original.replace("opus", "haiku")


def test_a_handler_added_to_our_group_survives(file):
    file.path.write_text(json.dumps({"hooks": {"Stop": [{"hooks": OURS["hooks"] + THEIRS["hooks"]}]}}))
    file.uninstall()
    assert json.loads(file.path.read_text()) == {"hooks": {"Stop": [{"hooks": THEIRS["hooks"]}]}}


def test_a_file_that_was_not_there_is_removed_again(file):
    file.install()
    assert json.loads(file.path.read_text()) == {"hooks": {"SessionStart": [OURS], "Stop": [OURS]}}
    file.uninstall()
    assert not file.path.exists()


@pytest.mark.parametrize(
    ("old", "outdated"),
    [
        (hooks.Hook(HOOK, (), {"SessionStart": 5, "Stop": 1}), ["Stop"]),
        (hooks.Hook(HOOK, (), {"Stop": 5}), ["SessionStart"]),
        (hooks.Hook(HOOK, ("--agent", "other"), EVENTS), ["SessionStart", "Stop"]),
        (hooks.Hook(HOOK, (), {"SessionStart": 5, "Stop": 60}), []),
    ],
    ids=["shorter timeout", "missing event", "other arguments", "longer timeout"],
)
def test_an_outdated_hook_is_named_and_replaced(file, tmp_path, old, outdated):
    SettingsFile(file.path, old, tmp_path / "backups").install()

    assert file.outdated() == outdated
    assert file.install() == bool(outdated)
    assert file.outdated() == []


def test_a_moved_hook_replaces_the_old_one(file, tmp_path):
    file.path.write_text(PLAIN)
    SettingsFile(file.path, hooks.Hook("/old/pilothouse-hook", (), EVENTS), tmp_path / "backups").install()

    file.install()
    assert "/old/" not in file.path.read_text()

    file.uninstall()
    assert file.path.read_text() == PLAIN


def test_a_symlink_and_the_mode_are_kept(file, tmp_path):
    target = tmp_path / "dotfiles.json"
    target.write_text(PLAIN)
    target.chmod(0o640)
    file.path.symlink_to(target)

    SettingsFile(file.path, CURRENT, tmp_path / "backups").install()

    assert file.path.is_symlink()
    assert "SessionStart" in target.read_text()
    assert target.stat().st_mode & 0o777 == 0o640


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{\n"a": 1\n"b": 2}', "line 3"),
        ("{“a”: 1}", "straight double quotes"),
        ("{} {}", "Extra data"),
        ("[]", "must be a JSON object"),
        ('{"hooks": []}', '"hooks" must be an object'),
        ('{"hooks": {"Stop": {}}}', '"hooks.Stop" must be a list'),
    ],
)
def test_a_broken_file_is_explained_and_left_alone(file, text, cause):
    file.path.write_text(text)
    with pytest.raises(SettingsError, match=cause):
        file.install()
    assert file.path.read_text() == text


@pytest.mark.parametrize(
    ("raw", "cause"),
    [
        (FORMS["comments"], "comments"),
        (FORMS["utf-16 with no mark"], "UTF-16"),
        (b'{"disableAllHooks": true}', "disableAllHooks"),
    ],
)
def test_what_keeps_hooks_from_running_is_named(file, raw, cause):
    file.path.write_bytes(raw)
    assert cause in file.obstacle()


values = st.recursive(
    st.none() | st.integers() | st.text(),
    lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner),
    max_leaves=8,
)


@given(st.dictionaries(st.text().filter(lambda key: key != "hooks"), values), st.sampled_from([None, 0, 4, "\t"]))
def test_no_other_setting_ever_changes(settings, indent):
    added = hooks.add(json.dumps(settings, indent=indent), CURRENT)

    assert json.loads(added) == settings | {"hooks": {event: [OURS] for event in EVENTS}}
    assert json.loads(hooks.remove(added, "pilothouse-hook")) == settings
