"""Lists the exercises that the set-up page offers for the chosen sensors."""

from myolinks.emg.muscles import Side
from myolinks.station.setup.messages import Choice, Offer
from myolinks.therapy.channel_map import lacking
from myolinks.therapy.exercises import EXERCISES, Exercise
from myolinks.therapy.prescription import Prescription


def offers(choice: Choice, prescription: Prescription | None, *, from_clinic: bool) -> list[Offer]:
    """Return the prescribed exercises, then any others that these sensors can measure."""
    side: Side = prescription.side if prescription and from_clinic else choice.side
    muscles = [each.muscle for each in choice.sensor_setup.channels if each and each.side == side]
    prescribed = (
        {each.exercise: each.tailored() for each in prescription.allowed} if prescription else {}
    )

    def lacks(exercise: Exercise) -> str | None:
        if needed := lacking(exercise, muscles):
            return f"needs the {side} {needed}"
        if exercise.standing and not (prescription and prescription.standing_allowed):
            return "is done standing, which only a therapist can allow"
        return None

    return [
        Offer(
            exercise=each.id, label=each.label, prescribed=each.id in prescribed, lacks=lacks(each)
        )
        for each in (prescribed | EXERCISES | prescribed).values()
        if each.id in prescribed or not lacking(each, muscles)
    ]
