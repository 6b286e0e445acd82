"""Keeps credentials out of the request log."""

import re
from collections.abc import Mapping
from functools import lru_cache

HIDDEN = "[hidden]"

SECRET_WORDS = ("password", "secret", "token", "authorization", "cookie", "apikey", "api_key", "api-key")
SECRET_NAMES = ("key", "code", "code_verifier", "code_challenge")

_SECRET_BYTES = tuple(word.encode() for word in SECRET_WORDS)
_JSON_MEMBER = re.compile(rb'("([\w-]{1,64})"\s*:\s*)"(?:[^"\\]|\\.)*+"?', re.DOTALL)
# The page that shows an OAuth code to copy.
_SHOWN_CODE = re.compile(rb'(<code id="authorization_code">)[^<]*')
_PARAMETER = re.compile(r"((?:^|[?&#])([^=&?#]{1,64})=)[^&#]*")


@lru_cache(maxsize=256)
def is_secret(name: str) -> bool:
    name = name.lower()
    return name in SECRET_NAMES or _has_secret_word(name)


def _has_secret_word(name: str) -> bool:
    return any(word in name for word in SECRET_WORDS)


def hide_in_fields(fields: Mapping[str, str]) -> dict[str, str]:
    """For headers and query parameters. A value that is a URL may carry a secret too."""
    return {
        name: HIDDEN if is_secret(name) else hide_in_form(value) if "?" in value else value
        for name, value in fields.items()
    }


def hide_in_form(text: str) -> str:
    return _PARAMETER.sub(lambda match: match[1] + HIDDEN if is_secret(match[2]) else match[0], text)


def hide_in_answer(body: bytes) -> bytes:
    return _SHOWN_CODE.sub(rb"\1" + HIDDEN.encode(), hide_in_json(body))


def hide_in_json(body: bytes) -> bytes:
    """This works on text, so that it also covers JSON that is broken or cut short."""
    lowered = body.lower()
    if not any(word in lowered for word in _SECRET_BYTES):
        return body
    return _JSON_MEMBER.sub(_hide_member, body)


def _hide_member(match: re.Match[bytes]) -> bytes:
    is_hidden = _has_secret_word(match[2].decode().lower())
    return match[1] + f'"{HIDDEN}"'.encode() if is_hidden else match[0]
