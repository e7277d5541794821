"""Index entities in their listed order."""

from alembic import op

revision = "0018"
down_revision = "0017"


def upgrade() -> None:
    op.drop_index(op.f("ix_graph_entities_sort_name"), table_name="graph_entities")
    op.create_index(op.f("ix_graph_entities_sort_name_id"), "graph_entities", ["sort_name", "id"], unique=False)
