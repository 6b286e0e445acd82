"""The text of a file, however an editor saved it."""

import codecs
import re

from mockop.scenario.problems import Place, refusal

# The longer marks come first, because that of UTF-32 starts with that of UTF-16.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def decode(content: bytes | str, place: Place) -> str:
    text = content if isinstance(content, str) else _decode_bytes(content, place)
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _decode_bytes(content: bytes, place: Place) -> str:
    encoding = _encoding_of(content)
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = (
            "is it in a legacy code page, such as Windows-1252?" if encoding == "utf-8" else "is it cut off?"
        )
        what = f"the file is not valid {encoding.upper()}; {cause} Save it as UTF-8."
        raise refusal(place._replace(line=line), what) from None


def _encoding_of(content: bytes) -> str:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if content.startswith(mark):
            return encoding
    # A scenario starts with ASCII, whose zero bytes give UTF-16 away.
    if re.match(rb"[^\0]\0[^\0]\0", content):
        return "utf-16-le"
    if re.match(rb"\0[^\0]\0[^\0]", content):
        return "utf-16-be"
    return "utf-8"
