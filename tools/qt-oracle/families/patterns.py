"""Regular expressions: random patterns, options, kinds of match, damaged patterns and wildcards."""

import json
from random import Random

from .mixes import Steps

R = "QRegularExpression"
OPTIONS = "CaseInsensitive DotMatchesEverything Multiline ExtendedPatternSyntax InvertedGreediness DontCapture UseUnicodeProperties".split()
ATOMS = r"a a b b c A é 1 . . \d \w \w \s \W \S \D \h \n \. \x61 [ab] [^a] [a-c1] [^\s\d] [\Wb] []a] [[:alpha:]] [[:^digit:]x] \p{L} \P{Ll} \Qa.\E \R".split() + [" "]
ANCHORS = r"^ $ \b \B \A \z \Z (?i) (?-i) (?s) (?m) (?#x)".split()
STATE = "m.hasMatch(), m.hasPartialMatch(), m.capturedTexts(), m.capturedStart(), m.capturedEnd(), m.capturedStart(1), m.lastCapturedIndex()"


def pattern(rng: Random, depth: int = 0) -> str:
    def term() -> str:
        kind = rng.random()
        if kind < 0.1:
            return rng.choice(ANCHORS)
        if kind < 0.15:
            return f"(?{rng.choice(['=', '!', '<=', '<!'])}{''.join(rng.choices(ATOMS, k=rng.randint(1, 2)))})"
        opening = rng.choice(["", "", "?:", "?>", "?i:", f"?<n{rng.randint(0, 99)}>", f"?P<p{rng.randint(0, 99)}>"])
        atom = f"({opening}{pattern(rng, depth + 1)})" if kind < 0.35 and depth < 2 else rng.choice(ATOMS)
        return atom + (rng.choice(["*", "+", "?", "{2}", "{1,2}"]) + rng.choice(["", "", "", "?", "+"]) if rng.random() < 0.35 else "")

    return "|".join("".join(term() for _ in range(rng.randint(1, 3))) for _ in range(rng.choice([1, 1, 1, 2])))


def text(rng: Random, letters: str, most: int) -> str:
    return json.dumps("".join(rng.choices(letters, k=rng.randint(0, most))), ensure_ascii=False)


def matches(rng: Random) -> Steps:
    for _ in range(4):
        options = " | ".join(f"{R}.PatternOption.{each}Option" for each in rng.sample(OPTIONS, rng.randint(0, 2)) or ["NoPattern"])
        yield f"r = new {R}({json.dumps(pattern(rng), ensure_ascii=False)}, {options})"
        yield "? [r.isValid(), r.captureCount(), r.namedCaptureGroups()]"
        for kind in ("NormalMatch", rng.choice(["NormalMatch", "PartialPreferCompleteMatch", "PartialPreferFirstMatch"])):
            option = rng.choice(["NoMatchOption"] * 3 + ["AnchorAtOffsetMatchOption"])
            yield f"m = r.match({text(rng, 'aaabbcAB1é .' + chr(10), 8)}, {rng.choice([0, 0, 0, 1, -2])}, {R}.MatchType.{kind}, {R}.MatchOption.{option})"
            yield f"? [{STATE}, m.isValid(), m.matchType(), m.matchOptions()]"
        yield f"i = r.globalMatch({text(rng, 'aaabbcAB1é .' + chr(10), 10)})"
        yield "? [" + ", ".join(["i.hasNext(), i.peekNext().capturedStart(), i.next().captured()"] * 3) + "]"


def errors(rng: Random) -> Steps:
    for _ in range(8):
        whole = pattern(rng)
        at = rng.randint(0, len(whole))
        damaged = whole[:at] + rng.choice(["", "", "(", ")", "[", "*", "{2,1}", "\\2"]) + whole[at + rng.randint(0, 1):]
        yield f"r = new {R}({json.dumps(damaged, ensure_ascii=False)})"
        yield "? [r.isValid(), r.errorString(), r.patternErrorOffset()]"


def wildcards(rng: Random) -> Steps:
    for _ in range(6):
        wildcard = json.dumps("".join(rng.choices(["*", "*", "?", "a", "B", ".", "/", "[ab]", "[!a]", "[", "]", "\\", "+", "-"], k=rng.randint(1, 4))))
        option = f"{R}.WildcardConversionOption.{rng.choice(['Default', 'Unanchored', 'NonPath'])}WildcardConversion"
        yield f"r = {R}.fromWildcard({wildcard}, Qt.CaseSensitivity.Case{rng.choice(['S', 'Ins'])}ensitive, {option})"
        yield f"? [r.pattern(), r.isValid(), r.match({text(rng, 'aAb./', 3)}).hasMatch(), {R}.escape({text(rng, 'a_1 .*é(-', 5)})]"


FAMILIES = {"pattern-matches": matches, "pattern-errors": errors, "wildcards": wildcards}
