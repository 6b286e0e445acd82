"""Path patterns, as faults and the log's filter take them."""


def path_matches(pattern: str, path: str) -> bool:
    """`*` stands for any text, slashes included. The path has no trailing slash, and the pattern may."""
    head, *pieces = (pattern.rstrip("/") or "/").split("*")
    if not pieces:
        return path == head
    if not path.startswith(head):
        return False
    *middle, tail = pieces
    rest = path.removeprefix(head)
    for piece in filter(None, middle):
        _, found, rest = rest.partition(piece)
        if not found:
            return False
    return rest.endswith(tail)
