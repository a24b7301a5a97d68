"""Re-encodes an uploaded logo as a small PNG."""

import io
import warnings

from PIL import Image, ImageFile, ImageOps, UnidentifiedImageError

MOST_MEGABYTES = 5
MOST_BYTES = MOST_MEGABYTES * 2**20
MOST_MEGAPIXELS = 25
STORED_SIZE = (720, 200)  # about 360 dpi in the title block's 50 × 14 mm
_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP")
_TOO_MANY_PIXELS = f"The logo has more than {MOST_MEGAPIXELS} million pixels. Save a smaller copy."


class LogoError(ValueError):
    """The message says why, for the user."""


def clean_logo(data: bytes) -> bytes:
    """Only the pixels are kept. Idempotent: a cleaned logo comes out unchanged."""
    if len(data) > MOST_BYTES:
        raise LogoError(f"The logo is larger than {MOST_MEGABYTES} MB. Save a smaller copy.")
    try:
        picture = _decoded(data)
    except LogoError:
        raise
    except Image.DecompressionBombError as error:
        raise LogoError(_TOO_MANY_PIXELS) from error
    except UnidentifiedImageError as error:
        raise LogoError("The logo is not a PNG, JPEG, GIF, WebP or BMP picture. Export it as one of those.") from error
    except Exception as error:  # Pillow's decoders raise many kinds on a damaged file
        raise LogoError("The logo’s file is damaged or incomplete. Export it again.") from error
    picture.thumbnail(STORED_SIZE, Image.Resampling.LANCZOS)
    picture.info.clear()
    encoded = io.BytesIO()
    picture.save(encoded, "PNG")
    return encoded.getvalue()


def _decoded(data: bytes) -> Image.Image:
    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns it on, and half a logo would pass
    with warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning):
        opened = Image.open(io.BytesIO(data), formats=_FORMATS)
    if opened.width * opened.height > MOST_MEGAPIXELS * 1e6:
        raise LogoError(_TOO_MANY_PIXELS)
    picture = ImageOps.exif_transpose(opened)
    if picture.mode.startswith("I"):  # converting 16-bit grey would clip it to white
        picture = picture.point(lambda level: level / 257).convert("L")
    return picture.convert("RGBA" if picture.has_transparency_data else "RGB")
