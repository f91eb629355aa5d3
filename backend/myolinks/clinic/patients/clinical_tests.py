"""The clinical tests, and how large a change in each is meaningful."""

from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from sqlalchemy import orm, select

from myolinks.store.clinic_tables import OutcomeRow

_WALK_M = 10
_WALKING_TESTS = ("ten-metre-walk", "timed-up-and-go")


@dataclass(frozen=True)
class ClinicalTest:
    name: str
    entered_as: str
    lowest: float  # the lowest value that may be entered
    highest: float
    unit: str  # of the result
    ucum: str
    digits: int
    meaningful: float  # the smallest meaningful gain; negative where less is better
    basis: str

    def result(self, entered: float) -> float:
        return round(_WALK_M / entered if self.unit == "m/s" else entered, self.digits)


TESTS = {
    "ten-metre-walk": ClinicalTest(
        "Ten-metre walk", "seconds", 3, 600, "m/s", "m/s", 2, 0.16, "0.16 m/s, early after stroke"
    ),
    "timed-up-and-go": ClinicalTest(
        "Timed Up and Go", "seconds", 3, 600, "s", "s", 1, -2.9, "2.9 s, in chronic stroke"
    ),
    "fugl-meyer": ClinicalTest(
        "Fugl-Meyer, leg", "points", 0, 34, "points", "{score}", 0, 6, "6 points, in chronic stroke"
    ),
}


@dataclass(frozen=True)
class Outcome:
    """One result of a clinical test, and how it compares with the first."""

    row: OutcomeRow
    test: ClinicalTest
    result: float
    change: float | None  # since the first result of this test

    @property
    def result_text(self) -> str:
        text = f"{self.result:.{self.test.digits}f} {self.test.unit}"
        if self.test.unit != "m/s":
            return text
        walker = "household" if self.result < 0.4 else "limited community"
        return f"{text} ({'community' if self.result > 0.8 else walker})"

    @property
    def change_text(self) -> str:
        if self.change is None:
            return "first result"
        gain = self.change / self.test.meaningful
        verdict = "meaningful gain" if gain > 0 else "meaningful loss"
        amount = f"{self.change:+.{self.test.digits}f} {self.test.unit}"
        return f"{amount}, {verdict if abs(gain) >= 1 else 'no meaningful change'}"


def latest_walking_tests(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """Return the latest result of each walking test, from outcomes that are in order."""
    return [*{e.row.test: e for e in outcomes if e.row.test in _WALKING_TESTS}.values()]


def outcomes_of(db: orm.Session, patient_id: UUID) -> list[Outcome]:
    """Return the patient's test results, sorted by test and then by day."""
    query = select(OutcomeRow).filter_by(patient_id=patient_id)
    firsts: dict[str, float] = {}
    found = []
    for row in db.scalars(query.order_by(OutcomeRow.test, OutcomeRow.day, OutcomeRow.created_at)):
        test = TESTS[row.test]
        result = test.result(row.value)
        change = round(result - firsts[row.test], test.digits) if row.test in firsts else None
        firsts.setdefault(row.test, result)
        found.append(Outcome(row, test, result, change))
    return found
