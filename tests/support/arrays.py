"""A small dense array, its files, and a phone's photo."""

import io

import numpy as np
from PIL import Image

from myolinks.emg.muscles import Muscle
from myolinks.grid.layout import Layout
from myolinks.sources.cues import Cue
from myolinks.sources.simulated_array import SimulatedArray
from myolinks.therapy.exercises import EXERCISES
from tests.support.signals import write_csv

DENSE = Layout(np.array([(10.0 * x, 10.0 * y) for y in range(6) for x in range(5)]))
VM, TA = Muscle.VASTUS_MEDIALIS, Muscle.TIBIALIS_ANTERIOR


def write_layout(path, layout=DENSE):
    rows = (f"{n},{x},{y}\n" for n, (x, y) in enumerate(layout.points_mm, 1))
    path.write_text("channel,x_mm,y_mm\n" + "".join(rows))
    return path


def record_array(path, *muscles):
    """Write a recording of 2 s of rest and then 2 s of effort for each muscle.

    Return the simulated array, which knows where the hotspots really are.
    """
    array, blocks = SimulatedArray(DENSE, seed=1), []
    for muscle in muscles:
        for cue in (Cue(), Cue(EXERCISES[f"isolate-{muscle}"])):
            array.cue(cue)
            blocks += [array.read().emg_uv for _ in range(100)]
    write_csv(path, np.concatenate(blocks), [f"E{n + 1} (uV)" for n in range(len(DENSE))])
    return array


def phone_photo(size=(1600, 1200)):
    """Return a JPEG taken sideways, whose metadata has a maker, a place and a comment."""
    exif, written = Image.Exif(), io.BytesIO()
    exif[0x010F], exif[0x0112] = "Secret maker", 6
    exif.get_ifd(0x8825)[0x001C] = b"Secret place"
    Image.new("RGB", size, "tan").save(written, "JPEG", exif=exif, comment="Secret comment")
    return written.getvalue()
