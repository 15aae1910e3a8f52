"""Families for `generate` that are tables: each step is drawn from a list of calls and keys, and the state is printed after it.

In a step, `{a,b}` is one of its choices, `{0..3}` a number, `{flag}` true or false, `{word}` a quoted word and `{new}` a fresh name.
"""

import re
from collections.abc import Callable
from itertools import count
from random import Random

from .mixes import FORGET_MODIFIERS, Steps, word

STEPS = 24
SHOWN = "show w; t.setFocus()"
ORDER = "Qt.SortOrder.{Ascending,Descending}Order"


def family(setup: str, signals: str, state: str, steps: str) -> Callable[[Random], Steps]:
    """`setup` and `steps` have one step a line, and `;` joins steps that are drawn together."""

    def generate(rng: Random) -> Steps:
        names = (f"n{number}" for number in count())

        def choose(match: re.Match) -> str:
            if bounds := re.fullmatch(r"(-?\d+)\.\.(\d+)", match[1]):
                return str(rng.randint(*map(int, bounds.groups())))
            return f'"{word(rng)}"' if match[1] == "word" else rng.choice({"flag": "true,false"}.get(match[1], match[1]).split(","))

        def expand(line: str) -> list[str]:
            line = line.replace("{new}", next(names)) if "{new}" in line else line
            return [each.strip() for each in re.sub(r"\{([^{}]*)\}", choose, line).split("; ")]

        for line in setup.strip().splitlines():
            yield from expand(line)
        if signals:
            yield f"watch {signals}"
        for line in rng.choices(steps.strip().splitlines(), k=STEPS):
            drawn = expand(line)
            yield from (*drawn, *([FORGET_MODIFIERS] if re.match(r"key \w+\+", drawn[-1]) else []), f"? [{state}]")

    return generate
