"""Input as people save and type it gets the same answer as the clean file."""

import io
import itertools
import re
import unittest

from tests import reference
from tests.running import ANSWER, SAMPLE, run

TYPESET = SAMPLE.replace("-", "\u2212").replace("<=", "\u2264").replace(">=", "\u2265")


def spaced(space):
    text = SAMPLE.replace(" ", space).replace("\n", f"{space}\n{space}")
    for token in "+", "-", "<=", ">=":
        text = text.replace(token, space + token + space)
    return text.replace("3x2=3", space.join(["3", "x2", "=", "3"]))


def each(old, codes):
    """Name a file for each character that may stand for `old`."""
    return {f"U+{code:04X}": SAMPLE.replace(old, chr(code)) for code in codes}


SPACES = [0x9, 0xB, 0xC, 0x85, 0xA0, 0x1680, *range(0x2000, 0x200B), 0x202F, 0x3000]
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
ITALICS = {ord("a") + k: 0x1D44E + k for k in range(26)}
ITALICS[ord("h")] = 0x210E  # Unicode leaves its place in the run unassigned.
TITLES = [
    "Sample Input",
    "# case 1",
    "# min x1",
    "=====",
    "Maximum flow",
    "Without T",
    "max flow 2",
    "title\x1a",
    "\x002",
    "\x1a2",
    "\x1a2 1",
    "2024-05-06",
    "06.05.2024",
    "-----",
    "min x1",
    "2590 Linear Programming Dual",
    "\u6837\u4f8b 1",
]

FILES = {
    "UTF-8 with a mark": "\ufeff" + SAMPLE,
    "a mark on a blank line": "\ufeff\n" + SAMPLE,
    "UTF-16 LE": ("\ufeff" + TYPESET.replace("\n", "\r\n")).encode("utf-16-le"),
    "UTF-16 BE": ("\ufeff" + TYPESET).encode("utf-16-be"),
    "CRLF": SAMPLE.replace("\n", "\r\n"),
    "CR": SAMPLE.replace("\n", "\r"),
    "mixed line ends": SAMPLE.replace("\n", "\r", 5).replace("\n", "\r\n", 5),
    "no last newline": SAMPLE.rstrip(),
    "Ctrl-Z": SAMPLE + "\x1a",
    "Ctrl-Z on the last line": SAMPLE.rstrip() + "\x1a",
    "Ctrl-Z, then blank lines": SAMPLE + "\x1a\r\n\r\n",
    "no blank lines": SAMPLE.replace("\n\n", "\n"),
    "blank lines everywhere": "\n" + SAMPLE.replace("\n", "\n \t\n\n"),
    "spaces": spaced("  "),
    **{f"U+{code:04X}": spaced(chr(code)) for code in [*SPACES, 0x2028, 0x205F]},
    "a space wherever one may stand": re.sub(r"(?<!\d)|(?!\d)", " ", SAMPLE),
    "minx1": SAMPLE.replace("min ", "min").replace("max ", "max").replace(" a", "a"),
    **each("-", [*range(0x2010, 0x2016), 0x2212, 0x30FC, 0xFE58, 0xFE63, 0xFF0D]),
    **each("<=", [0x2264, 0x2266, 0x2A7D]),
    **each(">=", [0x2265, 0x2267, 0x2A7E]),
    **{f"zero width {c!a}": c.join(SAMPLE) for c in "\u200b\u200c\u200d\u2060\ufeff"},
    "full width": SAMPLE.translate(FULL_WIDTH),
    "full-width capitals": SAMPLE.upper().translate(FULL_WIDTH),
    "italics": SAMPLE.translate(ITALICS),
    "the gap for italic h": SAMPLE.replace("h", "\U0001d455"),
    "subscripts": re.sub(r"x(\d)", lambda x: "x" + chr(0x2080 + int(x[1])), SAMPLE),
    **{f"title {title!a}": f"\n{title}\n{SAMPLE}" for title in TITLES},
    "a title, no T": "Sample Input" + SAMPLE[1:],
    "a title, Ctrl-Z, no T": "Sample Input\n\x1a" + SAMPLE[1:].lstrip(),
    "a title, T with a plus": "Sample Input\n+" + SAMPLE,
    "a title in GBK": f"\u6837\u4f8b 1\n{SAMPLE}".encode("gbk"),
    "a title in cp1252": f"Entr\xe9e\n{SAMPLE}".encode("cp1252"),
    "a title in UTF-16": f"Sample Input\n{SAMPLE}".encode("utf-16"),
    "NULs": SAMPLE + "\0" * 512,
    "NULs on the last line": SAMPLE.rstrip() + "\0\0",
    "mixed padding, no T": SAMPLE[1:] + "\x1a\0\n \0\n\x1a",
    "padding on every line": SAMPLE.replace("\n", "\0 \x1a\n"),
    "capitals": SAMPLE.upper(),
    "arbitrary": SAMPLE.replace("arbitary", "arbitrary"),
    "typeset characters": TYPESET,
    "sign order": SAMPLE.replace("x1>=0\nx2 arbitary", "x2 arbitary\nx1>=0"),
    "signed bounds": SAMPLE.replace("\nx1>=0", "\nx1>=-0").replace("<=0", "<=+0"),
    "T with a plus": "+" + SAMPLE,
    "T with zeros": "00" + SAMPLE,
    "sizes with zeros": SAMPLE.replace("\n1 1\n", "\n01 001\n"),
    "no T line": SAMPLE[1:],
    "no T line, a tab in n m": SAMPLE[1:].replace(" ", "\t"),
}

# A spelling, and what it stands for. Each is tried in x, in y and in capitals.
SPELLED = "2 3\nmin 2x1-3x2\nwith\nx1>=0\nx2 arbitary\nunder\nx1<=1\nx2>=2\n4x2=3\n"
SPELLINGS = [
    ("=>", ">="),
    ("=<", "<="),
    ("> =", ">="),
    ("= <", "<="),
    ("=\u200b=3", "=3"),
    ("==3", "=3"),
    ("2*x1", "2x1"),
    ("4 * x_2", "4x2"),
    ("x_1", "x1"),
    ("x 1", "x1"),
    ("free", "arbitary"),
    ("minimize", "min"),
    ("maximize", "max"),
    ("min z =", "min"),
    ("max z =", "max"),
    ("maximize z=", "max"),
    *((f"min {letter} =", "min") for letter in "wixy\u03b6\U0001d467"),
    ("minimize i =", "min"),
]

# A restriction over x1..x3, and the same in the judge's form.
RESTRICTIONS = {
    "1x1-1x2=1": "x1-x2=1",
    "x1+0x2-0x3=1": "x1=1",
    "0x1=1": "0=1",
    "+3x2=+3": "3x2=3",
    "x1+-2x2=1": "x1-2x2=1",
    "+ - x1 + - 2 x2 = - 1": "-x1-2x2=-1",
    "+ 3 x1 + -1 x2 + 0 x3>=4": "3x1-x2>=4",
    "x\u2082+10x\u2081=1\u200b2": "10x1+x2=12",
    "1*x_1+-1*x2+0*x_3==1": "x1-x2=1",
    "11x1-21x2+-01*x3=1": "11x1-21x2-x3=1",
    "x_1+x1=<1": "2x1<=1",
    "-0=-0": "0=0",
    "+ 0 <= 0": "0<=0",
    "x3+2x1-x2>=1": "2x1-x2+x3>=1",
    "x1+x1=1": "2x1=1",
    "x1+x2+x2=1": "x1+2x2=1",
    "3x1+x2-2x1=1": "x1+x2=1",
    "x1+x2-x1-x2=1": "0=1",
    "007x1-01x2=010": "7x1-x2=10",
    f"1x1+{'9' * 100}x2=-{'9' * 100}": f"x1+{'9' * 100}x2=-{'9' * 100}",
    "x1=1".center(2**20 - 1) + "\n": "x1=1",  # the longest line
}

LEFTOVERS = {
    "words": b"thanks\n",
    "a rule": b"=====\n",
    "a numbered rule": b"=== 1 ===\n",
    "an equation": b"time = 1\n",
    "another case": SAMPLE[3:].encode(),
    "bad bytes": b"\xff\x00\n",
    "text after Ctrl-Z": b"\x1amore\n",
    "a strict inequality": b"x1<7\n",
    "an overlong line": b" " * 3_000_000,
}


def reference_dual(case):
    """Answer one case in the judge's form without the script."""
    return "".join(reference.answers(["1", *case.splitlines()]))


class Trickle(io.BytesIO):
    """A pipe that gives one byte at a time."""

    def readinto(self, buffer):
        return super().readinto(memoryview(buffer)[:1])


class Accepted(unittest.TestCase):
    def test_files(self):
        for name, data in FILES.items():
            with self.subTest(name):
                self.assertNotEqual(data, SAMPLE)
                self.assertEqual(run(data), (0, ANSWER, ""))

    def test_files_that_arrive_byte_by_byte(self):
        for name, data in FILES.items():
            with self.subTest(name):
                stream = Trickle(data if isinstance(data, bytes) else data.encode())
                self.assertEqual(run(stream), (0, ANSWER, ""))

    def test_spellings(self):
        for (typed, meant), letter in itertools.product(SPELLINGS, "xy"):
            clean = SPELLED.replace("min", "max") if meant == "max" else SPELLED
            answer = reference_dual(clean)
            if letter == "y":
                answer = re.sub(r"y(?=\d)", "x", answer)
            texts = clean, clean.replace(meant, typed)
            clean, text = (re.sub("(?<!a)x", letter, text) for text in texts)
            with self.subTest(typed, letter=letter):
                self.assertNotEqual(text, clean)
                self.assertEqual(run(text), (0, answer, ""))
                self.assertEqual(run(text.upper()), (0, answer, ""))

    def test_files_joined_by_cat(self):
        for codec in "utf-8-sig", "utf-16":
            data = SAMPLE[1:].encode(codec) * 2
            self.assertEqual(run(data), (0, f"{ANSWER}\n{ANSWER}", ""))

    def test_dos_files_joined_by_cat(self):
        for cases in SAMPLE[1:], SAMPLE[1:].lstrip():
            data = (cases.replace("\n", "\r\n") + "\x1a") * 2
            self.assertEqual(run(data), (0, f"{ANSWER}\n{ANSWER}", ""))

    def test_every_subscript_digit(self):
        signs = "".join(f"x{j}>=0\n" for j in range(1, 11))
        clean = f"10 1\nmin x9\nwith\n{signs}under\nx10=1\n"
        lowered = {ord(str(k)): 0x2080 + k for k in range(10)}
        typed = re.sub(r"x\d+", lambda name: name[0].translate(lowered), clean)
        self.assertEqual(run(typed), (0, reference_dual(clean), ""))

    def test_a_title_that_starts_like_a_byte_order_mark(self):
        for codec, title in ("koi8-r", "\u0427\u0430"), ("cp1251", "\u044f"):
            self.assertEqual(run(f"{title}\n{SAMPLE}".encode(codec)), (0, ANSWER, ""))

    def test_restrictions_come_back_from_the_dual_in_the_judges_form(self):
        head = "3 1\nmin x1\nwith\nx1>=0\nx2>=0\nx3>=0\nunder\n"
        for typed, printed in RESTRICTIONS.items():
            with self.subTest(printed):
                dual = run(head + typed)
                self.assertEqual(dual, (0, reference_dual(head + printed), ""))
                self.assertEqual(run(dual.out).out, f"{head}{printed}\n")

    def test_each_case_has_its_own_letter(self):
        primal = "1 1\nmin {0}\nwith\n{1}1>=0\nunder\n2{1}1>=3\n"
        dual = "1 1\nmax 3{1}1\nwith\n{1}1>=0\nunder\n2{1}1<={0}\n"
        cases = [("0", "y"), ("0", "x"), ("-5 y1", "y"), ("x1", "x"), ("0y1", "y")]
        duals = [("0", "x"), ("0", "y"), ("-5", "x"), ("1", "y"), ("0", "x")]
        cases += [("-0", "y"), ("+0", "y"), ("+-2*y_1", "y")]
        duals += [("0", "x"), ("0", "x"), ("-2", "x")]
        result = run("".join(primal.format(*case) for case in cases))
        self.assertEqual(result, (0, "\n".join(dual.format(*d) for d in duals), ""))

    def test_more_than_forty_cases(self):
        result = run("100" + SAMPLE[1:] * 50)
        self.assertEqual(result, (0, "\n".join([ANSWER] * 50), ""))

    def test_text_after_the_last_case_gets_a_warning(self):
        warning = (
            "solution.py: line 22: warning: "
            "text after the last case is ignored; T or m may be too small\n"
        )
        for name, rest in LEFTOVERS.items():
            with self.subTest(name):
                result = run(SAMPLE.encode() + b"\n" + rest)
                self.assertEqual(result, (0, ANSWER, warning))
        below_padding = run(SAMPLE + "\n\x1a\nmore\n")
        self.assertEqual(below_padding, (0, ANSWER, warning.replace("22", "23")))
