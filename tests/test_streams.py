"""The script under any runner: replaced streams, pauses and terminals."""

import contextlib
import errno
import gc
import io
import os
import subprocess
import sys
import tarfile
import tempfile
import unittest
from subprocess import PIPE
from types import SimpleNamespace
from unittest import mock

import solution
from tests.running import ANSWER, COMMAND, SAMPLE, SCRIPT, run_process

posix_only = unittest.skipUnless(os.name == "posix", "needs POSIX descriptors")


def run_main(stdin, stdout):
    with mock.patch.multiple(sys, stdin=stdin, stdout=stdout, argv=["solution.py"]):
        solution.main()
    gc.collect()  # A dropped wrapper would close its stream now.


class Forwarding:
    """Passes for a stream without being of its type."""

    def __init__(self, target):
        self.target = target

    def __getattr__(self, name):
        return getattr(self.target, name)


class Echoing(Forwarding):
    """A debugger's wrapper: what is written also appears on its console."""

    def __init__(self, target, console):
        super().__init__(target)
        self.console = console

    def write(self, data):
        self.console.write(data if isinstance(data, str) else str(data, "ascii"))
        return self.target.write(data)


class Download(io.IOBase):
    """Enough for a TextIOWrapper, but with no readinto."""

    def __init__(self, data):
        self.read, self.readable = io.BytesIO(data).read, lambda: True


class EditorStream(Forwarding):
    """Serves text itself, and forwards other names to the editor's own pipe."""

    def __init__(self, text=""):
        super().__init__(io.TextIOWrapper(io.BytesIO(b"a message for the editor\n")))
        self.text = io.StringIO(text)
        self.readline, self.write = self.text.readline, self.text.write


class ContestStream(io.IOBase):
    """Like contestants' fast I/O: readline takes no size, and only flush sends."""

    def __init__(self, text=""):
        self.lines, self.held, self.sent = iter(text.splitlines(True)), [], ""
        self.buffer, self.write = io.IOBase(), self.held.append

    def readline(self):
        return next(self.lines, "")

    def flush(self):
        self.sent += "".join(self.held)
        self.held.clear()


class Failing(io.RawIOBase):
    """A device on which every read and write fails with EINVAL."""

    def readable(self):
        return True

    def readinto(self, _):
        raise OSError(errno.EINVAL, os.strerror(errno.EINVAL))

    writable, write = readable, readinto


class Replaced(unittest.TestCase):
    def test_text_streams(self):
        text = "\u6837\u4f8b\n" + SAMPLE.replace("-", " " * 9000 + "\u2212")
        for end in "\n", "\r\n", "\r":
            stdin, stdout = io.StringIO(text.replace("\n", end)), io.StringIO()
            run_main(stdin, stdout)
            self.assertEqual(stdout.getvalue(), ANSWER)
            self.assertFalse(stdin.closed)

    def test_files_keep_their_bytes_and_their_order_and_stay_open(self):
        settings = {"encoding": "ascii", "newline": "\r\n"}
        with contextlib.ExitStack() as stack:
            stdin = stack.enter_context(tempfile.TemporaryFile("w+", **settings))
            stdout = stack.enter_context(tempfile.TemporaryFile("w+", **settings))
            stdin.buffer.write(SAMPLE.encode("utf-16"))
            stdin.seek(0)
            stdout.write("before ")
            run_main(stdin, stdout)
            stdout.write("after")
            stdout.seek(0)
            self.assertEqual(stdout.buffer.read(), f"before {ANSWER}after".encode())
            self.assertFalse(stdin.closed)

    def test_buffers_in_memory(self):
        stdout = io.TextIOWrapper(io.BytesIO())
        run_main(io.TextIOWrapper(io.BytesIO(SAMPLE.encode())), stdout)
        self.assertEqual(stdout.buffer.getvalue(), ANSWER.encode())

    def test_an_editors_streams_are_used_as_text(self):
        stdout = EditorStream()
        run_main(EditorStream(SAMPLE), stdout)
        self.assertEqual(stdout.text.getvalue(), ANSWER)

    def test_a_debuggers_console_and_its_file_both_get_the_answer(self):
        console = io.StringIO()
        with tempfile.TemporaryFile("w+") as file:
            stdout = Echoing(file, console)
            stdout.buffer = Echoing(file.buffer, console)
            run_main(io.StringIO(SAMPLE), stdout)
            file.seek(0)
            self.assertEqual((console.getvalue(), file.read()), (ANSWER, ANSWER))

    def test_a_tar_member_in_utf16(self):
        data, tape, stdout = SAMPLE.encode("utf-16"), io.BytesIO(), io.StringIO()
        member = tarfile.TarInfo("sample.in")
        member.size = len(data)
        with tarfile.open(fileobj=tape, mode="w") as archive:
            archive.addfile(member, io.BytesIO(data))
        tape.seek(0)
        with tarfile.open(fileobj=tape) as archive:
            run_main(io.TextIOWrapper(archive.extractfile("sample.in")), stdout)
        self.assertEqual(stdout.getvalue(), ANSWER)

    def test_a_wrapper_over_a_proxy_is_used_as_bytes(self):
        for wrapper in io.TextIOWrapper, type("Subclass", (io.TextIOWrapper,), {}):
            source, sink = io.BytesIO(SAMPLE.encode("utf-16")), io.BytesIO()
            stdout = wrapper(Forwarding(sink), "utf-16")
            run_main(wrapper(Forwarding(source), "ascii"), stdout)
            self.assertEqual(sink.getvalue(), ANSWER.encode())

    def test_a_wrapper_over_less_than_a_file_is_used_as_text(self):
        stdout = io.StringIO()
        run_main(io.TextIOWrapper(Download(SAMPLE.encode()), "ascii"), stdout)
        self.assertEqual(stdout.getvalue(), ANSWER)

    def test_a_harnesss_stand_ins(self):
        # mock_open gives a whole line, however little is asked for.
        text = SAMPLE.replace("-", " " * 9000 + "-")
        plain = SimpleNamespace(readline=io.StringIO(text).readline, buffer=object())
        for stdin in plain, mock.mock_open(read_data=text)():
            stdout = io.StringIO()
            run_main(stdin, stdout)
            self.assertEqual(stdout.getvalue(), ANSWER)

    def test_a_stand_in_is_read_through_its_real_buffer(self):
        for make in SimpleNamespace, mock.Mock, mock.MagicMock:
            stdout = io.StringIO()
            run_main(make(buffer=io.BytesIO(SAMPLE.encode("utf-16"))), stdout)
            self.assertEqual(stdout.getvalue(), ANSWER)

    def test_a_mock_is_written_through_its_real_buffer(self):
        for make in mock.Mock, mock.MagicMock:
            stdout = make(buffer=io.BytesIO())
            run_main(io.StringIO(SAMPLE), stdout)
            self.assertEqual(stdout.buffer.getvalue(), ANSWER.encode())

    def test_a_mocks_buffer_may_be_a_proxy_for_a_file(self):
        temporary = tempfile.NamedTemporaryFile
        with temporary() as source, temporary() as sink:
            source.write(SAMPLE.encode("utf-16"))
            source.seek(0)
            run_main(mock.Mock(buffer=source), mock.Mock(buffer=sink))
            sink.seek(0)
            self.assertEqual(sink.read(), ANSWER.encode())

    def test_a_mock_without_a_real_buffer_gets_text(self):
        for spec in None, io.TextIOWrapper:
            stdout = mock.MagicMock(spec=spec)
            run_main(io.StringIO(SAMPLE), stdout)
            texts = [call.args[0] for call in stdout.write.call_args_list]
            self.assertEqual("".join(texts), ANSWER)

    def test_any_buffer_serves_where_there_is_no_text_method(self):
        source = SimpleNamespace(readinto=io.BytesIO(SAMPLE.encode()).readinto)
        written = io.BytesIO()
        sink = SimpleNamespace(write=written.write)
        stdout = SimpleNamespace(buffer=sink, flush=lambda: None)
        run_main(SimpleNamespace(buffer=source), stdout)
        self.assertEqual(written.getvalue(), ANSWER.encode())

    def test_a_named_temporary_file_is_complete_when_main_returns(self):
        for before in "", "before ":
            with tempfile.NamedTemporaryFile("w+") as stdout:
                print(before, end="", file=stdout)
                run_main(io.StringIO(SAMPLE), stdout)
                os.lseek(stdout.fileno(), 0, os.SEEK_SET)  # stdout.seek would flush.
                written = os.read(stdout.fileno(), 1000)
                self.assertEqual(written, (before + ANSWER).encode())

    def test_a_contestants_fast_io(self):
        stdout = ContestStream()
        run_main(ContestStream(SAMPLE), stdout)
        self.assertEqual(stdout.sent, ANSWER)

    def test_a_readline_that_needs_a_size(self):
        text, stdout = io.StringIO(SAMPLE), io.StringIO()
        run_main(SimpleNamespace(readline=lambda size: text.readline(size)), stdout)
        self.assertEqual(stdout.getvalue(), ANSWER)

    def test_einval_from_a_write_is_a_closed_pipe_on_windows(self):
        stdout = io.TextIOWrapper(io.BufferedWriter(Failing()))
        windows = mock.patch.object(sys, "platform", "win32")
        with windows, contextlib.redirect_stderr(io.StringIO()) as stderr:
            run_main(io.StringIO(SAMPLE), stdout)
        stdout.flush()  # as at exit
        self.assertEqual(stderr.getvalue(), "")

    def test_einval_from_a_write_is_reported_elsewhere(self):
        stdout = io.TextIOWrapper(io.BufferedWriter(Failing()))
        linux = mock.patch.object(sys, "platform", "linux")
        with linux, self.assertRaisesRegex(SystemExit, "^solution.py: .Errno 22"):
            run_main(io.StringIO(SAMPLE), stdout)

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


class Descriptors(unittest.TestCase):
    def test_a_loader_keeps_its_descriptors_and_gets_no_warning(self):
        loader = "import os, solution; solution.main(); os.fstat(0); os.fstat(1)"
        command = [sys.executable, "-X", "dev", "-c", loader]
        result = run_process(SAMPLE, command, cwd=SCRIPT.parent)
        self.assertEqual(result, (0, ANSWER, ""))

    @posix_only
    def test_a_pause_is_not_the_end(self):
        reader, writer = os.pipe()
        os.set_blocking(reader, False)
        os.write(writer, b"1 1\nmin x1\nwith\nx1>=0\nunder\nx1>=1")
        stdout = io.StringIO()

        class Resuming(io.FileIO):
            """The pipe gets the rest of its line once a read has found it empty."""

            def readinto(self, buffer):
                if (size := super().readinto(buffer)) is None:
                    os.write(writer, b"8\n")
                    os.close(writer)
                return size

        with io.TextIOWrapper(io.BufferedReader(Resuming(reader))) as stdin:
            run_main(stdin, stdout)
            self.assertFalse(os.get_blocking(reader))
        self.assertEqual(stdout.getvalue().splitlines()[1], "max 18y1")

    @posix_only
    def test_one_ctrl_d_ends_it_at_a_terminal(self):
        for typed, status, answer in [
            ("", 1, ""),
            ("\n", 1, ""),
            ("Title\n", 1, ""),
            ("1\n1 1\nmin 0\nwith\n", 1, ""),
            (SAMPLE, 0, ANSWER),
            (SAMPLE[1:], 0, ANSWER),
        ]:
            keyboard, terminal = os.openpty()
            self.addCleanup(os.close, keyboard)
            self.addCleanup(os.close, terminal)
            os.write(keyboard, typed.encode() + b"\x04")
            with self.subTest(typed[:10]):
                streams = {"stdin": terminal, "stdout": PIPE, "stderr": PIPE}
                done = subprocess.run(COMMAND, timeout=60, **streams)
                self.assertEqual(
                    (done.returncode, done.stdout.decode()), (status, answer)
                )
