"""A QTextEdit's keys among lists, headings, rules and tables."""

from .table import SHOWN, family

EDIT = "w = new Probe(); t = new QTextEdit(w); t.setMinimumSize(400, 400); t.setAutoFormatting(QTextEdit.AutoFormattingFlag.AutoBulletList)"
CURSOR = "t.textCursor()"
STATE = (
    f"t.toPlainText(), {CURSOR}.anchor(), {CURSOR}.position(), {CURSOR}.blockFormat().indent(), {CURSOR}.blockFormat().headingLevel(), "
    f"{CURSOR}.blockFormat().hasProperty(0), t.alignment(), t.fontWeight(), t.fontItalic()"
)
PLACE = "c = t.textCursor(); c.setPosition({0..99} % t.document.characterCount()); t.setTextCursor(c)"
KEYS = f"""
key {{Return,Return,Shift+Return}}
key Return Return
key {{Backspace,Backspace,Del}}
key Home Backspace
key {{Left,Right,Home,End,Ctrl+Home,Ctrl+End}}
key {{A,B,Tab}}
key Home -
{PLACE}
"""

FAMILIES = {
    "rich-list-keys": family(
        f'{EDIT}; t.setHtml("<h2>Ti</h2><ul><li>a<b>b</b><ol><li>c</li><li>d</li></ol></li><li>e</li></ul><p align=right>fg</p>"); {SHOWN}; {PLACE}',
        "",
        STATE,
        KEYS + "t.setFontItalic({flag})",
    ),
    "rich-table-keys": family(
        f'{EDIT}; t.setHtml("<table><tr><td>a</td><td>bb</td></tr><tr><td>c</td><td></td></tr></table>"); {SHOWN}; {PLACE}',
        "",
        STATE,
        KEYS + "key Home {Up,Down} Home\nkey Shift+{Left,Right}",
    ),
}
