"""What keeps PyPy within the judge's memory, and costs small cases nothing."""

import gc
import platform
import random
import shutil
import unittest
import weakref

from tests.generate import judge_file, random_program
from tests.running import SAMPLE, SCRIPT, run, run_process

# Runs the script under the name given, then a hot loop; tells if the JIT did any work.
JIT_PROBE = """
import pypyjit, sys
compiled = []
pypyjit.set_compile_hook(compiled.append)
exec(open("solution.py").read(), {"__name__": sys.argv.pop()})
for _ in range(100_000):
    pass
print(bool(compiled), end="", file=sys.stderr)
"""


class Cycle:
    """Garbage that only a collection frees."""

    def __init__(self):
        self.itself = self


class Memory(unittest.TestCase):
    @unittest.skipUnless(platform.python_implementation() == "CPython", "pauses gc")
    def test_garbage_is_collected_for_large_cases_only(self):
        gc.disable()
        self.addCleanup(gc.enable)
        rng = random.Random(1)
        small, large, sparse = (
            random_program(rng, size, size, 100, density)
            for size, density in [(3, 1), (100, 1), (100, 0)]
        )
        for name, programs, collected in [
            ("small", [small] * 200, False),
            ("large", [large], True),
            ("large, with a short answer", [sparse], True),
            ("large after small", [small] * 200 + [large], True),
        ]:
            with self.subTest(name):
                garbage = weakref.ref(Cycle())
                self.assertEqual(run(judge_file(programs)).status, 0)
                self.assertEqual(garbage() is None, collected)

    @unittest.skipUnless(shutil.which("pypy3"), "needs PyPy")
    def test_the_jit_goes_off_for_the_command_but_not_for_an_importer(self):
        for name, compiles in ("__main__", False), ("solution", True):
            command = ["pypy3", "-c", JIT_PROBE, name]
            status, _, err = run_process(SAMPLE, command, cwd=SCRIPT.parent)
            self.assertEqual((status, err), (0, str(compiles)))
