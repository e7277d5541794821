"""Measures one file in a single pass over its syntax tree."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from tree_sitter import Language, Node, Parser

from adapters.quality.clones import simhash
from adapters.quality.facts import Function, SkipReason
from adapters.quality.grammars import Grammar, Role

# A function's fingerprint covers those inside it, so the work grows with this depth.
MAX_FUNCTION_DEPTH = 100
_LOGICAL = {"and", "or", "&&", "||"}
_HEAD_FIELDS = {"condition", "initializer", "increment", "left", "right", "guard"}
_HEAD_KINDS = {"elif_clause", "for_clause", "range_clause"}
_NAME_FIELD_OF_HOLDER = {
    "variable_declarator": "name",
    "public_field_definition": "name",
    "field_definition": "property",
    "pair": "key",
}
_NOT_PARAMETERS = {"comment", "keyword_separator", "positional_separator", "line_continuation"}


@dataclass(slots=True)
class Outline:
    """All that a file says by itself. Its imports are still as it spells them."""

    loc: int
    imports: list[str]
    calls: list[str]
    functions: list[Function]


def outline(path: str, text: str, grammar: Grammar) -> Outline | SkipReason:
    source = text.encode(errors="replace") + b"\n"  # Go's grammar wants the last line ended.
    root = _parser(grammar).parse(source).root_node
    if root.has_error:
        return "unparsable"
    roles = grammar.roles
    shape: list[str] = []
    imports: set[str] = set()
    mentions: dict[int, bytes] = {}
    declarations: list[int] = []
    functions: list[Function] = []
    # The first stands for the code outside any function.
    enclosing = [(Function(path, "", 0, 0, 0, 0, 0, 0, 0), 0)]
    # Not recursion, which a long chain of operators would exhaust. None marks the end of a function.
    pending: list[tuple[Node | None, int]] = [(root, 0)]
    while pending:
        node, depth = pending.pop()
        if node is None:
            function, start = enclosing.pop()
            function.simhash = simhash(shape[start:])
            continue
        kind = node.type
        role = roles.get(kind)
        if role is None:
            shape.append(kind)
        elif role is Role.NAME:
            shape.append("name")
            start = node.start_byte
            mentions[start] = source[start : node.end_byte]
            continue
        elif role is Role.SILENT:
            continue
        elif role is Role.LITERAL:
            shape.append("literal")
        elif role is Role.OPERATOR:
            operator = node.child_by_field_name("operator")
            shape.append(operator.type if operator else kind)
            if shape[-1] in _LOGICAL:
                _decide(enclosing[-1][0], depth)
        elif role is Role.IMPORT:
            shape.append(kind)
            imports.update(_imported(node, grammar))
        elif role is Role.FUNCTION and node.child_by_field_name("body"):
            if len(enclosing) > MAX_FUNCTION_DEPTH:
                return "huge"
            name = _name(node)
            if name:
                declarations.append(name.start_byte)
            functions.append(_function(path, node, _text(name)))
            enclosing.append((functions[-1], len(shape)))
            pending.append((None, 0))
            depth = 0
        elif role is not Role.FUNCTION:
            shape.append(kind)
            function = enclosing[-1][0]
            _decide(function, depth)
            if role is Role.BRANCH:
                function.nesting = max(function.nesting, depth + 1)
                pending += reversed(list(_arms(node, depth)))
                continue
        for child in reversed(node.named_children):
            pending.append((child, depth))
    for start in declarations:
        mentions.pop(start, None)
    loc = sum(1 for line in source.split(b"\n") if line.strip())
    return Outline(loc, sorted(imports), sorted(name.decode() for name in set(mentions.values())), functions)


@cache
def _parser(grammar: Grammar) -> Parser:
    return Parser(Language(grammar.load()))


def _text(node: Node | None) -> str:
    return (node.text or b"").decode() if node else ""


def _decide(function: Function, depth: int) -> None:
    function.cyclomatic += 1
    function.cognitive += 1 + depth


def _arms(branch: Node, depth: int) -> Iterator[tuple[Node, int]]:
    """A branch's children with their depths. Its condition is level with it, and so is an `else if`."""
    for index, child in enumerate(branch.named_children):
        field = branch.field_name_for_named_child(index)
        chained = field == "alternative" and (
            child.type in ("if_statement", "ternary_expression")
            or (child.type == "else_clause" and child.named_children[-1].type == "if_statement")
        )
        # Python's `a if condition else b` has no fields.
        head = field in _HEAD_FIELDS or (index == 1 and branch.type == "conditional_expression")
        yield child, depth if chained or head or child.type in _HEAD_KINDS else depth + 1


def _name(function: Node) -> Node | None:
    holder = function.parent
    if holder and (field := _NAME_FIELD_OF_HOLDER.get(holder.type)):
        return holder.child_by_field_name(field)
    return function.child_by_field_name("name")


def _function(path: str, node: Node, name: str) -> Function:
    holder, before = node.parent, node.prev_named_sibling
    implicit = (
        name in ("", "constructor")
        or (name.startswith("__") and name.endswith("__"))
        or any(near and near.type == "decorator" for near in (before, node.child(0)))
        # A callback, or a default export, which its importers name as they like.
        or (node.type == "function_expression" and not (holder and holder.type in _NAME_FIELD_OF_HOLDER))
        or (holder is not None and holder.type == "export_statement" and "default" in (c.type for c in holder.children))
    )
    return Function(path, name, node.start_point[0] + 1, node.end_point[0] + 1, 1, 0, 0, _parameters(node), 0, implicit)


def _parameters(function: Node) -> int:
    """A receiver is not counted, whether it is Go's, `self`, `cls` or `this`."""
    listed = function.child_by_field_name("parameters")
    if listed is None:
        return 1  # x => x
    parameters = [child for child in listed.named_children if child.type not in _NOT_PARAMETERS]
    receivers = ("self", "cls") if function.type == "function_definition" else ("this",)
    if parameters and _text(parameters[0]).partition(":")[0].strip() in receivers:
        del parameters[0]
    # Go's `a, b int` is one node.
    return sum(len(parameter.children_by_field_name("name")) or 1 for parameter in parameters)


def _imported(node: Node, grammar: Grammar) -> list[str]:
    """Python's `from a import b` comes out as `a:b`, since only the tree can tell whether b is a module."""
    if grammar.language == "python":
        names = [_text(name.child_by_field_name("name") or name) for name in node.children_by_field_name("name")]
        module = _text(node.child_by_field_name("module_name"))
        return [f"{module}:{name}" for name in names or [""]] if module else names
    if node.type == "call_expression":
        callee, arguments = node.child_by_field_name("function"), node.child_by_field_name("arguments")
        if not callee or callee.type not in ("identifier", "import") or _text(callee) not in ("require", "import"):
            return []
        strings = [child for child in arguments.named_children if child.type == "string"] if arguments else []
        return [_text(string)[1:-1] for string in strings[:1]]
    source = node.child_by_field_name("path" if grammar.language == "go" else "source")
    return [_text(source)[1:-1]] if source else []
