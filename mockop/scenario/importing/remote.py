"""The only way to the server. It sends GET requests, and sends them nowhere else."""

import asyncio
import base64
import json
from collections.abc import Callable
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import NamedTuple

import aiohttp
import msgspec
from yarl import URL

from mockop.scenario.importing.resource import Resource
from mockop.scenario.problems import quote

PARALLEL_REQUESTS = 4
PAGE_SIZE = 200
MAX_REDIRECTS = 5
MAX_ANSWER_SIZE = 256 * 2**20
# In seconds.
FIRST_PAUSE, MAX_PAUSE, MAX_RETRY_AFTER = 0.1, 15, 600
TIMEOUT = aiohttp.ClientTimeout(total=600, sock_connect=15, sock_read=120)
# The key may not see it, or this server does not have it.
WITHHELD = (403, 404, 501)
REDIRECTS = (301, 302, 303, 307, 308)


class CopyError(Exception):
    """The import cannot go on. Its text is all that the user sees."""


class Answer(NamedTuple):
    status: int
    # None if it is larger than was asked for.
    body: bytes | None
    location: str
    retry_after: str


class Remote:
    def __init__(self, url: str, api_key: str, retries: int, tell: Callable[[str], None]) -> None:
        self.site = _site_of(url)
        self._retries = retries
        self._tell = tell
        self._has_answered = False
        # A server that asks one request to wait means them all.
        self._calm_until = 0.0
        secret = base64.b64encode(f"apikey:{api_key}".encode(errors="replace")).decode()
        self._session = aiohttp.ClientSession(
            headers={"Authorization": f"Basic {secret}", "User-Agent": "mockop import"},
            cookie_jar=aiohttp.DummyCookieJar(),
            timeout=TIMEOUT,
        )

    async def close(self) -> None:
        await self._session.close()

    async def get(self, path: str, **query: object) -> Resource | None:
        """None if it is withheld. The path is under /api/v3."""
        texts = {name: each if isinstance(each, str) else json.dumps(each) for name, each in query.items()}
        url = self._url(path)
        answer = await self._follow(url.with_query(texts), MAX_ANSWER_SIZE)
        if answer.status in WITHHELD:
            return None
        if answer.status != 200:
            raise _refusal(url, answer)
        if answer.body is None:
            raise CopyError(f"the answer from {url} is larger than {MAX_ANSWER_SIZE:,} bytes")
        try:
            return Resource(msgspec.json.decode(answer.body, type=dict))
        except (ValueError, RecursionError):
            raise CopyError(f"{url} does not answer with a JSON object; is it an OpenProject?") from None

    async def list(
        self, path: str, progress: Callable[[int, int], None] | None = None, **query: object
    ) -> list[Resource] | None:
        """All pages. The server may make them smaller than asked, or not page at all."""
        found: dict[object, Resource] = {}
        offset = 1
        while (page := await self.get(path, **{"pageSize": PAGE_SIZE, **query}, offset=offset)) is not None:
            known = len(found)
            found |= {each.get("id") or each.hrefs("self")[0]: each for each in page.elements}
            total = page.get("total", 0)
            if progress:
                progress(len(found), total)
            if len(found) in (known, total) or not page.offers("nextByOffset"):
                return list(found.values())
            offset += 1
        if found:
            raise CopyError(f"{self._url(path)} refuses page {offset}, though it gave the one before")
        return None

    async def download(self, path: str, most: int) -> bytes | None:
        """None if it is withheld, kept on another host, or larger than `most`."""
        answer = await self._follow(self._url(path), most)
        if answer.status not in (200, *WITHHELD, *REDIRECTS):
            raise _refusal(self._url(path), answer)
        return answer.body if answer.status == 200 else None

    def _url(self, path: str) -> URL:
        return URL(f"{self.site}/api/v3{path}")

    async def _follow(self, url: URL, most: int) -> Answer:
        """A redirect that leaves the site is the answer."""
        for _ in range(MAX_REDIRECTS):
            answer = await self._persist(url, most)
            target = self._within_site(url, answer.location) if answer.status in REDIRECTS else None
            if target is None:
                return answer
            url = target
        raise CopyError(f"{url.with_query(None)} redirects in a circle")

    def _within_site(self, origin: URL, location: str) -> URL | None:
        site = URL(self.site)
        try:
            url = origin.join(URL(location))
            is_same_host = (url.scheme, url.host, url.port) == (site.scheme, site.host, site.port)
        except ValueError:
            return None
        is_below = url.path.startswith(site.path.rstrip("/") + "/")
        return url.with_user(None) if is_same_host and is_below else None

    async def _persist(self, url: URL, most: int) -> Answer:
        now, bare = asyncio.get_running_loop().time, url.with_query(None)
        attempt = 0
        while True:
            await asyncio.sleep(self._calm_until - now())
            pause = min(FIRST_PAUSE * 2**attempt, MAX_PAUSE)
            try:
                answer = await self._send(url, most)
            except (aiohttp.ClientError, TimeoutError) as error:
                trouble = f"gave no whole answer ({_cause(error)})"
                if isinstance(error, aiohttp.ClientConnectorError) and not self._has_answered:
                    raise CopyError(f"cannot reach {self.site}: {_cause(error)}") from None
            else:
                if answer.status in WITHHELD or (answer.status < 500 and answer.status != 429):
                    return answer
                trouble = f"answered {answer.status}"
                if (asked := _seconds(answer.retry_after)) is not None:
                    if asked > MAX_RETRY_AFTER:
                        raise CopyError(f"{bare} {trouble}, and asks to wait {asked:,.0f} seconds")
                    pause = asked
                    self._calm_until = max(self._calm_until, now() + asked)
            if attempt == self._retries:
                raise CopyError(f"{bare} {trouble}; gave up after {attempt} retries")
            attempt += 1
            self._tell(f"{bare.raw_path} {trouble}; trying again in {pause:.1f} s")
            await asyncio.sleep(pause)

    async def _send(self, url: URL, most: int) -> Answer:
        async with self._session.get(url, allow_redirects=False) as response:
            self._has_answered = True
            body = bytearray()
            while len(body) <= most and (chunk := await response.content.read(2**20)):
                body += chunk
            header = response.headers.get
            whole = bytes(body) if len(body) <= most else None
            return Answer(response.status, whole, header("Location", ""), header("Retry-After", ""))


def _site_of(text: str) -> str:
    """Without a slash at the end."""
    try:
        url = URL(text.strip())
        is_web = url.scheme in ("http", "https") and bool(url.host and url.port)
    except ValueError:
        is_web = False
    if not is_web:
        raise CopyError("the address must look like https://projects.example.com")
    if url.user or url.password:
        raise CopyError("leave the user and password out of the address, and give --api-key")
    return str(url.with_query(None).with_fragment(None)).rstrip("/").removesuffix("/api/v3")


def _refusal(url: URL, answer: Answer) -> CopyError:
    if answer.status == 401:
        return CopyError(f"{url} does not accept the API key")
    if answer.status in REDIRECTS:
        return CopyError(f"{url} redirects to {quote(answer.location)}, which is elsewhere and not followed")
    try:
        reason = f": {msgspec.json.decode(answer.body or b'')['message'][:300]!r}"
    except (ValueError, LookupError, TypeError, RecursionError):
        reason = ""
    return CopyError(f"{url} answered {answer.status}{reason}")


def _cause(error: Exception) -> str:
    if isinstance(error, aiohttp.ClientConnectorError):
        return str(error.os_error)
    return "timed out" if isinstance(error, TimeoutError) else "the connection broke"


def _seconds(retry_after: str) -> float | None:
    """The header holds seconds or a date."""
    try:
        if retry_after.strip().isdigit():
            return float(retry_after)
        return max((parsedate_to_datetime(retry_after) - datetime.now(UTC)).total_seconds(), 0)
    except (ValueError, TypeError, OverflowError):
        return None
