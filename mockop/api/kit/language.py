"""The language of an answer."""

import re

from mockop.api.kit.request import Request
from mockop.domain.texts import LANGUAGES
from mockop.model.records.people import User


def choose_language(user: User, request: Request) -> str:
    wanted = user.language or max(request.headers.get("Accept-Language", "").split(","), key=_weight)
    language = wanted.partition(";")[0].partition("-")[0].strip().lower()
    return language if language in LANGUAGES else "en"


def _weight(entry: str) -> float:
    weight = re.search(r";\s*q=(\d(?:\.\d*)?)", entry)
    return float(weight[1]) if weight else 1
