"""Bad input gets status 1 and one line that names the place and the cause."""

import io
import unittest

from tests.running import run

GOOD = "1 1\nmin x1\nwith\nx1>=0\nunder\nx1>=1\n"
GOOD_DUAL = "1 1\nmax y1\nwith\ny1>=0\nunder\ny1<=1\n"
SECOND = "3 2\nmin 2x1-x3\nwith\nx1>=0\nx2 arbitary\nx3<=0\nunder\nx1+x2>=0\n3x2=3\n"
LINES = f"2\n\n{GOOD}\n{SECOND}".splitlines()
T, SIZES, GOAL, WITH, SIGN, LAST_SIGN, UNDER, ROW = 1, 10, 11, 12, 14, 15, 16, 17

CASES = "the number of cases (1 or more)"
START = "T or 'n m' here or in the next line"
N_M = "a case's n and m (1 to 1000)"
MIN_MAX = "'min' or 'max', then a sum in x or y"
VARIABLE = "x1 to x3 (n is 3)"
TERM = "terms like 2x1 with integer coefficients, joined by + or -"
INTEGER = "an integer of at most 100 digits"
SIGNS = "one sign line (>=0, <=0 or arbitary) per variable (n is 3)"
RELATION = "a restriction with >=, <= or ="
SMALL_M = "no restriction here (m may be too small)"
UTF8 = " (save the file as UTF-8)"
OVERLONG = "over 1048576 characters"
HUGE, HUGE_SHOWN = "9" * 101, "999999999999...999999999999"

# The line to replace, its new text, what is expected there, and what is found.
FAULTS = [
    (T, "0", CASES, "0"),
    (T, "-2", CASES, "-2"),
    (T, "2.0", CASES, "2.0"),
    (T, "\u0662", INTEGER, "\u0662"),
    (T, HUGE, INTEGER, HUGE_SHOWN),
    (T, "3 2 1", N_M, "3 2 1"),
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
    (SIZES, "_3 2", N_M, "_3 2"),
    (GOAL, "mix x1", MIN_MAX, "mixx1"),
    (GOAL, "x1", MIN_MAX, "x1"),
    (GOAL, "minimum x1", MIN_MAX, "minimumx1"),
    (GOAL, "maximise x1", MIN_MAX, "maximisex1"),
    (GOAL, "minimizing x1", MIN_MAX, "minimizingx1"),
    (GOAL, "maxmize 3x1", MIN_MAX, "maxmize3x1"),
    (GOAL, "maxi 3x1", MIN_MAX, "maxi3x1"),
    (GOAL, "maximized 3x1", MIN_MAX, "maximized3x1"),
    (GOAL, "min z = imize x1", MIN_MAX, "minz=imizex1"),
    (GOAL, "min \u04451", MIN_MAX, "min\u04451"),  # Cyrillic, though it looks like x
    (GOAL, "min 2z1", TERM, "2z1"),
    (GOAL, "max xx1+5x2", TERM, "xx1"),
    (GOAL, "max ax1+bx2", MIN_MAX, "maxax1+bx2"),
    (GOAL, "max x", VARIABLE, "x"),
    (GOAL, "min", TERM, ""),
    (GOAL, "min 5", TERM, "5"),
    (GOAL, "min x1+5", TERM, "5"),
    (GOAL, "min x1>=0", TERM, "x1>=0"),
    (GOAL, "min z1", MIN_MAX, "minz1"),
    (GOAL, "min cost = x1", MIN_MAX, "mincost=x1"),
    (GOAL, "min 2=x1", TERM, "2=x1"),
    (GOAL, "min z=w=x1", MIN_MAX, "minz=w=x1"),
    (GOAL, "min w=", TERM, ""),
    (GOAL, "max_2x1", TERM, "_2x1"),
    (GOAL, "min *x1", TERM, "*x1"),
    (GOAL, "min y1+x2", TERM.replace("x", "y"), "x2"),
    (GOAL, "min x1+y2", TERM, "y2"),
    (GOAL, "min y4", "y1 to y3 (n is 3)", "y4"),
    (WITH, "where", "'with'", "where"),
    (SIGN - 1, "x2 arbitery", SIGNS, "x2arbitery"),
    (SIGN - 1, "x2", SIGNS, "x2"),
    (SIGN, "x2>=1", SIGNS, "x2>=1"),
    (SIGN, "x2>=0 0", SIGNS, "x2>=0 0"),
    (SIGN, "x2>0", SIGNS, "x2>0"),
    (SIGN, "x2=0", SIGNS, "x2=0"),
    (SIGN, "x2 free_", SIGNS, "x2free_"),
    (SIGN, "x2==0", SIGNS, "x2==0"),
    (SIGN, "x__2>=0", SIGNS, "x__2>=0"),
    (SIGN, "x2_>=0", SIGNS, "x2_>=0"),
    (SIGN, "x_1=>0", SIGNS, "x_1=>0"),
    (SIGN, "x2", SIGNS, "x2"),
    (SIGN, "x4>=0", SIGNS, "x4>=0"),
    (SIGN, "y2>=0", SIGNS, "y2>=0"),
    (SIGN, "-x2>=0", SIGNS, "-x2>=0"),
    (SIGN, "x1>=0", SIGNS, "x1>=0"),
    (SIGN, "x2,x3>=0", SIGNS, "x2,x3>=0"),
    (SIGN, "under", SIGNS + "; x2 has none", "under"),
    (LAST_SIGN, "under", SIGNS + "; x3 has none", "under"),
    (LAST_SIGN, "x2 free", SIGNS, "x2free"),
    (UNDER, "x2 free", "'under'", "x2free"),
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
    (ROW, "x1*x2>=2", TERM, "x1*x2"),
    (ROW, "x1-*x2>=2", TERM, "*x2"),
    (ROW, "2*x_1+1.5*x_2>=2", TERM, "1.5*x_2"),
    (ROW, "x__1>=2", TERM, "x__1"),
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
    (ROW, "x1=>=4", RELATION, "x1=>=4"),
    (ROW, "x1==>4", RELATION, "x1==>4"),
    (ROW, "x1===4", RELATION, "x1===4"),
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
    (ROW, "2*x_4>=2", VARIABLE, "x_4"),
    (ROW, "x_>=2", VARIABLE, "x_"),
    (ROW, "0x4>=2", VARIABLE, "x4"),
    (ROW, "x1+y2>=2", TERM, "y2"),
    (ROW, "y1+y2>=2", TERM, "y1"),
    (ROW, "x1>=2;", INTEGER, "2;"),
    (ROW, "x1>=2\x1a1", INTEGER, "2\x1a1"),
    (ROW, "\x1ax1>=2", TERM, "\x1ax1"),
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
]

# The same, where the encoding may be the cause.
BAD_BYTES = [
    (SIGN, "x2\udca1\udcdd0", SIGNS, "x2\ufffd\ufffd0"),  # GBK's >=
    (ROW, "x1\x00>=2", TERM, "x1\x00"),
    (ROW, "x1>=2\x001", INTEGER, "2\x001"),
    (ROW, "x1>=2\udcff", INTEGER, "2\ufffd"),  # the byte FF
    (ROW, "x1 \udc96 x2>=2", TERM, "x1\ufffdx2"),  # cp1252's en dash
]

# How many lines have been read, and what is expected next.
PLACES = [
    (0, CASES),
    (2, N_M),
    (SIZES - 1, N_M),
    (GOAL - 1, MIN_MAX),
    (WITH - 1, "'with'"),
    (SIGN - 1, SIGNS),
    (UNDER - 1, "'under'"),
    (ROW, RELATION),
]


def refusal(line, expected, found):
    printed = GOOD_DUAL if line >= SIZES else ""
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
    def check_edits(self, faults, advice=""):
        for line, text, expected, found in faults:
            edited = [*LINES[: line - 1], text, *LINES[line:]]
            shown = ascii(found) if found else "nothing"
            result = refusal(line, expected, shown + advice)
            for end in "\n", "\r\n", "\r":
                with self.subTest(text[:30], end=end):
                    data = end.join(edited).encode(errors="surrogateescape")
                    self.assertEqual(run(data), result)

    def test_faults(self):
        self.check_edits(FAULTS)

    def test_bad_bytes_get_advice(self):
        self.check_edits(BAD_BYTES, UTF8)

    def test_a_variable_whose_sign_line_may_yet_come_is_not_blamed(self):
        for extra in "x1<=4", "x1>=0":
            lines = [*LINES[: SIGN - 1], extra, *LINES[SIGN - 1 :]]
            self.assertEqual(run("\n".join(lines)), refusal(SIGN, SIGNS, ascii(extra)))

    def test_early_ends(self):
        for count, expected in PLACES:
            with self.subTest(expected):
                text = "".join(line + "\n" for line in LINES[:count])
                result = refusal(count + 1, expected, "the end of the input")
                self.assertEqual(run(text), result)

    def test_a_line_one_character_too_long(self):
        for count, expected in PLACES:
            with self.subTest(expected):
                lines = [*LINES[:count], LINES[count].center(2**20), ""]
                result = refusal(count + 1, expected, OVERLONG)
                self.assertEqual(run("\n".join(lines)), result)

    def test_a_huge_t_only_ends_early(self):
        result = refusal(SIZES, N_M, "the end of the input")
        self.assertEqual(run(f"{10**30}\n\n{GOOD}\n"), result)

    def test_without_t_all_text_must_be_cases(self):
        result = refusal(SIZES, N_M, "'thanks'")
        self.assertEqual(run(f"{GOOD}\n\n\nthanks\n"), result)

    def test_utf16_cut_inside_a_character(self):
        data = "\n".join(LINES).encode("utf-16") + b"5"
        self.assertEqual(run(data), refusal(ROW + 1, INTEGER, r"'3\ufffd'" + UTF8))

    def test_utf16_without_a_mark(self):
        for codec, result in [
            ("utf-16-le", refusal(3, N_M, r"'\x001\x00\x001'" + UTF8)),
            ("utf-16-be", refusal(1, START, r"'\x002'" + UTF8)),
        ]:
            self.assertEqual(run("\n".join(LINES).encode(codec)), result)

    def test_utf16_without_a_mark_gets_the_advice_however_it_starts(self):
        for codec in "utf-16-le", "utf-16-be":
            for start in "1\n", "1\r\n", "10\n", "", "Title\n1\n":
                with self.subTest(codec, start=start):
                    status, out, err = run((start + GOOD).encode(codec))
                    self.assertEqual((status, out), (1, ""))
                    self.assertIn(UTF8, err)

    def test_a_restriction_after_the_last_case(self):
        for row in "x1<=6", "x101<=3", "-2x1+x4=0", "y1>=1", "0=0", "2*y_1=>1":
            for head in "1\n\n\n", "\n\n\n":
                with self.subTest(row, head=head):
                    result = refusal(SIZES, SMALL_M, ascii(row))
                    self.assertEqual(run(f"{head}{GOOD}{row}\n"), result)

    def test_with_no_numbers_in_two_lines_either_may_be_the_fault(self):
        body = GOOD.partition("\n")[2]
        for first, rest, quoted in [
            ("n=2 m=1", body, "'n=2m=1'"),
            ("2,1", body, "'2,1'"),
            ("min x1", "with\n", "'minx1'"),
            ("11 1min x1withx1>=0", "", "'11 1minx1withx1>=0'"),
            ("sample", f"input\n1\n{GOOD}", "'sample'"),
            ("Title", f"2,1\n{body}", "'title'"),
        ]:
            with self.subTest(first):
                self.assertEqual(run(f"{first}\n{rest}"), refusal(1, START, quoted))
                spread = f"\n\n{first}\n\n{rest}"
                self.assertEqual(run(spread), refusal(3, START, quoted))

    def test_a_title_in_cp1252_above_a_mistyped_start(self):
        result = refusal(1, START, r"'entr\ufffde'" + UTF8)
        self.assertEqual(run("Entr\xe9e\n2,1\n".encode("cp1252")), result)

    def test_bad_numbers_below_a_title_are_the_fault(self):
        for numbers, expected in ("0", CASES), ("1001 1", N_M):
            result = refusal(2, expected, ascii(numbers))
            self.assertEqual(run(f"Title\n{numbers}\n{GOOD}"), result)

    def test_a_line_that_never_ends(self):
        for char in "9 \x00":
            with self.subTest(char):
                result = refusal(1, CASES, OVERLONG)
                self.assertEqual(run(Endless(char.encode())), result)
