"""Cyclomatic complexity of this project's own Python, against lizard's. Python's `ast` accounts for the differences."""

import ast
from pathlib import Path

import lizard

from adapters.quality.reading import read_tree

ROOT = Path(__file__).parents[3]
FUNCTIONS = ast.FunctionDef | ast.AsyncFunctionDef


def finally_clauses(node):
    """lizard counts each as a decision, though it always runs."""
    own = bool(getattr(node, "finalbody", None))
    return own + sum(finally_clauses(child) for child in ast.iter_child_nodes(node) if not isinstance(child, FUNCTIONS))


def test_lizard_differs_only_by_the_constructs_named_here():
    tree = read_tree(ROOT, None, ["/generated", "/sdks", "/tests"], 25000, lambda done, total: None)
    compared, different, unexplained = 0, 0, []
    for file in tree.files:
        if file.language != "python":
            continue
        source = (ROOT / file.path).read_text()
        nodes = {node.lineno: node for node in ast.walk(ast.parse(source)) if isinstance(node, FUNCTIONS)}
        theirs = {f.start_line: f for f in lizard.analyze_file.analyze_source_code(file.path, source).function_list}
        assert {function.start_line for function in file.functions} == nodes.keys()
        for function in file.functions:
            other = theirs.get(function.start_line)
            gap = other.cyclomatic_complexity - function.cyclomatic if other else None
            compared += 1
            different += gap != 0
            if gap != finally_clauses(nodes[function.start_line]):
                unexplained.append((file.path, function.name, function.start_line, gap))
    print(f"{compared} functions, {different} different")
    assert unexplained == []
    assert compared > 500
