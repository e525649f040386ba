"""Starts a real `leaf serve --desk` on free loopback ports, and talks to the desk."""

import http.client
import json
import urllib.parse

from served import Site

BOUNDARY = "leaf-test-boundary"
FORM = f"multipart/form-data; boundary={BOUNDARY}"


def form_body(fields=(), files=()):
    """Both are pairs: of a name and a text, and of a file's name and its bytes."""
    parts = [(f'name="{name}"', str(value).encode()) for name, value in fields]
    parts += [(f'name="file"; filename="{name}"', data) for name, data in files]
    return b"".join(f"--{BOUNDARY}\r\nContent-Disposition: form-data; {names}\r\n\r\n".encode() + data + b"\r\n"
                    for names, data in parts) + f"--{BOUNDARY}--\r\n".encode()


def send(port, method, path, body=None, headers={}):
    """The response, with its body as `data`, which is parsed if it is JSON."""
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
    try:
        connection.request(method, path, body, {name: value for name, value in headers.items() if value is not None})
        response = connection.getresponse()
        response.data = response.read()
    finally:
        connection.close()
    if response.getheader("Content-Type") == "application/json":
        response.data = json.loads(response.data)
    return response


class Desk(Site):
    def __init__(self, contest, *options, command=("serve", "--desk"), **more):
        super().__init__(contest, *options, command=command, **more)
        self.link = self.next_word("Your desk")
        self.desk_port = urllib.parse.urlsplit(self.link).port
        self.token = self.link.rsplit("/", 1)[1]

    def post(self, route, files={}, headers={}, **fields):
        return send(self.desk_port, "POST", f"/api/{route}",
                    form_body([("page", "test"), *fields.items()], files.items()),
                    {"Authorization": f"Bearer {self.token}", "Content-Type": FORM, **headers})

    def do(self, route, files={}, **fields):
        response = self.post(route, files, **fields)
        assert response.status == 200, response.data
        return response.data

    def change(self, route, **fields):
        return self.do(route, seen=len(self.state()["rulings"]), **fields)

    def state(self):
        return self.do("state")

    def entrants(self):
        return {row["id"]: row for row in self.state()["entrants"]}

    def enrol(self, text):
        """Confirms a class list, and gives each pupil's token."""
        files = {"class.csv": text.encode()}
        assert self.do("class-list", files, confirm=self.do("class-list", files)["version"])["fault"] is None
        return {slip["id"]: slip["link"].rsplit("/", 1)[1] for slip in self.do("slips", url=self.url)["slips"]}

    def view(self, name):
        return send(self.desk_port, "GET", f"/{self.state()['view']}en/{name}")
