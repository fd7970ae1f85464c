"""A minimal browser over one kept-alive connection, for many users at once."""

import time
from collections import namedtuple
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from urllib.parse import urlencode, urlsplit

from django.conf import settings
from django.test import Client
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from tests.support import log_in

Reply = namedtuple("Reply", "status headers content")
TOKEN = "a" * 32


def session_of(user):
    client = Client()
    log_in(client, user)
    return client.cookies[settings.SESSION_COOKIE_NAME].value


class Visitor:
    def __init__(self, address, session="", **headers):
        self._connection = HTTPConnection(urlsplit(address).netloc, timeout=60)
        self._used_at = time.monotonic()
        self._headers = {name.replace("_", "-"): value for name, value in headers.items()}
        self.cookies = {"csrftoken": TOKEN, settings.SESSION_COOKIE_NAME: session}

    def send(self, method, path, body=None, **headers):
        cookies = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        headers = {"Cookie": cookies, "X-CSRFToken": self.cookies["csrftoken"], **headers}
        # As a browser does, since the server closes a connection that has been idle.
        if time.monotonic() - self._used_at > 15:
            self._connection.close()
        self._used_at = time.monotonic()
        self._connection.request(method, path, body, self._headers | headers)
        response = self._connection.getresponse()
        for line in response.headers.get_all("Set-Cookie", ()):
            self.cookies |= {name: cookie.value for name, cookie in SimpleCookie(line).items()}
        return Reply(response.status, response.headers, response.read())

    def get(self, path):
        return self.send("GET", path)

    def post(self, path, fields):
        kind = {"Content-Type": "application/x-www-form-urlencoded"}
        return self.send("POST", path, urlencode(fields, doseq=True).encode(), **kind)

    def upload(self, path, **files):
        kind = {"Content-Type": MULTIPART_CONTENT}
        return self.send("POST", path, encode_multipart(BOUNDARY, files), **kind)

    def close(self):
        self._connection.close()
