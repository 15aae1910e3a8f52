"""Random HTML and Markdown, read into a QTextDocument whose blocks are printed."""

import json
from random import Random

from .mixes import Steps, word

TAGS = ["b", "strong", "i", "em", "u", "s", "sub", "sup", "code", 'a href="http://x.test/a"', 'font color="red"', 'span class="note"',
        'span style="font-weight:600"', 'span style="color:#008000"', 'span style="font-style:italic"', 'span id="key"']
RULES = [".note { color: blue }", "p.lead { font-style: italic }", "li { font-weight: bold }", "td b { color: #800000 }",
         "h1, h2 { color: gray }", "#key { font-weight: bold }", "p > i { color: #123456 }", ".lead { text-align: right }"]


def several(rng: Random, most: int) -> range:
    return range(rng.randint(1, most))


def html_text(rng: Random, depth: int = 0) -> str:
    def piece() -> str:
        if depth < 2 and rng.random() < 0.35:
            tag = rng.choice(TAGS)
            return f"<{tag}>{html_text(rng, depth + 1)}</{tag.split()[0]}>"
        return rng.choice([word(rng)] * 8 + ["&lt;&amp;", "a&nbsp;b", "a<br>b", '<img src="i.png">'])

    return rng.choice([" ", " ", "", "\n  "]).join(piece() for _ in several(rng, 3))


def html_list(rng: Random, depth: int = 0) -> str:
    tag = rng.choice(["ul", "ul", "ol", 'ol type="a"', 'ol start="3"', 'ul type="square"', 'ol style="list-style-type:upper-roman"'])
    items = (f"<li>{html_text(rng)}{html_list(rng, depth + 1) if depth < 2 and rng.random() < 0.25 else ''}</li>" for _ in several(rng, 3))
    return f"<{tag}>{''.join(items)}</{tag.split()[0]}>"


def html_table(rng: Random) -> str:
    def cell(tag: str) -> str:
        content = rng.choice([html_text(rng)] * 4 + ["", f"<p>{word(rng)}</p><p>{word(rng)}</p>"])
        return f"<{tag}{rng.choice([''] * 6 + [' colspan=2', ' align=right'])}>{content}</{tag}>"

    columns = several(rng, 3)
    rows = ("".join(cell("th" if row == 0 and rng.random() < 0.4 else "td") for _ in columns) for row in several(rng, 3))
    return f"<table border=1>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"


def html_block(rng: Random) -> str:
    tag = rng.choice(["p", "p", "div", "h1", "h2", "h4", 'p align="center"', 'p class="lead"', 'p style="text-align:justify"', "blockquote"])
    simple = f"<{tag}>{html_text(rng)}</{tag.split()[0]}>"
    return rng.choice([simple] * 6 + [html_list(rng), html_list(rng), html_table(rng), html_table(rng), "<hr>", f"<pre>{word(rng)}\n  {word(rng)}</pre>"])


def html_import(rng: Random) -> Steps:
    yield "d = new QTextDocument()"
    yield f"d.defaultStyleSheet = {json.dumps(' '.join(rng.sample(RULES, rng.randint(0, 2))))}"
    body = rng.choice(["", "\n"]).join(html_block(rng) for _ in several(rng, 5))
    html = f"<html><head><style>{' '.join(rng.sample(RULES, 2))}</style></head><body>{body}</body></html>"
    yield from (f"d.setHtml({json.dumps(html)})", "? listBlocks(d)")


def markdown_text(rng: Random) -> str:
    forms = ["%s"] * 6 + ["**%s**", "*%s*", "_%s_", "~~%s~~", "`%s`", "***%s***", "[%s](http://x.test/a)", "![%s](i.png)", "\\*%s", "%s &amp;", "**a *%s***"]
    return " ".join(rng.choice(forms) % word(rng) for _ in several(rng, 4))


def markdown_list(rng: Random, depth: int = 0) -> list[str]:
    marker, is_tasks, lines = rng.choice(["- ", "* ", "1. ", "1) " if depth else "4. "]), rng.random() < 0.25, []
    for _ in several(rng, 3):
        lines.append(marker + (rng.choice(["[ ] ", "[x] "]) if is_tasks else "") + markdown_text(rng))
        if depth < 2 and rng.random() < 0.25:
            lines += [" " * len(marker) + line for line in markdown_list(rng, depth + 1)]
    return lines


def markdown_block(rng: Random) -> str:
    columns = several(rng, 3)
    rows = [[markdown_text(rng) for _ in columns] for _ in range(rng.randint(2, 3))]
    rows.insert(1, [rng.choice(["---", ":-:", "--:"]) for _ in columns])
    return rng.choice([
        markdown_text(rng), f"{markdown_text(rng)}\n{markdown_text(rng)}", f"{'#' * rng.randint(1, 5)} {word(rng)} *{word(rng)}*",
        "\n".join(markdown_list(rng)), "\n".join(markdown_list(rng)), f"{'> ' * rng.randint(1, 2)}{markdown_text(rng)}",
        f"```{rng.choice(['', 'js'])}\n{word(rng)}\n\n  *{word(rng)}*\n```", "\n".join(f"| {' | '.join(row)} |" for row in rows), f"{word(rng)}\n\n***"])


def markdown_import(rng: Random) -> Steps:
    text = "\n\n".join(markdown_block(rng) for _ in several(rng, 5))
    yield from ("d = new QTextDocument()", f"d.setMarkdown({json.dumps(text)})", "? listBlocks(d)")


FAMILIES = {"html-import": html_import, "markdown-import": markdown_import}
