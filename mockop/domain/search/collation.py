"""How OpenProject's database compares text."""

import string
import unicodedata

# Signs move to the code points below the digits, in this order.
SIGNS = "".join(dict.fromkeys(" _-" + string.punctuation))
SIGN_RANKS = str.maketrans(SIGNS, "".join(map(chr, range(len(SIGNS)))))


def folded(text: str) -> str:
    """Without letter case and accents."""
    if text.isascii():
        return text.lower()
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    return "".join(character for character in decomposed if not unicodedata.combining(character))


def alphabetical(text: str) -> tuple[str, str]:
    """A sort key: punctuation, then digits, then letters. Lower case wins a tie."""
    ranked = folded(text).translate(SIGN_RANKS)
    if not ranked.isascii():
        ranked = "".join(each if each.isascii() or each.isalnum() else f"/{each}" for each in ranked)
    return ranked, text.swapcase()
