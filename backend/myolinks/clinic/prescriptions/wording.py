"""Describes prescriptions and their changes in a therapist's words."""

from myolinks.therapy.prescription import Assignment, Prescription

# What the games may ask of the leg besides an ordinary repetition. Each is a switch.
SHOT_LABELS = {
    "putting": "Putting",
    "approaches": "Approach shots",
    "bunkers": "Bunker shots",
    "gold_line": "Gold line",
    "wind": "Wind",
    "brisk_beat": "Brisk beat",
}
TOUR_KEYS = tuple(key for key in SHOT_LABELS if key != "putting")
LABELS = {
    "side": "Weak leg",
    "days_a_week": "Days a week",
    "shortest_rest_s": "Shortest rest, s",
    "rest_s": "Longest rest, s",
    "standing_allowed": "Standing allowed",
    "stand_up_s": "Time to stand up, s",
    "sit_down_s": "Time to sit down, s",
    "difficulty": "Difficulty",
    "adaptive": "Adapts to the patient",
    "easiest": "Easiest",
    "hardest": "Hardest",
    "success_target": "Success target, %",
    "sensitivity": "Sensitivity",
    "feedback": "Sliders",
    **SHOT_LABELS,
    "free_play": "Free play",
    "message": "Message to the patient",
    "contact_name": "Whom to call",
    "contact_phone": "Phone number",
    "emergency_number": "Emergency number",
}


def describe(assignment: Assignment) -> str:
    exercise = assignment.tailored()
    parts = [
        f"{assignment.sets} \N{MULTIPLICATION SIGN} {assignment.repetitions}",
        f"hold {assignment.hold_s:g} s",
        f"watch {exercise.watched.label if exercise.watched else 'nothing'}",
    ]
    if assignment.template:
        parts.append(f"template {assignment.template.source.hex[:6]}")
    return f"{exercise.label}: {', '.join(parts)}"


def describe_shots(prescription: Prescription) -> str:
    """Say which kinds of shot are turned off."""
    off = [label.lower() for key, label in SHOT_LABELS.items() if not getattr(prescription, key)]
    return f"Kinds of shot turned off: {', '.join(off) or 'none'}."


def changes(old: Prescription | None, new: Prescription) -> list[str]:
    """Return a phrase for each difference between two versions."""
    after = [describe(each) for each in new.assignments]
    if old is None:
        return after
    before = [describe(each) for each in old.assignments]
    found = [f"Removed {each}" for each in before if each not in after]
    found += [f"Added {each}" for each in after if each not in before]
    if before != after and not found:
        found.append("Changed the order or number of the exercises")
    return found + [
        f"{label}: from {_shown(getattr(old, name))} to {_shown(getattr(new, name))}"
        for name, label in LABELS.items()
        if getattr(old, name) != getattr(new, name)
    ]


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None:
        return "automatic"
    return "none" if value == "" else str(value)
