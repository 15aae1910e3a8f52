"""Families for `generate` that are tables: each step is drawn from a list of calls and keys, and the state is printed after it.

In a step, `{a,b}` is one of its choices, `{0..3}` a number, `{flag}` true or false, `{word}` a quoted word and `{new}` a fresh name.
"""

import re
from collections.abc import Callable
from itertools import count
from random import Random

from widget_families import FORGET_MODIFIERS, Steps, word

STEPS = 24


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


SHOWN = "show w; t.setFocus()"
MODES = "QAbstractItemView.SelectionMode.{Single,Extended,Extended,Multi,Contiguous}Selection"
ORDER = "Qt.SortOrder.{Ascending,Descending}Order"
SELECT = "QItemSelectionModel.SelectionFlag"
COMMAND = f"{SELECT}.{{Select,Select,Deselect,Toggle,ClearAndSelect,SelectCurrent,ToggleCurrent}} | {SELECT}.{{NoUpdate,NoUpdate,Rows,Columns}}"
MOVE = """QTextCursor.MoveOperation.{Start,End,StartOfBlock,EndOfBlock,NextBlock,PreviousBlock,StartOfWord,EndOfWord,NextWord,PreviousWord,\
Left,Right,NextCharacter,PreviousCharacter}, QTextCursor.MoveMode.{Move,Keep}Anchor"""
GRID = 'model(["a|b|c|d", "e|f|g|h", "i|j|k|l", "m|n|o|p", "q|r|s|t"])'

CALL_FAMILIES = {
    "table-widget": family(
        f"""w = new QWidget(); t = new QTableWidget(4, 3, w); t.setMinimumSize(800, 600); m = t.model()
        t.selectionMode = {MODES}; t.editTriggers = QAbstractItemView.EditTrigger.EditKeyPressed
        t.selectionBehavior = QAbstractItemView.SelectionBehavior.Select{{Items,Items,Rows,Columns}}; {SHOWN}""",
        "t.currentCellChanged t.cellChanged t.itemSelectionChanged t.cellActivated",
        "t.currentRow(), t.currentColumn(), t.rowCount, t.columnCount, selected(t), m.index(0, 0).data(), m.index(1, 1).data()",
        f"""t.setItem({{0..1}}, {{0..1}}, new QTableWidgetItem({{word}}))
        t.setItem({{0..1}}, {{0..1}}, new QTableWidgetItem({{word}}))
        t.takeItem({{0..2}}, {{0..2}})
        t.insert{{Row,Column}}({{0..3}})
        t.remove{{Row,Column}}({{0..4}}); t.rowCount = {{3..5}}; t.columnCount = {{3..4}}
        t.setCurrentCell({{-1..3}}, {{0..2}})
        t.select{{Row,Column}}({{0..3}})
        t.{{clearSelection,selectAll,clearContents}}()
        t.sortItems({{0..1}}, {ORDER})
        t.set{{Row,Column}}Hidden({{0..2}}, {{flag}})
        t.setRangeSelected(new QTableWidgetSelectionRange({{0..1}}, {{0..1}}, {{1..2}}, {{1..2}}), {{flag}})
        key {{Down,Up,Left,Right,Home,End,Tab,Shift+Tab,Return}}
        key {{Shift,Ctrl}}+{{Down,Up,Left,Right,Home,End,Space}}
        key F2 {{A,B}} {{Return,Esc,Tab Esc}}""",
    ),
    "selection-model": family(
        f"m = {GRID}; s = new QItemSelectionModel(m)",
        "s.selectionChanged s.currentChanged s.currentRowChanged s.currentColumnChanged",
        "s.selection, s.currentIndex, s.hasSelection, s.isRowSelected(1), s.columnIntersectsSelection(1), s.selectedRows().length",
        f"""s.select(m.index({{0..4}}, {{0..3}}), {COMMAND})
        s.select(new QItemSelection(m.index({{0..2}}, {{0..1}}), m.index({{1..3}}, {{1..2}})), {COMMAND})
        s.select(new QItemSelection(m.index({{0..2}}, {{0..1}}), m.index({{1..3}}, {{1..2}})), {COMMAND})
        s.setCurrentIndex(m.index({{0..4}}, {{0..3}}), {COMMAND})
        s.{{clear,clearSelection,clearCurrentIndex,reset}}()
        m.insertRows({{0..4}}, {{1..2}})
        m.insertColumns({{0..3}}, 1)
        m.removeRows({{0..3}}, {{1..2}}); m.insertRows(m.rowCount(), 2)
        m.removeColumns({{0..3}}, 1); m.insertColumns(m.columnCount(), 1)
        m.sort({{0..1}}, {ORDER})""",
    ),
    "header": family(
        f"w = new QWidget(); t = new QTableView(w); t.setMinimumSize(1200, 600); m = {GRID}; t.setModel(m); h = t.horizontalHeader(); h.maximumSectionSize = 500; h.minimumSectionSize = 20; {SHOWN}",
        "h.sectionMoved h.sectionResized h.sectionCountChanged h.sortIndicatorChanged",
        "h.count(), h.hiddenSectionCount(), h.logicalIndex(0), h.visualIndex(2), h.sectionSize(1), h.sectionPosition(2), h.sortIndicatorSection(), t.currentIndex(), selected(t)",
        f"""h.moveSection({{0..3}}, {{0..3}})
        h.swapSections({{0..3}}, {{0..3}})
        h.resizeSection({{0..3}}, {{40,60,130}})
        h.setSectionHidden({{0..3}}, {{flag}})
        h.setSortIndicator({{-1..3}}, {ORDER})
        h.defaultSectionSize = {{50,80,100}}
        h.maximumSectionSize = {{110,500}}
        h.minimumSectionSize = {{20,45}}
        m.insertColumns({{0..3}}, 1)
        m.removeColumns({{0..3}}, 1); m.insertColumns(m.columnCount(), 1)
        t.selectColumn({{0..3}})
        key {{Left,Right,Right,Home,End,Tab,Shift+Tab,Shift+Right,Shift+Left,Shift+End,Shift+Down,Ctrl+End,Ctrl+A}}
        key {{Left,Right,Right,Home,End,Tab,Shift+Tab,Shift+Right,Shift+Left,Shift+End,Shift+Down,Ctrl+End,Ctrl+A}}""",
    ),
    "tree-calls": family(
        f"""w = new QWidget(); t = new QTreeView(w); t.setMinimumSize(700, 800)
        m = model(["a|1", ["b|2", ["c|3", "d|4"], "e|5"], "f|6", ["g|7", "h|8", ["i|9"]], "j|0", ["k|1"]]); t.setModel(m)
        t.selectionMode = {MODES}; t.selectionBehavior = QAbstractItemView.SelectionBehavior.Select{{Rows,Rows,Items}}; {SHOWN}""",
        "t.expanded t.activated",
        't.currentIndex(), selected(t), t.isExpanded(at(m, "0")), t.isExpanded(at(m, "1/1")), t.indexBelow(t.currentIndex())',
        """t.{expand,expand,collapse}(at(m, "{0,1,2,0/0,1/1}"))
        t.setCurrentIndex(at(m, "{0,1,2,0/0,1/1,0/0/1,1/0,2/0}:{0,0,1}"))
        t.scrollTo(at(m, "{0/0/1,1/1/0,2/0}"))
        t.setRowHidden({0..1}, at(m, "{0,1,0/0}"), {flag})
        t.setColumnHidden(1, {flag})
        t.{selectAll,clearSelection,collapseAll}()
        t.expandRecursively(at(m, "{0,1}"), {-1..1})
        m.itemFromIndex(at(m, "{0,1,0/0,0/1,1/0}")).set{Enabled,Selectable}({flag})
        key {Down,Down,Up,Left,Right,Home,End,Return,Backspace,Space,NumPlus,NumMinus,NumStar}
        key {Down,Down,Up,Left,Right,Home,End,PgUp,PgDown}
        key {Shift,Ctrl}+{Down,Up,Left,Right,Home,End,Space}""",
    ),
    "list-calls": family(
        f"""w = new QWidget(); t = new QListView(w); t.setMinimumSize(300, 600); m = new QStringListModel(["ab", "c", "ba", "a", "cc", "b"], w)
        t.setModel(m); s = t.selectionModel(); t.selectionMode = {MODES}; {SHOWN}""",
        "s.currentChanged s.selectionChanged t.activated m.rowsMoved",
        "m.stringList(), t.currentIndex(), selected(t), t.isRowHidden(1)",
        f"""m.insertRows({{0..3}}, 1); m.setData(m.index({{0..3}}, 0), {{word}})
        m.removeRows({{0..4}}, {{1..2}})
        m.moveRows(new QModelIndex(), {{0..3}}, {{1..2}}, new QModelIndex(), {{0..5}})
        m.sort(0, {ORDER})
        m.setStringList([{{word}}, {{word}}, {{word}}, {{word}}, {{word}}])
        t.setCurrentIndex(m.index({{-1..4}}, 0))
        t.{{selectAll,clearSelection,reset}}()
        t.setRowHidden({{0..3}}, {{flag}})
        key {{Down,Down,Up,Left,Right,Return,Space,PgDown,PgUp}}
        key {{Shift,Ctrl}}+{{Down,Up,Space}}
        wait 450; key F2 {{A,B}} {{Return,Esc}}""",
    ),
    "standard-model": family(
        'm = model(["a|b", ["c|d", "e"], "f|g", "h|i"]); r = m.invisibleRootItem(); p = new QPersistentModelIndex(at(m, "{1:1,0/1,2}"))',
        "m.rowsInserted m.rowsRemoved m.columnsInserted m.columnsRemoved m.modelReset m.headerDataChanged",
        'm.rowCount(), m.columnCount(), m.rowCount(at(m, "0")), p.row(), p.column(), m.index(0, 0).data(), m.index(1, 1).data(), m.headerData(1, Qt.Orientation.Horizontal)',
        f"""m.setItem({{0..4}}, {{0..2}}, new QStandardItem({{word}}))
        m.insertRow({{0..4}}, [new QStandardItem({{word}}), new QStandardItem({{word}}), new QStandardItem({{word}})])
        m.appendColumn([new QStandardItem({{word}})])
        m.insertColumn({{0..2}}, [new QStandardItem({{word}}), new QStandardItem({{word}})])
        ? m.take{{Row,Column}}({{0..3}}).length
        m.takeItem({{0..2}}, {{0..1}})
        ? m.{{insert,remove}}{{Rows,Columns}}({{-1..4}}, {{0..2}})
        ? m.{{insert,remove}}Rows({{0..2}}, 1, at(m, "0"))
        m.set{{Row,Column}}Count({{0..4}})
        ? m.setData(m.index({{0..2}}, {{0..2}}), {{word}})
        ? m.setHeaderData({{0..2}}, Qt.Orientation.Horizontal, {{word}})
        m.setHorizontalHeaderLabels([{{word}}, {{word}}, {{word}}])
        m.sort({{0..2}}, {ORDER})
        ? m.findItems({{word}}, Qt.MatchFlag.Match{{Contains,StartsWith,Exactly}} | Qt.MatchFlag.MatchRecursive).length""",
    ),
    "combo-calls": family(
        f"w = new QWidget(); t = new QComboBox(w); e = new QLineEdit(w); t.editable = {{flag}}; t.addItems([{{word}}, {{word}}, {{word}}]); {SHOWN}",
        "t.currentIndexChanged t.currentTextChanged t.editTextChanged t.activated",
        "t.count, t.currentIndex, t.currentText, t.itemText(0), t.itemText(2)",
        f"""t.insertItem({{-1..4}}, {{word}})
        t.insertItems({{0..3}}, [{{word}}, {{word}}])
        t.insertSeparator({{0..3}})
        t.removeItem({{-1..3}})
        t.setItemText({{0..3}}, {{word}})
        t.currentIndex = {{-1..4}}
        t.currentText = {{word}}
        t.setEditText({{word}})
        t.{{clear,clearEditText}}()
        t.maxCount = {{2..6}}
        t.placeholderText = "{{,Pick}}"
        t.model().sort(0, {ORDER})
        ? t.findText({{word}}, Qt.MatchFlag.Match{{Contains,StartsWith,FixedString}})
        key {{Down,Up,Home,End,PgDown,PgUp,Return}}""",
    ),
    "button-group": family(
        """w = new QWidget(); g = new QButtonGroup(w); a = new Q{RadioButton,CheckBox,PushButton}("&a", w); b = new Q{RadioButton,CheckBox,ToolButton}(w)
        c = new QRadioButton("&c", w); d = new QRadioButton("&d", w); t = new QCheckBox("&e", w); a.checkable = true; b.checkable = true; show w""",
        "g.idClicked g.idToggled g.idPressed g.idReleased a.toggled b.toggled c.toggled d.toggled t.stateChanged",
        "g.checkedButton(), g.checkedId(), g.buttons(), g.id(c), a.checked, b.checked, c.checked, d.checked, t.checked, focus()",
        """g.addButton({a,b,c,d,t})
        g.addButton({a,b,c,d,t}, {0..3})
        g.removeButton({a,b,c,d,t})
        g.setId({a,b,c}, {0..3})
        g.exclusive = {flag}
        {a,b,c,d,t}.checked = {flag}
        {a,b,c,d,t}.{click,toggle,setFocus}()
        {a,b,c,d}.{enabled,enabled,checkable,autoExclusive} = {flag}
        t.tristate = {flag}
        t.setCheckState(Qt.CheckState.{Checked,Unchecked,PartiallyChecked})
        key {Space,Tab,Shift+Tab,Down,Up}
        key {Space,Tab,Alt+C,Alt+D,Alt+E}""",
    ),
    "action-group": family(
        """w = new Probe(); g = new QActionGroup(w); a = new QAction("a", w); b = new QAction("b", w); c = new QAction("c", w)
        a.shortcut = new QKeySequence("F5"); b.shortcut = new QKeySequence("F6"); c.shortcut = new QKeySequence("F{6,7}")
        a.checkable = true; b.checkable = true; w.addActions([a, b, c]); show w""",
        "g.triggered a.toggled b.toggled c.toggled a.triggered b.triggered c.triggered a.enabledChanged b.visibleChanged c.checkableChanged",
        "g.checkedAction(), g.actions(), a.checked, b.checked, c.checked, a.enabled, b.enabled, c.enabled, a.visible, b.visible",
        """g.addAction({a,b,c})
        g.addAction({a,b,c})
        g.removeAction({a,b,c})
        g.exclusionPolicy = QActionGroup.ExclusionPolicy.{Exclusive,ExclusiveOptional}
        g.setExclusive({flag})
        g.{enabled,visible} = {true,true,false}
        {a,b,c}.{enabled,visible,checkable} = {true,true,false}
        {a,b,c}.checked = {flag}
        {a,b,c}.{trigger,toggle,resetEnabled}()
        w.{add,remove}Action({a,b,c})
        key F{5..7}""",
    ),
    "slider": family(
        f"w = new QWidget(); t = new Q{{Slider,Slider,Dial,ScrollBar}}(w); t.orientation = Qt.Orientation.{{Horizontal,Vertical}}; {SHOWN}",
        "t.valueChanged t.sliderMoved t.rangeChanged t.actionTriggered t.sliderPressed t.sliderReleased",
        "t.value, t.sliderPosition, t.minimum, t.maximum, t.singleStep, t.pageStep",
        """t.{value,sliderPosition} = {-20..120}
        t.{minimum,maximum} = {-20..120}
        t.setRange({-20..40}, {0..120})
        t.{singleStep,pageStep} = {-3..15}
        t.{tracking,sliderDown,invertedControls,invertedAppearance} = {flag}
        t.triggerAction(QAbstractSlider.SliderAction.Slider{SingleStepAdd,SingleStepSub,PageStepAdd,PageStepSub,ToMinimum,ToMaximum,Move})
        t.layoutDirection = Qt.LayoutDirection.{LeftToRight,RightToLeft}
        key {Up,Down,Left,Right,PgUp,PgDown,Home,End}
        key {Up,Down,Left,Right,Shift+Up,Ctrl+Right}""",
    ),
    "progress-bar": family(
        "t = new QProgressBar()",
        "t.valueChanged",
        "t.value, t.minimum, t.maximum, t.text",
        """t.value = {-5..110}
        t.value = {-2..12}
        t.{minimum,maximum} = {-5..20}
        t.setRange({0,0,-4,5}, {0,3,10,100})
        t.{reset,resetFormat}()
        t.format = "{%v of %m,%p%,%p %v %%,}"
        """,
    ),
    "pages": family(
        """w = new QWidget(); e = new QLineEdit(w); t = new QStackedWidget(w); a = new QLineEdit(); b = new QWidget(); b1 = new QLineEdit(b)
        b2 = new QPushButton(b); c = new QLabel("c"); d = new QCheckBox("d"); t.addWidget(a); t.addWidget(b); show w""",
        "t.currentChanged t.widgetRemoved",
        "t.count, t.currentIndex, t.currentWidget(), t.indexOf(b), a.visible, b.visible, focus()",
        """{new} = new Q{LineEdit,Label}(); ? t.insertWidget({-1..4}, {new})
        t.removeWidget({a,b,c,d})
        t.removeWidget(c); ? t.addWidget(c)
        t.removeWidget(d); ? t.insertWidget({0..2}, d)
        t.removeWidget(b); ? t.insertWidget({0..2}, b)
        t.currentIndex = {-1..3}
        t.currentIndex = {0..2}
        {a,b1,b2,d}.enabled = {flag}
        key {Tab,Tab,Shift+Tab}
        key {Tab,Tab,Shift+Tab}""",
    ),
    "tab-bar": family(
        f"""w = new QWidget(); t = new QTabBar(w); t.setMinimumWidth(900); t.addTab("a"); t.addTab("b"); t.addTab("c")
        t.selectionBehaviorOnRemove = QTabBar.SelectionBehavior.Select{{Left,Right,Previous}}Tab; {SHOWN}""",
        "t.currentChanged t.tabMoved",
        "t.count, t.currentIndex, t.tabText(0), t.tabText(2), t.isTabEnabled(1)",
        """? t.insertTab({-1..4}, {word})
        ? t.addTab({word})
        t.removeTab({-1..3})
        t.removeTab(t.currentIndex)
        t.moveTab({0..3}, {0..3})
        t.currentIndex = {-1..4}
        t.currentIndex = {0..3}
        t.setTabEnabled({0..3}, {flag})
        key {Left,Right}""",
    ),
    "focus": family(
        """w = new QWidget(); a = new Probe(w); g = new QGroupBox("&g", w); b = new QLineEdit(g); c = new QPushButton(g); h = new QWidget(w)
        d = new Probe(h); e = new QSpinBox(h); f = new QCheckBox(w); show w; trace a b c d f g: FocusIn FocusOut""",
        "g.toggled",
        "focus(), w.focusWidget(), h.focusWidget(), b.enabled, d.visible",
        """{a,b,c,d,e,f,g,h}.{setFocus,setFocus,clearFocus}()
        {a,b,c,d,e,f,g,h}.{enabled,visible} = {true,true,false}
        {a,b,c,d,f,h}.focusPolicy = Qt.FocusPolicy.{No,Tab,Click,Strong}Focus
        QWidget.setTabOrder({a,b,c,d,e,f}, {a,b,c,d,e,f})
        h.setFocusProxy({d,e,null})
        g.{checkable,checked} = {flag}
        key {Tab,Shift+Tab}
        key {Tab,Shift+Tab}
        key {Alt+G,Space,Down,Up}""",
    ),
    "line-calls": family(
        f'w = new QWidget(); t = new QLineEdit("one two", w); {SHOWN}; key Ctrl+A Ctrl+C End',
        "t.textChanged t.textEdited t.cursorPositionChanged t.selectionChanged t.inputRejected",
        "t.displayText, t.cursorPosition, t.selectionStart(), t.selectionEnd(), t.modified, t.undoAvailable, t.redoAvailable",
        """t.{insert,insert,setText}({word})
        t.insert("{ ,a b.c,}")
        t.setSelection(0, {-2..6})
        t.cursorPosition = {-1..8}
        t.cursor{Forward,Backward}({flag}, {1..3})
        t.{cursorWordForward,cursorWordBackward,home,end}({flag})
        t.{backspace,clear,selectAll,deselect,cut,undo,undo,redo}()
        t.maxLength = {4,9,100}
        t.readOnly = {true,false,false}
        t.modified = false
        key {A,Space,Backspace,Del,Ctrl+V,Ctrl+Z,Ctrl+Shift+Z,Ctrl+K,Ctrl+U,Shift+Left,Ctrl+Shift+A}""",
    ),
    "text-keys": family(
        f'w = new QWidget(); t = new Q{{Plain,}}TextEdit(w); t.setMinimumSize(700, 500); t.setPlainText("one two\\n\\n  a.b c-d\\nend"); {SHOWN}; key Ctrl+Shift+Right Ctrl+C',
        "t.undoAvailable t.redoAvailable",
        "t.toPlainText(), t.textCursor().position(), t.textCursor().anchor()",
        """key {A,B,Space,Tab,Backspace,Del}
        key {A,B,Space,Backspace,Del,Ctrl+Backspace,Ctrl+Del,Ctrl+K}
        key {,Shift+,Ctrl+,Ctrl+Shift+}{Left,Right,Home,End}
        key {,Shift+,Ctrl+,Ctrl+Shift+}{Left,Right}
        key Ctrl+{A,X,V,Z,Z,Shift+Z}
        t.insertPlainText("{x,x y,\\nz}")
        t.moveCursor(""" + MOVE + """)
        t.{undo,redo,cut,selectAll}()
        t.overwriteMode = {flag}
        ? t.find("{e,o,a,N}")""",
    ),
    "text-cursor": family(
        't = new QPlainTextEdit("one two\\n\\n  a.b c-d \\nend"); c = t.textCursor(); d = t.textCursor(); d.setPosition(5); d.setPosition(12, QTextCursor.MoveMode.KeepAnchor)',
        "t.blockCountChanged t.modificationChanged",
        "t.toPlainText(), c.position(), c.anchor(), d.position(), d.anchor(), c.blockNumber(), c.atBlockEnd()",
        f"""? c.movePosition({MOVE})
        ? c.movePosition({MOVE})
        ? c.movePosition({MOVE}, {{2..3}})
        c.insertText("a long word"); c.setPosition({{0..9}}, QTextCursor.MoveMode.{{Move,Keep}}Anchor)
        c.select(QTextCursor.SelectionType.{{WordUnderCursor,BlockUnderCursor,Document}})
        c.insertText("{{x,x y ,\\nz}}"); c.insertText("some.more text")
        c.{{deleteChar,deletePreviousChar,insertBlock,clearSelection}}()""",
    ),
    "default-button": family(
        """w = new QDialog(); e = new QLineEdit(w); p = new QPushButton("p", w); q = new QPushButton("q", w); r = new QPushButton("r", w)
        c = new QCheckBox("c", w); show w""",
        "p.clicked q.clicked r.clicked",
        "focus(), p.isDefault(), q.isDefault(), r.isDefault()",
        """{p,q,r}.{setDefault,setAutoDefault}({flag})
        {p,q,r}.{enabled,visible} = {true,true,false}
        {e,p,q,r,c}.setFocus()
        key {Tab,Shift+Tab,Down,Up}
        key {Return,Return,NumEnter,Space}""",
    ),
    "tool-button": family(
        """w = new QMainWindow(); e = new QLineEdit(); w.setCentralWidget(e); t = w.addToolBar("t"); a = new QAction("&a", w); b = new QAction("b", w)
        c = new QAction("c", w); b.checkable = true; b.shortcut = new QKeySequence("F6"); u = new QToolButton(); w.statusBar().addWidget(u); u.setDefaultAction(b); show w""",
        "t.actionTriggered u.triggered u.clicked u.toggled b.toggled b.triggered",
        "t.actions(), u.actions(), u.defaultAction(), u.text, u.enabled, u.checkable, u.checked, u.toolTip",
        """t.{add,add,remove}Action({a,b,c})
        t.insertAction({a,b}, c)
        u.setDefaultAction({a,b,c})
        {a,b,c}.{enabled,checkable,checked} = {flag}
        {a,b,c}.{text,iconText,toolTip} = "{&Save...,x,}"
        {a,b,c}.trigger()
        u.{click,click,toggle}()
        t.{visible,enabled} = {flag}
        key F6""",
    ),
    "spin-calls": family(
        f"w = new QWidget(); t = new Q{{,Double}}SpinBox(w); e = new QLineEdit(w); {SHOWN}",
        "t.valueChanged t.textChanged t.editingFinished",
        "t.value, t.text, t.cleanText, t.minimum, t.maximum, t.acceptableInput, t.lineEdit().cursorPosition, t.lineEdit().selectedText",
        """t.value = {-20..120}
        t.{minimum,maximum} = {-20..120}
        t.setRange({-20..20}, {0..200})
        t.singleStep = {-1..30}
        t.{prefix,suffix,specialValueText} = "{,x,k }"
        t.{wrapping,keyboardTracking} = {flag}
        t.stepBy({-3..3})
        t.{stepUp,stepDown,selectAll,clear,interpretText}()
        key {Up,Down,PgUp,Home,End,Return,Tab Shift+Tab}
        key {1,5,0,-,Backspace,Del,Left}""",
    ),
    "date-calls": family(
        f"""w = new QWidget(); t = new QDateTimeEdit(w); t.displayFormat = "yyyy/MM/dd HH:mm"; {SHOWN}""",
        "",
        't.text, t.currentSectionIndex, t.minimumDate.toString("yyyy/M/d"), t.maximumDate.toString("yyyy/M/d")',
        """t.{date,date,minimumDate,maximumDate} = new QDate({1999..2001}, {1,2,12}, {1,15,28})
        t.time = new QTime({0,12,23}, {0,59})
        t.setDateRange(new QDate({1998..2000}, 2, 3), new QDate({1999..2002}, 11, 30))
        t.clear{Min,Max}imumDate()
        t.currentSectionIndex = {0..4}
        t.displayFormat = "{yyyy/MM/dd HH:mm,dd.MM.yyyy H:mm,yy/M/d h:mm ap}"
        t.wrapping = {flag}
        t.stepBy({-13..13})
        key {Up,Down,PgUp,PgDown,Tab,Shift+Tab}""",
    ),
    "tab-pages": family(
        """w = new QWidget(); e = new QLineEdit(w); t = new QTabWidget(w); t.setMinimumWidth(900); a = new QLineEdit(); b = new QWidget()
        b1 = new QLineEdit(b); b2 = new QPushButton(b); c = new QLabel("c"); t.addTab(a, "&a"); t.addTab(b, "&b"); t.addTab(c, "&c"); show w""",
        "t.currentChanged",
        "t.count, t.currentWidget(), t.indexOf(b), a.visible, b1.enabled, focus()",
        """{new} = new Q{LineEdit,Label}(); ? t.insertTab({-1..4}, {new}, "x")
        t.removeTab({-1..3})
        t.removeTab(t.indexOf(b)); ? t.insertTab({0..2}, b, "&b")
        t.currentIndex = {-1..3}
        t.setCurrentWidget({a,b,c})
        t.setTabEnabled({0..2}, {true,true,false})
        t.tabBar().moveTab({0..2}, {0..2})
        key {Tab,Tab,Shift+Tab}
        key {Ctrl+Tab,Ctrl+Shift+Tab,Alt+A,Alt+B,Alt+C,Right,Left}""",
    ),
    "menu-calls": family(
        """w = new QMainWindow(); e = new QLineEdit(); w.setCentralWidget(e); m = w.menuBar().addMenu("&F"); n = w.menuBar().addMenu("&G")
        a = m.addAction("&a"); b = m.addAction("&b"); s = m.addMenu("&s"); c = s.addAction("&c"); d = n.addAction("&d"); b.checkable = true
        x = s.menuAction(); a.shortcut = new QKeySequence("F5"); c.shortcut = new QKeySequence("F6"); show w; e.setFocus()""",
        "a.triggered b.triggered c.triggered d.triggered m.triggered s.triggered m.aboutToShow m.aboutToHide s.aboutToShow s.aboutToHide",
        "QApplication.activePopupWidget(), m.activeAction(), s.activeAction(), m.actions(), m.isEmpty(), focus()",
        """{a,b,c,d,x}.{enabled,visible} = {true,true,false}
        s.enabled = {true,true,false}
        m.{add,remove}Action({a,b,d})
        m.insertAction({a,b,x}, d)
        {a,b,c}.trigger()
        key Alt+{F,F,G}
        key Alt+F
        key {Down,Down,Up,Right,Left,Return,Esc}
        key {Down,Down,Up,Right,Left,Return,Esc}
        key {F5,F6,A,B,S,C}""",
    ),
    "tree-items": family(
        f"""w = new QWidget(); t = new QTreeWidget(w); t.setMinimumSize(600, 700); t.columnCount = 2; m = t.model(); t.selectionMode = {MODES}
        a = new QTreeWidgetItem(t, ["a", "3"]); b = new QTreeWidgetItem(t, ["b", "2"]); c = new QTreeWidgetItem(a, ["c", "1"])
        d = new QTreeWidgetItem(a, ["d", "0"]); e = new QTreeWidgetItem(c, ["e", "4"]); {SHOWN}""",
        "t.itemSelectionChanged m.rowsInserted m.rowsRemoved",
        "t.currentIndex(), selected(t), t.indexFromItem(e), t.indexFromItem(b), a.isExpanded(), c.isHidden(), a.checkState(0), c.checkState(0), d.isDisabled()",
        f"""{{a,b,c,d,e}}.set{{Selected,Expanded,Expanded}}({{flag}})
        {{b,c,d}}.set{{Hidden,Disabled}}({{true,false,false}})
        {{a,c,d,e}}.setCheckState(0, Qt.CheckState.{{Checked,Unchecked}})
        {{a,c}}.setFlags(a.flags() | Qt.ItemFlag.ItemIsAutoTristate)
        t.setCurrentItem({{a,b,c,d,e}})
        {{a,b,c,d}}.setText({{0..1}}, {{word}})
        t.sortItems({{0..1}}, {ORDER})
        a.sortChildren({{0..1}}, {ORDER})
        a.insertChild({{0..2}}, new QTreeWidgetItem([{{word}}]))
        t.insertTopLevelItem({{0..1}}, t.takeTopLevelItem({{0..1}}))
        b.addChild(d.parent().takeChild(d.parent().indexOfChild(d)))
        key {{Down,Down,Up,Right,Left,Space}}""",
    ),
    "proxy-calls": family(
        """m = model(["ab|3", ["ca|1", "bb|2", ["a|5"]], "Ba|1", "cc|2", ["ab|0"], "ac|2"]); p = new QSortFilterProxyModel(m); p.setSourceModel(m)
        s = new QItemSelectionModel(p); k = new QPersistentModelIndex(p.index(2, 0)); s.setCurrentIndex(p.index({0..3}, 0), QItemSelectionModel.SelectionFlag.Select)""",
        "s.currentChanged",
        'p.rowCount(), p.index(0, 0).data(), p.index(1, 0).data(), p.index(2, 0).data(), p.rowCount(p.index(0, 0)), k.row(), p.sortColumn(), p.mapFromSource(at(m, "1")), s.selection',
        f"""p.setFilter{{FixedString,Wildcard,RegularExpression}}("{{,,a,b,c,2}}")
        p.filterKeyColumn = {{-1..1}}
        p.{{filter,sort}}CaseSensitivity = Qt.CaseSensitivity.Case{{Sensitive,Insensitive}}
        p.{{recursiveFilteringEnabled,autoAcceptChildRows}} = {{flag}}
        p.sort({{-1..1}}, {ORDER})
        m.setData(at(m, "{{0,1,2}}:{{0..1}}"), {{word}})
        m.insertRow({{0..3}}, [new QStandardItem({{word}}), new QStandardItem("{{0..3}}")])
        m.removeRows({{0..3}}, 1); m.appendRow([new QStandardItem({{word}}), new QStandardItem("1")])
        m.item({{0..2}}).appendRow([new QStandardItem({{word}}), new QStandardItem("2")])
        m.sort({{0..1}}, {ORDER})
        p.invalidate()""",
    ),
    "form-rows": family(
        'w = new QWidget(); f = new QFormLayout(w); a = new QLineEdit(); b = new QLineEdit(); f.addRow("&a", a); f.addRow("&b", b); show w',
        "",
        "f.rowCount(), f.count(), f.indexOf(b), focus()",
        """{new} = new QLineEdit(); f.addRow("&{a,b,c}", {new})
        {new} = new QLineEdit(); f.insertRow({-1..4}, "&{a,c,d}", {new})
        {new} = new QCheckBox("&d"); f.insertRow({0..3}, {new})
        f.setRowVisible({0..1}, {flag})
        {a,b}.enabled = {flag}
        key {Tab,Tab,Shift+Tab}
        key Alt+{A,B,C,D}""",
    ),
    "reparent": family(
        """w = new QWidget(); g = new QWidget(w); h = new QWidget(w); gl = new QVBoxLayout(g); hl = new QHBoxLayout(h); a = new Probe(); b = new QLineEdit()
        c = new QSpinBox(); d = new Probe(); gl.addWidget(a); gl.addWidget(b); hl.addWidget(c); hl.addWidget(d)
        s = new QShortcut(new QKeySequence("F5"), {g,h,a}); s.context = Qt.ShortcutContext.{Window,WidgetWithChildren}Shortcut; show w""",
        "s.activated",
        "focus(), gl.count(), hl.indexOf(a), a.parentWidget(), a.visible, b.visible, a.enabled, c.enabled, g.findChildren(Probe)",
        """{gl,hl}.addWidget({a,b,c,d})
        {gl,hl}.insertWidget(0, {a,b,c,d})
        {a,b,c,d}.setParent({g,h})
        {gl,hl}.removeWidget({a,b,c,d})
        {a,b,c,d,g,h}.{show,show,hide}()
        {a,b,g,h}.enabled = {true,true,false}
        {a,b,c,d}.setFocus()
        key {Tab,Tab,Shift+Tab,F5}
        key {Tab,Tab,Shift+Tab,F5}""",
    ),
    "button-mouse": family(
        """w = new QWidget(); a = new Q{PushButton,CheckBox,ToolButton}(w); a.text = "aaaaaaaa"; a.checkable = {flag}; b = new QRadioButton("bbbb", w)
        c = new QRadioButton("cccc", w); p = new Probe(w); show w""",
        "a.pressed a.released a.clicked a.toggled b.pressed b.released b.clicked b.toggled c.toggled",
        "focus(), a.down, b.down, a.checked, b.checked",
        """click {a,b,c,p}
        press {a,b}; move {a,b,p}; move {a,b,p}; release
        press {a,b}; key {Space,Esc,Tab}; release
        press {a,b}; {a,b}.{enabled,down,checked} = {flag}; release; a.enabled = true; b.enabled = true
        down Space; {a,b,p}.{setFocus,clearFocus}(); up Space
        dblclick {a,b}
        key {Tab,Space}""",
    ),
    "dialogs": family(
        """w = new QWidget(); e = new QLineEdit(w); d = new QDialog(w); f = new QLineEdit(d); x = new QDialogButtonBox(d)
        o = x.addButton(QDialogButtonBox.StandardButton.Ok); n = x.addButton(QDialogButtonBox.StandardButton.Cancel); l = new QVBoxLayout(d)
        l.addWidget(f); l.addWidget(x); when x.accepted: d.accept(); s = new QShortcut(new QKeySequence("F5"), w); show w""",
        "d.accepted d.rejected d.finished x.accepted x.rejected s.activated",
        "d.visible, d.result(), d.modal, focus(), QApplication.activeModalWidget(), o.isDefault(), n.isDefault()",
        """d.hide(); wait 150; d.{show,open,open}(); wait 150
        d.{accept,reject,hide,close}(); wait 150
        d.done({0..3}); wait 150
        d.setResult({0..3})
        o.enabled = {true,true,false}
        key {Return,Esc,F5}; wait 150
        key {Tab,Shift+Tab,Space}; wait 150""",
    ),
    "mask-calls": family(
        f"""w = new QWidget(); t = new QLineEdit(w); t.inputMask = "{{99-99,>AA<aa;_,000.000;_,Hh:Bb,#9D d,(N)x}}"; {SHOWN}""",
        "t.textChanged t.inputRejected t.returnPressed",
        "t.text, t.displayText, t.cursorPosition, t.selectedText, t.acceptableInput",
        """t.{insert,setText}("{1,12,aB,1-2,1.a,10a1, 1}")
        t.cursorPosition = {0..5}
        t.setSelection({0..2}, {1..3})
        t.{backspace,clear,selectAll}()
        t.{home,end}({flag})
        key {1,0,A,-,.,Space}
        key {1,0,A,Backspace,Del,Left,Right,Return}""",
    ),
}
