"""Makes links of bare web and e-mail addresses."""

import re
import string
from urllib.parse import quote

from mockop.domain.markup import links
from mockop.domain.markup.elements import escape, tag

URL = r"""(?<![a-z]) (?: (?:https?|ftp):// | (?<![^\W_]) (?P<www>www\.) ) [a-z0-9] [^\s<>"]*"""
EMAIL = r"(?<![a-z0-9_.+%-]) (?P<email> [a-z0-9_.+%-]{1,64} @ [a-z0-9][a-z0-9_-]* (?:\.[a-z0-9_-]+)+ )"
ADDRESS = re.compile(f"{URL} | {EMAIL}", re.VERBOSE | re.IGNORECASE)
SENTENCE_ENDS = ".,:;!?'"


def link_addresses(text: str, *, styled: bool) -> str:
    """The text as HTML."""
    pieces = []
    position = 0
    style = {"class": links.CLASS, "rel": links.REL, "target": "_top"} if styled else {}
    for match in ADDRESS.finditer(text):
        address = _without_punctuation(match[0])
        scheme = "mailto:" if match["email"] else "http://" if match["www"] else ""
        link = tag("a", {"href": _encoded(scheme + address), **style}, escape(address))
        pieces += [escape(text[position : match.start()]), link]
        position = match.start() + len(address)
    return "".join(pieces) + escape(text[position:])


def _encoded(address: str) -> str:
    """Only what is not ASCII is percent-encoded."""
    return quote(address, safe=string.punctuation, errors="replace")


def _without_punctuation(address: str) -> str:
    """What ends the sentence, or closes a bracket around the address, is no part of it."""
    address = address.rstrip(SENTENCE_ENDS)
    for opening, closing in ("()", "[]", "{}"):
        if address.endswith(closing) and address.count(closing) > address.count(opening):
            return address[:-1].rstrip(SENTENCE_ENDS)
    return address
