import socket
from urllib.parse import urlsplit

import pytest

from tests.support import basic, multipart

SCENARIO = """
projects: [{name: Garden}]
work_packages: [{project: garden, subject: Dig}]
"""
FILES = "/work_packages/1/attachments"
METADATA = ("metadata", None, b'{"fileName": "notes.txt"}')
FILE = ("file", "anything", b"one\r\n--two\r\n")
NO_FILE = "The content type of the file cannot be blank."
NO_NAME = "File can't be blank."


def send(site, *parts):
    return site.admin.post(FILES, **multipart(parts))


@pytest.mark.parametrize(
    "parts",
    [
        (METADATA, FILE),
        (FILE, METADATA),
        (("_charset_", None, b"utf-8"), METADATA, ("other", "other.bin", b"\0"), FILE),
        (("file", "first", b"replaced"), METADATA, FILE),
        (METADATA, ("file", 'C:\\My "own"; files\\a', FILE[2])),
    ],
)
def test_the_shapes_that_clients_send(site, parts):
    upload = send(site, *parts)
    assert upload["fileName"] == "notes.txt"
    assert site.admin.get(f"/attachments/{upload['id']}/content").body == FILE[2]


def test_headers_are_read_leniently_and_declared_types_ignored(site):
    body = (
        b"A preamble\r\n--a=b\r\nContent-Type: application/json; charset=utf-8\r\n"
        b'content-disposition: form-data; name=metadata\r\n\r\n{"fileName": "a"}\r\n'
        b"--a=b\r\nContent-Type: multipart/related\r\n"
        b"Content-Disposition: form-data; name=file; filename*=utf-8''r%C3%B6ws.csv\r\n\r\n1,2\r\n--a=b--"
    )
    upload = site.admin.post(
        FILES, body=body, headers={"Content-Type": 'multipart/form-data; boundary="a=b"'}
    )
    assert (upload["fileSize"], upload["contentType"]) == (3, "text/csv")


@pytest.mark.parametrize(
    ("sent", "stored"),
    [
        ("my report (1).txt", "my_report__1_.txt"),
        ("../up\\over/b.txt", "b.txt"),
        ("..", "_.."),
        ("बगीचा 🌱.txt", "बगीचा__.txt"),
        (2030, "2030"),
    ],
)
def test_the_name_is_made_safe(site, sent, stored):
    assert site.admin.upload(FILES, "a", b"words", fileName=sent)["fileName"] == stored


@pytest.mark.parametrize(
    ("parts", "messages"),
    [
        ((METADATA,), [NO_FILE]),
        ((METADATA, ("attachment", "a.txt", b"words")), [NO_FILE]),
        ((FILE,), [NO_NAME]),
        ((("metadata", None, b'{"fileName": " "}'), FILE), [NO_NAME]),
        ((), [NO_FILE, NO_NAME]),
    ],
)
def test_a_missing_part_is_a_violation(site, parts, messages):
    answer = send(site, *parts)
    assert (answer.status, answer.messages) == (422, messages)


def test_texts_have_a_length_limit(site):
    answer = site.admin.upload(FILES, "n" * 256, b"words", description={"raw": "d" * 256})
    assert answer.messages == [
        f"{label} is too long (maximum is 255 characters)." for label in ("Description", "File")
    ]


@pytest.mark.parametrize("description", ["a bare string", 7, [], {"raw": None}])
def test_a_description_of_another_shape_is_dropped(site, description):
    assert site.admin.upload(FILES, "a.txt", b"words", description=description)["description"]["raw"] == ""


@pytest.mark.parametrize("metadata", [b"", b"{", b'{"fileName": "\xff"}', b"[" * 100_000])
def test_metadata_must_be_json(site, metadata):
    assert send(site, ("metadata", None, metadata), FILE).error == (400, "InvalidRequestBody")


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ((("metadata", "blob", METADATA[2]), FILE), "the metadata part has a filename"),
        ((METADATA, ("file", None, b"words")), "the file part has no filename"),
        ((("metadata[fileName]", None, b"a.txt"), FILE), "sent as form fields"),
        ((("metadata", None, b"[]"), FILE), "not a JSON object"),
        ((("metadata", None, b'{"fileName": "a", "description": null}'), FILE), "the description is null"),
    ],
)
def test_what_crashes_openproject_fails_here_with_its_cause(site, parts, cause):
    answer = send(site, *parts)
    assert answer.error == (500, "InternalServerError")
    assert cause in answer["message"]


@pytest.mark.parametrize("limit", [10, 200_000])
def test_the_size_limit_itself_is_allowed(site, limit):
    site.configure(attachment_max_size=limit)
    assert site.admin.upload(FILES, "a.txt", b"x" * limit)["fileSize"] == limit
    for size in (limit + 1, 3_000_000):
        answer = site.admin.upload(FILES, "a.txt", b"x" * size)
        assert answer.messages == [f"File is too large (maximum size is {limit} Bytes)."]


@pytest.mark.parametrize(
    ("name", "content", "status"),
    [("a.log", b"words", 201), ("a.pdf", b"\0\1", 201), ("a.PDF", b"%PDF-1.7", 422), ("a.txt", b"", 422)],
)
def test_the_allowlist_holds_types_and_extensions(site, name, content, status):
    site.configure(attachment_allowlist=["text/plain", "*.pdf"])
    assert site.admin.upload(FILES, name, content).status == status


def test_a_body_that_stops_anywhere_is_refused_and_leaves_nothing(site):
    whole = multipart([METADATA, FILE])
    for length in range(1, len(whole["body"]) - len("\r\n")):
        answer = site.admin.post(FILES, body=whole["body"][:length], headers=whole["headers"])
        assert answer.messages == ["The multipart body is malformed: it ends before its closing boundary."]
    assert site.admin.get(FILES)["total"] == 0


def test_a_connection_that_is_cut_leaves_nothing(site):
    whole, address = multipart([METADATA, ("file", "a", b"x" * 1000)]), urlsplit(site.url)
    headers = {"Host": "a", "Content-Length": 5000, **whole["headers"], **basic("apikey", "admin-key")}
    lines = [
        f"POST /api/v3{FILES} HTTP/1.1",
        *(f"{name}: {value}" for name, value in headers.items()),
        "\r\n",
    ]
    with socket.create_connection((address.hostname, address.port)) as connection:
        connection.sendall("\r\n".join(lines).encode() + whole["body"][:600])
    assert site.admin.get(FILES)["total"] == 0


def test_a_content_type_without_a_boundary_is_named_as_the_cause(site):
    body = multipart([METADATA, FILE])["body"]
    answer = site.admin.post(FILES, body=body, headers={"Content-Type": "multipart/form-data"})
    assert answer.error == (400, "InvalidRequestBody")
    assert "names no boundary" in answer["message"]


def test_the_number_of_parts_is_limited(site):
    extra = [(f"field{number}", None, b"") for number in range(127)]
    assert send(site, METADATA, FILE, *extra[1:]).status == 201
    answer = send(site, METADATA, FILE, *extra)
    assert (answer.status, answer["message"]) == (413, "mockop reads no body of more than 128 parts.")


def test_what_is_no_file_is_limited_together(site):
    fields = [(name, None, b"x" * 9_000_000) for name in ("a", "b")]
    assert send(site, METADATA, FILE, *fields).status == 413


def test_the_headers_of_a_part_are_limited(site):
    assert "bytes of headers" in send(site, METADATA, ("file", "n" * 9000, b"words"))["message"]
