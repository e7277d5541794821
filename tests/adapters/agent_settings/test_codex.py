import pytest

from adapters.agent_settings import codex
from adapters.agent_settings.file import SettingsFile
from adapters.agent_settings.hooks import Hook

TEXT = '{"description": "café", "hooks": {}}'


@pytest.fixture
def file(tmp_path):
    return SettingsFile(tmp_path / "hooks.json", Hook("/bin/pilothouse-hook", (), {"Stop": 5}), tmp_path / "backups")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_only_plain_utf8_will_do(file, encoding):
    file.path.write_bytes(TEXT.encode(encoding))
    assert "not plain UTF-8" in codex.obstacle(file)


def test_an_unknown_field_is_named(file):
    file.path.write_text('{"$schema": "codex-hooks.json", "hooks": {}}')
    assert "'$schema'" in codex.obstacle(file)


@pytest.mark.parametrize(
    ("config", "is_off"),
    [
        ("[features]\nhooks = false", True),
        ("features.codex_hooks = false", True),
        ("[features]\nhooks = true", False),
        ("features = 1", False),
        ("[broken", False),
    ],
)
def test_hooks_that_are_switched_off_are_noticed(file, config, is_off):
    file.path.write_bytes(TEXT.encode())
    file.path.with_name("config.toml").write_text(config)
    assert bool(codex.obstacle(file)) == is_off
