"""The `myolinks record` command."""

import math
import signal
import sys
import threading
from collections import Counter
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from myolinks.cli.options import NO_SENSORS, DataDir, Rate, SourceSpec, data_folder
from myolinks.errors import MyolinksError, writing_to

if TYPE_CHECKING:
    from myolinks.sources.cued_recording import Stage
    from myolinks.sources.source import Source

_MOST_LOST = 0.1  # the share of a clip's samples


def record(
    out: Annotated[Path, typer.Argument(help="The file to write, ending in .edf or .csv.")],
    source: SourceSpec = None,
    label: Annotated[
        list[str] | None, typer.Option(help="A movement to cue; may be repeated.")
    ] = None,
    repetitions: Annotated[int, typer.Option(min=1, max=1000, help="Of each movement.")] = 5,
    rest: Annotated[float, typer.Option(min=0.5, max=600, help="Seconds of each rest.")] = 3,
    move: Annotated[float, typer.Option(min=0.5, max=600, help="Seconds of each movement.")] = 3,
    seconds: Annotated[
        float | None, typer.Option(min=0.1, help="Record this long, with no cues.")
    ] = None,
    subject: Annotated[str | None, typer.Option(help="Who it is; else the file's name.")] = None,
    clips: Annotated[
        Path | None, typer.Option(help="The list to add to; else clips.csv beside OUT.")
    ] = None,
    rate: Rate = None,
    data_dir: DataDir = None,
) -> None:
    """Record the sensors, with cues and labels that `evaluate` can use. Ctrl+C ends it."""
    from myolinks.grid.contractions import REST
    from myolinks.recordings.read_options import ReadOptions
    from myolinks.recordings.writer import check_clip_list
    from myolinks.sources.cued_recording import Stage, stages_for
    from myolinks.sources.cues import Cue
    from myolinks.sources.sensor_setup import sensors_for

    labels = [" ".join(each.split()) for each in label or ()]
    if not all(each and each.isprintable() and each != REST for each in labels):
        raise MyolinksError("A --label is empty or is 'rest', which is cued anyway; change it.")
    if labels and seconds:
        raise MyolinksError("With --label the cues set the length; leave out --seconds.")
    clips = clips or out.with_name("clips.csv")
    if labels and clips.resolve() == out.resolve():
        raise MyolinksError(f"{out.name} is the name of the list of clips; choose another.")
    if labels:
        check_clip_list(clips)
    uncued = [Stage("", 0, seconds or math.inf, Cue())]
    stages = stages_for(labels, repetitions, rest, move) if labels else uncued
    sensors = sensors_for(source, data_folder(data_dir), ReadOptions(rate))
    if sensors is None:
        raise MyolinksError(NO_SENSORS)
    with writing_to(out), closing(sensors):
        _record(sensors, stages, out, clips, subject or out.stem)


def _record(source: "Source", stages: list["Stage"], out: Path, clips: Path, subject: str) -> None:
    from myolinks.recordings.writer import RecordingWriter, add_clips
    from myolinks.sources.cued_recording import cued_blocks

    stream, stop = source.open(), threading.Event()
    sites = list(zip(stream.muscles, stream.sides or [None] * len(stream.muscles), strict=True))
    writer = RecordingWriter(out, stream.rate_hz, sites, stream.origin, enveloped=stream.enveloped)
    # A signal only sets a flag, so that no block is ever half written.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())
    _say(f"Recording {stream.name} at {stream.rate_hz:g} Hz. Ctrl+C ends it and keeps it.")
    lost: Counter[Stage] = Counter()
    try:
        for stage, block in cued_blocks(source, stream, stages, _say, stop):
            writer.add(block.emg_uv, block.button, stage.label)
            lost[stage] += block.n_lost
    finally:
        length_s = writer.n_samples / stream.rate_hz
        done = [each for each in stages if each.label and each.end_s <= length_s + 0.01]
        writer.finish([(each.start_s, each.end_s, each.label) for each in done])
        usable = [e for e in done if lost[e] < _MOST_LOST * (e.end_s - e.start_s) * stream.rate_hz]
        if usable:
            with writing_to(clips):
                add_clips(clips, out, subject, [(e.clip_start_s, e.end_s, e.label) for e in usable])
        listed = f" {len(usable)} clips were added to {clips}." if usable else ""
        if writer.n_samples:
            print(f"{out} holds {length_s:.1f} s, with {lost.total()} samples lost.{listed}")


def _say(text: str) -> None:
    print(text + "\a" * sys.stdout.isatty(), flush=True)
