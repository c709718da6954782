"""Evaluates lines of JSON, each [expression, symbols], and prints each result or null."""
import json, pathlib, shlex, sys, unicodedata


def plain(value):
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return repr(value + 0.0) if abs(value) != float("inf") else 1 / 0
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int) and not -(2**63) <= value < 2**63 or isinstance(value, complex):
        raise OverflowError
    return str(value)


names = dict(POSIX=pathlib.PurePosixPath, WINDOWS=pathlib.PureWindowsPath, shlex=shlex, ucd=unicodedata)
for line in sys.stdin:
    source, symbols = json.loads(line)
    for name in "xy":
        if name in symbols:
            symbols[name] = float(symbols[name])
    try:
        print(json.dumps(plain(eval(source, {**names, **symbols}))))
    except (ArithmeticError, ValueError, IndexError):
        print("null")
