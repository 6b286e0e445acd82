"""How OpenProject's database compares text."""

import re
import string
import unicodedata

ACCENTS = re.compile("[\\u0300-\\u036f]")
OTHER_SIGNS = re.compile(r"[^\w\x00-\x7f]")
# Signs move to the code points below the digits, in this order.
SIGNS = "".join(dict.fromkeys(" _-" + string.punctuation))
SIGN_RANKS = str.maketrans(SIGNS, "".join(map(chr, range(len(SIGNS)))))


def folded(text: str) -> str:
    """Without letter case and accents."""
    if text.isascii():
        return text.lower()
    return ACCENTS.sub("", unicodedata.normalize("NFKD", text.casefold()))


def alphabetical(text: str) -> tuple[str, str]:
    """A sort key: punctuation, then digits, then letters. Lower case wins a tie."""
    ranked = folded(text).translate(SIGN_RANKS)
    if not ranked.isascii():
        ranked = OTHER_SIGNS.sub(r"/\g<0>", ranked)
    return ranked, text.swapcase()
