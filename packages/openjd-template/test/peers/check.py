"""Runs `openjd check` on each line of standard input, in one process. Prints 1 or 0 for each."""
import contextlib, io, pathlib, sys, tempfile

from openjd.cli import main

with tempfile.TemporaryDirectory() as folder:
    path = pathlib.Path(folder, "template.json")
    for line in sys.stdin:
        path.write_text(line)
        try:
            with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
                main(["check", str(path)])
            print(1)
        except SystemExit as exit:
            print(int(not exit.code))
        except Exception:  # The command would end with a traceback, which is a refusal too.
            print(0)
