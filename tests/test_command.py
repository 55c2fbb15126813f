"""The script as a process and as a file to paste."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import unittest
from subprocess import PIPE

from tests.running import ANSWER, COMMAND, SAMPLE, SCRIPT, run_process

USAGE = "usage: python solution.py < INPUT\n"

# Puts a proxy for the real stdout in its place, then runs the script.
BEHIND_A_PROXY = """
import codecs, sys, solution
class Forwarding:
    __slots__ = ()
    def __getattr__(self, name):
        return getattr(sys.__stdout__, name)
class Writing(Forwarding):
    __slots__ = ()
    def write(self, text):
        return sys.__stdout__.write(text)
sys.stdout = {}
solution.main()
"""

# A runner that refuses the answer, then reports on the same stream, even at exit.
AFTER_A_REFUSED_WRITE = """
import atexit, sys, solution
class Rationed:
    flush = sys.stdout.flush
    def write(self, text):
        if "under" in text:
            raise OSError("too much output")
        return sys.__stdout__.write(text)
atexit.register(print, "goodbye")
sys.stdout = stream = Rationed()
try:
    solution.main()
except SystemExit as stop:
    print(stop, sys.stdout is stream)
"""


class Command(unittest.TestCase):
    def start(self):
        """Start the script, with a watchdog so that a hang fails the test."""
        process = subprocess.Popen(COMMAND, stdin=PIPE, stdout=PIPE, stderr=PIPE)
        watchdog = threading.Timer(60, process.kill)
        watchdog.start()
        self.addCleanup(watchdog.cancel)
        return process

    def test_help(self):
        for flag in "-h", "--help":
            status, out, err = run_process(SAMPLE, [*COMMAND, flag])
            self.assertEqual((status, out[: len(USAGE)], err), (0, USAGE, ""))
            self.assertIn("Ctrl-D", out)
            self.assertIn("Windows: Ctrl-Z, Enter", out)

    def test_an_empty_argument_is_no_argument(self):
        self.assertEqual(run_process(SAMPLE, [*COMMAND, ""]), (0, ANSWER, ""))
        self.assertTrue(run_process(SAMPLE, [*COMMAND, "", "-h"]).out.startswith(USAGE))

    def test_other_arguments(self):
        for arguments in ["in.txt"], ["-"], [" "], ["", "in.txt"], ["-h", "in.txt"]:
            status, out, err = run_process(SAMPLE, [*COMMAND, *arguments])
            self.assertEqual((status, out, err[: len(USAGE)]), (2, "", USAGE))

    def test_a_refusal_follows_the_answers_before_it(self):
        data = SAMPLE.replace("x1>=1", "x2>=1")
        first = ANSWER[: ANSWER.index("\n\n") + 1]
        error = "solution.py: line 20: expected x1 to x1 (n is 1), found 'x2'"
        status, out, err = run_process(data)
        self.assertEqual((status, out, err.splitlines()), (1, first, [error]))

    def test_the_locale_makes_no_difference(self):
        data = SAMPLE.replace("-", "\u2212")
        plain = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
        for settings in plain, {"PYTHONIOENCODING": "utf-16"}:
            result = run_process(data, env={**os.environ, **settings})
            self.assertEqual(result, (0, ANSWER, ""))

    @unittest.skipUnless(os.name == "posix", "needs a POSIX shell")
    def test_with_standard_error_closed_no_message_enters_the_answer(self):
        closed = ["sh", "-c", 'exec "$@" 2>&-', "sh", *COMMAND]
        for data, arguments, status, out in [
            (SAMPLE + "thanks", [], 0, ANSWER),
            (SAMPLE + "x1<=6", [], 1, ANSWER),
            (SAMPLE, ["in.txt"], 2, ""),
        ]:
            self.assertEqual(run_process(data, closed + arguments), (status, out, ""))

    @unittest.skipUnless(os.name == "posix", "needs POSIX pipes")
    def test_a_reader_that_leaves_ends_it_quietly(self):
        with self.start() as process:
            process.stdout.close()
            process.stdin.write(SAMPLE.encode())
            process.stdin.close()
            self.assertEqual((process.stderr.read(), process.wait()), (b"", 0))

    @unittest.skipUnless(os.name == "posix", "needs POSIX signals")
    def test_answers_come_before_the_input_ends_and_ctrl_c_is_quiet(self):
        # Background jobs ignore SIGINT, and a child would inherit that.
        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)
        with self.start() as process:
            process.stdin.write(SAMPLE.encode())
            process.stdin.flush()
            self.assertEqual(process.stdout.read(len(ANSWER)), ANSWER.encode())
            process.send_signal(signal.SIGINT)
            process.stdin.close()
            self.assertEqual((process.stderr.read(), process.wait()), (b"", 130))

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_disk_is_reported(self):
        buffered = {**os.environ, "PYTHONUNBUFFERED": ""}
        options = {"input": SAMPLE.encode(), "cwd": SCRIPT.parent, "env": buffered}
        encoder = "codecs.getwriter('ascii')(sys.stdout.buffer)"
        commands = {"no proxy": COMMAND}
        for proxy in "Forwarding()", "Writing()", encoder:
            commands[proxy] = [sys.executable, "-c", BEHIND_A_PROXY.format(proxy)]
        for name, command in commands.items():
            with self.subTest(name), open("/dev/full", "wb") as full:
                done = subprocess.run(command, stdout=full, stderr=PIPE, **options)
                self.assertEqual(done.returncode, 1)
                self.assertRegex(done.stderr, rb"\Asolution.py: \[Errno 28\] .+\n\Z")

    def test_the_caller_keeps_its_stream_after_a_failed_write(self):
        command = [sys.executable, "-c", AFTER_A_REFUSED_WRITE]
        status, out, err = run_process(SAMPLE, command, cwd=SCRIPT.parent)
        report = ["solution.py: too much output True", "goodbye"]
        self.assertEqual((status, out.splitlines(), err), (0, report, ""))


class File(unittest.TestCase):
    def test_it_fits_a_judges_form_when_pasted_from_windows(self):
        source = b"".join(line + b"\r\n" for line in SCRIPT.read_bytes().splitlines())
        self.assertTrue(source.isascii())
        self.assertLessEqual(len(source), 16_384)

    def test_it_passes_a_judge_that_bans_dynamic_imports(self):
        self.assertNotIn("__import__", SCRIPT.read_text())  # as LPOJ does

    def test_it_runs_alone_in_any_folder(self):
        with tempfile.TemporaryDirectory() as folder:
            shutil.copy(SCRIPT, os.path.join(folder, "main.py"))
            result = run_process(SAMPLE, [sys.executable, "-I", "main.py"], cwd=folder)
        self.assertEqual(result, (0, ANSWER, ""))

    def test_importing_runs_nothing(self):
        command = [sys.executable, "-c", "import solution"]
        self.assertEqual(run_process(SAMPLE, command, cwd=SCRIPT.parent), (0, "", ""))
