"""Small files that are what their names say."""

import hashlib
import struct
import zlib
from typing import NamedTuple

from mockop.domain.attachments import content_types
from mockop.scenario.generating.dice import Dice
from mockop.scenario.generating.writer import Topic, Writer

PICTURE_SIDE = 64


class File(NamedTuple):
    name: str
    content: bytes
    content_type: str
    digest: str


def make_files(writer: Writer, topic: Topic, number: int) -> list[File]:
    """A text, a table and a picture."""
    notes, table, picture = writer.phrases["file"]
    contents = {
        f"{notes}-{number}.txt": f"{writer.description(topic)}\n".encode(),
        f"{table}-{number}.csv": _table(writer.dice),
        f"{picture}-{number}.png": _bar_chart(writer.dice),
    }
    return [
        File(
            name,
            content,
            content_types.detect(content, name),
            hashlib.md5(content, usedforsecurity=False).hexdigest(),
        )
        for name, content in contents.items()
    ]


def _table(dice: Dice) -> bytes:
    rows = (f"{run},{dice.between(80, 900)},{dice.between(0, 4)}\n" for run in range(1, 6))
    return ("run,ms,errors\n" + "".join(rows)).encode()


def _bar_chart(dice: Dice) -> bytes:
    """A PNG with one bit a pixel. It is stored unpacked, as packing differs between builds of zlib."""
    tops = [dice.between(8, PICTURE_SIDE - 8) for _ in range(PICTURE_SIDE // 8)]
    rows = b"".join(bytes([0, *(0x7E if y >= top else 0 for top in tops)]) for y in range(PICTURE_SIDE))
    chunks = [
        b"IHDR" + struct.pack(">2I5B", PICTURE_SIDE, PICTURE_SIDE, 1, 3, 0, 0, 0),
        b"PLTE" + bytes.fromhex("ffffff 1a67a3"),
        b"IDAT" + zlib.compress(rows, 0),
        b"IEND",
    ]
    framed = (
        struct.pack(">I", len(each) - 4) + each + struct.pack(">I", zlib.crc32(each)) for each in chunks
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)
