"""Use a clinic of any release over HTTP, as a therapist's browser does."""

import csv
import io
import json
import re
import zipfile
from contextlib import contextmanager
from hashlib import sha256
from html.parser import HTMLParser

import edfio

from tests.support.clinic import Visitor
from tests.support.processes import GIVE_UP_S

PASSWORD = "made up for the release tests"


def visitor_at(server):
    return Visitor(base_url=server.url, trust_env=False, timeout=GIVE_UP_S)


@contextmanager
def signed_in(server, login="therapist"):
    with visitor_at(server) as visitor:
        accepted(visitor.post("/sign-in", data={"login": login, "password": PASSWORD}))
        if login != "patient":  # A patient has no account page, and sends no forms.
            visitor.learn_csrf()
        yield visitor


def accepted(response):
    assert response.status_code in (200, 204, 303), response.text
    return response


def add_patient(therapist, name, side, **details):
    """Return the new patient's id."""
    fields = {"name": name, "side": side, "time_zone": "UTC", **details}
    return accepted(therapist.submit("/patients/new", **fields)).headers["location"].split("/")[2]


def pairing_code(therapist, patient_id):
    page = accepted(therapist.submit(f"/patients/{patient_id}/stations")).text
    return re.search("data-code>(.*?)<", page)[1]


def save_plan(therapist, patient_id, changes):
    """Open the prescription's editor, change some fields, and send all that the form holds."""
    address = f"/patients/{patient_id}/prescription"
    saved = therapist.post(address, data=form_at(therapist, address) | changes)
    assert saved.status_code == 303, saved.text


def form_at(therapist, address):
    form = _FormReader(address)
    form.feed(accepted(therapist.get(address)).text)
    return form.fields


class _FormReader(HTMLParser):
    """Collect the fields that a browser would send from the form with this action."""

    def __init__(self, action):
        super().__init__()
        self.fields = {}
        self._action, self._inside = action, False
        self._select = self._textarea = None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name = given.get("name")
        if tag == "form":
            self._inside = given.get("action") == self._action
        elif not self._inside:
            return
        elif tag == "select":
            self._select = name
        elif tag == "option" and ("selected" in given or self._select not in self.fields):
            self.fields[self._select] = given["value"]
        elif tag == "textarea":
            self._textarea, self.fields[name] = name, ""
        elif tag == "input" and given.get("type") not in ("checkbox", "radio"):
            self.fields[name] = given.get("value", "")
        elif tag == "input" and "checked" in given:
            self.fields[name] = given.get("value", "on")

    def handle_data(self, data):
        if self._textarea:
            self.fields[self._textarea] += data

    def handle_endtag(self, tag):
        self._textarea = None
        self._inside &= tag != "form"


# Each reader below returns JSON that is keyed by name or id, so that an addition changes no value.


def read_routes(therapist):
    paths = accepted(therapist.get("/openapi.json")).json()["paths"]
    return {
        f"{method} {path}": {each["name"]: each["in"] for each in route.get("parameters", [])}
        for path, methods in paths.items()
        for method, route in methods.items()
    }


def download(therapist, patient_id, file):
    address = f"/api/patients/{patient_id}/{file}"
    return therapist.get(address, params={"period": "all"}).raise_for_status()


def read_csv(therapist, patient_id):
    text = download(therapist, patient_id, "repetitions.csv").content.decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text)))


def read_fhir(therapist, patient_id):
    entries = download(therapist, patient_id, "fhir.json").json()["entry"]
    resources = {each["fullUrl"]: each["resource"] for each in entries}
    for resource in resources.values():
        parts = resource.get("component", [])
        resource["component"] = {each["code"]["coding"][0]["code"]: each for each in parts}
    return resources


def read_archive(therapist, patient_id):
    content = download(therapist, patient_id, "everything.zip").content
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: _archived(name, archive.read(name)) for name in archive.namelist()}


def _archived(name, content):
    if name.endswith(".jsonl"):
        rows = map(json.loads, content.splitlines())
        return {row["id"]: {key: _short(value) for key, value in row.items()} for row in rows}
    if name.endswith(".edf"):
        return _edf(content)
    return sha256(content).hexdigest() if name.endswith(".jpg") else bool(content)


def _short(value):
    """Replace a packed array by its digest, which keeps the stored answers small."""
    is_long = isinstance(value, str) and len(value) > 200
    return sha256(value.encode()).hexdigest() if is_long else value


def read_edf(therapist, patient_id, session_id):
    return _edf(download(therapist, patient_id, f"sessions/{session_id}/signal.edf").content)


def _edf(content):
    edf = edfio.read_edf(content)
    return {
        "began": f"{edf.startdate} {edf.starttime:%H:%M:%S}",
        "signals": {
            f"{n} {each.label}": {
                "rate_hz": each.sampling_frequency,
                "length": len(each.data),
                "some_uv": each.data[::997].round(2).tolist(),
            }
            for n, each in enumerate(edf.signals)
        },
        "annotations": {f"{each.onset:.2f} {each.text}": each.duration for each in edf.annotations},
    }
