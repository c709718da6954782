"""Answers [pattern, texts] rows with what CPython's re finds, under OpenJD's rules."""

import json
import re
import signal
import sys
import warnings

warnings.simplefilter("ignore")


def groups(match):
    return match and [match[0], *match.groups("")]


def find_all(regex, text):
    """Unlike finditer, takes no empty match directly after another match."""
    position, last_end = 0, -1
    while position <= len(text) and (match := regex.search(text, position)):
        if match.end() > last_end:
            yield groups(match)
        last_end = match.end()
        position = last_end + (match.start() == last_end)


def answer(pattern, texts):
    try:
        regex = re.compile(pattern)
    except re.error:
        return None
    signal.alarm(3)
    try:
        return [[groups(regex.match(t)), groups(regex.search(t)), [*find_all(regex, t)]] for t in texts]
    except TimeoutError:
        return "stalled"
    finally:
        signal.alarm(0)


def give_up(*_):
    """re backtracks, and a few generated patterns would keep it busy for hours."""
    raise TimeoutError


signal.signal(signal.SIGALRM, give_up)
json.dump([answer(*row) for row in json.load(sys.stdin)], sys.stdout)
