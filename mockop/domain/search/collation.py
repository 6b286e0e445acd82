"""How OpenProject's database compares text."""

import unicodedata


def folded(text: str) -> str:
    """Without letter case and accents."""
    if text.isascii():
        return text.lower()
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    return "".join(character for character in decomposed if not unicodedata.combining(character))


def alphabetical(text: str) -> tuple[str, str]:
    """A sort key: punctuation, then digits, then letters. Lower case wins a tie."""
    ranked = "".join(character if character.isalnum() else _rank(character) for character in folded(text))
    return ranked, text.swapcase()


def _rank(sign: str) -> str:
    return "\0" + {" ": "\1", "_": "\2", "-": "\3"}.get(sign, sign)
