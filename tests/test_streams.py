"""The script under any runner: replaced streams, pauses, terminals and PyPy."""

import contextlib
import errno
import gc
import io
import os
import runpy
import subprocess
import sys
import tempfile
import unittest
from subprocess import PIPE
from unittest import mock

import solution
from tests.running import ANSWER, COMMAND, SAMPLE, SCRIPT, run_process

posix_only = unittest.skipUnless(os.name == "posix", "needs POSIX descriptors")


def hosted(stdin, stdout):
    return mock.patch.multiple(sys, stdin=stdin, stdout=stdout, argv=["solution.py"])


def run_main(stdin, stdout):
    with hosted(stdin, stdout):
        solution.main()
    gc.collect()  # A dropped wrapper would close its stream now.


class Failing(io.RawIOBase):
    """A device on which every read and write fails with EINVAL."""

    def readable(self):
        return True

    def readinto(self, _):
        raise OSError(errno.EINVAL, os.strerror(errno.EINVAL))

    writable, write = readable, readinto


class Replaced(unittest.TestCase):
    def test_text_streams(self):
        text = "\u6837\u4f8b\n" + SAMPLE.decode().replace("-", " " * 9000 + "\u2212")
        for end in "\n", "\r\n", "\r":
            stdin, stdout = io.StringIO(text.replace("\n", end)), io.StringIO()
            run_main(stdin, stdout)
            self.assertEqual(stdout.getvalue(), ANSWER.decode())
            self.assertFalse(stdin.closed)

    def test_files_keep_their_bytes_and_their_order_and_stay_open(self):
        settings = {"encoding": "ascii", "newline": "\r\n"}
        with contextlib.ExitStack() as stack:
            stdin = stack.enter_context(tempfile.TemporaryFile("w+", **settings))
            stdout = stack.enter_context(tempfile.TemporaryFile("w+", **settings))
            stdin.buffer.write(SAMPLE.decode().encode("utf-16"))
            stdin.seek(0)
            stdout.write("before ")
            run_main(stdin, stdout)
            stdout.write("after")
            stdout.seek(0)
            self.assertEqual(stdout.buffer.read(), b"before " + ANSWER + b"after")
            self.assertFalse(stdin.closed)

    def test_buffers_in_memory(self):
        stdout = io.TextIOWrapper(io.BytesIO())
        run_main(io.TextIOWrapper(io.BytesIO(SAMPLE)), stdout)
        self.assertEqual(stdout.buffer.getvalue(), ANSWER)

    def test_einval_from_a_write_ends_it_quietly(self):
        stdout = io.TextIOWrapper(io.BufferedWriter(Failing()))
        with contextlib.redirect_stderr(io.StringIO()) as stderr:
            run_main(io.StringIO(SAMPLE.decode()), stdout)
        stdout.flush()  # as at exit
        self.assertEqual(stderr.getvalue(), "")

    def test_other_failures_are_reported(self):
        unreadable = io.TextIOWrapper(io.BufferedReader(Failing()))
        for stdin, stdout, cause in [
            (unreadable, io.StringIO(), "Errno 22"),
            (io.StringIO("\udcff"), io.StringIO(), "surrogate"),
            (None, io.StringIO(), "closed"),
            (io.StringIO(), None, "closed"),
        ]:
            with self.assertRaisesRegex(SystemExit, f"^solution.py: .*{cause}"):
                run_main(stdin, stdout)

    def test_each_case_is_collected_before_the_next(self):
        with mock.patch.object(solution, "gc") as collector:
            run_main(io.StringIO(SAMPLE.decode()), io.StringIO())
        self.assertEqual(collector.collect.call_count, 2)

    def test_the_jit_goes_off_for_the_command_but_not_for_an_importer(self):
        for name, calls in ("__main__", [mock.call("off")]), ("solution", []):
            jit, host = mock.Mock(), hosted(io.StringIO(SAMPLE.decode()), io.StringIO())
            pypy = mock.patch.object(sys, "builtin_module_names", ("pypyjit",))
            with host, pypy, mock.patch.dict(sys.modules, pypyjit=jit):
                runpy.run_path(str(SCRIPT), run_name=name)
            self.assertEqual(jit.set_param.mock_calls, calls)


class Descriptors(unittest.TestCase):
    def test_a_loader_keeps_its_descriptors_and_gets_no_warning(self):
        loader = "import os, solution; solution.main(); os.fstat(0); os.fstat(1)"
        command = [sys.executable, "-X", "dev", "-c", loader]
        result = run_process(SAMPLE, command, cwd=SCRIPT.parent)
        self.assertEqual(result, (0, ANSWER, b""))

    @posix_only
    def test_a_pause_is_not_the_end(self):
        reader, writer = os.pipe()
        os.set_blocking(reader, False)
        os.write(writer, b"1 1\nmin x1\nwith\nx1>=0\nunder\nx1>=1")
        stdout = io.StringIO()
        with open(reader) as stdin, open(writer, "wb") as rest:

            def resume(_seconds):
                rest.write(b"8\n")
                rest.close()

            with mock.patch("time.sleep", resume):
                run_main(stdin, stdout)
            self.assertFalse(os.get_blocking(reader))
        self.assertEqual(stdout.getvalue().splitlines()[1], "max 18y1")

    @posix_only
    def test_one_ctrl_d_ends_it_at_a_terminal(self):
        for typed, status, answer in [
            (b"", 1, b""),
            (b"\n", 1, b""),
            (b"Title\n", 1, b""),
            (b"1\n1 1\nmin 0\nwith\n", 1, b""),
            (SAMPLE, 0, ANSWER),
            (SAMPLE[1:], 0, ANSWER),
        ]:
            keyboard, terminal = os.openpty()
            self.addCleanup(os.close, keyboard)
            self.addCleanup(os.close, terminal)
            os.write(keyboard, typed + b"\x04")
            with self.subTest(typed[:10]):
                streams = {"stdin": terminal, "stdout": PIPE, "stderr": PIPE}
                done = subprocess.run(COMMAND, timeout=60, **streams)
                self.assertEqual((done.returncode, done.stdout), (status, answer))
