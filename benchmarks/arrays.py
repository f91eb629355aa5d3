"""Measures hotspots and recognition on electrode arrays: `python -m benchmarks.arrays`."""

import csv
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from benchmarks.data import DATA
from myolinks.cli.terminal import print_table
from myolinks.emg.samples import Samples
from myolinks.grid.contractions import strongest_map
from myolinks.grid.gaussian import gaussian
from myolinks.grid.hotspot import LOCATORS, Locator, NoHotspotError, locate
from myolinks.grid.layout import Layout, reference_array
from myolinks.grid.maps import MAPS_A_SECOND, Mapper, is_fault_review_due
from myolinks.grid.recognition import REALIGNED, VARIOGRAM, ArrayTrainer
from myolinks.recognition.clips import Example
from myolinks.recognition.methods import RecognitionMethod
from myolinks.recordings.array_files import LayoutFile, parse_layout
from myolinks.recordings.array_maps import map_recording
from myolinks.recordings.clip_list import ClipReader
from myolinks.recordings.read_options import ReadOptions
from myolinks.recordings.reading import read_recording

GRID = DATA / "grid"
_Case = tuple[Samples, Samples]  # the true centre, and the values on the reference array


def published_cases() -> Iterator[_Case]:
    for row in list(csv.reader((GRID / "hotspot-cases.csv").read_text().splitlines()))[1:]:
        centre, widths, (angle,) = np.split(np.array(row, float), [2, 4])
        yield centre, gaussian(reference_array().points_mm, centre, widths, np.radians(angle))


def random_cases(n_cases: int, margin_mm: float = 30) -> Iterator[_Case]:
    """Yield random hotspots, each with one dead electrode and noise of 2 % of its highest value."""
    rng, points = np.random.default_rng(0), reference_array().points_mm
    for _ in range(n_cases):
        centre = rng.uniform(margin_mm, 150 - margin_mm, 2)
        widths = rng.uniform(14, 30) * np.array([1, rng.uniform(1.5, 2)])
        values = gaussian(points, centre, widths, rng.uniform(0, np.pi))
        values += rng.normal(0, 0.02 * values.max(), len(values))
        values[rng.integers(len(values))] = np.nan
        yield centre, values


def errors_mm(cases: Sequence[_Case], method: Locator = "gaussian") -> Samples:
    """Return the absolute error in x and y, with a row for each case."""
    found = (locate(reference_array(), values, method) for _, values in cases)
    places = np.array([(each.x_mm, each.y_mm) for each in found])
    return np.asarray(np.abs(places - [centre for centre, _ in cases]))


def _localisation() -> None:
    published, noisy, rows = list(published_cases()), list(random_cases(500)), []
    for method in LOCATORS:
        exact, distances = errors_mm(published, method), np.hypot(*errors_mm(noisy, method).T)
        figures = (*exact.mean(axis=0), exact.max(), distances.mean())
        rows.append([method, *(f"{each:.2f}" for each in figures)])
    print_table(["Error, mm", "published: x", "y", "worst", "random: distance"], rows)
    wide = np.hypot(*errors_mm(list(random_cases(500, margin_mm=10))).T)
    print(f"With centres up to 10 mm from the edge, the Gaussian's is {wide.mean():.2f} mm.")


def _layout(folder: str) -> LayoutFile:
    return parse_layout((GRID / folder / "layout.csv").read_bytes(), "layout.csv")


def _thigh() -> None:
    recording = read_recording(GRID / "thigh/vastus-lateralis.wav")
    maps = map_recording(recording, _layout("thigh"))
    maps.maps_uv[:, list(maps.faults)] = np.nan
    points, values, rows = maps.layout.points_mm, strongest_map(maps.maps_uv), []
    # Every other row and column, in the four ways that there are to choose them.
    quarters = (points / maps.layout.spacing_mm).round() % 2 @ [1, 2]
    for method in LOCATORS:
        whole, cells = locate(maps.layout, values, method), []
        for kept in (quarters == n for n in range(4)):
            try:
                part = locate(Layout(points[kept]), values[kept], method)
                cells.append(f"{np.hypot(part.x_mm - whole.x_mm, part.y_mm - whole.y_mm):.1f}")
            except NoHotspotError:
                cells.append("unclear")
        rows.append([method, f"{whole.x_mm:.1f}, {whole.y_mm:.1f}", *cells])
    print_table(["Thigh", "site from all, mm", "from it, mm: quarter 1", "2", "3", "4"], rows)

    mapper, spent_s = Mapper(recording.rate_hz, len(points)), []
    for block in np.array_split(recording.microvolts(), len(maps.maps_uv)):
        began_s = time.perf_counter()
        for each in mapper.push(block):
            if is_fault_review_due(len(mapper.maps_uv)):
                mapper.faults(maps.layout)
            try:
                locate(maps.layout, each)
            except NoHotspotError:
                continue
        spent_s.append(time.perf_counter() - began_s)
    mean, worst = (MAPS_A_SECOND * each for each in (np.mean(spent_s), max(spent_s)))
    print(f"A frame of 64 electrodes takes {mean:.3f} of its 100 ms; the slowest, {worst:.3f}.")


def dropped(examples: Sequence[Example], share: float, seed: int) -> list[Example]:
    """Return the examples with a random share of their channels set to zero."""
    n_channels = len(examples[0].clip.rest_uv)
    kept = np.random.default_rng(seed).permutation(n_channels) >= share * n_channels
    return [replace(e, clip=replace(e.clip, cleaned_uv=e.clip.cleaned_uv * kept)) for e in examples]


def _forearm() -> None:
    plain = (RecognitionMethod(name, "svm") for name in ("rms", "hudgins", "tdar"))
    methods, shares = [*plain, VARIOGRAM, REALIGNED], (0, 0.25, 0.5)
    right: dict[tuple[RecognitionMethod, str, float], list[float]] = {}
    for person in "ab":
        reader = ClipReader(ReadOptions(every_channel=True), _layout("forearm"))
        known = reader.read(GRID / f"forearm/{person}-train.csv", ("label",))
        assert reader.layout
        models = list(ArrayTrainer(reader.layout, "x")(methods, known))
        for visit in ("refitted", "turned"):
            unseen = reader.read(GRID / f"forearm/{person}-{visit}.csv", ("label",))
            for share, seed in [(0.0, 0), *((s, n) for s in shares[1:] for n in range(5))]:
                clips = [each.clip for each in dropped(unseen, share, seed)]
                for method, model in zip(methods, models, strict=True):
                    hits = np.equal(model.predict(clips), [each.label for each in unseen])  # type: ignore[arg-type]
                    right.setdefault((method, visit, share), []).append(float(hits.mean()))
    columns = [(visit, share) for visit in ("refitted", "turned") for share in shares]
    print_table(
        ["Accuracy", *(f"{visit}, {share:.0%} dropped" for visit, share in columns)],
        [[str(m), *(f"{np.mean(right[m, *c]):.2f}" for c in columns)] for m in methods],
    )


if __name__ == "__main__":
    _localisation()
    _thigh()
    _forearm()
