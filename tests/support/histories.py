"""Patients with weeks of made-up sessions, and the charts that their pages carry."""

import html
import json
import re
from datetime import UTC, datetime, timedelta

import pytest

from benchmarks.made_up_sessions import add_session
from myolinks.store.tables import FaultRow, PatientRow, PrescriptionRow, RatingRow
from tests.support.clinic import PLAN, enrol

NOON = datetime(2026, 3, 20, 12, tzinfo=UTC)
DAILY = PLAN.model_copy(update={"days_a_week": 7})  # 3 repetitions a day


@pytest.fixture
def history(database, therapist_id):
    """Makes a patient who was added 30 days ago, with a session for each (days ago, settings)."""

    def add(db, patient_id, at, exercise="knee-swing", repetitions=4, pain=0, fault=False, **rest):
        session_id = add_session(db, patient_id, at, {exercise: repetitions}, **rest)
        db.add(RatingRow(session_id=session_id, question="pain", value=pain))
        if fault:
            db.add(
                FaultRow(session_id=session_id, time_s=1, muscle="vastus-medialis", fault="flat")
            )

    def make(sessions, moment=NOON, name="P", **details):
        patient_id = enrol(database, therapist_id, name, DAILY, **details)
        with database.writing() as db:
            began = {"created_at": moment - timedelta(30)}
            db.query(PatientRow).filter_by(id=patient_id).update(began)
            db.query(PrescriptionRow).filter_by(patient_id=patient_id).update(began)
            for days_ago, settings in sessions:
                add(db, patient_id, moment - timedelta(days_ago), **settings)
            return db.get(PatientRow, patient_id)

    return make


def fortnight(**lately):
    """Return 14 days, the latest first. The latest three have these settings."""
    return [(n, lately if n <= 3 else {}) for n in range(1, 15)]


def charts_in(page, kind):
    return [json.loads(html.unescape(each)) for each in re.findall(f'data-{kind}="(.*?)"', page)]


def charts_on(visitor, patient, kind, **query):
    return charts_in(visitor.get(f"/patients/{patient.id}", params=query).text, kind)
