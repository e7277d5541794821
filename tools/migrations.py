"""Drafts a migration. Read it before you commit it: Alembic sees a renamed column as a drop and an add."""

import pkgutil
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

from alembic import command
from alembic.script import Script, ScriptDirectory
from sqlalchemy import create_engine

import storage
from storage.migrations import configuration, migrate
from tools.environment import BIN


def load_tables() -> None:
    for module in pkgutil.walk_packages(storage.__path__, "storage."):
        if not module.name.startswith("storage.migrations."):
            import_module(module.name)


def draft(message: str) -> Path:
    load_tables()
    with create_engine("sqlite://").begin() as connection:
        migrate(connection)
        config = configuration(connection)
        number = int(ScriptDirectory.from_config(config).get_current_head() or 0) + 1
        script = command.revision(config, message, autogenerate=True, rev_id=f"{number:04}")
    assert isinstance(script, Script)
    path = Path(script.path)
    path.write_text(re.sub(r" *# ###.*\n", "", path.read_text()))
    subprocess.run([BIN / "ruff", "format", "--quiet", path], check=True)
    return path


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit('Say what the migration does: tools/migration "Add approvals."')
    print(draft(sys.argv[1]))
