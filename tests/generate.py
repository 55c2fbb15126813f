"""Random programs and judge's files."""

from tests.reference import LP, show


def random_program(rng, n, m, largest, density):
    """Make a program in which about `density` of the numbers are not zero."""

    def numbers(count):
        return [
            rng.choice((-1, 1)) * rng.randint(1, largest) * (rng.random() < density)
            for _ in range(count)
        ]

    return LP(
        goal=rng.choice(("min", "max")),
        c=numbers(n),
        x_senses=rng.choices((-1, 0, 1), k=n),
        a=[numbers(n) for _ in range(m)],
        row_senses=rng.choices((-1, 0, 1), k=m),
        b=numbers(m),
    )


def judge_file(programs):
    """Write programs as the judge does."""
    return f"{len(programs)}\n" + "".join("\n" + show(lp, "x") for lp in programs)
