"""A small OpenProject client on the standard library. It knows nothing of mockop."""

import base64
import json
import time
import uuid
from urllib.error import HTTPError
from urllib.request import Request, urlopen

TRIES = 3


class TrackerError(Exception):
    def __init__(self, refusal):
        super().__init__(json.load(refusal)["message"])
        self.status = refusal.code
        self.retry_after = int(refusal.headers.get("Retry-After", 0))


class Tracker:
    def __init__(self, url, api_key, sleep=time.sleep):
        self.url = url
        self.authorization = "Basic " + base64.b64encode(f"apikey:{api_key}".encode()).decode()
        self.sleep = sleep

    def work_package(self, id):
        return self._send("GET", f"/work_packages/{id}")

    def may_attach(self, id):
        return "addAttachment" in self.work_package(id)["_links"]

    def rename(self, work_package, subject):
        """This fails with 409 if someone has changed the work package since it was read."""
        change = {"subject": subject, "lockVersion": work_package["lockVersion"]}
        return self._send("PATCH", f"/work_packages/{work_package['id']}", json.dumps(change).encode())

    def comment(self, id, text):
        return self._send(
            "POST", f"/work_packages/{id}/activities", json.dumps({"comment": {"raw": text}}).encode()
        )

    def upload(self, id, name, content):
        boundary = uuid.uuid4().hex
        start = f"--{boundary}\r\nContent-Disposition: form-data;"
        metadata = f'{start} name="metadata"\r\n\r\n{json.dumps({"fileName": name})}\r\n'
        file = f'{start} name="file"; filename="upload"\r\n\r\n'
        body = (metadata + file).encode() + content + f"\r\n--{boundary}--\r\n".encode()
        content_type = f"multipart/form-data; boundary={boundary}"
        return self._send("POST", f"/work_packages/{id}/attachments", body, content_type)

    def _send(self, method, path, body=None, content_type="application/json"):
        headers = {"Authorization": self.authorization, "Content-Type": content_type}
        request = Request(f"{self.url}/api/v3{path}", body, headers, method=method)
        for attempt in range(1, TRIES):
            try:
                return _exchange(request)
            except TrackerError as error:
                if error.status not in (429, 503):
                    raise
                self.sleep(error.retry_after or 2**attempt)
        return _exchange(request)


def _exchange(request):
    try:
        with urlopen(request, timeout=10) as answer:
            return json.load(answer)
    except HTTPError as refusal:
        with refusal:
            raise TrackerError(refusal) from None
