"""What a station can play. It tells its clinic, which sends it nothing else.

A new key of a prescription, and a new exercise, are announced without a change here. Anything else
that a therapist should know to be missing is one more `Feature`.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, Literal, Self

from myolinks.therapy.exercises import EXERCISES, OwnExercise
from myolinks.therapy.prescription import Assignment, Prescription

HEADER = "Myolinks-Capabilities"

Kind = Literal["plan", "assignment", "own", "exercise", "feature"]
_Json = dict[str, Any]


class Feature(StrEnum):
    STANDING_STEPS = "standing-steps"
    SYMPTOM_REPORTS = "symptom-reports"
    TOUR = "tour"  # It also takes a patient's tour and settings from the roster.


def _names(by_kind: Mapping[Kind, Iterable[str]]) -> frozenset[str]:
    return frozenset(f"{kind}.{name}" for kind, names in by_kind.items() for name in names)


# Every station knows these, so none says so. Never add to them.
_FORMAT_0003 = _names(
    {
        "plan": (
            *("assignments", "side", "standing_allowed", "rest_s", "days_a_week", "difficulty"),
            *("sensitivity", "adaptive", "easiest", "hardest", "success_target", "feedback"),
            *("putting", "free_play", "message"),
        ),
        "assignment": ("exercise", "sets", "repetitions", "hold_s", "watched", "own", "template"),
        "own": ("name", "instruction", "targets", "watched", "standing", "club", "figure"),
        "exercise": (
            *("weight-shift", "knee-lift", "knee-swing", "step-support", "knee-extension"),
            *("knee-flexion", "isolate-gluteus-medius", "isolate-tensor-fasciae-latae"),
            *("isolate-vastus-medialis", "isolate-biceps-femoris", "isolate-tibialis-anterior"),
            "isolate-gastrocnemius-medialis",
        ),
    }
)


@dataclass(frozen=True)
class Capabilities:
    """The keys, exercises and features that one version of Myolinks knows."""

    names: frozenset[str]

    @classmethod
    def from_header(cls, header: str) -> Self:
        """Read what a station says. One that says nothing is of format 0003."""
        return cls(_FORMAT_0003 | frozenset(header.replace(",", " ").split()))

    @classmethod
    def of_this_version(cls) -> Self:
        known: dict[Kind, Iterable[str]] = {
            "plan": Prescription.model_fields,
            "assignment": Assignment.model_fields,
            "own": OwnExercise.model_fields,
            "exercise": EXERCISES,
            "feature": Feature,
        }
        return cls(_names(known))

    @property
    def header(self) -> str:
        return ", ".join(sorted(self.names - _FORMAT_0003))

    def knows(self, kind: Kind, name: str) -> bool:
        return f"{kind}.{name}" in self.names

    def can_play(self, assignment: Assignment) -> bool:
        return assignment.own is not None or self.knows("exercise", assignment.exercise)

    def known_part(self, prescription: _Json) -> _Json:
        """Return a stored prescription without the keys and exercises that the station lacks."""
        assignments = [
            self._known_assignment(each)
            for each in prescription["assignments"]
            if each.get("own") or self.knows("exercise", each["exercise"])
        ]
        return self._known_keys("plan", prescription) | {"assignments": assignments}

    def _known_assignment(self, assignment: _Json) -> _Json:
        known = self._known_keys("assignment", assignment)
        if own := known.get("own"):
            known["own"] = self._known_keys("own", own)
            if own.get("figure") and not self.knows("exercise", own["figure"]):
                known["own"]["figure"] = None
        return known

    def _known_keys(self, kind: Kind, values: _Json) -> _Json:
        return {key: value for key, value in values.items() if self.knows(kind, key)}
