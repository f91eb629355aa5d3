"""Contact sheets of every screen that a patient can meet, in the main layouts."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from playwright.sync_api import Browser

from scripts.screens.contact_sheet import save_sheet
from scripts.screens.patient_page import PatientPage
from scripts.screens.patient_states import SCREENS, Screen
from scripts.screens.tour_states import TOUR_SCREENS

_SHEET_WIDTH_PX = 2000


@dataclass(frozen=True)
class Look:
    name: str
    width_px: int
    height_px: int
    columns: int
    preferences: Mapping[str, object] = field(default_factory=dict)


_LARGE_SPANISH = {"language": "es", "larger_type": True}
LOOKS = (
    Look("centre", 1280, 720, 4),
    Look("left-large-spanish", 1280, 720, 4, {"layout": "left", **_LARGE_SPANISH}),
    Look("right-contrast", 1024, 768, 5, {"layout": "right", "high_contrast": True}),
    Look("phone", 390, 844, 9),
)


def save(browser: Browser, folder: Path) -> None:
    for look in LOOKS:
        for name, screens in (("patient", SCREENS), ("tour", TOUR_SCREENS)):
            pictures = list(photograph(browser, look, screens))
            path = folder / f"{name}-{look.name}.png"
            save_sheet(path, pictures, look.columns, _SHEET_WIDTH_PX // look.columns)


def photograph(
    browser: Browser, look: Look, screens: Sequence[Screen]
) -> Iterator[tuple[str, bytes]]:
    """Yield each screen's name and its PNG."""
    with browser.new_context(
        viewport={"width": look.width_px, "height": look.height_px}
    ) as context:
        patient = PatientPage(context.new_page(), scenery=True)
        for screen in screens:
            patient.show(screen, look.preferences)
            patient.wait(0.6)  # for the scene to fade in
            yield screen.name, patient.page.screenshot(animations="disabled")
