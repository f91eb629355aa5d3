"""The `myolinks hotspot` command."""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Literal

import typer

from myolinks.cli.options import Json, LayoutPath, Map, Rate, Unit, read_options


def hotspot(
    file: Annotated[Path, typer.Argument(help="A recording, or a table of x_mm,y_mm,value.")],
    layout: LayoutPath = None,
    method: Annotated[
        Literal["gaussian", "ncc", "sad", "bicubic"],
        typer.Option(help="A fit, templates by correlation or by differences, or interpolation."),
    ] = "gaussian",
    rate: Rate = None,
    unit: Unit = None,
    mapped: Map = None,
    as_json: Json = False,
) -> None:
    """Find the best site for an electrode under an array."""
    import numpy as np

    from myolinks.grid.contractions import strongest_map
    from myolinks.grid.faults import table_faults
    from myolinks.grid.hotspot import NoHotspotError, locate
    from myolinks.recordings import array_files, array_maps
    from myolinks.recordings.reading import read_bytes, read_recording

    if layout:
        layout_file = array_files.parse_layout(read_bytes(layout), layout.name)
        recording = read_recording(file, read_options(rate, unit, mapped, None, every_channel=True))
        maps = array_maps.map_recording(recording, layout_file)
        maps.maps_uv[:, list(maps.faults)] = np.nan
        array, values, faults = maps.layout, strongest_map(maps.maps_uv), maps.faults
    else:
        array, values = array_files.parse_map(read_bytes(file), file.name)
        faults = table_faults(array, values)
        values[list(faults)] = np.nan
    faulty = [{"electrode": n + 1, "fault": fault} for n, fault in faults.items()]
    try:
        found = locate(array, values, method)
    except NoHotspotError as error:
        if not as_json:
            raise
        nothing = {"x_mm": None, "y_mm": None, "doubt": str(error)}
        print(json.dumps({**nothing, "method": method, "faulty": faulty}, indent=2))
        sys.exit(str(error))
    if as_json:
        print(json.dumps({**asdict(found), "method": method, "faulty": faulty}, indent=2))
        return
    print(f"The hotspot is at x = {found.x_mm:.1f} mm, y = {found.y_mm:.1f} mm ({method}).")
    if found.at_edge:
        print("That is the array's edge, so a better site may lie beyond; move the array that way.")
    if faults:
        print("Left out:", ", ".join(f"electrode {n + 1} ({each})" for n, each in faults.items()))
