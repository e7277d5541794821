import os

import pytest

from adapters.quality.facts import TooManyFiles
from adapters.quality.reading import MAX_FILE_BYTES, read_tree

# Beside each decision: what it adds to cognitive complexity.
PYTHON = """\
def grade(self, rows, *, limit=3):
    for row in rows:                      # 1
        if row and limit:                 # 2 + 2
            continue
        elif row is None:                 # 2
            try:
                log(row)
            except OSError:               # 3
                pass

    return [r for r in rows if r] if limit else 0  # 2 + 2, 1
"""
GO = """\
package p
func (s *S) grade(a, b int, rest ...string) int {
	for i := range rest {                 // 1
		if a > 0 && b > 0 {               // 2 + 2
			return i
		} else if a < 0 {                 // 2
			switch b {
			case 1, 2:                    // 3
			default:
			}
		}
	}
	return 0
}"""
SCRIPT = """\
const grade = (rows, { limit }) => {
  for (const row of rows) {               // 1
    if (row || limit) {                   // 2 + 2
      continue;
    } else if (row === null) {            // 2
      try { log(row); } catch (e) {}      // 3
    }
  }
  switch (limit) { case 1: break; default: }  // 1
  return limit ? rows ?? [] : 0;          // 1
};
"""


def write(root, files):
    for name, content in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content if isinstance(content, bytes) else content.encode())


def read(root, files=None, *, cache=None, exclude=(), max_files=100):
    write(root, files or {})
    return read_tree(root, cache, exclude, max_files, lambda done, total: None)


def edges(tree):
    assert not tree.skipped
    return {file.path: file.imports for file in tree.files if file.imports}


@pytest.mark.parametrize(
    ("name", "source", "expected"),
    [
        ("a.py", PYTHON, (9, 15, 3, 2, 11, 10)),
        ("a.go", GO, (6, 10, 3, 3, 13, 14)),
        *((f"a.{suffix}", SCRIPT, (8, 12, 3, 2, 11, 11)) for suffix in ("js", "ts", "tsx")),
    ],
)
def test_a_function_measures_as_worked_out_on_paper(tmp_path, name, source, expected):
    [file] = read(tmp_path, {name: source}).files
    [f] = file.functions
    assert (f.name, f.cyclomatic, f.cognitive, f.nesting, f.parameters, f.loc, file.loc) == ("grade", *expected)


def test_an_inner_function_keeps_its_own_decisions(tmp_path):
    source = "function View(this: T, p?: P) { if (p) return <a onClick={e => e && go(e)} />; }"
    [file] = read(tmp_path, {"a.tsx": source}).files
    assert [(f.name, f.cyclomatic, f.cognitive, f.parameters, f.implicit) for f in file.functions] == [
        ("View", 2, 1, 1, False),
        ("", 2, 1, 1, True),
    ]


def test_declaring_a_name_is_not_calling_it(tmp_path):
    source = "def idle(): pass\ndef used(): pass\n@route\ndef page(): return f'{x.used()}'\n"
    [file] = read(tmp_path, {"a.py": source}).files
    assert file.calls == ["route", "used", "x"]
    assert [f.name for f in file.functions if f.implicit] == ["page"]


def test_python_imports_lead_to_modules_and_packages(tmp_path):
    files = dict.fromkeys(["src/app/__init__.py", "src/app/b.py", "src/app/sub/__init__.py", "tests/json.py"], "")
    files["src/app/a.py"] = "import os, b, app.a\nfrom . import sub as s\n"
    files["src/app/sub/c.py"] = "from ..b import *\nfrom app import thing\nfrom ...... import b\n"
    files["tests/t.py"] = "import json\nimport app.b as b\n"
    assert edges(read(tmp_path, files)) == {
        "src/app/a.py": ["src/app/sub/__init__.py"],
        "src/app/sub/c.py": ["src/app/__init__.py", "src/app/b.py"],
        "tests/t.py": ["src/app/b.py"],
    }


def test_a_go_import_leads_to_every_file_of_the_package_but_its_tests(tmp_path):
    files = dict.fromkeys(["db/a.go", "db/b.go", "db/a_test.go", "tool/t.go"], "package p")
    files |= {"go.mod": "\ufeff// app\r\nmodule x.test/app\r\n", "tool/go.mod": "module x.test/tool"}
    files["main.go"] = 'package main\nimport (\n"fmt"\nd "x.test/app/db"\n"x.test/tool"\n)'
    assert edges(read(tmp_path, files)) == {"main.go": ["db/a.go", "db/b.go", "tool/t.go"]}


def test_relative_script_imports_lead_to_files_and_indexes(tmp_path):
    targets = ["index.js", "ui/b.tsx", "ui/c.ts", "ui/d.cjs", "ui/e.js", "ui/lib/index.ts"]
    files = dict.fromkeys([*targets, "ui/react.js"], "")
    files["ui/a.ts"] = """import r from "react"; import b from "./b"; export * from "./c.js"; import "..";
        require("./d.cjs"); import e = require("./e"); import("./lib"); load("./react");"""
    assert edges(read(tmp_path, files)) == {"ui/a.ts": targets}


def test_excluded_and_ignored_files_are_not_read(tmp_path):
    left_out = ["node_modules/a.js", "a.min.js", "out/a.py", "x.gen.py", "docs/a.py", "env/a.py", "wt/a.py", "s/own.py"]
    files = dict.fromkeys([*left_out, "own.py", "s/kept.gen.py", "env/pyvenv.cfg", "wt/.git"], "")
    files |= {".gitignore": "out/\r\n!\r\n[z-a]\r\n*.gen.py\r\n".encode("utf-16"), "s/.gitignore": "!kept.*\n/own.py"}
    (tmp_path / "circle").symlink_to(tmp_path)
    os.mkfifo(tmp_path / "pipe.py")
    assert [file.path for file in read(tmp_path, files, exclude=["docs/**"]).files] == ["own.py", "s/kept.gen.py"]


def test_too_many_files_are_refused_before_any_is_read(tmp_path):
    steps = []
    write(tmp_path, {"a.py": "", "b.py": ""})
    with pytest.raises(TooManyFiles, match="more than 1 "):
        read_tree(tmp_path, None, (), 1, lambda *step: steps.append(step))
    read_tree(tmp_path, None, (), 2, lambda *step: steps.append(step))
    assert steps == [(0, 2), (1, 2), (2, 2)]


def test_files_that_cannot_be_measured_are_counted_and_skipped(tmp_path):
    files = {
        "a.py": "def (",
        "b.ts": b"G@\0\x10\0\0\xb0",
        "c.go": " " * (MAX_FILE_BYTES + 1),
        "d.js": "x=>" * 200 + "x",
    }
    tree = read(tmp_path, files | {"long.py": "x = " + "1 + " * 5000 + "1"})
    assert [skipped.reason for skipped in tree.skipped] == ["unparsable", "binary", "huge", "huge"]
    assert [file.path for file in tree.files] == ["long.py"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding):
    source = PYTHON + "# café\n"
    clean = read(tmp_path, {"a.py": source})
    assert read(tmp_path, {"a.py": source.replace("\n", "\r\n").encode(encoding)}) == clean


def test_a_rescan_parses_only_what_changed(tmp_path):
    cache = tmp_path / "cache"
    first = read(tmp_path, {"a.py": "import b\n" + PYTHON, "c.go": GO, "d.js": "(("}, cache=cache)
    again = read(tmp_path, {"b.py": "", "c.go": GO.replace("&&", "==")}, cache=cache)
    fresh = read(tmp_path)
    assert (first.parsed, again.parsed) == (3, 2)
    assert (again.files, again.skipped) == (fresh.files, fresh.skipped)
    assert again.files[0].imports == ["b.py"]


def test_a_damaged_cache_is_rebuilt(tmp_path):
    cache = tmp_path / "cache"
    first = read(tmp_path, {"a.py": PYTHON}, cache=cache)
    cache.write_bytes(cache.read_bytes()[:-9])
    assert read(tmp_path, cache=cache) == first
    assert read(tmp_path, cache=cache).parsed == 0
