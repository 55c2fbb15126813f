"""ZOJ 2590, Linear Programming Dual: read linear programs, print their duals.

Time and memory are O(nm), one case at a time. Tested against a plain reference,
by brute-force weak duality, and on mutated input.
"""

from __future__ import annotations

import io
import sys
from itertools import compress

TYPE_CHECKING = False  # Importing typing would double the start-up time.
if TYPE_CHECKING:
    from typing import BinaryIO, Iterator, Sequence

    Row = Sequence["Coefficient"]

__all__: list[str] = []

# ---- Linear programs

# An integer as it is printed before a variable: "+20", "-3", "+" for 1, "-" for -1,
# "" for 0. A dual only moves numbers about, so they need not be converted.
Coefficient = str


class Program:
    """Optimize costs . x, where matrix . x relates to the limits."""

    letter: str  # "x" or "y"
    goal: str  # "min" or "max"
    costs: Row
    signs: Sequence[str]  # ">=0", "<=0" or "free"
    matrix: Sequence[Row]
    relations: Sequence[str]  # ">=", "<=" or "="
    limits: Row  # the right-hand sides


def to_coefficient(number: int) -> Coefficient:
    """Spell an integer as a Coefficient."""
    return f"{number:+}" if abs(number) > 1 else ("-", "", "+")[number + 1]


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
    dual = Program()
    dual.letter = "y" if primal.letter == "x" else "x"
    dual.goal = "max" if primal.goal == "min" else "min"
    dual.costs, dual.limits = primal.limits, primal.costs
    dual.matrix = list(zip(*primal.matrix))
    dual.signs = [DUAL_SIGN[primal.goal][relation] for relation in primal.relations]
    dual.relations = [DUAL_RELATION[primal.goal][sign] for sign in primal.signs]
    return dual


# ---- Reading lines

MAX_SIZE = 1000  # of n and of m
MAX_DIGITS = 100
MAX_LINE = 2**20

END = "\n"  # marks the end of the input: no tidied line equals it
TYPESET = {0x2212: "-", 0x2264: "<=", 0x2265: ">=", 0xA0: " ", 0x202F: " "}


class InputError(Exception):
    """A fault in the line that was read last."""

    def __init__(self, expected: str, found: str) -> None:
        shown = ascii(found if len(found) < 30 else f"{found[:12]}...{found[-12:]}")
        shown = {"": "nothing", END: "the end of the input"}.get(found, shown)
        super().__init__(f"expected {expected}, found {shown}")


class Lines:
    """The input's non-blank lines, decoded, tidied and counted."""

    def __init__(self, source: io.BufferedReader) -> None:
        # Half a byte-order mark must do: peek promises only one byte.
        utf16 = {b"\xff": "utf-16-le", b"\xfe": "utf-16-be"}.get(source.peek()[:1])
        stream = io.TextIOWrapper(source, utf16 or "utf-8", "replace")
        self.rest = self.tidy(iter(lambda: stream.readline(MAX_LINE + 1), ""))
        self.ahead, self.number = "", 1

    def peek(self) -> str:
        """Return the next line, or END."""
        self.ahead = self.ahead or next(self.rest, END)
        return self.ahead

    def take(self) -> str:
        """Return the next line, or END, and pass it."""
        line, self.ahead = self.peek(), ""
        if len(line) > MAX_LINE:
            raise InputError(f"a line of at most {MAX_LINE} characters", line)
        return line

    def tidy(self, raw: Iterator[str]) -> Iterator[str]:
        """Undo habits of saving and typing. Inner spaces stay: "4 2" is not "42"."""
        for line in raw:
            if len(line) > MAX_LINE:
                yield line  # untrimmed, so that take refuses it
            if self.number == 1:
                line = line.lstrip("\ufeff")
            if not line.isascii():
                line = line.translate(TYPESET)
            line = line.replace("\t", " ").strip(" \n").lower()
            # Ctrl-Z may end the input. Elsewhere it stays, to be refused.
            if "\x1a" in line and not any(map(str.strip, raw)):
                line = line.rstrip(" \x1a")
            if line:
                yield line
            self.number += 1


# ---- Scanning numbers and sums

DIGITS = "0123456789"
ZEROS = ("0", "+0", "-0")
MINUS_TO_PLUS = bytes.maketrans(b"-", b"+")
DIGITS_TO_ZERO = bytes.maketrans(b"123456789", b"000000000")


class Variables:
    """A case's n variables, lettered like the first one in the text."""

    def __init__(self, n: int, text: str) -> None:
        self.letter = "y" if text.lstrip("+- " + DIGITS)[:1] == "y" else "x"
        self.columns = {str(j + 1): j for j in range(n)}
        self.n, self.indices = n, list(self.columns)

    def column(self, name: str) -> int:
        """Return a variable's place in a row."""
        x = self.letter
        if name[:1] != x or name[1:] not in self.columns:
            raise InputError(f"a variable from {x}1 to {x}{self.n}", name)
        return self.columns[name[1:]]


def split_digits(text: str) -> tuple[str, str]:
    """Cut the leading digits from the rest."""
    rest = text.lstrip(DIGITS)
    return text[: len(text) - len(rest)], rest.lstrip(" ")


def scan_integer(text: str, expected: str = "an integer") -> int:
    """Read a sign and ASCII digits; int alone would also take "1_0"."""
    digits = text[1:].lstrip(" ") if text[:1] in "+-" else text
    if not (digits.isascii() and digits.isdigit()):
        raise InputError(expected, text)
    if len(digits) > MAX_DIGITS:
        raise InputError(f"a number of at most {MAX_DIGITS} digits", text)
    return -int(digits) if text[0] == "-" else int(digits)


def scan_sum(text: str, variables: Variables) -> Row:
    """Read any sum, or name its fault."""
    if row := scan_printed_sum(text, variables):  # the fast path
        return row
    totals = [0] * variables.n
    if text.replace(" ", "") not in ZEROS:
        for sign, term in split_terms(text):
            digits, name = split_digits(term)
            if not name[:1].isalpha():
                raise InputError(f"a term like 2{variables.letter}1", term)
            totals[variables.column(name)] += sign * scan_integer(digits or "1")
    return [to_coefficient(total) for total in totals]


def split_terms(text: str) -> Iterator[tuple[int, str]]:
    """Cut a sum at each +, - or +- into signs and terms."""
    for piece in (text[1:] if text[:1] == "+" else text).split("+"):
        added, *subtracted = [term.strip(" ") for term in piece.split("-")]
        if added or not subtracted:
            yield 1, added
        for term in subtracted:
            yield -1, term


def scan_printed_sum(text: str, variables: Variables) -> Row | None:
    """Read a sum in the judge's form by whole-line calls, or return None."""
    x = variables.letter.encode()
    line = (text if text[:1] == "-" else "+" + text).encode()
    if not is_printed(line, x):
        return None
    # "-x1+20x3" -> "x-x1x+20x3" -> "", "-", "1", "+20", "3"
    line = line.replace(b"+", x + b"+").replace(b"-", x + b"-")
    parts = line.decode().split(variables.letter)
    coefficients, indices = parts[1::2], parts[2::2]
    if indices == variables.indices:
        return coefficients
    row, unused = [""] * variables.n, variables.columns.copy()
    try:
        for index, coefficient in zip(indices, coefficients):
            row[unused.pop(index)] = coefficient
    except KeyError:  # an unknown or repeated index
        return None
    return row


def is_printed(line: bytes, x: bytes) -> bool:
    """Tell whether each term is a non-zero Coefficient, x, and only digits."""
    unsigned = line.translate(MINUS_TO_PLUS)
    skeleton = unsigned.translate(None, b"0123456789")
    return skeleton == (b"+" + x) * (len(skeleton) // 2) and not (
        unsigned.count(b"+0")  # On bytes, count is faster than `in`.
        or unsigned.count(b"+1" + x)
        or line.translate(DIGITS_TO_ZERO).count(b"0" * (MAX_DIGITS + 1))
    )


# ---- Reading programs


def read_programs(lines: Lines) -> Iterator[Program]:
    """Yield T cases or, if the first line is "n m", all of them."""
    if " " in lines.peek():
        while lines.peek() != END:
            yield read_program(lines, "a case")
        return
    line, expected = lines.take(), "the number of cases (1 or more)"
    if (cases := scan_integer(line, expected)) < 1:
        raise InputError(expected, line)
    for case in range(cases):
        yield read_program(lines, f"case {case + 1} of {cases}")


def read_program(lines: Lines, case: str) -> Program:
    """Read one case."""
    program = Program()
    n, m = scan_sizes(lines.take(), case)
    program.goal, objective = scan_goal(lines.take())
    variables = Variables(n, objective)
    program.costs = scan_sum(objective, variables)
    read_keyword(lines, "with")
    if variables.letter not in objective:  # "min 0" does not tell x from y.
        variables = Variables(n, lines.peek())
    program.letter, program.signs = variables.letter, read_signs(lines, variables)
    read_keyword(lines, "under")
    restrictions = [scan_restriction(lines.take(), variables) for _ in range(m)]
    program.matrix, program.relations, program.limits = zip(*restrictions)
    return program


def read_keyword(lines: Lines, keyword: str) -> None:
    """Read a line that is just the keyword."""
    if (line := lines.take()) != keyword:
        raise InputError(repr(keyword), line)


def read_signs(lines: Lines, variables: Variables) -> list[str]:
    """Read each variable's sign line, in any order."""
    signs = [""] * variables.n
    for _ in range(variables.n):
        line = lines.take()
        index, sign = split_digits(line[1:])
        if not index or signs[(j := variables.column(line[0] + index))]:
            missing = f"{variables.letter}{signs.index('') + 1}"
            raise InputError(f"a sign line for {missing}", line)
        if sign in ("arbitary", "arbitrary"):
            signs[j] = "free"
        elif sign[:2] in (">=", "<=") and sign[2:].replace(" ", "") in ZEROS:
            signs[j] = sign[:2] + "0"
        else:
            raise InputError("'>=0', '<=0' or 'arbitary'", sign)
    return signs


def scan_sizes(line: str, case: str) -> tuple[int, int]:
    """Read "n m"."""
    n, m = sizes = split_digits(line)
    if not all(s.isdigit() and 0 < scan_integer(s) <= MAX_SIZE for s in sizes):
        raise InputError(f"n and m (1 to {MAX_SIZE}) for {case}", line)
    return int(n), int(m)


def scan_goal(line: str) -> tuple[str, str]:
    """Cut "min" or "max" from the objective."""
    if line[:3] not in ("min", "max") or line[3:4].isalpha():
        raise InputError("'min' or 'max'", line)
    return line[:3], line[3:].lstrip(" ")


def scan_restriction(line: str, variables: Variables) -> tuple[Row, str, Coefficient]:
    """Read a row, its relation and its limit."""
    left, relation, right = line.partition("=")
    if not relation:
        raise InputError("a restriction with >=, <= or =", line)
    if left[-1:] in ("<", ">"):
        left, relation = left[:-1], left[-1] + "="
    row = scan_sum(left, variables)
    return row, relation, to_coefficient(scan_integer(right.lstrip(" ")))


# ---- Formatting


def format_program(program: Program) -> Iterator[str]:
    """Yield a case's lines in the judge's form and spelling."""
    names = [f"{program.letter}{j + 1}" for j in range(len(program.signs))]
    yield f"{len(names)} {len(program.matrix)}\n"
    yield f"{program.goal} {format_sum(program.costs, names)}\nwith\n"
    for name, sign in zip(names, program.signs):
        yield f"{name}{' arbitary' if sign == 'free' else sign}\n"
    yield "under\n"
    for row, relation, limit in zip(program.matrix, program.relations, program.limits):
        number = {"": "0", "+": "1", "-": "-1"}.get(limit) or limit.lstrip("+")
        yield f"{format_sum(row, names)}{relation}{number}\n"


def format_sum(row: Row, names: list[str]) -> str:
    """Interleave the non-zero coefficients with their names."""
    if not all(row):
        row, names = list(filter(None, row)), list(compress(names, row))
    parts = [""] * (2 * len(row))
    parts[::2], parts[1::2] = row, names
    return "".join(parts).lstrip("+") or "0"


# ---- The command

USAGE = """usage: python solution.py < INPUT
Prints the dual of each linear program in INPUT (ZOJ 2590).
README.md gives the format.
"""


def print_duals(lines: Lines, output: BinaryIO) -> None:
    """Read, dualize and format each case in turn."""
    answers = map(format_program, map(dualize, read_programs(lines)))
    try:
        for case, answer in enumerate(answers):
            output.write(b"\n" if case else b"")
            output.writelines(map(str.encode, answer))
            output.flush()
    except InputError as error:
        sys.exit(f"solution.py: line {lines.number}: {error}")
    if lines.peek() != END:
        warning = "warning: text after the last case is ignored"
        print(f"solution.py: line {lines.number}: {warning}", file=sys.stderr)


def main() -> None:
    """Run the command."""
    if sys.argv[1:] not in ([], ["-h"], ["--help"]):
        sys.stderr.write(USAGE)
        sys.exit(2)
    try:
        # Bytes, so that neither locale nor platform changes the text.
        with open(0, "rb") as source, open(1, "wb", 2**16, closefd=False) as output:
            if sys.argv[1:]:
                output.write(USAGE.encode())
            else:
                print_duals(Lines(source), output)
    except BrokenPipeError:
        pass  # as after `| head -1`
    except OSError as error:
        sys.exit(f"solution.py: {error}")
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    main()
