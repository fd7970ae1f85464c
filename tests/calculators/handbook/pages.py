"""Reads the rows of a table from its page."""

import html
import re


def _rows(response, pattern):
    assert response.status_code == 200
    body = response.content.decode().partition("<tbody>")[2]
    return [
        [html.unescape(re.sub("<.*?>", "", cell)) for cell in re.findall("<t[hd].*?</t[hd]>", row)]
        for row in re.findall(pattern, body)
    ]


def all_rows(response):
    return _rows(response, "<tr.*?</tr>")


def marked_rows(response):
    return _rows(response, "<tr aria-current.*?</tr>")


def numbers_in(text):
    return [float(number) for number in re.findall(r"\d+(?:\.\d+)?", text)]
