import csv
import io
from urllib.parse import unquote

import numpy as np
import pyedflib
import pytest
from fhir.resources.R4B.bundle import Bundle
from pypdf import PdfReader

from benchmarks.made_up_sessions import MadeUpLeg
from myolinks.store.rows import now
from myolinks.store.sessions import read_signal
from tests.support.histories import fortnight


@pytest.fixture
def download(therapist, patient_id):
    """Renames the patient, then fetches one of their files."""

    def fetch(file, name="Patient A"):
        details = {
            "name": name,
            "time_zone": "Asia/Kolkata",
            "record_number": "7",
            "birth_date": "1950-02-03",
        }
        therapist.submit(f"/patients/{patient_id}/details", **details)
        return therapist.get(f"/api/patients/{patient_id}/{file}").raise_for_status()

    return fetch


def pdf_text(response):
    return "".join(page.extract_text() for page in PdfReader(io.BytesIO(response.content)).pages)


def test_the_pdf_has_the_record_and_its_charts(therapist, patient_id, played, download):
    therapist.submit(
        f"/patients/{patient_id}/notes", note="Walks **further** <b>now</b> {nb}\n" * 60
    )
    therapist.submit(
        f"/patients/{patient_id}/tests", test="fugl-meyer", value="21", day=str(now().date())
    )

    response = download("report.pdf")

    pages = PdfReader(io.BytesIO(response.content)).pages
    assert all(
        "born 3 Feb 1950" in page.extract_text() and "SIMULATED" in page.extract_text()
        for page in pages
    )
    assert all(
        each in pdf_text(response)
        for each in ("Repetitions: 3", "21 points", "**further** <b>now</b> {nb}")
    )
    assert sum(len(page.images) for page in pages) >= 2


@pytest.mark.parametrize(
    "name", ["Łukasz Nguyễn Иван Ζωή", "王小明 さくら 김민준", "محمد שרה", "राम சீதா สมชาย ሰላም"]
)
def test_a_name_in_any_script_survives_in_the_pdf(download, caplog, name):
    text = pdf_text(download("report.pdf", name))

    assert set(name) <= set(text)
    assert [each.message for each in caplog.records if "missing" in each.message] == []


def test_the_csv_has_each_repetition_and_no_formula(played, download):
    response = download("repetitions.csv", '=cmd|"/../Zoë\r\nX: y"')

    rows = list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))
    assert [float(row["score"]) for row in rows] == pytest.approx(
        [each.score for each in played], abs=0.001
    )
    assert (rows[0]["patient"][:5], rows[0]["origin"], rows[0]["time"][-6:]) == (
        "'=cmd",
        "simulated",
        "+05:30",
    )
    assert unquote(response.headers["content-disposition"].split("''")[1]).startswith(
        "cmd-Zoë-X-y-20"
    )


def test_the_fhir_bundle_validates_and_borrows_no_clinical_codes(
    therapist, patient_id, played, download
):
    therapist.submit(f"/patients/{patient_id}/goals", goal="Stairs", due="2030-01-01")
    therapist.submit(
        f"/patients/{patient_id}/tests", test="ten-metre-walk", value="20", day="2026-01-01"
    )

    response = download("fhir.json")

    patient, exercise, pain, walk, goal = (
        each.resource for each in Bundle.model_validate_json(response.content).entry
    )
    assert [float(each.valueQuantity.value) for each in (exercise, pain, walk)] == [3, 0, 0.5]
    assert {each.subject.reference for each in (exercise, walk, goal)} == {f"urn:uuid:{patient.id}"}
    assert exercise.meta.security[0].code == "HTEST"
    assert "loinc" not in response.text
    assert "snomed" not in response.text


def test_each_report_tells_of_a_leg_that_has_halved(therapist, history):
    patient = history(fortnight(leg=MadeUpLeg(40, 0.3, low_warm_up=True)), now())

    pdf, table, fhir = (
        therapist.get(f"/api/patients/{patient.id}/{file}")
        for file in ("report.pdf", "repetitions.csv", "fhir.json")
    )

    assert "Activation: down about 50 %" in pdf_text(pdf)
    assert "not strength" in pdf_text(pdf)
    heading, first, *_, last = csv.reader(io.StringIO(table.content.decode("utf-8-sig")))
    assert [each[-9:-4] for each in (heading, first, last)] == [
        ["task", "co_contraction_percent", "activation_uv", "scoring_rules", "low_warm_up"],
        ["reach", "30.0", "80.0", "2", "False"],
        ["reach", "30.0", "40.0", "2", "True"],
    ]
    *_, activation, co_contraction = (
        each.resource for each in Bundle.model_validate_json(fhir.content).entry
    )
    verdicts = [each.valueCodeableConcept.coding[0].code for each in (activation, co_contraction)]
    assert verdicts == ["falling", "steady"]
    assert activation.component[0].valueQuantity.value == -50


def test_another_library_reads_the_raw_signal_back_from_edf(database, played, download, tmp_path):
    session_id = played[0].session_id
    (tmp_path / "s.edf").write_bytes(download(f"sessions/{session_id}/signal.edf", "王").content)
    with database.reading() as db:
        stored = read_signal(db, session_id)

    with pyedflib.EdfReader(str(tmp_path / "s.edf")) as edf:
        onsets_s, _, texts = edf.readAnnotations()
        assert (edf.filetype, edf.getSampleFrequency(4), edf.getLabel(4)) == (
            pyedflib.FILETYPE_EDFPLUS,
            1000,
            "EMG TA",
        )
        assert np.abs(edf.readSignal(4)[: len(stored)] - stored[:, 4]).max() < 0.05
    assert texts[0].startswith("knee-swing 1")
    assert onsets_s[:3] == pytest.approx([each.start_s for each in played], abs=0.001)
