"""Contact sheets of the tour's map and the clubhouse, in the main layouts."""

from pathlib import Path

from playwright.sync_api import Browser

from scripts.screens.clubhouse_states import SCREENS
from scripts.screens.contact_sheet import save_sheet
from scripts.screens.patient import LOOKS, photograph

_SHEET_WIDTH_PX = 2000


def save(browser: Browser, folder: Path) -> None:
    for look in LOOKS:
        pictures = list(photograph(browser, look, SCREENS))
        path = folder / f"clubhouse-{look.name}.png"
        save_sheet(path, pictures, look.columns, _SHEET_WIDTH_PX // look.columns)
