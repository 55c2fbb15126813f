"""ZOJ 2590, Linear Programming Dual: print each program's dual.

O(nm) time and memory a case. Tested against a reference, by brute force,
and on mutated input.
"""

from __future__ import annotations

import gc
import io
import sys
import time
from errno import EINVAL
from itertools import compress

TYPE_CHECKING = False  # typing is slow to import.
if TYPE_CHECKING:
    from typing import Any, BinaryIO, Iterator, Sequence

    Row = Sequence[str]

__all__: list[str] = []

# ---- Linear programs

# An integer as printed before a variable: "+20", "-" for -1, "" for 0.
# A dual only moves numbers, so they stay text.
Coefficient = str
NUMERALS = {"": "0", "+": "1", "-": "-1"}


class Program:
    """Optimize costs . x, where matrix . x relates to the limits."""

    def __init__(
        self,
        letter: str,
        goal: str,
        costs: Row,
        signs: Sequence[str],
        matrix: Sequence[Row],
        relations: Sequence[str],
        limits: Row,
    ) -> None:
        self.letter, self.goal, self.costs, self.signs = letter, goal, costs, signs
        self.matrix, self.relations, self.limits = matrix, relations, limits


def to_coefficient(number: int) -> Coefficient:
    """Spell an integer as a Coefficient."""
    return f"{number:+}" if abs(number) > 1 else ("-", "", "+")[number + 1]


def to_numeral(cell: Coefficient) -> str:
    """Spell a Coefficient as an integer."""
    return NUMERALS.get(cell) or cell.lstrip("+")


# ---- Duality

# The primal's goal -> restriction i's relation -> dual variable i's sign
DUAL_SIGN = {
    "min": {">=": ">=0", "<=": "<=0", "=": "free"},
    "max": {">=": "<=0", "<=": ">=0", "=": "free"},
}
# The primal's goal -> variable j's sign -> dual restriction j's relation
DUAL_RELATION = {
    "min": {">=0": "<=", "<=0": ">=", "free": "="},
    "max": {">=0": ">=", "<=0": "<=", "free": "="},
}


def dualize(primal: Program) -> Program:
    """Flip the goal, swap costs and limits, transpose, apply the table."""
    return Program(
        letter="y" if primal.letter == "x" else "x",
        goal="max" if primal.goal == "min" else "min",
        costs=primal.limits,
        signs=[DUAL_SIGN[primal.goal][relation] for relation in primal.relations],
        matrix=list(zip(*primal.matrix)),
        relations=[DUAL_RELATION[primal.goal][sign] for sign in primal.signs],
        limits=primal.costs,
    )


# ---- Tidying

DIGITS = "0123456789"
TO_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)

LOOK_ALIKES = {
    **{0xFF01 + k: chr(0x21 + k) for k in range(94)},  # full-width ASCII
    **{0x2080 + k: str(k) for k in range(10)},  # subscripts, not superscripts
    **dict.fromkeys((*range(0x2010, 0x2016), 0x2212, 0x30FC, 0xFE58, 0xFE63), "-"),
    **dict.fromkeys((0x2264, 0x2266, 0x2A7D), "<="),
    **dict.fromkeys((0x2265, 0x2267, 0x2A7E), ">="),
    **dict.fromkeys((0x200B, 0x200C, 0x200D, 0x2060, 0xFEFF), ""),  # zero width
}
# (heads, typed, meant): "+*x1" has no head, so is a fault.
SPELLINGS = [
    (DIGITS, "=>", ">="),
    (DIGITS, "=<", "<="),
    (DIGITS, "==", "="),
    (DIGITS, "*x", "x"),
    (DIGITS, "*y", "y"),
    (DIGITS, "free", "arbitary"),
    (DIGITS, "arbitrary", "arbitary"),
    (("max", "ary"), "_", "__"),  # offsets the next row
    ("xy", "_", ""),
    (("min", "max"), "imize", ""),
    (("min", "max"), "z=", ""),
]


def tidy(line: str) -> str:
    """Undo habits of typing, but never make "42" of "4 2"."""
    # A judge's line skips it all: "3x1-x2>=4" less its sums is ">=".
    if line.encode().translate(None, b"0123456789+-xy") in (b">=\n", b"<=\n", b"=\n"):
        return line[:-1]
    words = (line if line.isascii() else line.translate(LOOK_ALIKES)).lower().split()
    # "x1 25" -> "x0 00": one search spares most lines the loop.
    if " ".join(words).encode().translate(TO_ZEROS).count(b"0 0"):
        for k, after in enumerate(words[1:]):
            if (words[k][-1] + after[0]).isdigit():
                words[k] += " "
    line = "".join(words)
    for heads, typed, meant in SPELLINGS:
        if typed in line:
            for head in heads:
                line = line.replace(head + typed, head + meant)
    return line


# ---- Reading lines

MAX_SIZE = 1000
MAX_DIGITS = 100
MAX_LINE = 2**20

END = "\n"  # no tidied line equals it
PADDING = "\0\x1a"  # NUL and Ctrl-Z
TEXT = "text (save the file as UTF-8)"


class InputError(Exception):
    """A fault in the line read last."""

    def __init__(self, expected: str, found: str) -> None:
        if "\ufffd" in found:  # bad bytes
            expected = TEXT
        shown = ascii(found if len(found) < 30 else f"{found[:12]}...{found[-12:]}")
        shown = {"": "nothing", END: "the end of the input"}.get(found, shown)
        super().__init__(f"expected {expected}, found {shown}")


class Lines:
    """Non-blank lines, decoded, counted and tidied."""

    def __init__(self, source: io.BufferedReader) -> None:
        mark = source.peek()[:2]  # UTF-16's mark, or half
        codec = "utf-16" if mark in b"\xff\xfe\xff" else "utf-8"
        # Rereading the end takes another Ctrl-D.
        self.text = io.TextIOWrapper(source if mark else io.BytesIO(), codec, "replace")
        self.ahead, self.number = "", 0

    def peek(self) -> str:
        """Return the next line, or END."""
        while not self.ahead:
            self.number += 1
            line = self.text.readline(MAX_LINE + 1)
            if len(line) > MAX_LINE:
                raise InputError(f"a line of at most {MAX_LINE} characters", line)
            line = tidy(line) if line else END
            self.ahead = line.rstrip(PADDING)
            if self.ahead != line:
                rest = tidy(self.text.read(MAX_LINE))
                if rest.strip(PADDING):  # as in unmarked UTF-16
                    raise InputError(TEXT, line)
        return self.ahead

    def take(self) -> str:
        """Peek and pass the line."""
        line, self.ahead = self.peek(), ""
        return line


# ---- Scanning

ZEROS = ("0", "+0", "-0")
SIGNS = {r + z: r + "0" for r in (">=", "<=") for z in ZEROS}
SIGNS["arbitary"] = "free"
COLUMNS = {str(j + 1): j for j in range(MAX_SIZE)}
IN_ORDER = " ".join(COLUMNS) + " "


def scan_integer(text: str) -> int:
    """Read an integer; int would take "1_0"."""
    digits = text[1:] if text[:1] in "+-" else text
    if digits.strip(DIGITS) or not 0 < len(digits) <= MAX_DIGITS:
        raise InputError(f"an integer of at most {MAX_DIGITS} digits", text)
    return int(text)


def scan_sum(text: str, x: str, n: int) -> Row:
    """Read a sum over x1 to xn."""
    cells, indices = ([], []) if text in ZEROS else cut_sum(text, x)
    if len(indices) == n and IN_ORDER.startswith(" ".join(indices) + " "):
        return cells
    row = [""] * n
    try:
        for index, cell in zip(indices, cells):
            if row[(j := COLUMNS[index])]:
                cell = to_coefficient(int(to_numeral(row[j])) + int(to_numeral(cell)))
            row[j] = cell
    except LookupError:
        raise InputError(f"{x}1 to {x}{n} (n is {n})", x + index) from None
    return row


def cut_sum(text: str, x: str) -> tuple[Row, list[str]]:
    """Cut out coefficients and indices; bytes are fastest."""
    line = (text if text[:1] in ("+", "-") else "+" + text).encode()
    unsigned, cut = line.replace(b"-", b"+"), x.encode()
    # One test checks every term: "+x1+20x3" less its digits is "+x+x".
    shape = unsigned.translate(None, b"0123456789")
    if shape != (b"+" + cut) * (len(shape) // 2):
        if "+-" in text and "++" not in text:
            return cut_sum(text.replace("+-", "-"), x)
        terms = unsigned.decode().split("+")[1:]
        expected = f"terms like 2{x}1 with integer coefficients, joined by + or -"
        raise InputError(expected, next(t for t in terms if t.strip(DIGITS) != x))
    # "-x1+20x3" -> "x-x1x+20x3" -> "", "-", "1", "+20", "3"
    parts = line.replace(b"+", cut + b"+").replace(b"-", cut + b"-").decode().split(x)
    row = parts[1::2]
    # Only "+07x", "+1x" or a long number needs a slow respelling.
    too_long = unsigned.translate(TO_ZEROS).count(b"0" * (MAX_DIGITS + 1))
    if too_long or unsigned.rfind(b"+0") >= 0 or unsigned.rfind(b"+1" + cut) >= 0:
        row = [to_coefficient(scan_integer(to_numeral(c))) for c in row]
    return row, parts[2::2]


def scan_restriction(line: str, x: str, n: int) -> tuple[Row, str, Coefficient]:
    """Read a row, relation and limit."""
    left = line.partition("=")[0].rstrip("<>!")
    right = line[len(left) :].lstrip("<>=!")
    relation = line[len(left) : len(line) - len(right)]
    if relation not in (">=", "<=", "="):
        raise InputError("a restriction with >=, <= or =", line)
    return scan_sum(left, x, n), relation, to_coefficient(scan_integer(right))


def is_title(line: str) -> bool:
    """Tell a heading from a line of data."""
    for word in "min", "max", "with", "under", "arbitary", END:
        line = line.replace(word, "0")
    return not "".join(set(line) - set("xy+-<>=., ")).isdigit()


# ---- Reading programs


def read_programs(lines: Lines) -> Iterator[Program]:
    """Yield T cases or, with no T, all."""
    if is_title(lines.peek()):
        lines.take()
    if " " in lines.peek():  # "n m", so no T
        while lines.peek() != END:
            yield read_program(lines)
    elif lines.peek().lstrip("+0").isdigit():
        for _ in range(scan_integer(lines.take())):
            yield read_program(lines)
    else:
        raise InputError("the number of cases (1 or more)", lines.peek())


def read_program(lines: Lines) -> Program:
    """Read one case."""
    if not all(s.lstrip("0") in COLUMNS for s in lines.peek().partition(" ")[::2]):
        refuse_row(lines)
        raise InputError(f"a case's n and m (1 to {MAX_SIZE})", lines.peek())
    n, m = map(scan_integer, lines.take().split())
    line = lines.take()
    goal, objective = line[:3], line[3:]
    if goal not in ("min", "max"):
        raise InputError("'min' or 'max'", line)
    x = "y" if "y" in objective else "x"
    costs = scan_sum(objective, x, n)
    if (line := lines.take()) != "with":
        raise InputError("'with'", line)
    if objective in ZEROS and lines.peek()[0] == "y":
        x = "y"
    signs = read_signs(lines, x, n)
    rows = [scan_restriction(lines.take(), x, n) for _ in range(m)]
    return Program(x, goal, costs, signs, *zip(*rows))


def read_signs(lines: Lines, x: str, n: int) -> list[str]:
    """Read the sign lines, in any order, and "under"."""
    signs, due = [""] * n, {f"{x}{j + 1}": j for j in range(n)}
    while (line := lines.take()) != "under" or due:
        bound = line[1:].lstrip(DIGITS)
        name = line[: -len(bound)]
        if name not in due or bound not in SIGNS:
            each = f"one sign line (>=0, <=0 or arbitary) per variable (n is {n})"
            raise InputError(each + ", then 'under'", line)
        signs[due.pop(name)] = SIGNS[bound]
    return signs


def refuse_row(lines: Lines) -> None:
    """Stop if a restriction comes next."""
    try:
        line = lines.peek()
        scan_restriction(line, "y" if "y" in line else "x", MAX_SIZE)
    except InputError:
        return
    raise InputError("no restriction here (m may be too small)", line)


# ---- Formatting


def format_program(program: Program) -> Iterator[str]:
    """Yield a case's lines in the judge's form."""
    names = [f"{program.letter}{j + 1}" for j in range(len(program.signs))]
    yield f"{len(names)} {len(program.matrix)}\n"
    yield f"{program.goal} {format_sum(program.costs, names)}\nwith\n"
    for name, sign in zip(names, program.signs):
        yield f"{name}{' arbitary' if sign == 'free' else sign}\n"
    yield "under\n"
    for row, relation, limit in zip(program.matrix, program.relations, program.limits):
        yield f"{format_sum(row, names)}{relation}{to_numeral(limit)}\n"


def format_sum(row: Row, names: list[str]) -> str:
    """Interleave non-zero coefficients and names."""
    if not all(row):
        row, names = [*filter(None, row)], [*compress(names, row)]
    parts = [""] * (2 * len(row))
    parts[::2], parts[1::2] = row, names
    return "".join(parts).lstrip("+") or "0"


# ---- The command

USAGE = """usage: python solution.py < INPUT
Prints each linear program's dual. You can type one in; Ctrl-D ends it.
"""


def unbuffered(file: Any) -> Any:
    """Skip the buffer, which can hide a pause or fail at exit."""
    return getattr(file.buffer, "raw", file.buffer)


class Host(io.RawIOBase):
    """sys.stdin and sys.stdout as bytes, never closed."""

    def readable(self) -> bool:
        return True

    writable = readable

    def readinto(self, buffer: Any) -> Any:
        if not hasattr(sys.stdin, "buffer"):
            text = sys.stdin.readline(len(buffer) // 4)
            return io.BytesIO(text.encode()).readinto(buffer)
        while (size := unbuffered(sys.stdin).readinto(buffer)) is None:
            time.sleep(0.01)  # a non-blocking pause
        return size

    def write(self, data: Any) -> Any:
        try:
            sys.stdout.flush()
            if hasattr(sys.stdout, "buffer"):
                return unbuffered(sys.stdout).write(data)
            sys.stdout.write(str(data, "ascii"))
            return len(data)
        except OSError as error:  # EINVAL: a closed pipe on Windows
            raise BrokenPipeError if error.errno == EINVAL else error from None


def print_duals(lines: Lines, output: BinaryIO) -> None:
    """Read, dualize and print each case."""
    answers = map(format_program, map(dualize, read_programs(lines)))
    try:
        for case, answer in enumerate(answers):
            output.write(b"\n" if case else b"")
            output.writelines(map(str.encode, answer))
            output.flush()
            gc.collect(0)  # PyPy frees late.
        refuse_row(lines)
    except InputError as error:
        sys.exit(f"solution.py: line {lines.number}: {error}")
    if lines.ahead != END:
        warning = "warning: text after the last case is ignored; T may be too small"
        print(f"solution.py: line {lines.number}: {warning}", file=sys.stderr)


def main() -> None:
    """Run the command."""
    if sys.argv[1:] not in ([], ["-h"], ["--help"]):
        sys.stderr.write(USAGE)
        sys.exit(2)
    if None in (sys.stdin, sys.stdout):
        sys.exit("solution.py: a stream is closed")
    try:
        with io.BufferedWriter(Host(), 2**16) as output:
            if sys.argv[1:]:
                output.write(USAGE.encode())
            else:
                print_duals(Lines(io.BufferedReader(Host())), output)
    except BrokenPipeError:
        pass  # as after `| head`
    except (OSError, UnicodeError) as error:
        sys.exit(f"solution.py: {error}")
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    if "pypyjit" in sys.builtin_module_names:  # It only costs memory.
        __import__("pypyjit").set_param("off")
    main()
