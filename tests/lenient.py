"""A second reading of imperfect input, by regular expressions.

It takes all that the script takes and more, but never joins digits that stand
apart and never drops a term. Text that it cannot read raises ValueError.
"""

import re

from tests.reference import LP, dual, sense, show

SWAPS = {"\u2212": "-", "\u2264": "<=", "\u2265": ">=", "\ufeff": "", "\x1a": ""}
TERM = r"([+-]*)([0-9]*)([xy])([0-9]+)"


def match(pattern, text):
    found = re.fullmatch(pattern, text)
    if not found:
        raise ValueError(f"{text!r} does not match {pattern}")
    return found.groups()


def squeezed_lines(data):
    """Yield the lines without white space; a gap between digits becomes one space."""
    text = data.decode(errors="replace").lower()
    for line in re.split("[\r\n]", text.translate(str.maketrans(SWAPS))):
        line = re.sub("(?<![0-9]) | (?![0-9])", "", re.sub(r"\s+", " ", line))
        if line:
            yield line


def read_sum(text, n, letters):
    row = dict.fromkeys(range(1, n + 1), 0)
    match(f"[+-]*0+|{TERM}((?=[+-]){TERM})*", text)
    for signs, size, letter, index in re.findall(TERM, text):
        if int(index) not in row:
            raise ValueError(f"no variable {index}")
        row[int(index)] += (-1) ** signs.count("-") * int(size or 1)
        letters.add(letter)
    return list(row.values())


def answer(lines):
    """Take one case off the front of a list of lines, and return its dual's text."""

    def take(pattern):
        return match(pattern, lines.pop(0) if lines else "")

    n, m = map(int, take("([0-9]+) ([0-9]+)"))
    goal, objective = take("(min|max)(.+)")
    take("with")
    signs = [take("([xy])([0-9]+)([<>]=[+-]*0+|arbitr?ary)") for _ in range(n)]
    take("under")
    rows = [take("([^<>=]+)([<>]?=)([+-]?[0-9]+)") for _ in range(m)]
    letters = {letter for letter, _, _ in signs}
    senses = {int(index): sense(bound) for _, index, bound in signs}
    c = read_sum(objective, n, letters)
    a = [read_sum(left, n, letters) for left, _, _ in rows]
    if len(letters) != 1 or sorted(senses) != list(range(1, n + 1)):
        raise ValueError("mixed letters, or not one sign line for each variable")
    x_senses = [senses[index] for index in sorted(senses)]
    row_senses = [sense(relation) for _, relation, _ in rows]
    lp = LP(goal, c, x_senses, a, row_senses, [int(b) for _, _, b in rows])
    return show(dual(lp), "y" if letters == {"x"} else "x")


def read(data):
    """Return the answers up to any fault, and "done", "leftover" or "fault"."""
    lines, answers = list(squeezed_lines(data)), []
    try:
        counted = not lines or " " not in lines[0]
        cases = int(lines.pop(0) if lines else "") if counted else None
        while len(answers) < cases if counted else lines:
            answers.append(answer(lines))
    except ValueError:
        return answers, "fault"
    return answers, "leftover" if lines else "done"
