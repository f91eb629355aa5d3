import re
from datetime import timedelta

import httpx
import pyotp
import pytest

from myolinks.clinic.accounts.credentials import hash_password
from myolinks.store.account_tables import AttemptRow, OneTimeLinkRow, SignInRow, UserRow
from myolinks.store.rows import now
from tests.support.clinic import add_user, error_of
from tests.support.processes import GIVE_UP_S, refusal, run

PASSWORD = "fairway bunker tee"


def link_in(text):
    return re.search(r"/welcome/[\w-]+", text)[0]


def update_rows(database, table, **columns):
    with database.writing() as db:
        db.query(table).update(columns)


@pytest.fixture
def sign_in(clinic, database, therapist_id):
    update_rows(database, UserRow, password_hash=hash_password(PASSWORD))

    def attempt(password=PASSWORD, **fields):
        return clinic.visitor().submit(
            "/sign-in", **{"login": " Therapist", "password": password, **fields}
        )

    return attempt


def test_the_first_administrator_comes_from_the_link_that_serve_prints(start_server, database):
    server = start_server("serve")
    link = link_in(server.first_line)
    with httpx.Client(base_url=server.url, trust_env=False, timeout=GIVE_UP_S) as browser:
        short = browser.post(link, data={"name": "Head", "login": "head", "password": "short"})
        assert "10 characters" in error_of(short, "password")
        assert 'value="Head"' in short.text

        browser.post(link, data={"name": "Head", "login": "head", "password": PASSWORD})

        assert browser.get("/admin").status_code == 200
        assert browser.get(link).status_code == 404
    server.kill()
    assert "/welcome/" not in start_server("serve").first_line
    with database.reading() as db:
        assert db.query(UserRow).one().password_hash.startswith("$argon2id$")


def test_an_invitation_works_once_and_not_when_it_is_old(clinic, database):
    administrator = clinic.visitor(add_user(database, "head", "administrator"))
    invited = {"name": "New", "login": "new", "role": "therapist"}
    link, colleague = (
        link_in(administrator.submit("/admin/staff", **invited).text),
        clinic.visitor(),
    )

    colleague.submit(link, password=PASSWORD)

    assert [colleague.get(path).status_code for path in ("/", "/admin", link)] == [200, 403, 404]
    assert "already" in error_of(administrator.submit("/admin/staff", **invited), "login")
    late = link_in(administrator.submit("/admin/staff", **invited | {"login": "late"}).text)
    update_rows(database, OneTimeLinkRow, expires_at=now())
    assert colleague.get(late).status_code == 404


def test_a_patients_link_leads_to_their_game(clinic, therapist, patient_id):
    link = link_in(therapist.submit(f"/patients/{patient_id}/sign-in", login="a").text)
    patient = clinic.visitor()

    assert patient.submit(link, password=PASSWORD).headers["location"] == "/play"
    assert patient.get("/play").status_code == 200


def test_signing_in_sets_a_cookie_that_expires_and_returns_only_to_our_own_pages(
    clinic, database, sign_in
):
    response = sign_in(next="/exercises")

    assert response.headers["location"] == "/exercises"
    assert re.search(
        "HttpOnly; Max-Age=43200; Path=/; SameSite=lax", response.headers["set-cookie"]
    )
    assert sign_in(next="//elsewhere.example").headers["location"] == "/"
    visitor = clinic.visitor()
    visitor.cookies = response.cookies
    assert visitor.get("/api/patients").status_code == 200
    update_rows(database, SignInRow, expires_at=now())
    assert visitor.get("/api/patients").status_code == 401


def test_signing_out_ends_the_cookie_on_the_server_too(therapist):
    kept = dict(therapist.cookies)
    therapist.submit("/sign-out")
    therapist.cookies = kept

    assert therapist.get("/api/patients").status_code == 401


def test_guessing_is_throttled_and_tells_nothing_about_names(database, sign_in):
    nobody = error_of(sign_in(login="nobody"), "password")
    assert {error_of(sign_in("wrong"), "password") for _ in range(8)} == {nobody}

    assert sign_in().status_code == 429

    update_rows(database, AttemptRow, created_at=now() - timedelta(minutes=16))
    assert sign_in().status_code == 303


def test_the_second_step_needs_a_fresh_code(therapist, sign_in):
    secret = re.search("<code>(.*?)</code>", therapist.get("/account").text)[1]
    codes, form = pyotp.TOTP(secret), {"secret": secret, "proof": PASSWORD}
    first, following = codes.now(), codes.at(now() + timedelta(seconds=30))
    assert error_of(therapist.submit("/account/second-step", code="1", **form), "code")

    therapist.submit("/account/second-step", code=first, **form)

    assert [sign_in(code=code).status_code for code in ("", first, following, following)] == [
        401,
        401,
        303,
        401,
    ]


def test_a_new_password_needs_the_old_one_and_signs_out_elsewhere(
    clinic, therapist_id, therapist, sign_in
):
    elsewhere, new = clinic.visitor(therapist_id), "another long one"
    assert error_of(therapist.submit("/account/password", current="no", password=new), "current")

    therapist.submit("/account/password", current=PASSWORD, password=new)

    assert elsewhere.get("/api/patients").status_code == 401
    assert (sign_in().status_code, sign_in(new).status_code) == (401, 303)


@pytest.mark.parametrize("by", ["administrator", "command line"])
def test_a_reset_ends_the_old_password_and_gives_a_link(
    clinic, database, therapist_id, therapist, sign_in, by
):
    if by == "administrator":
        administrator = clinic.visitor(add_user(database, "head", "administrator"))
        text = administrator.submit(f"/admin/staff/{therapist_id}/reset").text
    else:
        assert "Nobody" in refusal("reset-password", "typo", "--data-dir", database.path.parent)
        text = run("reset-password", "Therapist", "--data-dir", database.path.parent).stdout

    assert (therapist.get("/api/patients").status_code, sign_in().status_code) == (401, 401)
    clinic.visitor().submit(link_in(text), password="another long one")
    assert sign_in("another long one").status_code == 303


def test_a_disabled_therapists_patients_can_be_reassigned(
    clinic, database, therapist_id, patient_id, sign_in
):
    head_id = add_user(database, "head", "administrator")
    head, care = clinic.visitor(head_id), {"patient": str(patient_id), "user": str(head_id)}
    assert head.submit("/admin/care", **care).status_code == 404

    head.submit(f"/admin/staff/{therapist_id}/access", disabled="on")
    head.submit("/admin/care", **care)

    assert sign_in().status_code == 401
    assert head.get(f"/patients/{patient_id}").status_code == 200
    assert "assigned the patient to head" in head.get(f"/admin/audit?patient={patient_id}").text
