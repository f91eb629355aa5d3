"""Runs a clinic on a real socket, in the test's own process so that it can read the database."""

import re
import threading
from contextlib import ExitStack, contextmanager
from datetime import timedelta

import httpx

from myolinks.clinic.accounts.credentials import digest, new_token
from myolinks.clinic.accounts.sign_ins import COOKIE
from myolinks.relay.hub import Hub
from myolinks.server.clinic_app import clinic_app
from myolinks.server.serving import listen, make_server
from myolinks.server.settings import Settings
from myolinks.sources.specs import make_source
from myolinks.station.host import StationHost
from myolinks.store.account_tables import CareRow, SignInRow, UserRow
from myolinks.store.patients import prescribe
from myolinks.store.rows import now
from myolinks.store.tables import PatientRow
from myolinks.therapy.prescription import Assignment, Prescription
from tests.support.processes import GIVE_UP_S, Page, open_socket

PLAN = Prescription(
    assignments=(Assignment(exercise="knee-swing", sets=1, repetitions=3),),
    standing_allowed=True,
    adaptive=False,
)


def enrol(database, therapist_id, name="Patient A", plan=PLAN, **details):
    with database.writing() as db:
        patient = PatientRow(name=name, **{"simulated": False, "time_zone": "UTC", **details})
        db.add(patient)
        db.flush()
        db.add(CareRow(user_id=therapist_id, patient_id=patient.id))
        prescribe(db, patient.id, plan)
    return patient.id


def add_user(database, login, role="therapist", patient_id=None):
    user = UserRow(login=login, name=login.capitalize(), role=role, patient_id=patient_id)
    database.add([user])
    return user.id


class Visitor(httpx.Client):
    csrf = ""

    def submit(self, path, **fields):
        return self.post(path, data={"csrf": self.csrf, **fields})

    def send_json(self, path, **body):
        return self.post(path, json=body, headers={"X-CSRF-Token": self.csrf})

    def learn_csrf(self):
        self.csrf = re.search('name="csrf" value="(.+?)"', self.get("/account").text)[1]

    @contextmanager
    def socket(self, path, **options):
        address = str(self.base_url).replace("http", "ws").rstrip("/") + path
        cookie = {"Cookie": "; ".join(f"{name}={value}" for name, value in self.cookies.items())}
        with open_socket(address, additional_headers=cookie, **options) as opened:
            yield Page(opened)


class RunningClinic:
    def __init__(self, database, stack, source):
        self.database, self._stack = database, stack
        hub = Hub()
        self.station_host = source and StationHost(
            make_source(source, database.path.parent), database, hub
        )
        self.app = clinic_app(database, hub, self.station_host, Settings(metrics_token="scraper"))
        listener = stack.enter_context(listen(0))
        self.url = f"http://127.0.0.1:{listener.getsockname()[1]}"
        server = make_server(self.app)
        thread = threading.Thread(target=server.run, args=[[listener]])
        thread.start()
        stack.callback(thread.join)
        stack.callback(setattr, server, "should_exit", True)

    def token_for(self, user_id, csrf="token"):
        token, expires_at = new_token(), now() + timedelta(hours=1)
        row = SignInRow(
            user_id=user_id, token_hash=digest(token), csrf_token=csrf, expires_at=expires_at
        )
        self.database.add([row])
        return token

    def visitor(self, user_id=None):
        """Return an HTTP client that is signed in as this user, or not signed in if None."""
        visitor = Visitor(base_url=self.url, trust_env=False, timeout=GIVE_UP_S, verify=False)
        if user_id:
            visitor.csrf = new_token()
            visitor.cookies.set(COOKIE, self.token_for(user_id, visitor.csrf))
        return self._stack.enter_context(visitor)

    def sign_in_browser(self, page, user_id):
        page.context.add_cookies(
            [{"name": COOKIE, "value": self.token_for(user_id), "url": self.url}]
        )


@contextmanager
def running_clinic(database, source="sim:speed=10"):
    with ExitStack() as stack:
        yield RunningClinic(database, stack, source)


def error_of(response, field):
    """Return the error message that an HTML form shows beside a field."""
    assert response.status_code in (401, 422, 429), response.text
    return re.search(f'id="e-{field}">(.*?)<', response.text)[1]
