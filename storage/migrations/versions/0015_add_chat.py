"""Add chat."""

import sqlalchemy as sa
from alembic import op

revision = "0015"
down_revision = "0014"


def upgrade() -> None:
    op.create_table(
        "chat_cursors",
        sa.Column("platform", sa.Text(), nullable=False),
        sa.Column("position", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("platform", name=op.f("pk_chat_cursors")),
    )
    op.create_table(
        "chat_heard",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("at", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_chat_heard")),
    )
    op.create_table(
        "chat_links",
        sa.Column("channel_id", sa.Text(), nullable=False),
        sa.Column("platform", sa.Text(), nullable=False),
        sa.Column("remote_id", sa.Text(), nullable=False),
        sa.Column("ours", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("channel_id", name=op.f("pk_chat_links")),
    )
    op.create_index(op.f("ix_chat_links_remote_id"), "chat_links", ["remote_id"], unique=False)
    op.create_table(
        "chat_notices",
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("channel_id", sa.Text(), nullable=False),
        sa.Column("remote_id", sa.Text(), nullable=False),
        sa.Column("message_id", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["channel_id"], ["sessions.id"], name=op.f("fk_chat_notices_channel_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("subject", name=op.f("pk_chat_notices")),
    )
    op.create_index(op.f("ix_chat_notices_channel_id"), "chat_notices", ["channel_id"], unique=False)
