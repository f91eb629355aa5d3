"""Tells a therapist what a station cannot do until it is updated."""

from collections.abc import Iterator

from pydantic import BaseModel

from myolinks.clinic.prescriptions.wording import LABELS, TOUR_KEYS
from myolinks.relay.capabilities import Capabilities, Feature, Kind
from myolinks.therapy.prescription import Prescription

_WITHOUT = {
    Feature.STANDING_STEPS: "It has no steps for standing up and sitting down.",
    Feature.SYMPTOM_REPORTS: (
        "The patient cannot report a fall, dizziness or pain during play, so ask them."
    ),
    Feature.TOUR: "It has no tour, so the patient plays the earlier games.",
}
# These do not matter to a plan that is played seated.
_FOR_STANDING = {Feature.STANDING_STEPS, "stand_up_s", "sit_down_s"}


def waiting_for_update(capabilities: Capabilities, prescription: Prescription) -> list[str]:
    """Return a sentence for each thing that the station lacks and that matters to this plan."""
    stands = any(each.tailored().standing for each in prescription.allowed)
    unused = set() if stands else set(_FOR_STANDING)
    if not capabilities.knows("feature", Feature.TOUR):
        unused.update(TOUR_KEYS)  # It asks for none of those shots, whatever the plan says.
    found = []
    left_out = [each for each in prescription.allowed if not capabilities.can_play(each)]
    if len(left_out) == len(prescription.allowed):
        found.append("It knows none of the plan's exercises, so the patient cannot play there.")
    elif left_out:
        names = dict.fromkeys(each.tailored().label for each in left_out)
        found.append(f"It leaves out {', '.join(names)}.")
    found += [
        _WITHOUT[each]
        for each in Feature
        if each not in unused and not capabilities.knows("feature", each)
    ]
    ignored = dict.fromkeys(
        f"\N{LEFT DOUBLE QUOTATION MARK}{_label(key)}\N{RIGHT DOUBLE QUOTATION MARK}"
        for kind, key in _chosen_settings(prescription)
        if key not in unused and not capabilities.knows(kind, key)
    )
    return [*found, f"It ignores {', '.join(ignored)}."] if ignored else found


def _chosen_settings(prescription: Prescription) -> Iterator[tuple[Kind, str]]:
    """List the keys that are not at their defaults."""
    parts: list[tuple[Kind, BaseModel]] = [("plan", prescription)]
    parts += [("assignment", each) for each in prescription.allowed]
    parts += [("own", each.own) for each in prescription.allowed if each.own]
    return ((kind, key) for kind, part in parts for key in part.model_dump(exclude_defaults=True))


def _label(key: str) -> str:
    return LABELS.get(key, key.replace("_", " ").capitalize()).removesuffix(", s")
