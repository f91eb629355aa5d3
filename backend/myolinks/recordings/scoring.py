"""Checks that a recording can be scored, and then scores it."""

from myolinks.errors import MyolinksError
from myolinks.recordings.recording import Recording
from myolinks.recordings.validation import check_playable, check_rate
from myolinks.therapy.analysis import Analysis, analyze
from myolinks.therapy.channel_map import ChannelMap, map_channels
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.exercises import Exercise


def match_exercise(recording: Recording, exercise: Exercise) -> tuple[ChannelMap, list[str]]:
    """Find the exercise's channels, with notes for the user. Raise where they cannot be played."""
    check_rate(recording)
    try:
        channel_map = map_channels(exercise, recording.muscles)
    except MyolinksError as error:
        wanted = (*exercise.targets, exercise.watched)
        legs = {
            c.site.side for c in recording.channels if c.site.muscle and c.site.muscle in wanted
        }
        remedy = (
            "choose the weak leg with --side"
            if {"left", "right"} <= legs
            else "say what each holds with --map CHANNEL=MUSCLE, or choose another exercise"
        )
        raise MyolinksError(f"{str(error).partition(';')[0]}; {remedy}.") from None
    if len({recording.sides[n] for n in channel_map.columns(channel_map.muscles)} - {None}) > 1:
        raise MyolinksError(
            f"{recording.name} holds this exercise's muscles on different legs; choose one with "
            "--side, or correct the channels with --map."
        )
    notes = check_playable(recording, {m: recording.muscles.index(m) for m in channel_map.muscles})
    if exercise.watched and not channel_map.watched:
        notes.append(f"No channel holds {exercise.watched.label}, so isolation is not scored.")
    return channel_map, notes


def score_recording(
    recording: Recording, exercise: Exercise, challenge: Challenge
) -> tuple[ChannelMap, Analysis, list[str]]:
    """Find and score the repetitions.

    Return the channel map, the analysis and notes for the user.
    """
    channel_map, notes = match_exercise(recording, exercise)
    samples_uv, rate_hz = recording.microvolts(), recording.rate_hz
    found = analyze(samples_uv, rate_hz, channel_map, challenge, enveloped=recording.enveloped)
    if found.calibration is None:
        notes.append(
            f"No effort stands clear of rest in {recording.name} for half a second or so; check "
            "the exercise and sensors. The steps of a walk may be too brief."
        )
    else:
        notes += [
            f"The {m.label} is silent or faint, which lowers every score."
            for m in found.calibration.faint
        ]
    muscles = channel_map.muscles
    notes += [
        f"The {muscles[column].label} sensor has a fault ({fault}); 'inspect' says more."
        for column, fault in dict.fromkeys((each.column, each.fault) for each in found.fault_spans)
    ]
    return channel_map, found, notes
