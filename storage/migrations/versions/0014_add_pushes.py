"""Add pushes."""

import sqlalchemy as sa
from alembic import op

revision = "0014"
down_revision = "0013"


def upgrade() -> None:
    op.create_table(
        "pushes",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("target_id", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("body", sa.Text(), nullable=False),
        sa.Column("session_id", sa.Text(), nullable=False),
        sa.Column("approval_id", sa.Text(), nullable=True),
        sa.Column("data", sa.JSON(), nullable=False),
        sa.Column("created_at", sa.BigInteger(), nullable=False),
        sa.Column("due_at", sa.BigInteger(), nullable=False),
        sa.Column("attempts", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(
            ["target_id"], ["push_tokens.id"], name=op.f("fk_pushes_target_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_pushes")),
    )
    op.create_index(op.f("ix_pushes_target_id_id"), "pushes", ["target_id", "id"], unique=False)
    op.add_column("push_tokens", sa.Column("channel", sa.Text(), server_default="apns", nullable=False))
    op.add_column("push_tokens", sa.Column("label", sa.Text(), server_default="Phone", nullable=False))
    op.add_column("push_tokens", sa.Column("chosen_kinds", sa.JSON(), nullable=True))
    op.add_column("push_tokens", sa.Column("p256dh", sa.Text(), nullable=True))
    op.add_column("push_tokens", sa.Column("auth", sa.Text(), nullable=True))
    op.add_column("push_tokens", sa.Column("last_error", sa.Text(), nullable=True))
    op.execute("UPDATE push_tokens SET channel = 'fcm' WHERE lower(platform) IN ('android', 'fcm')")
