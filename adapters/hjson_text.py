"""HJSON: JSON in which comments are allowed and quotes and commas may be left out."""

import json
from typing import Any

import hjson


def loads(text: str) -> Any:
    """Plain JSON values. Raises ValueError, which names the line and column where it can."""
    try:
        value = hjson.loads(text, object_pairs_hook=dict)
        # Refuses what no reply could carry: half a surrogate pair, a number too large for a float.
        return json.loads(json.dumps(value, ensure_ascii=False, allow_nan=False).encode())
    except IndexError as error:
        raise ValueError("it ends too early") from error
    except (RecursionError, OverflowError) as error:
        raise ValueError("it is nested too deeply, or a number is too large") from error
