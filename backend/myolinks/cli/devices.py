"""The `myolinks devices` command."""

from myolinks.cli.options import DataDir, data_folder
from myolinks.errors import MyolinksError


def devices(data_dir: DataDir = None) -> None:
    """List the NI cards and USB serial ports on this computer."""
    from myolinks.sources.nidaq import list_cards
    from myolinks.sources.nidaq_settings import load_settings
    from myolinks.sources.source import SourceError
    from myolinks.sources.specs import serial_ports

    lines = [f"{name}: {about} (--source serial:{name})" for name, about in serial_ports().items()]
    try:
        lines += [
            f"{card.name}: {card.product}, {card.n_inputs} inputs (--source nidaq:{card.name})"
            for card in list_cards(load_settings(data_folder(data_dir)))
        ]
    except SourceError:
        if not lines:
            raise
    if not lines:
        raise MyolinksError("No NI card or serial board was found; plug it in and try again.")
    print(*lines, sep="\n")
