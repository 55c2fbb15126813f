"""Time and peak memory on the worst cases: python -m tests.benchmark [COMMAND ...]

Runs the script beside the plain reference, or beside COMMAND, once their outputs
agree. Needs Linux or macOS.
"""

import platform
import random
import re
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from tests import reference
from tests.generate import judge_file, random_program
from tests.running import SCRIPT

ROUNDS = 9


def spaced(text):
    """Respell a judge's file as people type it: 3x1 - x2 >= 4."""
    return re.sub("[+-]|[<>]?=", r" \g<0> ", text)


# name: (cases, n and m, largest coefficient, density, spelling)
WORKLOADS = {
    "dense, up to 100": (40, 100, 100, 1, str),
    "dense, up to 10^9": (40, 100, 10**9, 1, str),
    "half dense, up to 100": (40, 100, 100, 0.5, str),
    "spaced, up to 100": (40, 100, 100, 1, spaced),
    "400 cases, up to 10^9": (400, 100, 10**9, 1, str),
    "1000 x 1000, up to 10^9": (1, 1000, 10**9, 1, str),
}

# A child's peak memory starts from its parent's, so a small process does the starting.
METER = """
import os, sys
pid = os.spawnvp(os.P_NOWAIT, sys.argv[1], sys.argv[1:])
_, status, usage = os.wait4(pid, 0)
if status:
    sys.exit(sys.argv[1] + " failed")
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss, file=sys.stderr)
"""


def measure(command, source, target):
    """Run a command once; return its CPU seconds and peak megabytes."""
    with source.open("rb") as stdin, target.open("wb") as stdout:
        metered = [sys.executable, "-S", "-c", METER, *command]
        done = subprocess.run(
            metered, stdin=stdin, stdout=stdout, stderr=subprocess.PIPE
        )
    if done.returncode:
        raise RuntimeError(done.stderr.decode(errors="replace").strip())
    seconds, peak = map(float, done.stderr.split()[-2:])
    return seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)


def write_workload(path, cases, size, largest, density, spell):
    rng = random.Random(2590)
    distinct = min(cases, 40)
    programs = [
        random_program(rng, size, size, largest, density) for _ in range(distinct)
    ]
    path.write_text(spell(judge_file(programs * (cases // distinct))))


def compare(commands, source):
    """Return each command's least time and greatest memory, and the times' ratio."""
    targets = [source.with_name(name) for name in ("ours", "theirs")]
    rounds = []
    for _ in range(ROUNDS):
        rounds.append([measure(c, source, t) for c, t in zip(commands, targets)])
        if targets[0].read_bytes() != targets[1].read_bytes():
            raise RuntimeError("the outputs differ")
    ours, theirs = (
        f"{min(s for s, _ in runs):6.2f} s {max(mb for _, mb in runs):5.1f} MB"
        for runs in zip(*rounds)
    )
    # Runs side by side share the machine's load, so their ratio is steadier.
    ratio = statistics.median(first / second for (first, _), (second, _) in rounds)
    return [ours, theirs, f"{ratio:.2f}"]


def print_row(name, cells):
    print(f"{name:24}" + "".join(f"{cell:>20}" for cell in cells), flush=True)


def main(other):
    """Print the table, and return whether every workload could be compared."""
    python = [sys.executable, "-S"]
    commands = [[*python, str(SCRIPT)], other or [*python, reference.__file__]]
    print(platform.python_implementation(), platform.python_version(), end=": ")
    print(f"least CPU time and greatest peak memory of {ROUNDS} runs")
    print_row("", ["solution.py", "other" if other else "reference", "median ratio"])
    agreed = True
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "input")
        for name, workload in WORKLOADS.items():
            write_workload(source, *workload)
            try:
                cells = compare(commands, source)
            except RuntimeError as error:
                cells, agreed = [f"not compared: {error}"], False
            print_row(name, cells)
    return agreed


if __name__ == "__main__":
    if sys.argv[1:] in (["-h"], ["--help"]):
        print(__doc__, end="")
    elif not main(sys.argv[1:]):
        sys.exit(1)
