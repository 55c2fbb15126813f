"""Legal input gets the exact dual."""

import random
import unittest

import solution
from tests import reference
from tests.generate import judge_file, random_program
from tests.running import SAMPLES, lines_of, run, run_process


def random_files():
    rng = random.Random(2590)
    for largest in (1, 2, 12, 10**9, 10**100 - 1):
        for density in (0, 0.1, 0.5, 0.95, 1):
            sizes = [(rng.randint(1, 13), rng.randint(1, 13)) for _ in range(10)]
            yield judge_file([random_program(rng, *s, largest, density) for s in sizes])
    for n, m in (100, 100), (1, 100), (100, 1), (1000, 2), (2, 1000):
        yield judge_file([random_program(rng, n, m, 100, d) for d in (0.5, 1)])


class Answers(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.files = list(random_files())

    def test_samples(self):
        inputs = sorted(SAMPLES.glob("*.in"))
        self.assertIn(SAMPLES / "sample.in", inputs)
        for path in inputs:
            with self.subTest(path.name):
                answer = path.with_suffix(".out").read_bytes().decode()
                self.assertEqual(run_process(path.read_text()), (0, answer, ""))

    def test_random_files_against_the_reference(self):
        for number, text in enumerate(self.files):
            with self.subTest(number):
                answer = "".join(reference.answers(text.splitlines()))
                self.assertTrue(run(text) == (0, answer, ""))  # A diff would crawl.

    def test_largest_legal_file(self):
        rng = random.Random(40)
        programs = [random_program(rng, 100, 100, 10**9, 1) for _ in range(4)]
        answers = [reference.show(reference.dual(lp), "y") for lp in programs]
        result = run_process(judge_file(programs * 10))
        self.assertTrue(result == (0, "\n".join(answers * 10), ""))

    def test_dual_of_the_dual_is_the_primal(self):
        for number, text in enumerate(self.files):
            with self.subTest(number):
                primal = text.partition("\n\n")[2]
                self.assertTrue(run(run(text).out) == (0, primal, ""))

    def test_the_calls_work_one_by_one(self):
        text = "1\n2 1\nmin x1\nwith\nx1>=0\nx2<=0\nunder\n2x1-x2=3\n"
        (primal,) = solution.read_programs(lines_of(text))
        pieces = ["1 2\n", "max 3y1\nwith\n", "y1 arbitary\n", "under\n"]
        self.assertEqual(
            list(solution.format_program(solution.dualize(primal))),
            [*pieces, "2y1<=1\n", "-y1>=0\n"],
        )

    def test_a_program_can_be_built_in_three_ways(self):
        fields = {
            "letter": "x",
            "goal": "max",
            "costs": ["+2"],
            "signs": ["free"],
            "matrix": [["-"]],
            "relations": ["<="],
            "limits": [""],
        }
        filled = solution.Program()
        for name, value in fields.items():
            setattr(filled, name, value)
        built = solution.Program(*fields.values()), solution.Program(**fields)
        for program in (filled, *built):
            text = "".join(solution.format_program(program))
            self.assertEqual(text, "1 1\nmax 2x1\nwith\nx1 arbitary\nunder\n-x1<=0\n")
