"""Prepares an uploaded photo for storage: upright, small and without metadata."""

import io

from PIL import Image, ImageOps

from myolinks.errors import MyolinksError

LARGEST_MB = 20
_MOST_PIXELS = 64_000_000
_LONGEST_SIDE_PX = 1280
_FORMATS = ("JPEG", "PNG", "WEBP")


def clean_jpeg(content: bytes, name: str) -> bytes:
    """Return a JPEG of the pixels alone, without the place, time and camera that phones add."""
    too_large = MyolinksError(
        f"{name} is too large, at over {_MOST_PIXELS // 10**6} megapixels; send a smaller copy."
    )
    try:
        with Image.open(io.BytesIO(content), formats=_FORMATS) as photo:
            if photo.width * photo.height > _MOST_PIXELS:
                raise too_large
            photo.thumbnail((_LONGEST_SIDE_PX, _LONGEST_SIDE_PX))
            upright = ImageOps.exif_transpose(photo).convert("RGBA")
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise too_large from None
    except (OSError, ValueError, SyntaxError):
        raise MyolinksError(
            f"{name} is no picture, or is damaged; choose a JPEG, PNG or WebP photo."
        ) from None
    plain, written = Image.new("RGB", upright.size, "white"), io.BytesIO()
    plain.paste(upright, mask=upright)
    plain.save(written, "JPEG", quality=82)
    return written.getvalue()
