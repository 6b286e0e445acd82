import pytest

from mockop.domain.content_types import detect

PNG = b"\x89PNG\r\n\x1a\n\0\0"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (b"", "inode/x-empty"),
        (b"x", "application/octet-stream"),
        (b"\0\1\2", "application/octet-stream"),
        (PNG, "image/png"),
        (b"GIF89a\0", "image/gif"),
        (b"\xff\xd8\xff\xe0", "image/jpeg"),
        (b"%PDF-1.7", "application/pdf"),
        (b"PK\3\4\0", "application/zip"),
        (b' {"beds": 3}\n', "application/json"),
        (b"{beds}", "text/plain"),
        (b'<?xml version="1.0"?>\n<svg/>', "image/svg+xml"),
        (b'<?xml version="1.0"?>\n<beds/>', "text/xml"),
        (b"<!DOCTYPE html><p>Hi", "text/html"),
        (b"BMX track", "text/plain"),
        ("Gemüse".encode("latin-1"), "text/plain"),
        ("Gemüse".encode("utf-16"), "text/plain"),
    ],
)
def test_the_content_tells_the_type(content, expected):
    assert detect(content, "file") == expected


@pytest.mark.parametrize(
    ("content", "name", "expected"),
    [
        (b"a,b", "rows.CSV", "text/csv"),
        (b"words", "fake.png", "text/plain"),
        (b"words", ".csv", "text/plain"),
        (PNG, "bed.jpg", "image/jpeg"),
        (PNG, "bed.txt", "image/png"),
        (b"PK\3\4\0", "letter.odt", "application/vnd.oasis.opendocument.text"),
        (b"", "empty.txt", "inode/x-empty"),
    ],
)
def test_the_extension_chooses_only_within_the_family(content, name, expected):
    assert detect(content, name) == expected
