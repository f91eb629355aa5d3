"""The `myolinks link-budget` command."""

import json
from dataclasses import asdict
from typing import Annotated

import typer

from myolinks.cli.options import Json
from myolinks.cli.terminal import print_table

_LABEL = "A calculation from a published model (Stango 2016), not a measurement."


def link_budget(
    distance_mm: Annotated[float, typer.Option(help="From the implant to the receiver.")] = 45,
    eirp_dbm: Annotated[float, typer.Option(help="The power that the implant radiates.")] = -16,
    rate: Annotated[float, typer.Option(help="Samples a second of each channel.")] = 1000,
    bits: Annotated[int, typer.Option(help="Bits in a sample.")] = 12,
    as_json: Json = False,
) -> None:
    """Calculate the radio link of an implanted sensor."""
    from myolinks.sources.implant_radio import budget

    found = budget(distance_mm, eirp_dbm, rate, bits)
    if as_json:
        print(json.dumps({"note": _LABEL, **asdict(found)}, indent=2))
        return
    print(_LABEL)
    print_table(
        [f"At {distance_mm:g} mm and {eirp_dbm:g} dBm", ""],
        [
            ["Path loss", f"{found.path_loss_db:.1f} dB"],
            ["Receiver's sensitivity", f"{found.sensitivity_dbm:.1f} dBm"],
            ["Margin", f"{found.margin_db:.1f} dB"],
            ["Chance of outage", f"{100 * found.outage_probability:.3g} %"],
            ["Power that the SAR limit allows", f"{found.sar_limited_power_mw:g} mW"],
            [f"Channels of {bits} bits at {rate:g} Hz that fit", str(found.channels)],
        ],
    )
    source = f"sim:implant_mm={distance_mm:g}"
    print(f"To see play at this distance and the usual power: myolinks station --source {source}")
