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
N_M = "a case's n and m (1 to 1000)"
MIN_MAX = "'min' or 'max'"
VARIABLE = "x1 to x3 (n is 3)"
TERM = "terms like 2x1 with integer coefficients, joined by + or -"
INTEGER = "an integer of at most 100 digits"
SIGNS = "one sign line (>=0, <=0 or arbitary) per variable (n is 3), then 'under'"
RELATION = "a restriction with >=, <= or ="
SMALL_M = "no restriction here (m may be too small)"
UTF8 = "text (save the file as UTF-8)"
SHORT_LINE = "a line of at most 1048576 characters"
HUGE, HUGE_SHOWN = "9" * 101, "999999999999...999999999999"

# The line to replace, its new text, what is expected there, and what is found.
FAULTS = [
    (T, "0", CASES, "0"),
    (T, "-2", CASES, "-2"),
    (T, "2.0", CASES, "2.0"),
    (T, "\u0662", INTEGER, "\u0662"),
    (T, HUGE, INTEGER, HUGE_SHOWN),
    (T, "min x1", CASES, "minx1"),
    (T, "Maximize z = 2*y1", CASES, "max2y1"),
    (T, "with", CASES, "with"),
    (T, "x1 free", CASES, "x1arbitary"),
    (T, "under", CASES, "under"),
    (T, "x1 + x2 <= 4", CASES, "x1+x2<=4"),
    (T, "title\x1a", UTF8, "title\x1a"),
    (SIZES, "3", N_M, "3"),
    (SIZES, "3 2 1", N_M, "3 2 1"),
    (SIZES, "3,2", N_M, "3,2"),
    (SIZES, "0 2", N_M, "0 2"),
    (SIZES, "3 -2", N_M, "3-2"),
    (SIZES, "1001 2", N_M, "1001 2"),
    (SIZES, "3 99999999999", N_M, "3 99999999999"),
    (SIZES, "3 \xb2", N_M, "3\xb2"),
    (SIZES, "case 2", N_M, "case2"),
    (SIZES, "x1 <= 6", SMALL_M, "x1<=6"),
    (SIZES, " " * 2**20, SHORT_LINE, " " * 12 + "..." + " " * 11 + "\n"),
    (GOAL, "mix x1", MIN_MAX, "mixx1"),
    (GOAL, "x1", MIN_MAX, "x1"),
    (GOAL, "min", TERM, ""),
    (GOAL, "min 5", TERM, "5"),
    (GOAL, "min x1+5", TERM, "5"),
    (GOAL, "min x1>=0", TERM, "x1>=0"),
    (GOAL, "min z1", TERM, "z1"),
    (GOAL, "min w=x1", TERM, "w=x1"),
    (GOAL, "max_2x1", TERM, "_2x1"),
    (GOAL, "min *x1", TERM, "*x1"),
    (GOAL, "min y1+x2", TERM.replace("x", "y"), "x2"),
    (GOAL, "min y4", "y1 to y3 (n is 3)", "y4"),
    (WITH, "where", "'with'", "where"),
    (SIGN, "x2>=1", SIGNS, "x2>=1"),
    (SIGN, "x2>=0 0", SIGNS, "x2>=0 0"),
    (SIGN, "x2>0", SIGNS, "x2>0"),
    (SIGN, "x2=0", SIGNS, "x2=0"),
    (SIGN, "x2 free_", SIGNS, "x2arbitary_"),
    (SIGN, "x2", SIGNS, "x2"),
    (SIGN, "x4>=0", SIGNS, "x4>=0"),
    (SIGN, "y2>=0", SIGNS, "y2>=0"),
    (SIGN, "-x2>=0", SIGNS, "-x2>=0"),
    (SIGN, "x1>=0", SIGNS, "x1>=0"),
    (SIGN, "x2,x3>=0", SIGNS, "x2,x3>=0"),
    (SIGN, "x2\udca1\udcdd0", UTF8, "x2\ufffd\ufffd0"),  # GBK's >=
    (LAST_SIGN, "under", SIGNS, "under"),
    (UNDER, "x3<=0", SIGNS, "x3<=0"),
    (ROW, "x1-1>=2", TERM, "1"),
    (ROW, "x1+0>=2", TERM, "0"),
    (ROW, "0+x1>=2", TERM, "0"),
    (ROW, "1>=0", TERM, "1"),
    (ROW, "x1>=x2", INTEGER, "x2"),
    (ROW, "1.5x1>=2", TERM, "1.5x1"),
    (ROW, "-x2+-1.5x1>=2", TERM, "1.5x1"),
    (ROW, "1/2x1>=2", TERM, "1/2x1"),
    (ROW, "1e3x1>=2", TERM, "1e3x1"),
    (ROW, "r1: x1>=2", TERM, "r1:x1"),
    (ROW, "2(x1+x2)>=2", TERM, "2(x1"),
    (ROW, "x1+*x2>=2", TERM, "*x2"),
    (ROW, "2**x1>=2", TERM, "2**x1"),
    (ROW, "2*3x1>=2", TERM, "2*3x1"),
    (ROW, "x1*2>=2", TERM, "x1*2"),
    (ROW, "x1*x2>=2", TERM, "x1x2"),
    (ROW, "x__1>=2", TERM, "x_1"),
    (ROW, "x1_2>=2", TERM, "x1_2"),
    (ROW, "x1\xb2>=2", TERM, "x1\xb2"),
    (ROW, "x\xb9>=2", TERM, "x\xb9"),
    (ROW, "x1>=2.0", INTEGER, "2.0"),
    (ROW, "x1<4", RELATION, "x1<4"),
    (ROW, "x1+x2", RELATION, "x1+x2"),
    (ROW, "x1+x2!=4", RELATION, "x1+x2!=4"),
    (ROW, "x1\u22604", RELATION, "x1\u22604"),
    (ROW, "x1<=>4", RELATION, "x1<=>4"),
    (ROW, "x1<>=4", RELATION, "x1<>=4"),
    (ROW, "x1<==4", RELATION, "x1<==4"),
    (ROW, "x1=>=4", RELATION, "x1>==4"),
    (ROW, "x1==>4", RELATION, "x1=>4"),
    (ROW, "x1===4", RELATION, "x1==4"),
    (ROW, "x1<=2<=3", INTEGER, "2<=3"),
    (ROW, "x1x2>=2", TERM, "x1x2"),
    (ROW, "x3 + 3x1 5x2 >= 2", TERM, "3x1 5x2"),
    (ROW, "x1+x>=2", VARIABLE, "x"),
    (ROW, "x1+>=2", TERM, ""),
    (ROW, "x1++x2>=2", TERM, ""),
    (ROW, "x1--x2>=2", TERM, ""),
    (ROW, "x1-+x2>=2", TERM, ""),
    (ROW, "x1++-x2>=2", TERM, ""),
    (ROW, "x1+--x2>=2", TERM, ""),
    (ROW, ">=2", TERM, ""),
    (ROW, "x1>=", INTEGER, ""),
    (ROW, "x1>=-", INTEGER, "-"),
    (ROW, "x1>=--2", INTEGER, "--2"),
    (ROW, "x0>=2", VARIABLE, "x0"),
    (ROW, "x01>=2", VARIABLE, "x01"),
    (ROW, "x1+x2+3x4>=2", VARIABLE, "x4"),
    (ROW, "x1+x2+x3+x4>=2", VARIABLE, "x4"),
    (ROW, "x1+x2+x>=2", VARIABLE, "x"),
    (ROW, "0x4>=2", VARIABLE, "x4"),
    (ROW, "x1+y2>=2", TERM, "y2"),
    (ROW, "y1+y2>=2", TERM, "y1"),
    (ROW, "x1>=2;", INTEGER, "2;"),
    (ROW, "x1\x00>=2", TERM, "x1\x00"),
    (ROW, "x1>=2\x00", UTF8, "x1>=2\x00"),
    (ROW, "x1>=2\x1a", UTF8, "x1>=2\x1a"),
    (ROW, "x1>=2\udcff", UTF8, "2\ufffd"),  # the byte FF
    (ROW, "x1 \udc96 x2>=2", UTF8, "x1\ufffdx2"),  # cp1252's en dash
    (ROW, "1 2x1>=2", TERM, "1 2x1"),
    (ROW, "x\u2081 2>=2", TERM, "x1 2"),
    (ROW, "x1<=4 2", INTEGER, "4 2"),
    (ROW, "x1<=4 \u200b\t\uff12", INTEGER, "4 2"),
    (ROW, "x1<=4\xa0200", INTEGER, "4 200"),
    (ROW, "1_0x1>=2", TERM, "1_0x1"),
    (ROW, "x1>=1_0", INTEGER, "1_0"),
    (ROW, "x\u0661>=2", TERM, "x\u0661"),
    (ROW, "x1>=\u0663", INTEGER, "\u0663"),
    (ROW, "x1>=2\xb2", INTEGER, "2\xb2"),
    (ROW, f"{HUGE}x1>=2", INTEGER, HUGE_SHOWN),
    (ROW, f"x1>={HUGE * 50}", INTEGER, HUGE_SHOWN),
    (ROW, f"x{HUGE * 50}>=2", VARIABLE, "x" + HUGE_SHOWN[1:]),
    (ROW, "x1+" * 400_000 + "x1>=2", SHORT_LINE, "x1+x1+x1+x1+...+x1+x1+x1+x1"),
]

# How many lines the input has, and what is expected next.
EARLY_ENDS = [
    (0, CASES),
    (2, N_M),
    (SIZES - 1, N_M),
    (GOAL - 1, MIN_MAX),
    (WITH - 1, "'with'"),
    (SIGN - 1, SIGNS),
    (UNDER - 1, SIGNS),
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
        result = refusal(SIZES, N_M, "the end of the input")
        self.assertEqual(run(f"{10**30}\n\n{GOOD}\n"), result)

    def test_without_t_all_text_must_be_cases(self):
        result = refusal(SIZES, N_M, "'thanks'")
        self.assertEqual(run(f"{GOOD}\n\n\nthanks\n"), result)

    def test_utf16_cut_inside_a_character(self):
        data = "\n".join(LINES).encode("utf-16") + b"5"
        self.assertEqual(run(data), refusal(ROW + 1, UTF8, r"'3\ufffd'"))

    def test_utf16_without_a_mark(self):
        for codec, found in ("utf-16-le", "2\0"), ("utf-16-be", "\x002\0"):
            data = "\n".join(LINES).encode(codec)
            self.assertEqual(run(data), refusal(1, UTF8, ascii(found)))

    def test_a_restriction_after_the_last_case(self):
        for row in "x1<=6", "-2x1+x4=0", "y1>=1", "0=0":
            for head in "1\n\n\n", "\n\n\n":
                with self.subTest(row, head=head):
                    result = refusal(SIZES, SMALL_M, ascii(row))
                    self.assertEqual(run(f"{head}{GOOD}{row}\n"), result)

    def test_a_second_title(self):
        result = refusal(2, CASES, "'input'")
        self.assertEqual(run(f"Sample\nInput\n1\n{GOOD}"), result)

    def test_a_line_that_never_ends(self):
        for char in "9 \x00":
            with self.subTest(char):
                result = refusal(1, SHORT_LINE, ascii(f"{char * 12}...{char * 12}"))
                self.assertEqual(run(Endless(char.encode())), result)
