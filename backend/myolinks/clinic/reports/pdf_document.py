"""The PDF's page layout and fonts: headings, text and tables in any writing system."""

import io
import logging
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import matplotlib
import uharfbuzz as harfbuzz
from fontTools.ttLib import TTFont
from fpdf import FPDF, FontFace

from myolinks.assets import BUNDLE

_DEJAVU = Path(matplotlib.get_data_path(), "fonts/ttf")
_GREEN, _GREY, _PALE_GREEN = (20, 83, 45), (69, 86, 76), (238, 242, 230)
logging.getLogger("fontTools").setLevel(logging.ERROR)


@cache
def _face(font: Path) -> harfbuzz.Face:
    unpacked = io.BytesIO()
    with TTFont(font, recalcTimestamp=False) as opened:
        opened.flavor = None
        opened.save(unpacked, reorderTables=None)
    return harfbuzz.Face(unpacked.getvalue())


def _subset_font(font: Path, letters: set[int]) -> bytes:
    """Return the font with only these letters. fpdf takes many seconds over all 57,000."""
    wanted = harfbuzz.SubsetInput()
    wanted.unicode_set.update(letters)
    wanted.flags = harfbuzz.SubsetFlags.NOTDEF_OUTLINE
    return bytes(harfbuzz.subset(_face(font), wanted).blob.data)


def _fonts_for(text: str) -> dict[str, bytes]:
    """Return the fallback fonts that the text needs.

    DejaVu has Latin, Greek, Cyrillic, Arabic and Hebrew. Unifont, tried last, has the rest.
    """
    letters, chosen = set(map(ord, text)), {}
    lacking = letters - set(_face(_DEJAVU / "DejaVuSans.ttf").unicodes) - set(range(32))
    for font in sorted((BUNDLE / "fonts").glob("*.woff")):
        if lacking and (found := lacking & set(_face(font).unicodes)):
            lacking -= found
            chosen[font.stem] = _subset_font(font, letters)
    return chosen


class PdfDocument(FPDF):
    def __init__(self, running_head: str, running_foot: str, all_text: str, scratch: Path) -> None:
        """Load only the fonts needed for `all_text`, which holds whatever people typed."""
        super().__init__(format="A4")
        self._head, self._foot = running_head, running_foot
        self.alias_nb_pages("")  # Otherwise a typed {nb} would become the number of pages
        self.set_margins(18, 14)
        self.set_auto_page_break(True, 22)
        self.add_font("text", "", _DEJAVU / "DejaVuSans.ttf")
        self.add_font("text", "B", _DEJAVU / "DejaVuSans-Bold.ttf")
        fallbacks = _fonts_for(all_text)
        for name, content in fallbacks.items():
            (scratch / f"{name}.otf").write_bytes(content)
            self.add_font(name, "", scratch / f"{name}.otf")
        self.set_fallback_fonts(list(fallbacks), exact_match=False)
        self.set_text_shaping(not all_text.isascii())
        self.set_font("text", size=9.5)

    def header(self) -> None:
        with self.local_context(font_size_pt=8, font_style="", text_color=_GREY):
            self.multi_cell(0, 4, self._head, new_x="LMARGIN", align="L")
        self.ln(3)

    def footer(self) -> None:
        self.set_y(-17)
        with self.local_context(font_size_pt=7.5, font_style="", text_color=_GREY):
            self.multi_cell(0, 4, f"{self._foot} Page {self.page_no()}.", align="L")

    def heading(self, text: str, size: float = 12, needs_mm: float = 28) -> None:
        if self.will_page_break(needs_mm):
            self.add_page()
        self.ln(4)
        with self.local_context(font_size_pt=size, font_style="B", text_color=_GREEN):
            self.multi_cell(0, size * 0.55, text, new_x="LMARGIN", align="L")
        self.ln(1)

    def paragraph(self, text: str, *, bold: bool = False) -> None:
        with self.local_context(font_style="B" if bold else ""):
            self.multi_cell(0, 5, text.expandtabs(4), new_x="LMARGIN", align="L")
        self.ln(1)

    def small_print(self, text: str) -> None:
        with self.local_context(font_size_pt=8, text_color=_GREY):
            self.multi_cell(0, 4, text, new_x="LMARGIN", align="L")

    def grid(self, rows: Sequence[Sequence[str]], widths: Sequence[float]) -> None:
        """Add a table whose first row holds the headings."""
        with (
            self.local_context(font_size_pt=8.5, draw_color=(200, 208, 196)),
            self.table(
                col_widths=widths,
                text_align="LEFT",
                line_height=4.6,
                padding=1,
                borders_layout="HORIZONTAL_LINES",
                headings_style=FontFace(emphasis="BOLD", fill_color=_PALE_GREEN),
            ) as table,
        ):
            for row in rows:
                table.row(row)
