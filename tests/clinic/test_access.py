"""Walks every route of the application, so that a new one is covered without being listed."""

import re
import uuid

import pytest
from fastapi.routing import APIRoute, APIWebSocketRoute
from sqlalchemy import select
from websockets.exceptions import ConnectionClosed, InvalidStatus

from myolinks.store.account_tables import AuditRow
from myolinks.store.clinic_tables import GoalRow, OutcomeRow, OwnExerciseRow
from myolinks.store.link_tables import StationPatientRow, StationRow
from myolinks.store.rows import now
from myolinks.store.schema import METADATA
from myolinks.store.tables import BaselineRestartRow, PhotoRow
from tests.support.clinic import add_user, enrol
from tests.support.processes import GIVE_UP_S

# The last three have secrets of their own, which tests/link checks.
PUBLIC = {
    "/healthz",
    "/readyz",
    "/sign-in",
    "/welcome/{token}",
    "/metrics",
    "/api/public/pair",
    "/api/public/link",
}
OWN_GAME = {"/play", "/progress", "/play/socket", "/play/photos/{photo_id}", "/sign-out"}
# What any therapist has one of, for themselves.
OWN_PAGES = re.compile(r"/|/api/patients|/patients/new|/exercises|/account.*|/sign-out")


def routes(holder):
    for route in holder.routes:
        if isinstance(route, APIWebSocketRoute):
            yield "SOCKET", route.path
        elif isinstance(route, APIRoute):
            yield from ((method, route.path) for method in route.methods)
        elif getattr(route, "path", None) not in ("/static", "/openapi.json"):
            yield from routes(route.original_router)


@pytest.fixture
def ids(database, clinic, therapist_id, patient_id, played):
    """A real row for each kind of id. A route with a new kind fails until it is added."""
    goal = GoalRow(patient_id=patient_id, text="Stairs")
    outcome = OutcomeRow(
        patient_id=patient_id, author="", test="fugl-meyer", day=now().date(), value=9
    )
    content = {
        "name": "Tap",
        "instruction": "Tap",
        "targets": ["tibialis-anterior"],
        "standing": False,
    }
    exercise = OwnExerciseRow(user_id=therapist_id, content=content)
    station = StationRow(name="", token_hash="", heard_at=now(), settled_at=now())
    marks = {"vastus-medialis": [0.5, 0.5]}
    photo = PhotoRow(
        patient_id=patient_id, side="right", origin="device", marks=marks, picture=b"."
    )
    restart = BaselineRestartRow(patient_id=patient_id, starts_at=now(), author="Therapist")
    database.add([goal, outcome, exercise, station, photo, restart])
    database.add([StationPatientRow(station_id=station.id, patient_id=patient_id)])
    clinic.station_host.open_for(patient_id)
    return {
        "patient_id": patient_id,
        "session_id": played[0].session_id,
        "repetition_id": played[0].id,
        "goal_id": goal.id,
        "outcome_id": outcome.id,
        "exercise_id": exercise.id,
        "user_id": therapist_id,
        "station_id": station.id,
        "photo_id": photo.id,
        "restart_id": restart.id,
        "token": "none",
    }


def attempt(visitor, method, path):
    """Return the status and text. The body is malformed, to show that it is not what is refused."""
    if method == "SOCKET":
        try:
            with visitor.socket(path) as page:
                return 200, page.socket.recv(GIVE_UP_S)
        except InvalidStatus as refusal:
            return refusal.response.status_code, ""
    body = b"{" if path.startswith("/api/") and not visitor.csrf else b"{}"
    headers = {"X-CSRF-Token": visitor.csrf, "Content-Type": "application/json"}
    response = visitor.request(method, path, content=body, headers=headers)
    return response.status_code, response.headers.get("location") or response.text


def snapshot(database):
    with database.reading() as db:
        tables = (
            each
            for each in METADATA.sorted_tables
            if each.name not in ("attempts", "audit", "standings")
        )
        return {each.name: db.execute(select(each)).all() for each in tables}


def test_someone_who_is_not_signed_in_gets_nothing(clinic, database, ids):
    stranger, before, walked = clinic.visitor(), snapshot(database), list(routes(clinic.app))

    for method, path in walked:
        if path not in PUBLIC:
            status, text = attempt(stranger, method, path.format(**ids))
            expected = 403 if method == "SOCKET" else 401 if path.startswith("/api/") else 303
            assert status == expected, path
            assert status != 303 or text.startswith("/sign-in")

    assert len(walked) > 45
    assert snapshot(database) == before
    assert stranger.get("/demo/therapist").status_code == 404


def test_a_patient_gets_only_the_game_and_never_anothers(clinic, database, therapist_id, ids):
    themselves = clinic.visitor(add_user(database, "a", "patient", ids["patient_id"]))
    other = clinic.visitor(add_user(database, "b", "patient", enrol(database, therapist_id, "B")))
    before = snapshot(database)

    for method, path in routes(clinic.app):
        for visitor in () if path in PUBLIC | OWN_GAME else (themselves, other):
            status, text = attempt(visitor, method, path.format(**ids))
            assert status == 403 or (path, text) == ("/", "/play"), path

    assert snapshot(database) == before
    assert attempt(themselves, "SOCKET", "/play/socket")[0] == 200
    assert attempt(other, "SOCKET", "/play/socket")[0] == 403
    photo = "/play/photos/{photo_id}".format(**ids)
    assert (themselves.get(photo).status_code, other.get(photo).status_code) == (200, 404)


@pytest.mark.parametrize("role", ["therapist", "administrator"])
def test_a_colleague_gets_nothing_of_a_patient_who_is_not_shared(clinic, database, ids, role):
    colleague_id = add_user(database, "colleague", role)
    colleague, own_patient = clinic.visitor(colleague_id), enrol(database, colleague_id, "Theirs")
    before = snapshot(database)

    for method, path in routes(clinic.app):
        if path in PUBLIC | {"/sign-out"} or (
            role == "administrator" and path.startswith("/admin")
        ):
            continue
        status, text = attempt(colleague, method, path.format(**ids))
        assert "Patient A" not in text
        assert status in (403, 404) or OWN_PAGES.fullmatch(path), path
        # Nor by way of a patient who is theirs.
        if re.search("{(session|repetition|goal|outcome|station|photo|restart)_id}", path):
            assert (
                attempt(colleague, method, path.format(**ids | {"patient_id": own_patient}))[0]
                == 404
            )

    assert snapshot(database) == before


def test_their_own_therapist_can_view_it_all_and_each_view_is_logged(
    clinic, database, therapist, ids
):
    for method, path in routes(clinic.app):
        if method != "POST" and "{patient_id}" in path:
            with database.writing() as db:
                db.query(AuditRow).delete()

            assert attempt(therapist, method, path.format(**ids))[0] == 200, path

            with database.reading() as db:
                (entry,) = db.query(AuditRow)
            assert (entry.user_id, entry.patient_id) == (ids["user_id"], ids["patient_id"])
            assert attempt(therapist, method, path.format(**ids | {"patient_id": uuid.uuid4()}))[
                0
            ] in (403, 404)


def test_no_change_is_accepted_without_the_csrf_token(clinic, database, ids):
    administrator_id = add_user(database, "administrator", "administrator")
    forged = [clinic.visitor(each) for each in (ids["user_id"], administrator_id)]
    before = snapshot(database)

    for visitor in forged:
        visitor.csrf = "guessed"
        for method, path in routes(clinic.app):
            if method == "POST" and path not in PUBLIC:
                assert attempt(visitor, method, path.format(**ids))[0] == 403, path

    assert snapshot(database) == before


def test_other_websites_and_large_bodies_are_refused(therapist, patient_id):
    elsewhere = "https://elsewhere.example"
    with (
        pytest.raises(InvalidStatus),
        therapist.socket(f"/api/patients/{patient_id}/live", origin=elsewhere),
    ):
        pass
    assert therapist.post("/sign-in", headers={"Origin": elsewhere}).status_code == 403
    too_long = therapist.submit(f"/patients/{patient_id}/notes", note="x" * 270_000)
    assert (too_long.status_code, "256 kB" in too_long.text) == (413, True)
    assert therapist.get("/").headers["content-security-policy"].startswith("default-src 'self';")


def test_sharing_gives_access_and_unsharing_closes_even_an_open_socket(
    clinic, database, therapist, patient_id
):
    colleague_id, address = add_user(database, "colleague"), f"/patients/{patient_id}"
    colleague = clinic.visitor(colleague_id)

    therapist.submit(f"{address}/team", user=str(colleague_id))

    assert "Patient A" in colleague.get("/").text
    with colleague.socket(f"/api{address}/live") as page:
        page.message("offline")
        therapist.submit(f"{address}/team/{colleague_id}/remove")
        with pytest.raises(ConnectionClosed):
            page.message("state")
    assert colleague.get(address).status_code == 404
