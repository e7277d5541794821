"""Drafts a migration. Read it before you commit it: Alembic sees a renamed column as a drop and an add."""

import re
import subprocess
import sys
from pathlib import Path

from alembic import command
from alembic.script import Script, ScriptDirectory
from sqlalchemy import create_engine

from storage.copying import all_tables
from storage.migrations import configuration, migrate
from tools.environment import BIN


def draft(message: str) -> Path:
    all_tables()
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
