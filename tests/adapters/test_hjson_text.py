import json

import hjson
from hypothesis import given
from hypothesis import strategies as st

from adapters import hjson_text

texts = st.text("ab ,:#/*{}[]'\"\n1é", max_size=6)
values = st.recursive(
    st.none() | st.booleans() | st.integers(-9, 9) | texts,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from("abc"), inner, max_size=3),
    max_leaves=5,
)
styles = st.sampled_from([json.dumps, hjson.dumps, lambda value: hjson.dumps(value)[1:-1]])


@given(st.lists(values, max_size=3), values, styles, st.integers(0, 3))
def test_an_edit_changes_what_it_names_and_nothing_else(items, value, style, index):
    text = f"# Note\n{style({'items': items, 'last': 'plain'})}\n// End"
    before = hjson_text.loads(text)
    items, index = before["items"], min(index, len(items))
    head, tail = items[:index], items[index + 1 :]
    for edited, change in [
        (hjson_text.put(text, ["items", index], value), {"items": [*head, value, *tail]}),
        (hjson_text.remove(text, ["items", index]), {"items": head + tail}),
        (hjson_text.put(text, ["new"], value), {"new": value}),
    ]:
        assert hjson_text.loads(edited) == before | change
        assert "# Note" in edited
        assert "// End" in edited
