"""Random Qt Linguist files, and what they translate."""

import json
from random import Random

from .mixes import Steps

LANGUAGES = "de en_GB fr pt pt_BR pt_PT ja tr ru uk pl cs sl ro lt lv mk mt is ga gd cy ar he zh_CN".split()
TEXTS = ["eins", " a b ", "&amp;Öffnen &lt;b&gt;", "%n x", "%Ln y", "a<byte value='x9'/>b<byte value='27'/>", "<![CDATA[<i>]]>", "&#x1F600;", ""]


def message(rng: Random) -> str:
    kind = rng.choice(["", "", "", " type='unfinished'", " type='vanished'", " type='obsolete'"])
    head = f"<source>{rng.choice(['a', 'b', '%n c'])}</source>" + rng.choice(["", "", "<comment>k</comment>", "<comment>l</comment>", "<extracomment>k</extracomment>"])
    if "%n" not in head:
        return f"<message>{head}<translation{kind}>{rng.choice(TEXTS)}</translation></message>"
    forms = "".join(f"<numerusform>{index}{rng.choice(TEXTS)}</numerusform>" for index in range(6))
    return f"<message numerus='yes'>{head}<translation{kind}>{forms}</translation></message>"


def translations(rng: Random) -> Steps:
    contexts = "".join(f"<context><name>{name}</name>{''.join(message(rng) for _ in range(5))}</context>" for name in "AB")
    text = f"<!DOCTYPE TS><TS version='2.1' language='{rng.choice(LANGUAGES)}'>{contexts}</TS>"
    yield f"t = translator({json.dumps(text, ensure_ascii=False)})"
    yield "QApplication.installTranslator(t)"
    for _ in range(16):
        source, comment = rng.choice(["a", "b", "%n c", "%n c"]), rng.choice(["null", '"k"', '"l"'])
        n = rng.choice([*range(-1, 24), 100, 101, 102, 111, 122]) if "%n" in source else -1
        yield f'? QApplication.translate("{rng.choice("AB")}", "{source}", {comment}, {n})'
    yield "? [t.language(), QApplication.removeTranslator(t), QApplication.removeTranslator(t)]"


FAMILIES = {"translations": translations}
