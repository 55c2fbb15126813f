"""The printed dual obeys the duality theorems; no rule table is consulted."""

import itertools
import operator
import random
import unittest

from tests import reference
from tests.generate import judge_file, random_program
from tests.running import run

# With a totally unimodular matrix of at most 2 x 2 and other numbers up to 2, a
# finite optimum is reached at an integer point within this distance on each axis.
RADIUS = 4


def dot(left, right):
    return sum(map(operator.mul, left, right))


def holds(value, sense, limit):
    return {1: value >= limit, -1: value <= limit, 0: value == limit}[sense]


def values(lp, radius):
    """List the objective at each feasible point of the integer grid."""
    axes = {1: range(radius + 1), -1: range(-radius, 1), 0: range(-radius, radius + 1)}
    return [
        dot(lp.c, x)
        for x in itertools.product(*(axes[sense] for sense in lp.x_senses))
        if all(holds(dot(a, x), s, b) for a, s, b in zip(lp.a, lp.row_senses, lp.b))
    ]


def optimum(goal, found):
    return (min if goal == "min" else max)(found, default=None)


def is_totally_unimodular(a):
    if any(abs(entry) > 1 for row in a for entry in row):
        return False
    return len(a) * len(a[0]) < 4 or abs(a[0][0] * a[1][1] - a[0][1] * a[1][0]) < 2


def is_true_optimum(lp, best):
    """By convexity, an optimum that a wider grid cannot improve is the true one."""
    if best is None or not is_totally_unimodular(lp.a):
        return False
    return best == optimum(lp.goal, values(lp, RADIUS + 1))


def tiny_programs():
    rng = random.Random(5)
    for _ in range(800):
        n, m = rng.randint(1, 2), rng.randint(1, 2)
        matrix = random_program(rng, n, m, rng.choice((1, 1, 3)), 0.8).a
        yield random_program(rng, n, m, 2, 0.8)._replace(a=matrix)


def with_wrong_rule(primal, dual, goal, part, right, wrong):
    """Spoil a dual as one wrong cell in the table of rules would."""
    if primal.goal != goal:
        return dual
    senses = [wrong if sense == right else sense for sense in getattr(dual, part)]
    return dual._replace(**{part: senses})


class Duality(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.pairs = [
            (primal, reference.parse(iter(run(judge_file([primal])).out.splitlines())))
            for primal in tiny_programs()
        ]

    def check_theorems(self, pairs):
        """Return how many feasible points were compared and how many optima met."""
        compared = optima = 0
        for primal, dual in pairs:
            by_goal = {lp.goal: values(lp, RADIUS) for lp in (primal, dual)}
            for low, high in itertools.product(by_goal["max"], by_goal["min"]):
                self.assertLessEqual(low, high, primal)
                compared += 1
            best = optimum(primal.goal, by_goal[primal.goal])
            if is_true_optimum(primal, best):
                self.assertEqual(optimum(dual.goal, by_goal[dual.goal]), best, primal)
                optima += 1
        return compared, optima

    def test_weak_and_strong_duality(self):
        compared, optima = self.check_theorems(self.pairs)
        self.assertGreater(compared, 5000)
        self.assertGreater(optima, 150)

    def test_every_wrong_rule_would_be_caught(self):
        for goal, part in itertools.product(("min", "max"), ("x_senses", "row_senses")):
            for right, wrong in itertools.permutations((-1, 0, 1), 2):
                rule = goal, part, right, wrong
                spoiled = ((p, with_wrong_rule(p, d, *rule)) for p, d in self.pairs)
                with self.subTest(rule):
                    self.assertRaises(AssertionError, self.check_theorems, spoiled)
