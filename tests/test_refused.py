"""Bad input gets status 1 and one line that names the place and the cause."""

import io
import unittest

from tests.running import run

GOOD = "1 1\nmin x1\nwith\nx1>=0\nunder\nx1>=1\n"
ANSWER = "1 1\nmax y1\nwith\ny1>=0\nunder\ny1<=1\n"
SECOND = "3 2\nmin 2x1-x3\nwith\nx1>=0\nx2 arbitary\nx3<=0\nunder\nx1+x2>=0\n3x2=3\n"
LINES = f"2\n\n{GOOD}\n{SECOND}".splitlines()
T, SIZES, GOAL, WITH, SIGN, LAST_SIGN, UNDER, ROW = 1, 10, 11, 12, 14, 15, 16, 17

CASES = "the number of cases (1 or more)"
N_M = "n and m (1 to 1000) for case 2 of 2"
MIN_MAX = "'min' or 'max'"
VARIABLE = "a variable from x1 to x3"
TERM = "a term like 2x1"
INTEGER = "an integer"
BOUND = "'>=0', '<=0' or 'arbitary'"
RELATION = "a restriction with >=, <= or ="
SHORT_NUMBER = "a number of at most 100 digits"
SHORT_LINE = "a line of at most 1048576 characters"
HUGE, HUGE_SHOWN = "9" * 101, "999999999999...999999999999"

# The line to replace, its new text, what is expected there, and what is found.
FAULTS = [
    (T, "two", CASES, "two"),
    (T, "0", CASES, "0"),
    (T, "-2", CASES, "-2"),
    (T, "\u0662", CASES, "\u0662"),
    (T, HUGE, SHORT_NUMBER, HUGE_SHOWN),
    (SIZES, "3", N_M, "3"),
    (SIZES, "3 2 1", N_M, "3 2 1"),
    (SIZES, "3,2", N_M, "3,2"),
    (SIZES, "0 2", N_M, "0 2"),
    (SIZES, "3 -2", N_M, "3 -2"),
    (SIZES, "1001 2", N_M, "1001 2"),
    (SIZES, "3 99999999999", N_M, "3 99999999999"),
    (SIZES, "3 \xb2", INTEGER, "\xb2"),
    (SIZES, "\ufeff3 2", N_M, "\ufeff3 2"),
    (GOAL, "minimize x1", MIN_MAX, "minimize x1"),
    (GOAL, "mix x1", MIN_MAX, "mix x1"),
    (GOAL, "x1", MIN_MAX, "x1"),
    (GOAL, "min", TERM, ""),
    (GOAL, "min 5", TERM, "5"),
    (GOAL, "min x1+5", TERM, "5"),
    (GOAL, "min x1>=0", VARIABLE, "x1>=0"),
    (GOAL, "min z1", VARIABLE, "z1"),
    (GOAL, "min y1+x2", "a variable from y1 to y3", "x2"),
    (WITH, "where", "'with'", "where"),
    (WITH, "wi th", "'with'", "wi th"),
    (SIGN, "x2>=1", BOUND, ">=1"),
    (SIGN, "x2>=0 0", BOUND, ">=0 0"),
    (SIGN, "x2>0", BOUND, ">0"),
    (SIGN, "x2=0", BOUND, "=0"),
    (SIGN, "x2 free", BOUND, "free"),
    (SIGN, "x2", BOUND, ""),
    (SIGN, "x4>=0", VARIABLE, "x4"),
    (SIGN, "y2>=0", VARIABLE, "y2"),
    (SIGN, "-x2>=0", "a sign line for x2", "-x2>=0"),
    (SIGN, "x1>=0", "a sign line for x2", "x1>=0"),
    (LAST_SIGN, "under", "a sign line for x3", "under"),
    (UNDER, "x3<=0", "'under'", "x3<=0"),
    (ROW, "x1-1>=2", TERM, "1"),
    (ROW, "x1+0>=2", TERM, "0"),
    (ROW, "0+x1>=2", TERM, "0"),
    (ROW, "1>=0", TERM, "1"),
    (ROW, "x1>=x2", INTEGER, "x2"),
    (ROW, "1.5x1>=2", TERM, "1.5x1"),
    (ROW, "1/2x1>=2", TERM, "1/2x1"),
    (ROW, "2*x1>=2", TERM, "2*x1"),
    (ROW, "1e3x1>=2", VARIABLE, "e3x1"),
    (ROW, "x1>=2.0", INTEGER, "2.0"),
    (ROW, "x1<2", RELATION, "x1<2"),
    (ROW, "x1+x2", RELATION, "x1+x2"),
    (ROW, "x1<=2<=3", INTEGER, "2<=3"),
    (ROW, "x1==2", INTEGER, "=2"),
    (ROW, "x1=>2", INTEGER, ">2"),
    (ROW, "x1<>=2", VARIABLE, "x1<"),
    (ROW, "x1> =2", VARIABLE, "x1>"),
    (ROW, "x1x2>=2", VARIABLE, "x1x2"),
    (ROW, "x1 2x2>=2", VARIABLE, "x1 2x2"),
    (ROW, "x1+x>=2", VARIABLE, "x"),
    (ROW, "x1+>=2", TERM, ""),
    (ROW, "x1++x2>=2", TERM, ""),
    (ROW, "x1--x2>=2", TERM, ""),
    (ROW, "x1-+x2>=2", TERM, ""),
    (ROW, ">=2", TERM, ""),
    (ROW, "x1>=", INTEGER, ""),
    (ROW, "x1>=-", INTEGER, "-"),
    (ROW, "x1>=--2", INTEGER, "--2"),
    (ROW, "x0>=2", VARIABLE, "x0"),
    (ROW, "x01>=2", VARIABLE, "x01"),
    (ROW, "x1+x2+3x4>=2", VARIABLE, "x4"),
    (ROW, "0x4>=2", VARIABLE, "x4"),
    (ROW, "x1+y2>=2", VARIABLE, "y2"),
    (ROW, "y1+y2>=2", VARIABLE, "y1"),
    (ROW, "x1>=2;", INTEGER, "2;"),
    (ROW, "x1\x00>=2", VARIABLE, "x1\x00"),
    (ROW, "x1>=2\x0c", INTEGER, "2\x0c"),
    (ROW, "x1>=2\x1a", INTEGER, "2\x1a"),
    (ROW, "x1>=2\udcff", INTEGER, "2\ufffd"),  # the byte FF
    (ROW, "x1\u2013x2>=2", VARIABLE, "x1\u2013x2"),
    (ROW, "1 2x1>=2", TERM, "1 2x1"),
    (ROW, "x1<=4 2", INTEGER, "4 2"),
    (ROW, "x1<=4\xa0200", INTEGER, "4 200"),
    (ROW, "1_0x1>=2", TERM, "1_0x1"),
    (ROW, "x1>=1_0", INTEGER, "1_0"),
    (ROW, "\uff12x1>=2", TERM, "\uff12x1"),
    (ROW, "x\u0661>=2", VARIABLE, "x\u0661"),
    (ROW, "x1>=\u0663", INTEGER, "\u0663"),
    (ROW, "x1>=2\xb2", INTEGER, "2\xb2"),
    (ROW, f"{HUGE}x1>=2", SHORT_NUMBER, HUGE_SHOWN),
    (ROW, f"x1>={HUGE * 50}", SHORT_NUMBER, HUGE_SHOWN),
    (ROW, f"x{HUGE * 50}>=2", VARIABLE, "x" + HUGE_SHOWN[1:]),
    (ROW, "x1+" * 400_000 + "x1>=2", SHORT_LINE, "x1+x1+x1+x1+...+x1+x1+x1+x1"),
]

# How many lines the input has, and what is expected next.
EARLY_ENDS = [
    (0, CASES),
    (2, "n and m (1 to 1000) for case 1 of 2"),
    (SIZES - 1, N_M),
    (GOAL - 1, MIN_MAX),
    (WITH - 1, "'with'"),
    (SIGN - 1, "a sign line for x2"),
    (UNDER - 1, "'under'"),
    (ROW, RELATION),
]


def refusal(line, expected, found):
    printed = ANSWER if line >= SIZES else ""
    return 1, printed, f"solution.py: line {line}: expected {expected}, found {found}\n"


class Endless(io.RawIOBase):
    """A line that never ends. Reading too far into it fails the test."""

    def __init__(self, byte):
        self.byte, self.count = byte, 0

    def readable(self):
        return True

    def readinto(self, buffer):
        self.count += len(buffer)
        assert self.count < 2_000_000, "read far past the limit"
        buffer[:] = self.byte * len(buffer)
        return len(buffer)


class Refused(unittest.TestCase):
    def test_faults(self):
        for line, text, expected, found in FAULTS:
            edited = [*LINES[: line - 1], text, *LINES[line:]]
            result = refusal(line, expected, ascii(found) if found else "nothing")
            for end in "\n", "\r\n", "\r":
                with self.subTest(text[:30], end=end):
                    data = end.join(edited).encode(errors="surrogateescape")
                    self.assertEqual(run(data), result)

    def test_early_ends(self):
        for count, expected in EARLY_ENDS:
            with self.subTest(expected):
                text = "".join(line + "\n" for line in LINES[:count])
                result = refusal(count + 1, expected, "the end of the input")
                self.assertEqual(run(text), result)

    def test_a_huge_t_only_ends_early(self):
        expected = f"n and m (1 to 1000) for case 2 of {10**30}"
        result = refusal(SIZES, expected, "the end of the input")
        self.assertEqual(run(f"{10**30}\n\n{GOOD}\n"), result)

    def test_without_t_all_text_must_be_cases(self):
        result = refusal(SIZES, "n and m (1 to 1000) for a case", "'thanks'")
        self.assertEqual(run(f"{GOOD}\n\n\nthanks\n"), result)

    def test_utf16_cut_inside_a_character(self):
        data = "\n".join(LINES).encode("utf-16") + b"5"
        self.assertEqual(run(data), refusal(ROW + 1, INTEGER, r"'3\ufffd'"))

    def test_a_line_that_never_ends(self):
        for char in "9 \x00":
            with self.subTest(char):
                result = refusal(1, SHORT_LINE, ascii(f"{char * 12}...{char * 12}"))
                self.assertEqual(run(Endless(char.encode())), result)
