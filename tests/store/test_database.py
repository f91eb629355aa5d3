import sqlite3
import uuid
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from myolinks.store.database import FILE_NAME, Database, StoreError
from myolinks.store.patients import find_or_add_patient, prescribe
from myolinks.store.schema import METADATA
from myolinks.store.tables import PatientRow, PrescriptionRow
from myolinks.therapy.prescription import Assignment, Prescription


def test_the_migrations_build_the_tables_that_the_code_uses(database):
    with database.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), METADATA) == []


def test_a_database_from_a_newer_version_is_refused_untouched(tmp_path):
    Database(tmp_path).close()
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as raw, raw:
        raw.execute("UPDATE alembic_version SET version_num = '9999'")
    before = (tmp_path / FILE_NAME).read_bytes()
    with pytest.raises(StoreError, match="newer Myolinks"):
        Database(tmp_path)
    assert (tmp_path / FILE_NAME).read_bytes() == before


def test_a_file_that_is_no_database_is_refused(tmp_path):
    (tmp_path / FILE_NAME).write_text("Dear diary, " * 100)
    with pytest.raises(StoreError, match="not a database"):
        Database(tmp_path)


def test_rows_are_stored_together_or_not_at_all(database):
    orphan = PrescriptionRow(patient_id=uuid.uuid4(), version=1, content={})
    with pytest.raises(StoreError):
        database.add([PatientRow(name="A", simulated=True, time_zone="UTC"), orphan])
    with database.reading() as db:
        assert db.query(PatientRow).count() == 0


def test_only_a_changed_prescription_is_a_new_version(database):
    assignments = (Assignment(exercise="knee-extension"),)
    with database.writing() as db:
        patient = find_or_add_patient(db, "A", simulated=True)
        versions = [
            prescribe(db, patient, Prescription(assignments=assignments, difficulty=level)).version
            for level in (3, 3, 4, 3)
        ]
    assert versions == [1, 1, 2, 3]
