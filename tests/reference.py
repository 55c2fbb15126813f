"""A plain solution that trusts its input and shares no code with the script.

It reads a character at a time, keeps integers, and derives the rules from signs
instead of a table. A sense is +1 for >=, -1 for <=, and 0 for = or a free variable.
"""

import sys
from collections import namedtuple

LP = namedtuple("LP", "goal c x_senses a row_senses b")


def sense(line):
    return (">" in line) - ("<" in line)


def parse_sum(text, n):
    row = [0] * n
    sign, size, index = 1, "", None
    for char in text + "+":
        if char in "+-":
            if index:
                row[int(index) - 1] = sign * int(size or "1")
            sign, size, index = (1 if char == "+" else -1), "", None
        elif char in "xy":
            index = ""
        elif index is None:
            size += char
        else:
            index += char
    return row


def parse(lines):
    """Read one case from an iterator of non-blank lines."""
    n, m = map(int, next(lines).split())
    lines = (line.replace(" ", "") for line in lines)
    goal, objective = (line := next(lines))[:3], line[3:]
    next(lines)
    x_senses = [sense(next(lines)) for _ in range(n)]
    next(lines)
    rows = [next(lines) for _ in range(m)]
    a = [parse_sum(row.split("=")[0].rstrip("<>"), n) for row in rows]
    b = [int(row.split("=")[1]) for row in rows]
    return LP(goal, parse_sum(objective, n), x_senses, a, [*map(sense, rows)], b)


def dual(lp):
    direction = 1 if lp.goal == "min" else -1
    return LP(
        goal="max" if lp.goal == "min" else "min",
        c=lp.b,
        x_senses=[direction * s for s in lp.row_senses],
        a=[[row[j] for row in lp.a] for j in range(len(lp.c))],
        row_senses=[-direction * s for s in lp.x_senses],
        b=lp.c,
    )


def show_sum(row, letter):
    text = ""
    for index, value in enumerate(row, 1):
        if value < 0:
            text += "-"
        elif value > 0 and text:
            text += "+"
        if abs(value) > 1:
            text += str(abs(value))
        if value:
            text += letter + str(index)
    return text or "0"


def show(lp, letter):
    lines = [f"{len(lp.c)} {len(lp.b)}", f"{lp.goal} {show_sum(lp.c, letter)}", "with"]
    for index, s in enumerate(lp.x_senses, 1):
        lines.append(letter + str(index) + {1: ">=0", -1: "<=0", 0: " arbitary"}[s])
    lines.append("under")
    for row, s, b in zip(lp.a, lp.row_senses, lp.b):
        lines.append(show_sum(row, letter) + {1: ">=", -1: "<=", 0: "="}[s] + str(b))
    return "\n".join(lines) + "\n"


def answers(source):
    """Yield the output for each case of a judge's file, given as lines."""
    lines = filter(None, map(str.strip, source))
    for case in range(int(next(lines))):
        yield ("\n" if case else "") + show(dual(parse(lines)), "y")


if __name__ == "__main__":
    sys.stdout.writelines(answers(sys.stdin))
