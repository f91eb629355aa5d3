"""Contact sheets of the coach, the golfer and the cast, drawn by the front end's own code."""

import base64
import subprocess
from pathlib import Path

from playwright.sync_api import Browser

_FRONTEND = Path(__file__).parents[2] / "frontend"
_ENTRY = _FRONTEND / "tests/play/people/sheets.ts"


def save(browser: Browser, folder: Path) -> None:
    """Write each sheet that `sheets.ts` lists into the folder.

    The rows of coach.png carry no words, so that a reader can be asked to name each exercise.
    """
    esbuild = _FRONTEND / "node_modules/.bin/esbuild"
    bundle = subprocess.check_output(
        [esbuild, _ENTRY, "--bundle", "--global-name=people", "--log-level=error"], text=True
    )
    folder.mkdir(parents=True, exist_ok=True)
    with browser.new_page() as page:
        page.add_script_tag(content=f"{bundle}; window.sheets = people.SHEETS;")
        for name in page.evaluate("Object.keys(sheets)"):
            data_url = page.evaluate("name => sheets[name]()", name)
            (folder / name).write_bytes(base64.b64decode(data_url.partition(",")[2]))
