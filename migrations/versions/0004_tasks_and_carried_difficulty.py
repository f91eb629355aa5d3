"""Each repetition's task, and the difficulty that it leaves for the next session"""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column(
        "repetitions", sa.Column("task", sa.String(), server_default="reach", nullable=False)
    )
    op.add_column("repetitions", sa.Column("carried_difficulty", sa.Double(), nullable=True))
    op.execute("UPDATE repetitions SET task = 'hold-band' WHERE club = 'putter'")
