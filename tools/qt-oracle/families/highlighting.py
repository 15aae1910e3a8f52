"""A highlighter under edits: which blocks it is called for, in which order, and the states and formats that they keep."""

from .table import family

TEXT = r'"{a,(,),1,\n,(2,x)\n,\n\n,b\n(c\nd,7 ) 8\n9,((,e\nf}"'
PLACE = "c.movePosition(QTextCursor.MoveOperation.Start); c.movePosition(QTextCursor.MoveOperation.Right, QTextCursor.MoveMode.MoveAnchor, {0..24})"
SELECT = PLACE + "; c.movePosition(QTextCursor.MoveOperation.{Right,Left,NextBlock,EndOfBlock}, QTextCursor.MoveMode.KeepAnchor, {1..3})"

FAMILIES = {
    "highlighter": family(
        r"""
t = new QTextEdit()
d = t.document
d.setPlainText("{a (1\nb\nc) 22\n\nd,one\n(two\n(3)\nfour)\n5,\n\n(\n\n)\n}")
h = new Marker(d)
c = new QTextCursor(d)
""",
        "",
        "d.toPlainText(), h.marks(d)",
        f"""
{PLACE}; c.insertText({TEXT})
{PLACE}; c.insertText({TEXT})
{PLACE}; c.insertText({TEXT})
{PLACE}; c.insertBlock()
{PLACE}; c.deleteChar()
{PLACE}; c.deletePreviousChar()
{SELECT}; c.removeSelectedText()
{SELECT}; c.insertText({TEXT})
c.beginEditBlock(); {PLACE}; c.insertText({TEXT}); {PLACE}; c.deleteChar(); c.endEditBlock()
d.undo()
d.redo()
h.rehighlight()
h.rehighlightBlock(d.findBlockByNumber({{0..5}}))
d.findBlockByNumber({{0..3}}).setUserState({{0..2}})
""",
    ),
}
