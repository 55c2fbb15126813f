"""After random edits, the script refuses cleanly or agrees with a lenient reading."""

import collections
import random
import re
import unittest

from tests import lenient
from tests.generate import judge_file, random_program
from tests.running import run

PIECES = [
    *(char.encode() for char in "0011223789++--xxyX<>=   \t\n\r_.e\0\x0c\x1a"),
    *(char.encode() for char in "\xa0\xb2\u0663\u2212\u2264\ufeff"),
    *(b"\xe2", b"\x80", b"+x1", b"-2x2", b"+0x1", b"+-"),
    *(char.encode() for char in "**__!#z\u2003\u3000\u200b\u2060\u2013\u2010\uff0d"),
    *(char.encode() for char in "\u2266\u2a7e\u2081\u2082\xb9\uff11\uff38\uff1d\uff0a"),
    *(b"=>", b"=<", b"==", b"z=", b"imize", b"free", b"\nx1<=6\n", b"Title\n"),
]
# Faults must also land beside the spellings, so some files start out with them.
HABITS = [
    (">=", "=>"),
    ("<=", " = < "),
    ("(?<=[0-9])=", "=="),
    ("(?<=[0-9])x", "*x"),
    ("x(?=[0-9])", "x_"),
    ("x1", "x\u2081"),
    ("[+-]", r" \g<0> "),
    ("-", "+-"),
    ("min|max", r"\g<0>imize z ="),
    ("min|max", r"\g<0> w ="),
    ("x", "\U0001d465"),
    ("h", "\u210e"),
    ("arbitary", "free"),
    ("(?<!a)x", "y"),
    (r"\A", "Sample Input\n"),
    (r"\A", "2024-05-06\n"),
]


def mutate(rng, data):
    """Insert, replace, delete or repeat a few bytes; now and then, cut the rest."""
    at = rng.randrange(len(data) + 1)
    head, tail, piece = data[:at], data[at:], rng.choice(PIECES)
    edits = [piece + tail, piece + tail[1:], tail[1:], tail[:3] + tail, b""]
    return head + rng.choices(edits, weights=(8, 4, 4, 2, 1))[0]


def mutants(seed, count):
    rng = random.Random(seed)
    for _ in range(count):
        shapes = [(rng.choice((1, 2, 3, 11)), rng.randint(1, 3)) for _ in range(2)]
        largest, density = rng.choice((2, 120)), rng.choice((0.5, 1))
        text = judge_file([random_program(rng, *s, largest, density) for s in shapes])
        text = rng.choice((text, text[1:]))
        for clean, typed in rng.sample(HABITS, rng.choice((0, 0, 1, 4))):
            text = re.sub(clean, typed, text)
        data = text.encode()
        for _ in range(rng.choice((1, 1, 2, 3))):
            data = mutate(rng, data)
        yield data


class Mutations(unittest.TestCase):
    def check(self, data):
        """Compare the two readings, and return what the script made of the text."""
        status, out, err = run(data)
        answers, ending = lenient.read(data)
        if status:
            self.assertRegex(err, r"\Asolution.py: line \d+: expected .+, found .+\n\Z")
            whole_cases = ["\n".join(answers[:k]) for k in range(len(answers) + 1)]
            self.assertIn(out, whole_cases, data)
            return "refused"
        self.assertNotEqual(ending, "fault", data)
        self.assertEqual(out, "\n".join(answers), data)
        if ending == "leftover":
            self.assertIn("warning", err, data)
        return "answered"

    def test_mutants(self):
        outcomes = collections.Counter(map(self.check, mutants(2590, 3000)))
        self.assertGreater(outcomes["answered"], 200)
        self.assertGreater(outcomes["refused"], 200)
