"""What the baseline and the trends are made from, and where a baseline starts afresh"""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.add_column("repetitions", sa.Column("amplitudes", sa.JSON(none_as_null=True), nullable=True))
    # Opening the database fills these in, from the envelopes that each repetition has stored.
    op.add_column("tallies", sa.Column("rules", sa.Integer(), nullable=True))
    op.add_column("tallies", sa.Column("side", sa.String(), nullable=True))
    op.add_column("tallies", sa.Column("device", sa.String(), nullable=True))
    op.add_column("tallies", sa.Column("activation", sa.JSON(none_as_null=True), nullable=True))
    op.create_index(op.f("ix_tallies_rules"), "tallies", ["rules"])
    op.execute("DELETE FROM standings")
    op.create_table(
        "baseline_restarts",
        sa.Column("id", sa.Uuid(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("patient_id", sa.Uuid(), nullable=False),
        sa.Column("starts_at", sa.DateTime(), nullable=False),
        sa.Column("sites", sa.JSON(none_as_null=True), nullable=True),
        sa.Column("author", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(
            ["patient_id"],
            ["patients.id"],
            name=op.f("fk_baseline_restarts_patient_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_baseline_restarts")),
    )
    op.create_index(op.f("ix_baseline_restarts_patient_id"), "baseline_restarts", ["patient_id"])
    op.execute(
        "INSERT INTO baseline_restarts (id, created_at, patient_id, starts_at, sites) "
        "SELECT id, created_at, patient_id, created_at, marks FROM photos"
    )
