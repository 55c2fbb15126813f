"""ZOJ 2590, Linear Programming Dual: print each program's dual.

O(nm) time and memory a case. Tested against a reference, by brute force,
and on mutated input.
"""

from __future__ import annotations

import atexit
import gc
import io
import sys
import time
from itertools import compress

TYPE_CHECKING = False  # typing is slow to import.
if TYPE_CHECKING:
	from typing import Any, BinaryIO, Iterator, Sequence

	Row = Sequence[str]

__all__ = ()

if __name__ == "__main__" and "pypyjit" in sys.builtin_module_names:
	import pypyjit

	pypyjit.set_param("off")  # Turning the JIT off saves 7 MB.

# ---- Linear programs

# An integer as printed before a variable: "+20", "-" for -1, "" for 0.
# A dual only moves numbers, and as text they take under half the time.
Coefficient = str
NUMERALS = {"": "0", "+": "1", "-": "-1"}


class Program:
	"""Optimize costs . x, where matrix . x relates to the limits."""

	def __init__(
		self,
		letter: str = "x",  # or "y"
		goal: str = "min",  # or "max"
		costs: Row = (),
		signs: Sequence[str] = (),  # per variable: ">=0", "<=0" or "free"
		matrix: Sequence[Row] = (),
		relations: Sequence[str] = (),  # per row: ">=", "<=" or "="
		limits: Row = (),  # the right-hand sides
	) -> None:
		self.letter, self.goal, self.costs, self.signs = letter, goal, costs, signs
		self.matrix, self.relations, self.limits = matrix, relations, limits


def to_coefficient(number: int) -> Coefficient:
	"""Spell an integer as a Coefficient."""
	return f"{number:+}" if abs(number) > 1 else {0: "", 1: "+", -1: "-"}[number]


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

LOOK_ALIKES = {
	**{0xFF01 + k: chr(0x21 + k) for k in range(94)},  # full-width ASCII
	**{0x2080 + k: str(k) for k in range(10)},  # subscripts, not superscripts
	**{0x1D44E + k: chr(0x61 + k) for k in range(26)},  # italic a to z
	0x210E: "h",  # italic h
	**dict.fromkeys((*range(0x2010, 0x2016), 0x2212, 0x30FC, 0xFE58, 0xFE63), "-"),
	**dict.fromkeys((0x2264, 0x2266, 0x2A7D), "<="),
	**dict.fromkeys((0x2265, 0x2267, 0x2A7E), ">="),
	**dict.fromkeys((0x200B, 0x200C, 0x200D, 0x2060, 0xFEFF), ""),  # zero width
}


def tidy(line: str) -> str:
	"""Undo look-alikes, capitals, spaces and padding; "4 2" keeps its gap."""
	words = (line if line.isascii() else line.translate(LOOK_ALIKES)).lower().split()
	if len(words) > 1:  # A judge's rows have no spaces.
		for k, after in enumerate(words[1:]):
			if after[0] in DIGITS and words[k][-1] in DIGITS:
				words[k] += " "
	return "".join(words).rstrip("\0\x1a")  # NUL and Ctrl-Z


# ---- Reading lines

MAX_SIZE = 1000
MAX_DIGITS = 100
MAX_LINE = 2**20

END, OVERLONG = "\n", "\r"  # No tidied line equals these markers.
MARKERS = {END: "the end of the input", OVERLONG: f"over {MAX_LINE} characters"}
UTF16_MARKS = (b"\xff\xfe", b"\xfe\xff", b"\xff", b"\xfe")  # peek may give half


class InputError(Exception):
	"""A fault in the line read last."""

	def __init__(self, expected: str, found: str) -> None:
		quoted = ascii(found if len(found) < 30 else f"{found[:12]}...{found[-12:]}")
		shown = MARKERS.get(found, quoted) if found else "nothing"
		if "\ufffd" in found or "\0" in found:  # bad bytes, or unmarked UTF-16
			shown += " (save the file as UTF-8)"
		super().__init__(f"expected {expected}, found {shown}")


class Lines:
	"""Non-blank lines, decoded, counted and tidied."""

	def __init__(self, source: io.BufferedReader) -> None:
		head = source.peek()[:2]
		codec = "utf-16" if head in UTF16_MARKS else "utf-8"
		# Rereading the end would take another Ctrl-D.
		self.text = io.TextIOWrapper(source if head else io.BytesIO(), codec, "replace")
		self.ahead, self.number = "", 0

	def peek(self) -> str:
		"""Return the next line, or a marker."""
		while not self.ahead:
			self.number += 1
			line = self.text.readline(MAX_LINE + 1)
			if len(line) > MAX_LINE:
				self.ahead = OVERLONG
			else:
				self.ahead = tidy(line) if line else END
		return self.ahead

	def take(self) -> str:
		"""Return the next line, and move past it."""
		line, self.ahead = self.peek(), ""
		return line


# ---- Scanning sums

ZEROS = ("0", "+0", "-0")
TO_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)  # Bytes translate fastest.
INDICES = [str(j + 1) for j in range(MAX_SIZE)]
COLUMNS = {mark + INDICES[j]: j for j in range(MAX_SIZE) for mark in ("", "_")}  # x_1


def scan_integer(text: str) -> int:
	"""Read an integer; int would take "1_0"."""
	digits = text[1:] if text[:1] in "+-" else text
	if digits.strip(DIGITS) or not 0 < len(digits) <= MAX_DIGITS:
		raise InputError(f"an integer of at most {MAX_DIGITS} digits", text)
	return int(text)


def scan_sum(text: str, x: str, n: int) -> Row:
	"""Read a sum over x1 to xn."""
	cells, indices = ([], []) if text in ZEROS else cut_sum(text, x)
	if indices == INDICES[:n]:  # Full rows skip the loop: a quarter less time.
		return cells
	row = [""] * n
	for index, cell in zip(indices, cells):
		if (j := COLUMNS.get(index, n)) >= n:
			raise InputError(f"{x}1 to {x}{n} (n is {n})", x + index)
		if row[j]:  # Repeats add up.
			cell = to_coefficient(int(to_numeral(row[j])) + int(to_numeral(cell)))
		row[j] = cell
	return row


def cut_sum(text: str, x: str) -> tuple[Row, list[str]]:
	"""Cut a sum into coefficients and indices."""
	line = text if text[:1] in ("+", "-") else "+" + text
	unsigned = line.replace("-", "+")
	if not is_plain(unsigned, x):  # Plain sums skip respell: half the time.
		line = respell(line, x)
	# "-x1+20x3" -> "x-x1x+20x3" -> "", "-", "1", "+20", "3"
	parts = line.replace("+", x + "+").replace("-", x + "-").split(x)
	cells = parts[1::2]
	too_long = b"0" * (MAX_DIGITS + 1) in line.encode().translate(TO_ZEROS)
	if too_long or "+0" in unsigned:  # Other numbers are right already.
		cells = [to_coefficient(scan_integer(to_numeral(cell))) for cell in cells]
	return cells, parts[2::2]


def is_plain(unsigned: str, x: str) -> bool:
	"""Check all terms at once: "+x1+20x3" less its digits is "+x+x"."""
	shape = unsigned.encode().translate(None, b"0123456789").decode()
	return shape == f"+{x}" * (len(shape) // 2) and f"+1{x}" not in unsigned


def respell(line: str, x: str) -> str:
	"""Check each term as typed, then turn "+-1*x2" into "-x2"."""
	line = line.replace("+-", "-")
	shapes = x, f"*{x}", f"{x}_", f"*{x}_"
	for term in line.replace("-", "+").split("+")[1:]:
		if term.strip(DIGITS) not in shapes or term[0] == "*":
			expected = f"terms like 2{x}1 with integer coefficients, joined by + or -"
			raise InputError(expected, term)
	return line.replace("*", "").replace(f"+1{x}", f"+{x}").replace(f"-1{x}", f"-{x}")


# ---- Scanning lines

# As typed -> as meant
INEQUALITIES = {">=": ">=", "=>": ">=", "<=": "<=", "=<": "<="}
RELATIONS = {**INEQUALITIES, "=": "=", "==": "="}
SIGNS = {r + zero: RELATIONS[r] + "0" for r in INEQUALITIES for zero in ZEROS}
SIGNS.update(arbitary="free", arbitrary="free", free="free")


def is_numbers(line: str) -> bool:
	"""Tell numbers, even "-2.0", from words and dates."""
	return line.lstrip("+-").replace(".", "", 1).replace(" ", "").isdigit()


def scan_count(line: str) -> int:
	"""Read T."""
	if not line.lstrip("+0").isdigit():
		raise InputError("the number of cases (1 or more)", line)
	return scan_integer(line)


def scan_sizes(line: str) -> tuple[int, int]:
	"""Read "n m"."""
	n, _, m = line.lstrip("\x1a").partition(" ")  # Joined DOS files leave a Ctrl-Z.
	if n.lstrip("0") not in INDICES or m.lstrip("0") not in INDICES:
		refuse_restriction(line)
		raise InputError(f"a case's n and m (1 to {MAX_SIZE})", line)
	return scan_integer(n), scan_integer(m)


def scan_goal(line: str) -> tuple[str, str]:
	"""Cut "max x1" or "maximize z = x1" into goal and objective."""
	goal = line[:3]
	rest = line[8:] if line[3:8] == "imize" else line[3:]
	if rest[1:2] == "=" and rest[0].isalpha():
		rest = rest[2:]
	if goal not in ("min", "max") or rest[:1].strip("xy").isalpha():  # as in "minimum"
		raise InputError("'min' or 'max', then a sum in x or y", line)
	return goal, rest


def scan_keyword(line: str, keyword: str) -> None:
	"""Read "with" or "under"."""
	if line != keyword:
		raise InputError(repr(keyword), line)


def scan_restriction(line: str, x: str, n: int) -> tuple[Row, str, Coefficient]:
	"""Read a row, relation and limit."""
	left = line.partition("=")[0].rstrip("<>!")
	right = line[len(left) :].lstrip("<>=!")
	relation = RELATIONS.get(line[len(left) : len(line) - len(right)])
	if not relation:
		raise InputError("a restriction with >=, <= or =", line)
	return scan_sum(left, x, n), relation, to_coefficient(scan_integer(right))


def refuse_restriction(line: str) -> None:
	"""Stop if this line after a case is a restriction."""
	try:
		scan_restriction(line, letter_of(line), MAX_SIZE)
	except InputError:
		return
	raise InputError("no restriction here (m may be too small)", line)


def letter_of(text: str) -> str:
	"""Choose x or y by the first variable."""
	return "y" if text.lstrip(DIGITS + "+-*")[:1] == "y" else "x"


# ---- Reading programs


def read_programs(lines: Lines) -> Iterator[Program]:
	"""Yield T cases or, with no T, all."""
	skip_title(lines)
	if " " in lines.peek():  # "n m", so no T
		while lines.peek() != END:
			yield read_program(lines)
	else:
		for _ in range(scan_count(lines.take())):
			yield read_program(lines)


def skip_title(lines: Lines) -> None:
	"""Skip a first line that is not numbers, if numbers come next."""
	if lines.peek() not in MARKERS and not is_numbers(lines.peek()):
		first, number = lines.take(), lines.number
		if not is_numbers(lines.peek().lstrip("\x1a")):
			lines.number = number
			raise InputError("T or 'n m' here or in the next line", first)


def read_program(lines: Lines) -> Program:
	"""Read one case."""
	n, m = scan_sizes(lines.take())
	if n * m > 500:  # PyPy frees earlier cases late.
		gc.collect(0)
	goal, objective = scan_goal(lines.take())
	costs = scan_sum(objective, letter_of(objective), n)
	scan_keyword(lines.take(), "with")
	x = letter_of(lines.peek() if objective in ZEROS else objective)  # 0 has no letter.
	signs = read_signs(lines, x, n)
	scan_keyword(lines.take(), "under")
	rows = [scan_restriction(lines.take(), x, n) for _ in range(m)]
	return Program(x, goal, costs, signs, *zip(*rows))


def read_signs(lines: Lines, x: str, n: int) -> list[str]:
	"""Read the n sign lines, in any order."""
	signs = [""] * n
	for _ in range(n):
		line = lines.take()
		sign = line[1:].lstrip(DIGITS + "_")
		j = COLUMNS.get(line[1 : len(line) - len(sign)], n)
		if line[0] != x or j >= n or signs[j] or sign not in SIGNS:
			each = f"one sign line (>=0, <=0 or arbitary) per variable (n is {n})"
			if line == "under":
				each += f"; {x}{signs.index('') + 1} has none"
			raise InputError(each, line)
		signs[j] = SIGNS[sign]
	return signs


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
Prints each linear program's dual. Ctrl-D ends typed input (Windows: Ctrl-Z, Enter).
"""


class Host(io.RawIOBase):
	"""sys.stdin or sys.stdout as bytes, never closed."""

	unread = b""  # the rest of a long line

	def __init__(self, stream: Any, method: str) -> None:
		buffer: Any = getattr(stream, "buffer", None)
		self.file = getattr(buffer, "raw", buffer)  # Buffers hide pauses and fail late.
		real = isinstance(self.file, (io.RawIOBase, io.BufferedIOBase))
		if issubclass(type(stream), io.TextIOWrapper):  # Mocks fool isinstance.
			real = hasattr(self.file, "readinto")
		elif method in dir(stream):
			# Editors only forward buffer, so dir omits it; a debugger's is a proxy.
			real &= "buffer" in dir(stream) and isinstance(buffer, io.IOBase)
		self.as_text = hasattr(stream, method) and not real

	def readable(self) -> bool:
		return True

	writable = readable

	def readinto(self, buffer: Any) -> Any:
		if self.as_text:
			try:
				line = self.unread or sys.stdin.readline(MAX_LINE).encode()
			except TypeError:  # It takes no size.
				line = sys.stdin.readline().encode()
			size = io.BytesIO(line).readinto(buffer)
			self.unread = line[size:]
		else:
			while (size := self.file.readinto(buffer)) is None:
				time.sleep(0.01)  # a non-blocking pause
		return size

	def write(self, data: Any) -> Any:
		try:
			if self.as_text:
				sys.stdout.write(str(data, "ascii"))
			sys.stdout.flush()
			return len(data) if self.as_text else self.file.write(data)
		except OSError as error:
			atexit.register(at_exit)
			if sys.platform == "win32" and error.errno == 22:  # EINVAL
				raise BrokenPipeError from error
			raise


def at_exit() -> None:
	"""Drop a failing stdout, or the status is 120."""
	try:
		sys.stdout.flush()
	except Exception:
		sys.stdout = None


def print_duals(lines: Lines, output: BinaryIO) -> None:
	"""Read, dualize and print each case."""
	answers = map(format_program, map(dualize, read_programs(lines)))
	try:
		for case, answer in enumerate(answers):
			output.write(b"\n" if case else b"")
			output.writelines(map(str.encode, answer))
			output.flush()
		refuse_restriction(lines.peek())
	except InputError as error:
		sys.exit(f"solution.py: line {lines.number}: {error}")
	if lines.peek() != END:
		warning = "text after the last case is ignored; T or m may be too small"
		print(f"solution.py: line {lines.number}: warning: {warning}", file=sys.stderr)


def main() -> None:
	"""Run the command."""
	sys.stderr = sys.stderr or io.StringIO()  # Else messages would go to stdout.
	arguments = [*filter(None, sys.argv[1:])]  # Some editors pass "".
	if arguments not in ([], ["-h"], ["--help"]):
		sys.stderr.write(USAGE)
		sys.exit(2)
	if None in (sys.stdin, sys.stdout):
		sys.exit("solution.py: a stream is closed")
	try:
		with io.BufferedWriter(Host(sys.stdout, "write"), 2**16) as output:
			if arguments:
				output.write(USAGE.encode())
			else:
				stdin = Host(sys.stdin, "readline")
				print_duals(Lines(io.BufferedReader(stdin)), output)
	except BrokenPipeError:
		pass  # as after `| head`
	except (OSError, UnicodeError) as error:
		sys.exit(f"solution.py: {error}")
	except KeyboardInterrupt:
		sys.exit(130)


if __name__ == "__main__":
	main()
