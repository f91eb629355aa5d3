import random

import numpy as np
import pytest

from benchmarks.arrays import dropped
from myolinks.grid.recognition import REALIGNED, ArrayTrainer
from myolinks.grid.variogram import Variogram
from myolinks.recordings.array_files import parse_layout
from myolinks.recordings.clip_list import ClipReader
from myolinks.recordings.read_options import ReadOptions
from tests.support.arrays import DENSE
from tests.support.processes import json_of


def test_a_turned_ring_is_recognised_from_shuffled_rows_without_their_labels(data, tmp_path):
    folder = data / "grid/forearm"
    rows = [line.split(",") for line in (folder / "b-turned.csv").read_text().splitlines()[1:]]
    random.Random(0).shuffle(rows)
    lines = (f"{folder / file},{start},{end}\n" for file, _, _, start, end in rows)
    (tmp_path / "new.csv").write_text("file,start_s,end_s\n" + "".join(lines))
    options = ("--test", tmp_path / "new.csv", "--layout", folder / "layout.csv", "--ring", "x")

    found = json_of("evaluate", folder / "b-train.csv", *options)

    assert np.equal(found["predictions"], [row[2] for row in rows]).mean() >= 0.9


@pytest.mark.parametrize("person", "ab")
def test_one_training_serves_each_refitting_with_half_of_the_channels_dropped(data, person):
    folder = data / "grid/forearm"
    layout = parse_layout((folder / "layout.csv").read_bytes(), "layout.csv")
    reader = ClipReader(ReadOptions(every_channel=True), layout)
    known = reader.read(folder / f"{person}-train.csv", ("label",))
    (model,) = ArrayTrainer(reader.layout, "x")([REALIGNED], known)

    for visit in ("refitted", "turned"):
        unseen = dropped(reader.read(folder / f"{person}-{visit}.csv", ("label",)), 0.5, seed=7)
        guesses = model.predict([each.clip for each in unseen])
        assert np.equal(guesses, [each.label for each in unseen]).mean() >= 0.9


def test_a_variogram_knows_a_patterns_direction_but_not_its_place():
    x, y = DENSE.points_mm.T
    variogram = Variogram(DENSE)

    assert variogram.of(x + 7) == pytest.approx(variogram.of(x))
    assert variogram.of(y) != pytest.approx(variogram.of(x))
    assert variogram.of(np.where(y == 20, np.nan, x)) == pytest.approx(variogram.of(x), rel=0.35)
