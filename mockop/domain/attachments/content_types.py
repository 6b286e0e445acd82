"""The type of a file, from its bytes and its name. What a client declares plays no part."""

import re
from codecs import BOM_UTF8

import msgspec

BINARY = "application/octet-stream"
EPUB = "application/epub+zip"
EMPTY = "inode/x-empty"
OFFICE = "application/vnd.openxmlformats-officedocument"
OPEN_DOCUMENT = "application/vnd.oasis.opendocument"

# Only this much of a file decides whether it is text.
HEAD_SIZE = 64 * 1024

ZIP = rb"PK\x03\x04"
OFFICE_ZIP = ZIP + rb".{26}(\[Content_Types\]\.xml|_rels/|docProps/).{0,16000}?"
# A file with one of these may read as text throughout.
READABLE_SIGNATURES = {
    rb"GIF8[79]a": "image/gif",
    rb"\s{0,8}%PDF-": "application/pdf",
    rb"%!PS": "application/postscript",
}
# The first that matches counts, so the general ones come late.
BINARY_SIGNATURES = {
    rb"\x89PNG\r\n\x1a\n\0\0\0\rIHDR": "image/png",
    rb"\xff\xd8\xff.": "image/jpeg",
    rb"RIFF.{4}WEBP": "image/webp",
    rb"II\*\x00|MM\x00\*": "image/tiff",
    rb"BM.{12}[\x0c\x28\x38\x40\x6c\x7c]\x00": "image/bmp",
    rb"\x00\x00\x01\x00[^\x00]\x00": "image/vnd.microsoft.icon",
    rb"\x00.{3}ftyphei[cx]": "image/heic",
    rb"\x00.{3}ftypavif": "image/avif",
    OFFICE_ZIP + b"word/": f"{OFFICE}.wordprocessingml.document",
    OFFICE_ZIP + b"xl/": f"{OFFICE}.spreadsheetml.sheet",
    OFFICE_ZIP + b"ppt/": f"{OFFICE}.presentationml.presentation",
    **{
        ZIP + rb".{26}mimetype" + re.escape(declared.encode()): declared
        for declared in (
            *(f"{OPEN_DOCUMENT}.{kind}" for kind in ("text", "spreadsheet", "presentation")),
            EPUB,
        )
    },
    ZIP + rb".{26}|PK\x05\x06": "application/zip",
    rb"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1": "application/x-ole-storage",
    rb"\x1f\x8b": "application/gzip",
    rb"BZh[1-9]1AY": "application/x-bzip2",
    rb"\xfd7zXZ\x00": "application/x-xz",
    rb"\x28\xb5\x2f\xfd": "application/zstd",
    rb"7z\xbc\xaf\x27\x1c": "application/x-7z-compressed",
    rb"Rar!\x1a\x07": "application/x-rar",
    rb".{257}ustar[\x00 ]": "application/x-tar",
    rb"MZ.{0,62}\x00": "application/x-dosexec",
    rb"\x00asm": "application/wasm",
    rb"wOFF\x00": "font/woff",
    rb"wOF2\x00": "font/woff2",
    rb"ID3[\x02-\x04].*\xff[\xf2\xf3\xfa\xfb]|\xff[\xf2\xf3\xfa\xfb]": "audio/mpeg",
    rb"RIFF.{4}WAVE": "audio/x-wav",
    rb"OggS\x00": "audio/ogg",
    rb"fLaC[\x00\x80]": "audio/flac",
    rb"\x00.{3}ftypM4A": "audio/x-m4a",
    rb"\x00.{3}ftypqt": "video/quicktime",
    rb"\x00.{3}ftyp(iso|mp4|avc)": "video/mp4",
    rb"\x00\x00\x01[\xb3\xba]": "video/mpeg",
    rb"RIFF.{4}AVI ": "video/x-msvideo",
    rb"\x1a\x45\xdf\xa3.{0,60}webm": "video/webm",
    rb"\x1a\x45\xdf\xa3.{0,60}matroska": "video/x-matroska",
    rb"\xff\xfe|\xfe\xff": "text/plain",
}
CONTROL_BYTES = rb"[\x00-\x06\x0e-\x1a\x1c-\x1f\x7f]"
INTERPRETER = rb"#! ?/[\w/]{0,40}/(env )?"
TEXT_SIGNATURES = {
    rb"(<\?xml.{0,4096}?)?<svg|<!DOCTYPE svg": "image/svg+xml",
    rb"<\?xml": "text/xml",
    rb"<\?php": "text/x-php",
    INTERPRETER + rb"(ba|z)?sh\b": "text/x-shellscript",
    INTERPRETER + b"python": "text/x-script.python",
    INTERPRETER + b"perl": "text/x-perl",
    INTERPRETER + b"ruby": "text/x-ruby",
    INTERPRETER + b"node": "application/javascript",
    rb"\{\\rtf": "text/rtf",
    rb"\\documentclass": "text/x-tex",
    b"BEGIN:VCALENDAR": "text/calendar",
    b"BEGIN:VCARD": "text/vcard",
    b"(From|Received|Return-Path|Delivered-To):": "message/rfc822",
    rb"diff |--- [^\n]*\n\+\+\+ [^\n]*\n@@": "text/x-diff",
    rb"(?i).{0,4096}?<(!doctype html|a href=|(html|head|title|script|style|table)[ >])": "text/html",
}
# This many lines show whether a text is a table.
CSV_LINES = 10

BY_EXTENSION = {
    **dict.fromkeys(("txt", "ini", "diff", "patch", "properties", "tpl", "readme"), "text/plain"),
    **dict.fromkeys(("html", "htm", "xhtml"), "text/html"),
    **dict.fromkeys(("yaml", "yml"), "text/yaml"),
    "csv": "text/csv",
    "css": "text/css",
    **dict.fromkeys(("xml", "xsd"), "text/xml"),
    **dict.fromkeys(("c", "cc", "cpp", "h", "hh"), "text/x-c"),
    **dict.fromkeys(("pl", "pm"), "text/x-perl"),
    **dict.fromkeys(("rb", "rake", "erb"), "text/x-ruby"),
    "cs": "text/x-csharp",
    "java": "text/x-java",
    "jsp": "text/jsp",
    "php": "text/x-php",
    "po": "text/x-po",
    "py": "text/x-python",
    "js": "text/x-javascript",
    "sh": "text/x-sh",
    **dict.fromkeys(("jpg", "jpeg", "jpe"), "image/jpeg"),
    **dict.fromkeys(("tif", "tiff"), "image/tiff"),
    "png": "image/png",
    "gif": "image/gif",
    "webp": "image/webp",
    "bmp": "image/x-ms-bmp",
    "pdf": "application/pdf",
    "zip": "application/zip",
    "rtf": "application/rtf",
    "gz": "application/x-gzip",
    "7z": "application/x-7z-compressed",
    "rar": "application/x-rar-compressed",
    "tar": "application/x-tar",
    "doc": "application/msword",
    "xls": "application/vnd.ms-excel",
    **dict.fromkeys(("ppt", "pps"), "application/vnd.ms-powerpoint"),
    "ppsx": f"{OFFICE}.presentationml.slideshow",
    "docx": f"{OFFICE}.wordprocessingml.document",
    "xlsx": f"{OFFICE}.spreadsheetml.sheet",
    "pptx": f"{OFFICE}.presentationml.presentation",
    "odt": f"{OPEN_DOCUMENT}.text",
    "ods": f"{OPEN_DOCUMENT}.spreadsheet",
    "odp": f"{OPEN_DOCUMENT}.presentation",
    **dict.fromkeys(("mpeg", "mpg"), "video/mpeg"),
    **dict.fromkeys(("mov", "qt"), "video/quicktime"),
    "avi": "video/x-msvideo",
    "flv": "video/x-flv",
    "mp4": "video/mp4",
    "webm": "video/webm",
    "wmv": "video/x-ms-wmv",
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
    has_control_bytes = re.search(CONTROL_BYTES, head)
    # Text is spared the binary signatures, because compiling them is a noticeable part of the start.
    is_text = not has_control_bytes and "\ufffd" not in head.decode(errors="replace")
    if known := _first_match(READABLE_SIGNATURES | ({} if is_text else BINARY_SIGNATURES), head):
        return known
    if len(content) == 1 or has_control_bytes:
        return BINARY
    if _is_json(content):
        return "application/json"
    if all(map(_is_json, head.split(b"\n", 2)[:2])) and b"\n" in head:
        return "application/x-ndjson"
    if _is_csv(head):
        return "text/csv"
    return _first_match(TEXT_SIGNATURES, head.removeprefix(BOM_UTF8)) or "text/plain"


def _first_match(signatures: dict[bytes, str], head: bytes) -> str | None:
    return next((found for pattern, found in signatures.items() if re.match(pattern, head, re.DOTALL)), None)


def _is_csv(head: bytes) -> bool:
    """Three whole lines or more, with the same number of fields, which is three or more."""
    lines = re.sub(rb'"[^"]*"', b"", head).split(b"\n", CSV_LINES)[:-1]
    commas = {line.count(b",") for line in lines}
    return len(lines) >= 3 and len(commas) == 1 and min(commas) >= 2


def _is_json(content: bytes) -> bool:
    if not re.match(rb"\s*[{\[]", content):
        return False
    try:
        msgspec.json.decode(content, type=msgspec.Raw)
    except (ValueError, RecursionError):
        return False
    return True
