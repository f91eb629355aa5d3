"""Write `data.tar.xz` with the code of the release whose database format is 0003.

    python -m tests.release.format_0003.write

The release runs as real servers, and this script uses their pages and sockets. The patients are
made up and their signal is simulated. The archive stands for data that users already hold, so
never write it again to make a test pass. Give a later release a folder of its own.

| In the archive | Holds |
| --- | --- |
| `clinic/` | a clinic's data folder |
| `station/` | Patient A's station, with one session that it has not sent |
| `backup.sqlite3` | the clinic's backup |
| `answers.json` | ids, and what the release's routes, play socket and `rescore` answered |
"""

import io
import json
import re
import tarfile
import tempfile
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path

from PIL import Image
from websockets.sync.client import connect

from tests.release import clinic_client as client
from tests.release.clinic_client import accepted, save_plan, signed_in, visitor_at
from tests.release.released_code import ReleasedCode
from tests.release.stored import DATABASE, absent_clinic, ids, repetitions_of, waiting_rows
from tests.support.processes import Page, Server
from tests.support.signals import emg, rest, swing, write_csv
from tests.support.waiting import until

COMMIT = "5e099bad31009c88dc85b87cb7721eb93705647d"
FILES = (f"clinic/{DATABASE}", f"station/{DATABASE}", "station/sensors.json", "backup.sqlite3")
SIMULATOR = "sim:speed=8"
FAULTY_SIMULATOR = "sim:seed=3,speed=4,fault=flat,fault_at_s=31,fault_for_s=2"

# The release is changed in two ways only: its calendar, and the name that it gives this computer.
_PRELUDE = """
import datetime, platform
from myolinks.store import rows
class Shifted(datetime.datetime):
    @classmethod
    def now(cls, zone):
        return datetime.datetime.now(zone) + datetime.timedelta(seconds={shift_s})
rows.datetime = Shifted
platform.node = lambda: "Home station"
"""


class Writer:
    def __init__(self, folder):
        self.folder, self.port = folder, "0"
        self.code = ReleasedCode(COMMIT, folder / "code")
        self.database = folder / "clinic" / DATABASE
        self.patients, self.sessions = {}, {}
        self.answers = {"commit": COMMIT, "patients": self.patients, "sessions": self.sessions}

    def set_day(self, day):
        shift = datetime(2024, 3, day, 10, tzinfo=UTC) - datetime.now(UTC)
        self.code.prelude = _PRELUDE.format(shift_s=shift.total_seconds())

    @contextmanager
    def clinic(self, source):
        command = ("serve", "--source", source, "--port", self.port)
        with closing(Server(command, self.folder / "clinic", self.code.start)) as server:
            self.port = server.port
            yield server

    def station(self):
        return closing(Server(("station",), self.folder / "station", self.code.start))

    def finish(self, name, patient, page, effort, pain):
        """Wait for the session's end, rate it, and note its id."""
        session = page.session(lambda s: s["summary"])
        page.send("rate", question="effort", value=effort)
        page.send("rate", question="pain", value=pain)
        page.session(lambda s: s["summary"]["question"] is None)
        page.send("leave")
        page.state(lambda state: not state["session"])
        self.sessions[name] = {"id": session["id"], "patient": self.patients[patient]}

    def first_day(self):
        self.set_day(4)
        with self.clinic(FAULTY_SIMULATOR) as clinic:
            open_accounts(clinic)
            with signed_in(clinic) as therapist:
                self.enrol(clinic, therapist)
                self.play_with_interruptions(therapist)
                self.play_on_the_range(clinic, therapist)
                write_record(therapist, self.patients["Patient A"])

    def enrol(self, clinic, therapist):
        details = {
            "time_zone": "Europe/Madrid",
            "birth_date": "1950-02-03",
            "record_number": "A-17",
        }
        a = client.add_patient(therapist, "Patient A", "right", **details)
        b = client.add_patient(therapist, "Patient B", "left")
        c = client.add_patient(therapist, "Patient C", "right")
        self.patients |= {"Patient A": a, "Patient B": b, "Patient C": c}
        accepted(therapist.submit(f"/patients/{c}/archive", archived="on"))
        choose_password(clinic, therapist.submit(f"/patients/{b}/sign-in", login="patient").text)
        adaptive = {"difficulty": "1", "success_target": "50", "message": "¡Ánimo!"}
        save_plan(therapist, a, {"0.sets": "1", "0.repetitions": "4", **adaptive})
        save_plan(therapist, b, {"0.exercise": "knee-swing", "standing_allowed": "on"})

    def play_with_interruptions(self, therapist):
        patient_id = self.patients["Patient B"]
        accepted(therapist.submit(f"/patients/{patient_id}/play"))
        with therapist.socket("/play/socket") as page:
            page.send("start")
            page.session(lambda s: s["shots"] == 1)
            page.send("pause")
            page.session(lambda s: s["pause"] == "player")
            page.send("turn", sensitivity=8)
            page.send("resume")
            page.session(lambda s: any(each["fault"] for each in s["sensors"]))
            accepted(therapist.send_json(f"/api/patients/{patient_id}/dials", difficulty=8))
            shots = page.session(lambda s: s["controls"]["difficulty"] == 8)["shots"]
            page.session(lambda s: s["shots"] > shots)
            page.send("stop")
            self.finish("interrupted", "Patient B", page, effort=8, pain=6)

    def play_on_the_range(self, clinic, therapist):
        patient_id = self.patients["Patient A"]
        code = client.pairing_code(therapist, patient_id)
        self.code.output("pair", clinic.url, code, "--data-dir", self.folder / "station")
        with self.station() as station:
            set_up_sensors(station)
            with station.page() as page:
                page.send("start")
                self.finish("range", "Patient A", page, effort=4, pain=0)
            until(lambda: not waiting_rows(self.folder / "station"))
        best = repetitions_of(self.database, self.sessions["range"]["id"])[1]["id"]
        accepted(therapist.submit(f"/patients/{patient_id}/repetitions/{best}/template"))
        save_plan(therapist, patient_id, {"0.repetitions": "8"})

    def second_day(self):
        self.set_day(5)
        with self.clinic(SIMULATOR) as clinic, signed_in(clinic) as therapist:
            self.play_on_the_course()
            self.play_freely(therapist)
            self.assess(therapist)
            self.import_recording(therapist)
            self.note_clinic_answers(therapist)
        self.code.output("backup", self.folder / FILES[-1], "--data-dir", self.database.parent)
        self.answers["rescore"] = {
            name: json.loads(
                self.code.output(
                    "rescore", each["id"], "--json", "--data-dir", self.database.parent
                )
            )
            for name, each in self.sessions.items()
        }

    def play_on_the_course(self):
        with self.station() as station, station.page() as page:
            before = page.state(lambda state: state["photos"])["preferences"]
            chosen = {"mode": "course", "units": "yards", "language": "es", "larger_type": True}
            page.send("prefer", preferences=before | chosen)
            page.send("start")
            page.session(lambda s: s["round"]["card"])
            page.send("stop")
            self.finish("course", "Patient A", page, effort=5, pain=1)
            until(lambda: not waiting_rows(self.folder / "station"))

    def play_freely(self, therapist):
        patient_id = self.patients["Patient B"]
        own = {"name": "Toe taps", "instruction": "Tap your toes.", "club": "wedge"}
        accepted(therapist.submit("/exercises", **own, targets="tibialis-anterior"))
        (own_id,) = ids(self.database, "SELECT id FROM own_exercises")
        dose = {"sets": "1", "repetitions": "1", "hold_s": "0.5", "watched": "default"}
        rows = {f"{n}.{name}": value for n in (0, 1) for name, value in dose.items()}
        exercises = {"0.exercise": "knee-lift", "1.exercise": f"own-{own_id}"}
        save_plan(therapist, patient_id, rows | exercises | {"rest_s": "1", "difficulty": "4"})
        accepted(therapist.submit(f"/patients/{patient_id}/play"))
        with therapist.socket("/play/socket") as page:
            page.send("prefer", preferences=page.state()["preferences"] | {"mode": "free"})
            page.send("start")
            self.finish("free", "Patient B", page, effort=3, pain=None)

    def assess(self, therapist):
        patient_id = self.patients["Patient B"]
        address = f"/api/patients/{patient_id}"
        with therapist.socket(f"{address}/live") as live:
            accepted(therapist.send_json(f"{address}/assessments", side="left"))
            live.session(lambda s: "tensor" in s["dose"]["exercise"])
            accepted(therapist.send_json(f"{address}/actions", type="skip"))
            live.session(lambda s: "vastus" in s["dose"]["exercise"])
            accepted(therapist.send_json(f"{address}/actions", type="stop"))
            session = live.session(lambda s: s["summary"])
        self.sessions["assessment"] = {"id": session["id"], "patient": patient_id}

    def import_recording(self, therapist):
        patient_id = self.patients["Patient B"]
        file = write_csv(self.folder / "leg.csv", emg(rest(2), swing(), swing(0.7, 0.7), swing()))
        muscles = ["tibialis-anterior", "vastus-medialis", "gastrocnemius-medialis"]
        choices = {"muscles": muscles, "exercise": "knee-swing", "day": "2024-03-01"}
        address = upload(therapist, patient_id, "import", file.name, file.read_bytes(), choices)
        session_id = address.json()["address"].split("/")[-1]
        self.sessions["imported"] = {"id": session_id, "patient": patient_id}

    def note_clinic_answers(self, therapist):
        self.answers["routes"] = client.read_routes(therapist)
        self.answers["caseload"] = accepted(therapist.get("/api/patients")).json()
        readers = {"csv": client.read_csv, "fhir": client.read_fhir, "archive": client.read_archive}
        for kind, read in readers.items():
            self.answers[kind] = {name: read(therapist, id_) for name, id_ in self.patients.items()}
        self.answers["edf"] = {
            name: client.read_edf(therapist, each["patient"], each["id"])
            for name, each in self.sessions.items()
        }
        course = self.sessions["course"]
        first = repetitions_of(self.database, course["id"])[0]["id"]
        address = f"/api/patients/{course['patient']}/repetitions/{first}/signal"
        self.answers["signal"] = {"address": address, "json": therapist.get(address).json()}

    def third_day(self):
        """Play with the clinic out of reach, so that the session stays in the outbox."""
        self.set_day(7)
        with absent_clinic(self.port), self.station() as station, station.page() as page:
            page.send("start")
            page.session(lambda s: s["shots"] == 1)
            page.send("stop")
            self.finish("unsent", "Patient A", page, effort=6, pain=2)
        self.answers["unsent"] = self.sessions.pop("unsent")
        with absent_clinic(self.port), self.station() as station, station.page() as page:
            self.answers["station"] = page.state()
        command = ("rescore", "--json", "--data-dir", self.folder / "station")
        self.answers["rescore"]["unsent"] = json.loads(self.code.output(*command))

    def pack(self, path):
        """One archive is small, because the three databases hold much the same signal."""
        assert not list(self.folder.glob("*/*-wal")), "A database was not closed."
        contents = {name: (self.folder / name).read_bytes() for name in FILES}
        contents["answers.json"] = json.dumps(self.answers).encode()
        with tarfile.open(path, "w:xz", preset=9) as archive:
            for name, content in contents.items():
                entry = tarfile.TarInfo(name)  # It names no owner and no time.
                entry.size = len(content)
                archive.addfile(entry, io.BytesIO(content))


def open_accounts(clinic):
    choose_password(clinic, clinic.first_line, login="administrator", name="Administrator")
    with signed_in(clinic, "administrator") as administrator:
        account = {"login": "therapist", "name": "Therapist", "role": "therapist"}
        choose_password(clinic, administrator.submit("/admin/staff", **account).text)


def choose_password(clinic, text_with_link, **fields):
    link = re.search(r"/welcome/[\w-]+", text_with_link)[0]
    with visitor_at(clinic) as visitor:
        accepted(visitor.post(link, data={"password": client.PASSWORD, **fields}))


def set_up_sensors(station):
    address = f"ws://127.0.0.1:{station.port}/setup/socket?source={SIMULATOR}"
    with connect(address, proxy=None, max_queue=None) as socket, visitor_at(station) as visitor:
        inputs = Page(socket).message("connected")["inputs"]
        channels = [{"muscle": each["muscle"], "side": "right"} for each in inputs]
        channels[0] = None  # One sensor is not used, which only this file can say.
        assignment = {"source": SIMULATOR, "channels": channels}
        accepted(visitor.post("/setup/api/keep", json={"assignment": assignment}))


def write_record(therapist, patient_id):
    address = f"/patients/{patient_id}"
    accepted(therapist.submit(f"{address}/notes", note="Walks further with a stick."))
    accepted(therapist.submit(f"{address}/goals", goal="Walk to the shop", due="2024-06-01"))
    for test, day, value in (
        ("ten-metre-walk", "2024-03-01", "25"),
        ("ten-metre-walk", "2024-03-04", "16.5"),
        ("fugl-meyer", "2024-03-04", "21"),
    ):
        accepted(therapist.submit(f"{address}/tests", test=test, day=day, value=value))
    picture = io.BytesIO()
    Image.linear_gradient("L").convert("RGB").save(picture, "JPEG")
    outline = {
        "points_mm": [(x, y) for x in range(0, 40, 10) for y in range(0, 40, 10)],
        "corners": [(0.2, 0.2), (0.6, 0.2), (0.6, 0.7), (0.2, 0.7)],
        "sites_mm": {"vastus-medialis": (10, 20)},
        "origin": "simulated",
    }
    upload(therapist, patient_id, "photo", "leg.jpg", picture.getvalue(), outline)


def upload(therapist, patient_id, kind, name, content, choices):
    response = therapist.post(
        f"/api/patients/{patient_id}/uploads/{kind}",
        files={"file": (name, content)},
        data={"choices": json.dumps(choices)},
        headers={"X-CSRF-Token": therapist.csrf},
    )
    return accepted(response)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        writer = Writer(Path(scratch))
        writer.first_day()
        writer.second_day()
        writer.third_day()
        writer.pack(Path(__file__).with_name("data.tar.xz"))
