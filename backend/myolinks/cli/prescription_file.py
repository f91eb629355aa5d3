"""Reads a prescription from a TOML file. docs/prescriptions.md shows one."""

import tomllib
from pathlib import Path

from pydantic import ValidationError

from myolinks.errors import MyolinksError, first_problem
from myolinks.recordings.reading import read_bytes
from myolinks.recordings.text.decoding import decode
from myolinks.therapy.prescription import Prescription


def read_prescription(path: Path) -> Prescription:
    try:
        return Prescription.model_validate(tomllib.loads(decode(read_bytes(path))))
    except ValidationError as error:
        problem = first_problem(error)
    except tomllib.TOMLDecodeError as error:
        problem = str(error)
    raise MyolinksError(f"The prescription is wrong ({problem}); mend it in {path}.")
