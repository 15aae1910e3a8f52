"""The document model: formats, lists, tables, frames and images, edited through cursors. `outline(d)` prints all of a document."""

from .table import family

KEEP = "QTextCursor.MoveMode.KeepAnchor"
PLACE = "c.setPosition({0..99} % d.characterCount())"
SELECT = f"{PLACE}; c.setPosition({{0..99}} % d.characterCount(), {KEEP})"
SETUP = 'd = new QTextDocument(); d.documentLayout(); d.setPlainText("one two\\nthree\\n\\nfour five\\nsix"); c = new QTextCursor(d); o = new QTextCursor(d); o.setPosition({0..27})'
CHAR = "f = new QTextCharFormat(); f.{setFontItalic(true),setFontItalic(false),setFontWeight(700),setFontUnderline(true),setFontPointSize(20)}"
BLOCK = "b = new QTextBlockFormat(); b.{setIndent(1),setIndent(2),setAlignment(Qt.AlignmentFlag.AlignRight),setHeadingLevel(2),setTopMargin(6)}"
STYLE = "QTextListFormat.Style.List{Disc,Decimal,LowerAlpha,UpperRoman}"
STATE = "outline(d), c.anchor(), c.position(), o.position()"
TABLE = f"{SETUP}; {PLACE}; t = c.insertTable({{3..4}}, {{3..4}}); fill(t)"
ROW, COLUMN = "{0..9} % t.rows()", "{0..9} % t.columns()"
CELL = f"t.cellAt({ROW}, {COLUMN})"
IN_CELL = f"c = {CELL}.{{first,last}}CursorPosition()"
CELLS = f"{IN_CELL}; c.setPosition({CELL}.{{first,last}}CursorPosition().position(), {KEEP})"

TEXT = f"""
{PLACE}; c.insertText({{word}})
c.insertText({{word}})
{SELECT}; c.insertText("{{x,x\\ny}}")
{PLACE}; c.insertBlock()
{PLACE}; c.{{deleteChar,deletePreviousChar}}()
c.{{deleteChar,deletePreviousChar}}()
{SELECT}; c.removeSelectedText()"""
UNDO = """
d.undo()
d.{undo,redo}()
d.{undo,redo}(c)"""
CHARS = f"""
{SELECT}; {CHAR}; c.{{set,merge}}CharFormat(f)
{SELECT}; {CHAR}; c.mergeCharFormat(f)
{PLACE}; {CHAR}; c.{{set,merge}}CharFormat(f); c.insertText({{word}})
{PLACE}; {CHAR}; c.insertText("{{x,x\\ny}}", f)
{PLACE}; ? traits(c.charFormat())"""
BLOCKS = f"""
{SELECT}; {BLOCK}; c.{{set,merge}}BlockFormat(b)
{PLACE}; {BLOCK}; c.{{set,merge}}BlockFormat(b)
{PLACE}; {BLOCK}; c.insertBlock(b)
{PLACE}; {BLOCK}; {CHAR}; c.insertBlock(b, f)
{SELECT}; {CHAR}; c.{{set,merge}}BlockCharFormat(f)"""
LISTS = f"""
{SELECT}; c.createList({STYLE})
{PLACE}; c.{{create,insert}}List({STYLE})
{PLACE}; l = c.createList({STYLE}); l.add(d.findBlock({{0..99}} % d.characterCount())); ? [l.count(), l.itemNumber(c.block())]
{SELECT}; l = c.createList({STYLE}); l.removeItem({{0..9}} % l.count())
{SELECT}; l = c.createList({STYLE}); g = l.format(); g.{{setIndent(2),setStart(4),setNumberPrefix("("),setNumberSuffix(")")}}; l.setFormat(g)"""
FRAMES = f"""
{PLACE}; c.insertFrame(new QTextFrameFormat())
{SELECT}; c.insertFrame(new QTextFrameFormat())
{PLACE}; r = c.currentFrame(); ? [r.firstPosition(), r.lastPosition(), r.childFrames().length]
{SELECT}; ? [c.selectionStart(), c.selectionEnd(), c.selectedText()]"""
IMAGES = f"""
{PLACE}; c.insertImage("a.png")
{SELECT}; i = new QTextImageFormat(); i.setName("b.png"); i.setWidth({{10..12}}); c.insertImage(i)
{PLACE}; ? c.charFormat().isImageFormat()"""
COPIES = f"""
{SELECT}; p = c.selection(); ? [p.isEmpty(), p.toPlainText()]; {PLACE}; c.insertFragment(p)
{PLACE}; c.insertFragment(QTextDocumentFragment.fromPlainText("{{x,x\\ny}}"))"""
GRID = f"""
t.insert{{Rows,Columns}}({{0..4}}, {{1..2}})
t.append{{Rows,Columns}}(1)
t.appendRows(1); t.removeRows({{0..9}} % (t.rows() - 1), 1)
t.appendColumns(1); t.removeColumns({{0..9}} % (t.columns() - 1), 1)
t.resize({{2..4}}, {{2..4}})
{IN_CELL}; c.insertText("{{x,x\\ny}}")"""
SPANS = f"""
t.mergeCells({ROW}, {COLUMN}, {{1..2}}, {{1..2}})
{CELLS}; t.mergeCells(c)
t.splitCell({ROW}, {COLUMN}, 1, {{1..2}})"""
CELL_CURSORS = f"""
{IN_CELL}; ? c.movePosition(QTextCursor.MoveOperation.{{NextCell,PreviousCell,NextRow,PreviousRow,Left,Right,NextBlock,PreviousBlock}}, QTextCursor.MoveMode.{{Move,Keep}}Anchor)
{CELLS}; ? [c.hasComplexSelection(), c.selectedTableCells(), c.selectionStart(), c.selectionEnd(), c.selectedText()]
{CELLS}; c.{{removeSelectedText(),insertText("x"),deleteChar()}}
{CELLS}; {CHAR}; c.mergeCharFormat(f)
{CELLS}; {BLOCK}; c.mergeBlockFormat(b)
{IN_CELL}; c.{{deleteChar,deletePreviousChar,insertBlock}}()
{IN_CELL}; c.insertText({{word}})
{IN_CELL}; ? [t.rowStart(c).position(), t.rowEnd(c).position(), t.cellAt(c).row(), t.cellAt(c).column()]"""
GRID_STATE = "outline(d), t.rows(), t.columns()"
SIGNALS = "d.contentsChange d.blockCountChanged d.undoAvailable d.redoAvailable d.modificationChanged"

FAMILIES = {
    "text-characters": family(SETUP, "", STATE, TEXT + CHARS + UNDO),
    "text-blocks": family(SETUP, "", STATE, TEXT + BLOCKS + UNDO),
    "text-lists": family(SETUP, "", STATE, TEXT + LISTS + UNDO),
    "text-frames": family(SETUP, "", STATE, TEXT + FRAMES + UNDO),
    "text-images": family(SETUP, "", STATE, TEXT + IMAGES + CHARS + UNDO),
    "text-fragments": family(SETUP, "", STATE, COPIES * 3 + CHARS + BLOCKS + LISTS + UNDO),
    "text-grids": family(TABLE, "", GRID_STATE, GRID + f"\nt.appendRows(1); {PLACE}; d.undo()"),
    "text-spans": family(TABLE, "", GRID_STATE, f"""
{CELLS}; t.mergeCells(c)
t.mergeCells({{0..1}}, {{0..1}}, {{1..2}}, {{1..2}})
t.splitCell({ROW}, {COLUMN}, 1, {{1..2}})
t.insert{{Rows,Columns}}({{0..4}}, 1)
{IN_CELL}; c.insertText("{{x,x\\ny}}")"""),
    # Qt often breaks a table, or crashes, where it removes lines through merged cells or merges past the edge.
    "text-tables": family(TABLE, "", GRID_STATE, GRID + SPANS),
    "text-cells": family(TABLE, "", STATE, CELL_CURSORS),
    "text-signals": family(SETUP, SIGNALS, "d.modified, d.isUndoAvailable(), d.isRedoAvailable()", TEXT + CHARS + BLOCKS + UNDO * 2),
    "text-states": family(SETUP, "", "states(d)", TEXT + UNDO + f"\n{PLACE}; c.block().setUserState({{1..99}})" * 4),
    "text-mixed": family(SETUP, "", STATE, TEXT + CHARS + BLOCKS + LISTS + IMAGES + UNDO * 2 + f"\n{PLACE}; fill(c.insertTable({{1..2}}, 2))"
                         + f"\nc.beginEditBlock(); {PLACE}; c.insertText({{word}}); {SELECT}; c.removeSelectedText(); c.endEditBlock()"),
}
