"""Which syntax nodes of each language matter to the metrics."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

import tree_sitter_go
import tree_sitter_javascript
import tree_sitter_python
import tree_sitter_typescript

from adapters.quality.facts import Language


class Role(Enum):
    NAME = auto()
    LITERAL = auto()
    SILENT = auto()  # No part of a function's shape.
    FUNCTION = auto()
    BRANCH = auto()  # A decision that nests what it holds.
    CLAUSE = auto()  # A decision that nests nothing.
    OPERATOR = auto()  # A decision if it is a logical one.
    IMPORT = auto()  # May name a module.


@dataclass(frozen=True, eq=False)
class Grammar:
    language: Language
    load: Callable[[], object]
    roles: dict[str, Role]


def _roles(**kinds: str) -> dict[str, Role]:
    return {kind: Role[role.upper()] for role, names in kinds.items() for kind in names.split()}


_PYTHON = _roles(
    name="identifier",
    literal="string concatenated_string integer float true false none",
    silent="comment line_continuation string_start string_content string_end",
    function="function_definition",
    branch="if_statement elif_clause for_statement while_statement except_clause except_group_clause case_clause"
    " conditional_expression",
    clause="for_in_clause if_clause",
    operator="boolean_operator binary_operator augmented_assignment",
    IMPORT="import_statement import_from_statement",
)
_GO = _roles(
    name="identifier field_identifier type_identifier package_identifier",
    literal="interpreted_string_literal raw_string_literal int_literal float_literal imaginary_literal rune_literal"
    " true false nil",
    silent="comment interpreted_string_literal_content raw_string_literal_content escape_sequence",
    function="function_declaration method_declaration func_literal",
    branch="if_statement for_statement expression_case type_case communication_case",
    operator="binary_expression",
    IMPORT="import_spec",
)
_SCRIPT = _roles(
    name="identifier property_identifier private_property_identifier type_identifier shorthand_property_identifier"
    " shorthand_property_identifier_pattern",
    literal="string template_string number regex true false null undefined",
    silent="comment string_fragment escape_sequence regex_pattern regex_flags jsx_text",
    function="function_declaration function_expression generator_function generator_function_declaration"
    " arrow_function method_definition",
    branch="if_statement for_statement for_in_statement while_statement do_statement switch_case catch_clause"
    " ternary_expression",
    operator="binary_expression augmented_assignment_expression",
    IMPORT="import_statement import_require_clause export_statement call_expression",
)

BY_SUFFIX = {
    "py": Grammar("python", tree_sitter_python.language, _PYTHON),
    "go": Grammar("go", tree_sitter_go.language, _GO),
    "tsx": Grammar("typescript", tree_sitter_typescript.language_tsx, _SCRIPT),
    **dict.fromkeys(("ts", "mts", "cts"), Grammar("typescript", tree_sitter_typescript.language_typescript, _SCRIPT)),
    **dict.fromkeys(("js", "jsx", "mjs", "cjs"), Grammar("javascript", tree_sitter_javascript.language, _SCRIPT)),
}


def grammar_of(path: str) -> Grammar | None:
    _, dot, suffix = path.rpartition(".")
    return BY_SUFFIX.get(suffix.lower()) if dot else None
