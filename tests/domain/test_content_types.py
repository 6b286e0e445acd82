import pytest

from mockop.domain.attachments.content_types import OFFICE, detect

PNG = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"
ZIP = b"PK\3\4" + bytes(26)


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
        (ZIP, "application/zip"),
        (ZIP + b"[Content_Types].xml...xl/workbook.xml", f"{OFFICE}.spreadsheetml.sheet"),
        (ZIP + b"mimetypeapplication/epub+zip", "application/epub+zip"),
        (b"\x89PNG\r\n\x1a\nand no picture", "application/octet-stream"),
        (b"RIFF\0\0\0\0WAVEfmt ", "audio/x-wav"),
        (b"ID3\3\0\0\0\0\0\0\xff\xfb\x90", "audio/mpeg"),
        (b'bed,crop,rows\n1,"beans, red",2\n2,peas,3\n', "text/csv"),
        (b"bed,crop\n1,beans\n2,peas\n", "text/plain"),
        (b'{"bed": 1}\n{"bed": 2}\n', "application/x-ndjson"),
        (b"#!/usr/bin/env bash\nwater\n", "text/x-shellscript"),
        (b"From: ada@example.org\n\nHello", "message/rfc822"),
        (b"BEGIN:VCALENDAR\r\n", "text/calendar"),
        (b'See <a href="/">this</a>', "text/html"),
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
        (b"class Bed {}", "Bed.java", "text/x-java"),
        (b"{\\rtf1 Dear Ada}", "letter.rtf", "text/rtf"),
        (b"Rar!\x1a\7\0", "beds.rar", "application/x-rar-compressed"),
        (ZIP, "letter.odt", "application/vnd.oasis.opendocument.text"),
        (b"", "empty.txt", "inode/x-empty"),
    ],
)
def test_the_extension_chooses_only_within_the_family(content, name, expected):
    assert detect(content, name) == expected
