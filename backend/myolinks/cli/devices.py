"""`myolinks devices`."""

from myolinks.cli.options import DataDir, data_folder
from myolinks.errors import MyolinksError


def devices(data_dir: DataDir = None) -> None:
    """List the NI cards on this computer."""
    from myolinks.sources.nidaq import list_cards
    from myolinks.sources.nidaq_settings import load_settings

    cards = list_cards(load_settings(data_folder(data_dir)))
    if not cards:
        raise MyolinksError("No NI card was found; plug it in and try again.")
    for card in cards:
        print(f"{card.name}: {card.product}, {card.n_inputs} inputs (--source nidaq:{card.name})")
