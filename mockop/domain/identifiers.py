"""Ids as clients write them."""

# Longer than any real id, and far shorter than what Python refuses to convert.
MAX_ID_LENGTH = 30
# No record has this id.
UNKNOWN = 0


def parse_id(text: str) -> int | None:
    """Digits only; leading zeros are fine."""
    if not (text.isascii() and text.isdigit()):
        return None
    return int(text.lstrip("0")[:MAX_ID_LENGTH] or UNKNOWN)
