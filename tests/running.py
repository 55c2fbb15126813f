"""Two ways to run the script: as a process, and faster, inside this one."""

import contextlib
import io
import subprocess
import sys
from collections import namedtuple
from pathlib import Path

import solution

SCRIPT = Path(solution.__file__).resolve()
SAMPLES = SCRIPT.parent / "samples"
SAMPLE = (SAMPLES / "sample.in").read_text()
ANSWER = (SAMPLES / "sample.out").read_text()
COMMAND = [sys.executable, str(SCRIPT)]

Result = namedtuple("Result", "status out err")


def run_process(text, command=COMMAND, **options):
    """Pipe text through the real command; line ends stay as they are."""
    done = subprocess.run(command, input=text.encode(), capture_output=True, **options)
    return Result(done.returncode, done.stdout.decode(), done.stderr.decode())


def lines_of(data):
    """Open text, bytes or a raw stream as the script's Lines."""
    if isinstance(data, str):
        data = data.encode()
    raw = io.BytesIO(data) if isinstance(data, bytes) else data
    return solution.Lines(io.BufferedReader(raw))


def run(data):
    """Give input to the script's functions; get text back."""
    out, err, status = io.BytesIO(), io.StringIO(), 0
    try:
        with contextlib.redirect_stderr(err):
            solution.print_duals(lines_of(data), out)
    except SystemExit as stop:
        print(stop.code, file=err)
        status = 1
    return Result(status, out.getvalue().decode(), err.getvalue())
