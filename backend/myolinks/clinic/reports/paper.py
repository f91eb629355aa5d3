"""A PDF page with headings, text and tables, in any script."""

import logging
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import matplotlib
from fontTools.ttLib import TTFont
from fpdf import FPDF, FontFace

from myolinks.assets import BUNDLE

_DEJAVU = Path(matplotlib.get_data_path(), "fonts/ttf")
_GREEN, _GREY, _WASH = (20, 83, 45), (69, 86, 76), (238, 242, 230)
logging.getLogger("fontTools").setLevel(logging.ERROR)


@cache
def _letters(font: Path) -> frozenset[str]:
    with TTFont(font) as opened:
        return frozenset(map(chr, opened.getBestCmap()))


def _fonts_for(text: str) -> list[Path]:
    """DejaVu has Latin, Greek, Cyrillic, Arabic and Hebrew. Unifont, tried last, has the rest."""
    lacking, chosen = set(text) - _letters(_DEJAVU / "DejaVuSans.ttf") - set("\r\n\t"), []
    for font in sorted((BUNDLE / "fonts").glob("*.woff")):
        if lacking and lacking & _letters(font):
            lacking -= _letters(font)
            chosen.append(font)
    return chosen


class Paper(FPDF):
    def __init__(self, running_head: str, running_foot: str, all_text: str) -> None:
        """`all_text` holds whatever people typed, so that only the fonts it needs are loaded."""
        super().__init__(format="A4")
        self._head, self._foot = running_head, running_foot
        self.set_margins(18, 14)
        self.set_auto_page_break(True, 22)
        self.add_font("text", "", _DEJAVU / "DejaVuSans.ttf")
        self.add_font("text", "B", _DEJAVU / "DejaVuSans-Bold.ttf")
        fallbacks = _fonts_for(all_text)
        for font in fallbacks:
            self.add_font(font.stem, "", font)
        self.set_fallback_fonts([font.stem for font in fallbacks], exact_match=False)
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

    def grid(self, rows: Sequence[Sequence[str]], widths: Sequence[float]) -> None:
        """The first row is the headings."""
        with (
            self.local_context(font_size_pt=8.5, draw_color=(200, 208, 196)),
            self.table(
                col_widths=widths,
                text_align="LEFT",
                line_height=4.6,
                padding=1,
                borders_layout="HORIZONTAL_LINES",
                headings_style=FontFace(emphasis="BOLD", fill_color=_WASH),
            ) as table,
        ):
            for row in rows:
                table.row(row)
