"""The cases' helpers for text documents. test/oracle/documents.js has the same for Cutelit."""

from collections.abc import Iterator
from itertools import groupby

from PyQt6.QtGui import QTextBlock, QTextCursor, QTextDocument, QTextFormat, QTextTable

LETTERS = {0x1010: "a", 0x1030: "m", 0x1040: "n", 0x1070: "h", 0x2001: "s", 0x2003: "w", 0x2004: "i", 0x2023: "u", 0x5000: "@", 0x5010: "x"}


def traits(format: QTextFormat) -> str:
    values = ((letter, format.property(key)) for key, letter in LETTERS.items() if format.hasProperty(key))
    return "".join(f"{letter}{value if isinstance(value, str) else int(value)}" for letter, value in values)


def blocks(document: QTextDocument) -> Iterator[QTextBlock]:
    return (document.findBlockByNumber(number) for number in range(document.blockCount()))


def stretches(block: QTextBlock) -> Iterator[tuple[str, str]]:
    at = block.begin()
    while not at.atEnd():
        yield traits(at.fragment().charFormat()), at.fragment().text()
        at += 1


def outline(document: QTextDocument) -> str:
    text = ""
    for block in blocks(document):
        mark = document.characterAt(block.position() - 1) if block.position() else ""
        text += {"\ufdd0": "[", "\ufdd1": "]", "": ""}.get(mark, "|")
        if mark == "\ufdd0" and isinstance(table := QTextCursor(block).currentFrame(), QTextTable):
            cell = table.cellAt(block.position())
            text += f"{cell.row()},{cell.column()}" + (f"+{cell.rowSpan()}x{cell.columnSpan()} " if cell.rowSpan() * cell.columnSpan() > 1 else " ")
        if items := block.textList():
            text += f"#{items.itemNumber(block)}/{items.count()}:{items.format().indent()}:{items.itemText(block)} "
        if own := traits(block.blockFormat()) + traits(block.charFormat()):
            text += f"({own})"
        for own, parts in groupby(stretches(block), lambda each: each[0]):
            part = "".join(each[1] for each in parts).replace("\ufffc", "*")
            text += f"<{own} {part}>" if own else part
    return text


def fill(table: QTextTable) -> None:
    for row in range(table.rows()):
        for column in range(table.columns()):
            if (row + column) % 3 < 2:
                table.cellAt(row, column).firstCursorPosition().insertText("ABCD"[row] + "pqrs"[column])


HELPERS = {"traits": traits, "outline": outline, "fill": fill,
           "states": lambda document: "|".join(f"{block.text()}={block.userState()}" for block in blocks(document))}
