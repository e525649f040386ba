"""Starts a real `leaf serve` on a free loopback port, and talks to it."""

import http.client
import json
import os
import subprocess
import tempfile
import time

from program import LEAF, leaf


class Site:
    def __init__(self, contest, *options, wrapper=(), command=("serve",)):
        self.contest = contest
        self.log = tempfile.TemporaryFile("a+")
        self.process = subprocess.Popen([*wrapper, LEAF, *command, contest, "--port", "0", *options],
                                        stdout=subprocess.PIPE, stderr=self.log, text=True)
        self.url = self.next_word("Serving at")
        self.port = int(self.url.rstrip("/").rsplit(":", 1)[1])

    def next_word(self, start):
        """The last word of the next line of output that starts so."""
        for line in self.process.stdout:
            if line.startswith(start):
                return line.split()[-1]
        raise AssertionError(self.said())

    def stop(self):
        """Returns the log. A sanitizer's report makes the exit code fail this."""
        if self.log.closed:
            return ""
        was_running = self.process.poll() is None
        self.process.terminate()
        code = self.process.wait()
        self.process.stdout.close()
        with self.log as log:
            log.seek(0)
            text = log.read()
        assert code == 0 or not was_running and code == -9, text
        return text

    def said(self):
        return os.pread(self.log.fileno(), 1 << 20, 0).decode()

    def wait_until(self, condition):
        deadline = time.monotonic() + 120
        while not condition():
            assert time.monotonic() < deadline, self.said()
            time.sleep(0.1)

    def agrees(self):
        return self.ask("/api/standings") == (200, self.score())

    def invite(self, *entrants):
        lines = leaf("invite", self.contest, *entrants, "--url", self.url).splitlines()
        return [line.rsplit("/", 1)[1] for line in lines]

    def connect(self):
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)

    def ask(self, path, token=None, body=None, **headers):
        """The status and the body, which is parsed if it is JSON."""
        if token is not None:
            headers["Authorization"] = f"Bearer {token}"
        connection = self.connect()
        try:
            connection.request("GET" if body is None else "PUT", path, body, headers)
            response = connection.getresponse()
            data = response.read()
        finally:
            connection.close()
        is_json = response.getheader("Content-Type") == "application/json"
        return response.status, json.loads(data) if is_json else data

    def upload(self, token, name, body, **headers):
        return self.ask(f"/api/submissions/{name}", token, body, **headers)

    def score(self):
        return json.loads(leaf("score", self.contest, "--format", "json"))
