"""Add memory."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_table(
        "memory_notes",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("machine_id", sa.Text(), nullable=False),
        sa.Column("path", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("stamp", sa.Text(), nullable=False),
        sa.Column("created_at", sa.BigInteger(), nullable=False),
        sa.Column("modified_at", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_memory_notes")),
    )
    op.create_index(op.f("ix_memory_notes_modified_at"), "memory_notes", ["modified_at"], unique=False)
    op.create_table(
        "memory_shelves",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("machine_id", sa.Text(), nullable=False),
        sa.Column("directory", sa.Text(), nullable=False),
        sa.Column("scanned_at", sa.BigInteger(), nullable=False),
        sa.Column("revision", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_memory_shelves")),
    )
    op.create_table(
        "memory_chunks",
        sa.Column("note_id", sa.Text(), nullable=False),
        sa.Column("recipe", sa.Text(), nullable=False),
        sa.Column("number", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("vector", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(
            ["note_id"], ["memory_notes.id"], name=op.f("fk_memory_chunks_note_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("note_id", "recipe", "number", name=op.f("pk_memory_chunks")),
    )
    op.create_table(
        "memory_places",
        sa.Column("shelf_id", sa.Text(), nullable=False),
        sa.Column("note_id", sa.Text(), nullable=False),
        sa.Column("shared", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["note_id"], ["memory_notes.id"], name=op.f("fk_memory_places_note_id"), ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["shelf_id"], ["memory_shelves.id"], name=op.f("fk_memory_places_shelf_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("shelf_id", "note_id", name=op.f("pk_memory_places")),
    )
    op.create_index(op.f("ix_memory_places_note_id"), "memory_places", ["note_id"], unique=False)
