"""The type of a file, from its bytes and its name. What a client declares plays no part."""

import re

import msgspec

BINARY = "application/octet-stream"
EMPTY = "inode/x-empty"
OFFICE = "application/vnd.openxmlformats-officedocument"
OPEN_DOCUMENT = "application/vnd.oasis.opendocument"

# Only this much of a file decides whether it is text.
HEAD_SIZE = 64 * 1024

SIGNATURES = {
    rb"\x89PNG\r\n\x1a\n": "image/png",
    rb"GIF8[79]a": "image/gif",
    rb"\xff\xd8\xff": "image/jpeg",
    rb"RIFF.{4}WEBP": "image/webp",
    rb"II\*\x00|MM\x00\*": "image/tiff",
    rb"BM.{4}\x00{4}": "image/bmp",
    rb"%PDF-": "application/pdf",
    rb"PK(\x03\x04|\x05\x06)": "application/zip",
    rb"\x1f\x8b": "application/gzip",
    rb".{257}ustar[\x00 ]": "application/x-tar",
    rb"\x00.{3}ftypqt": "video/quicktime",
    rb"\x00.{3}ftyp(iso|mp4|avc)": "video/mp4",
    rb"\x1a\x45\xdf\xa3.{0,60}webm": "video/webm",
    rb"\xff\xfe|\xfe\xff": "text/plain",
}
CONTROL_BYTES = rb"[\x00-\x06\x0e-\x1a\x1c-\x1f\x7f]"
TEXT_SIGNATURES = {
    rb"(<\?xml.{0,4096}?)?<svg": "image/svg+xml",
    rb"<\?xml": "text/xml",
    rb".{0,4096}?<(!doctype html|html[ >]|head[ >]|title[ >])": "text/html",
}

BY_EXTENSION = {
    **dict.fromkeys(("txt", "ini", "diff", "patch"), "text/plain"),
    **dict.fromkeys(("html", "htm"), "text/html"),
    **dict.fromkeys(("yaml", "yml"), "text/yaml"),
    "csv": "text/csv",
    "css": "text/css",
    "xml": "text/xml",
    "py": "text/x-python",
    "js": "text/x-javascript",
    "sh": "text/x-sh",
    **dict.fromkeys(("jpg", "jpeg"), "image/jpeg"),
    **dict.fromkeys(("tif", "tiff"), "image/tiff"),
    "png": "image/png",
    "gif": "image/gif",
    "webp": "image/webp",
    "bmp": "image/x-ms-bmp",
    "pdf": "application/pdf",
    "zip": "application/zip",
    "rtf": "application/rtf",
    "gz": "application/x-gzip",
    "tar": "application/x-tar",
    "doc": "application/msword",
    "xls": "application/vnd.ms-excel",
    "ppt": "application/vnd.ms-powerpoint",
    "docx": f"{OFFICE}.wordprocessingml.document",
    "xlsx": f"{OFFICE}.spreadsheetml.sheet",
    "pptx": f"{OFFICE}.presentationml.presentation",
    "odt": f"{OPEN_DOCUMENT}.text",
    "ods": f"{OPEN_DOCUMENT}.spreadsheet",
    "odp": f"{OPEN_DOCUMENT}.presentation",
}


def detect(content: bytes, file_name: str) -> str:
    """The content settles the family, such as `image`. The extension may choose within it."""
    if not content:
        return EMPTY
    by_content = _by_content(content)
    by_name = BY_EXTENSION.get(extension(file_name).lower()[1:], by_content)
    return by_name if _family(by_name) == _family(by_content) else by_content


def extension(file_name: str) -> str:
    """With its dot. A name such as `.profile` has none."""
    stem, dot, suffix = file_name.rpartition(".")
    return dot + suffix if stem else ""


def _family(content_type: str) -> str:
    return content_type.partition("/")[0]


def _by_content(content: bytes) -> str:
    head = content[:HEAD_SIZE]
    if known := _first_match(SIGNATURES, head):
        return known
    if len(content) == 1 or re.search(CONTROL_BYTES, head):
        return BINARY
    if _is_json(content):
        return "application/json"
    return _first_match(TEXT_SIGNATURES, head.lower()) or "text/plain"


def _first_match(signatures: dict[bytes, str], head: bytes) -> str | None:
    return next((found for pattern, found in signatures.items() if re.match(pattern, head, re.DOTALL)), None)


def _is_json(content: bytes) -> bool:
    if not re.match(rb"\s*[{\[]", content):
        return False
    try:
        msgspec.json.decode(content, type=msgspec.Raw)
    except (ValueError, RecursionError):
        return False
    return True
