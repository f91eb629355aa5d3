"""Runs the doctor's checks, skipping any that would be pointless or would disturb a patient."""

from pathlib import Path

from myolinks.doctor.findings import Finding, Status, finding_of
from myolinks.doctor.link import check_link
from myolinks.doctor.port import check_port, runs_myolinks
from myolinks.doctor.sensors import check_device, check_driver, chosen_spec
from myolinks.doctor.storage import Storage
from myolinks.errors import MyolinksError
from myolinks.station.patient_choice import check_leg

_NOT_SET_UP = "No sensors are set up; run 'myolinks station' and choose them, or give --source."


def run_checks(
    spec: str | None, folder: Path, port: int, postgres_url: str | None
) -> dict[str, Finding]:
    """Return the finding of each check, by the check's name."""
    storage = Storage(folder, postgres_url)
    database, listening = finding_of(storage.check), finding_of(lambda: check_port(port))
    if running := listening.status is Status.MEND and runs_myolinks(port):
        listening = Finding(Status.OK, f"Myolinks is running at http://127.0.0.1:{port}.")
    driver, device = _check_sensors(spec, storage, running=running)
    if clinic := storage.paired_with:
        link = finding_of(lambda: check_link(clinic, storage.n_waiting))
    elif database.status is Status.MEND:
        link = _skipped("Mend the database first.")
    elif storage.is_clinic:
        link = _skipped("This is the clinic; stations link to it.")
    else:
        link = _skipped("It is not paired; a therapist can give a code for the first page.")
    return {
        "driver": driver,
        "device": device,
        "database": database,
        "port": listening,
        "link": link,
    }


def _check_sensors(
    given: str | None, storage: Storage, *, running: bool
) -> tuple[Finding, Finding]:
    """Return the findings for the driver and for the device."""
    folder, is_clinic = storage.folder, storage.is_clinic
    unknown = _skipped("It depends on the sensors.")
    try:
        spec = chosen_spec(given, folder)
        check_leg(storage.weak_sides, folder, spec)
    except MyolinksError as error:
        return unknown, Finding(Status.MEND, str(error))
    if spec is None:
        needless = _skipped("A clinic needs no sensors.")
        return (needless, needless) if is_clinic else (unknown, Finding(Status.MEND, _NOT_SET_UP))
    driver = finding_of(lambda: check_driver(spec, folder))
    if driver.status is Status.MEND:
        return driver, _skipped("Mend the driver first.")
    if running:
        return driver, _skipped("Myolinks may be using it; stop that to check the device.")
    return driver, finding_of(lambda: check_device(spec, folder))


def _skipped(why: str) -> Finding:
    return Finding(Status.SKIPPED, why)
