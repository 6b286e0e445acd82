"""A webhook's other end, on loopback."""

import json
import queue
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple


class Received(NamedTuple):
    path: str
    headers: object
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)

    @property
    def event(self):
        """The action and the id of its record."""
        action = self.json["action"]
        return action, self.json[action.partition(":")[0]]["id"]


class Handler(BaseHTTPRequestHandler):
    """The path says what to do: `/hang`, or a status such as `/500`."""

    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.received.put(Received(self.path, self.headers, body))
        if self.path == "/hang":
            self.server.closing.wait()
            return
        self.send_response(int(self.path[1:]) if self.path[1:].isdigit() else 200)
        self.send_header("Location", "/elsewhere")
        self.send_header("Content-Length", "6")
        self.end_headers()
        self.wfile.write(b"Thanks")

    def log_message(self, *arguments):
        pass


class Receiver(ThreadingHTTPServer):
    def __init__(self, tls=None):
        super().__init__(("127.0.0.1", 0), Handler)
        if tls:
            self.socket = tls.wrap_socket(self.socket, server_side=True)
        self.url = f"{'https' if tls else 'http'}://127.0.0.1:{self.server_port}"
        self.received = queue.SimpleQueue()
        self.closing = threading.Event()
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def next(self):
        return self.received.get(timeout=20)

    def handle_error(self, request, address):
        """mockop hangs up on a delivery when its world is reset."""

    def __exit__(self, *raised):
        self.closing.set()
        self.shutdown()
        self.server_close()
