"""Where each patient stands in the tour"""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_table(
        "tour_saves",
        sa.Column("id", sa.Uuid(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("session_id", sa.Uuid(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("shots", sa.Integer(), server_default="0", nullable=False),
        sa.Column("event", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("career", sa.JSON(none_as_null=True), nullable=True),
        sa.ForeignKeyConstraint(
            ["session_id"],
            ["sessions.id"],
            name=op.f("fk_tour_saves_session_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_tour_saves")),
        sa.UniqueConstraint("session_id", "number", name=op.f("uq_tour_saves_session_id_number")),
    )
    op.create_index(op.f("ix_tour_saves_session_id_shots"), "tour_saves", ["session_id", "shots"])
    op.add_column("patients", sa.Column("clinic_tour", sa.JSON(none_as_null=True), nullable=True))
    op.add_column("repetitions", sa.Column("band_low", sa.Double(), nullable=True))
    op.add_column("repetitions", sa.Column("band_high", sa.Double(), nullable=True))
    op.add_column("repetitions", sa.Column("over_gold_line", sa.Boolean(), nullable=True))
    op.add_column(
        "tallies", sa.Column("full_efforts", sa.Integer(), server_default="0", nullable=False)
    )
    op.execute(
        "UPDATE tallies SET full_efforts = (SELECT count(*) FROM repetitions AS r "
        "WHERE r.session_id = tallies.session_id AND r.exercise = tallies.exercise "
        "AND r.task = 'reach')"
    )
    op.add_column("preferences", sa.Column("follows_id", sa.Uuid(), nullable=True))
    # Until now, a paired station kept its patients' settings to itself.
    op.execute(
        "INSERT INTO outbox (table_name, row_id, is_signal) "
        "SELECT 'preferences', p.id, false FROM preferences AS p "
        "JOIN patients ON patients.id = p.patient_id WHERE patients.from_clinic "
        "AND p.version = (SELECT max(version) FROM preferences WHERE patient_id = p.patient_id)"
    )
