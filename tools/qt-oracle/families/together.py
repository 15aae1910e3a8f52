"""Tables of keys for widgets that share a window with a default button, shortcuts or menus."""

from collections.abc import Callable
from random import Random

from .mixes import Steps
from .table import family

ROWS = 'model(["ab|b", ["c|d"], "ba|a", "ac|c"])'
# Each makes `t` inside `g`, and names what is printed of it.
SUBJECTS = [
    ('t = new QComboBox(g); t.addItems(["ab", "ba", "ac"])', "t.currentIndex, t.view().visible"),
    ('t = new QComboBox(g); t.addItems(["ab", "ba", "ac"]); t.editable = true', "t.currentText, t.count, t.view().visible"),
    ('t = new QLineEdit(g); t.setCompleter(new QCompleter(["ab", "ba", "ac"], t))', "t.text, t.completer().popup().visible"),
    ('t = new QLineEdit("ab", g); t.readOnly = {flag}', "t.text, t.selectedText"),
    ("t = new Q{,Double}SpinBox(g); t.readOnly = {true,false,false}", "t.text"),
    ('t = new QDateEdit(g); t.displayFormat = "yyyy/MM/dd"; t.readOnly = {true,false,false}', "t.text"),
    ("t = new Q{Plain,}TextEdit(g); t.readOnly = {flag}; t.tabChangesFocus = true", "t.toPlainText()"),
    ("t = new QTextBrowser(g)", "t.toPlainText()"),
    ("t = new Q{Slider,Dial}(g)", "t.value"),
    ('t = new Q{CheckBox,RadioButton,PushButton,ToolButton}(g); t.checkable = true; t.text = "x"', "t.checked"),
    ('t = new QTabWidget(g); t.addTab(new QLabel("x"), "x"); t.addTab(new QLabel("y"), "y")', "t.currentIndex"),
    ("t = new QScrollArea(g)", "t.widgetResizable"),
    *2 * [(f"t = new Q{kind}View(g); m = {ROWS}; t.setModel(m); t.setMinimumSize(400, 300); t.tabKeyNavigation = false", "t.currentIndex(), t.state(), t.currentIndex().data()") for kind in ("List", "Tree", "Table")],
]
KEYS = "A,B,1,Space,Return,Esc,Up,Down,Left,Right,Home,End,PgDown,Backspace,Del,F2,F4,Ctrl+A,Ctrl+Z,Ctrl+Return,Shift+Del,NumEnter"


def around(window: str, signals: str, state: str, steps: str) -> Callable[[Random], Steps]:
    """A family for any one of the subjects. `window` makes `w`, and `g` for the subject to stand in."""

    def generate(rng: Random) -> Steps:
        subject, printed = rng.choice(SUBJECTS)
        return family(f"{window}\n{subject}; show w; t.setFocus()", signals, f"{state}, {printed}", steps)(rng)

    return generate


FAMILIES = {
    "in-dialog": around(
        """w = new QDialog(); e = new QLineEdit(w); g = new QWidget(w); p = new QPushButton("&p", w); p.setDefault(true)
        filter w KeyPress Esc: consume; trace w: KeyPress""",
        "p.clicked",
        "t.hasFocus(), p.isDefault()",
        f"""key {{{KEYS}}}; wait 450
        key {{{KEYS}}}; wait 450
        key {{Return,Esc,A,Down}}; wait 450
        key Esc Esc; t.setFocus()""",
    ),
    "under-shortcuts": around(
        """w = new QWidget(); g = new QWidget(w); p = new QShortcut(new QKeySequence("{A,1,Space,Return,Esc,Del,Backspace}"), w)
        q = new QShortcut(new QKeySequence("{Up,Down,Left,Home,End,PgDown}"), w); r = new QShortcut(new QKeySequence("{F2,F4,Ctrl+A,Ctrl+Z,Ctrl+Return,Shift+Del}"), w)
        x = new QAction(w); x.shortcut = new QKeySequence("B, {A,Return,Down}"); w.addAction(x)""",
        "p.activated q.activated r.activated x.triggered",
        "t.hasFocus()",
        f"key {{{KEYS}}}; wait 450",
    ),
    "under-menus": around(
        """w = new QMainWindow(); g = new QWidget(); w.setCentralWidget(g); l = new QLabel("&Go", g); e = new QLineEdit(g); l.setBuddy(e)
        n = w.menuBar().addMenu("&File"); x = n.addAction("&a"); x.shortcut = new QKeySequence("{Ctrl+A,Ctrl+Z,Del,F2}")""",
        "x.triggered n.aboutToShow n.aboutToHide",
        "t.hasFocus(), e.hasFocus(), n.visible",
        f"""key {{{KEYS}}}; wait 450
        key {{A,Down,Return,Esc,F2}}; wait 450
        key {{Alt+F,Alt+F,Alt+G,Tab,Shift+Tab}}""",
    ),
    "typed-cells": family(
        """w = new QDialog(); t = new Q{Table,Tree}View(w); t.setMinimumSize(700, 300); m = model(["a|b|c", "d|e|f"]); t.setModel(m); p = new QPushButton(w)
        m.setData(m.index(0, 0), 7); m.setData(m.index(0, 1), 2.5); m.setData(m.index(1, 0), -30); m.setData(m.index(1, 1), 0.25)
        s = new QShortcut(new QKeySequence("{Home,Ctrl+A,Del,Up}"), w); filter w KeyPress Esc: consume; show w; t.setFocus()""",
        "m.dataChanged p.clicked s.activated",
        "t.currentIndex(), t.state(), t.hasFocus(), m.index(0, 0).data(), m.index(0, 1).data(), m.index(1, 0).data(), m.index(1, 1).data()",
        """key F2; wait 100
        key {1,5,.,-,X}; wait 450
        key {Up,Down,Left,Right,PgUp,Home,Del,Backspace,Ctrl+A}; wait 100
        key {Return,Return,Esc}; wait 100
        key F2 {Tab,Shift+Tab}; wait 100""",
    ),
    "clicks": family(
        """w = new QWidget(); e = new QLineEdit("ab", w); n = new QSpinBox(w); l = new QLabel("label", w); b = new QToolButton(w); c = new QCheckBox("cc", w)
        g = new Probe(w); g.setMinimumSize(200, 80); k = new QLabel("k", g); show w; trace e n b c g: FocusIn FocusOut""",
        "e.editingFinished n.editingFinished b.clicked c.toggled",
        "focus(), e.selectedText",
        """click {l,b,c,k}
        click {l,b,c,k}
        {l,b,c,g}.focusPolicy = Qt.FocusPolicy.{No,Tab,Click,Strong,Wheel}Focus
        {b,c,k,l}.enabled = {true,true,false}
        {l,b}.setFocusProxy({e,n,null})
        {e,n}.setFocus()
        key {Tab,Shift+Tab,1,Return}""",
    ),
    "nested-tabs": family(
        """w = new QDialog(); t = new QTabWidget(w); a = new QWidget(); b = new QScrollArea(); t.addTab(a, "&a"); t.addTab(b, "&b"); u = new QTabWidget(a)
        x = new QLineEdit(); y = new QPushButton("&y"); u.addTab(x, "&x"); u.addTab(y, "&z"); l = new QVBoxLayout(a); l.addWidget(u)
        g = new QGroupBox("&g"); r = new QRadioButton("&r", g); q = new QRadioButton("&q", g); k = new QVBoxLayout(g); k.addWidget(r); k.addWidget(q)
        b.setWidget(g); p = new QPushButton("&p", w); s = new QShortcut(new QKeySequence("F5"), {x,g,a}); show w""",
        "t.currentChanged u.currentChanged y.clicked p.clicked r.toggled q.toggled s.activated",
        "focus(), y.isDefault(), p.isDefault()",
        """key {Tab,Tab,Shift+Tab}
        key {Ctrl+Tab,Ctrl+Shift+Tab,Ctrl+PgDown}
        key Alt+{A,B,X,Y,Z,G,R,Q,P}
        key {Left,Right,Up,Down}
        key {Return,Space,F5}""",
    ),
}
