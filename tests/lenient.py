"""A second reading of imperfect input, by regular expressions.

It takes all that the script takes and more, but never joins digits that stand
apart and never drops a term. Text that it cannot read raises ValueError.
"""

import re
import unicodedata

from tests.reference import LP, dual, sense, show

SPELLINGS = [
    ("(?<=[0-9])=([<>])", r"\1="),
    ("(?<=[0-9])==", "="),
    (r"(?<=[0-9])\*(?=[xy])", ""),
    ("(?<=[xy])(?<!max)_(?=[0-9])", ""),
    ("^(min|max)(imize)?([^\\W\\d_]=)?", r"\1"),
]
# A first line of numbers is never a title.
NUMBERS = r"[-+]?[0-9]+(\.[0-9]+)?( [0-9]+)*"
TERM = r"([+-]*)([0-9]*)([xy])([0-9]+)"
SUM = f"{TERM}((?=[+-]){TERM})*"


def match(pattern, text):
    found = re.fullmatch(pattern, text)
    if not found:
        raise ValueError(f"{text!r} does not match {pattern}")
    return found.groups()


def plain(char):
    """Find the ASCII for a character from Unicode's data, not from a table."""
    name, category = unicodedata.name(char, ""), unicodedata.category(char)
    if category == "Pd" or name == "MINUS SIGN":
        return "-"
    if re.fullmatch("(LESS|GREATER)-THAN (OR|OVER) (SLANTED )?EQUAL TO", name):
        return "<=" if "LESS" in name else ">="
    italic = name.startswith("MATHEMATICAL ITALIC SMALL") or name == "PLANCK CONSTANT"
    if italic or name.startswith(("FULLWIDTH", "SUBSCRIPT")):
        return unicodedata.normalize("NFKC", char)
    return "" if category == "Cf" else char


def squeezed_lines(data):
    """Yield the lines without white space; a gap between digits becomes one space."""
    text = data.decode(errors="replace")
    text = re.sub(r"[^\0-\x7f]", lambda found: plain(found[0]), text).lower()
    for line in re.split("[\r\n]", text):
        line = re.sub(r"[\0\x1a\s]+\Z", "", line)
        line = re.sub("(?<![0-9]) | (?![0-9])", "", re.sub(r"\s+", " ", line))
        for typed, meant in SPELLINGS:
            line = re.sub(typed, meant, line)
        if line:
            yield line


def read_sum(text, n, letters):
    row = dict.fromkeys(range(1, n + 1), 0)
    match(f"[+-]*0+|{SUM}", text)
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

    n, m = map(int, take("\x1a*([0-9]+) ([0-9]+)"))
    goal, objective = take("(min|max)(.+)")
    take("with")
    signs = [take("([xy])([0-9]+)([<>]=[+-]*0+|arbitr?ary|free)") for _ in range(n)]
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
    if lines and not re.fullmatch(NUMBERS, lines[0]):
        del lines[0]
    try:
        counted = not lines or " " not in lines[0]
        cases = int(lines.pop(0) if lines else "") if counted else None
        while len(answers) < cases if counted else lines:
            answers.append(answer(lines))
    except ValueError:
        return answers, "fault"
    if lines and re.fullmatch(f"{SUM}[<>]?=-?[0-9]+", lines[0]):
        return answers, "fault"
    return answers, "leftover" if lines else "done"
