import asyncio
import tracemalloc
from itertools import chain, repeat

from hypothesis import given
from hypothesis import strategies as st

from mockop.api.kit.multipart import read_parts
from tests.support import multipart

# Pieces of a boundary, which must not be taken for one.
NEAR_MISSES = st.lists(st.sampled_from([b"\r\n", b"\r", b"-", b"\r\n--front", b"\r\n--frontierx", b"\0"]))


class Stream:
    def __init__(self, chunks):
        self.chunks = iter(chunks)

    async def readany(self):
        return next(self.chunks, b"")


def read(chunks, limit):
    loop = asyncio.new_event_loop()
    try:
        return loop.run_until_complete(
            read_parts(Stream(chunks), "multipart/form-data; boundary=frontier", limit)
        )
    finally:
        loop.close()


@given(NEAR_MISSES.map(b"".join), st.integers(1, 40))
def test_parts_do_not_depend_on_how_the_body_arrives(content, size):
    body = multipart([("file", "a.bin", content), ("metadata", None, content)])["body"]
    parts = read([body[start : start + size] for start in range(0, len(body), size)], 10_000)
    assert [(part.name, part.filename, part.content) for part in parts] == [
        ("file", "a.bin", content),
        ("metadata", None, content),
    ]


def test_an_oversized_file_is_counted_but_not_held():
    start, end = multipart([("file", "a.bin", b"CONTENT")])["body"].split(b"CONTENT")
    tracemalloc.start()
    try:
        (part,) = read(chain([start], repeat(b"x" * 100_000, 500), [end]), 1_000_000)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert part.size == 50_000_000
    assert peak < 3_000_000
