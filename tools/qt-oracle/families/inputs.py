"""Tables of calls and keys for buttons, inputs and text."""

from .table import SHOWN, family

MOVE = """QTextCursor.MoveOperation.{Start,End,StartOfBlock,EndOfBlock,NextBlock,PreviousBlock,StartOfWord,EndOfWord,NextWord,PreviousWord,\
Left,Right,NextCharacter,PreviousCharacter}, QTextCursor.MoveMode.{Move,Keep}Anchor"""

FAMILIES = {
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
    "number-validators": family(
        f"w = new QWidget(); t = new QLineEdit(w); v = new Q{{Int,Double}}Validator(w); t.setValidator(v); {SHOWN}",
        "t.textChanged t.inputRejected t.returnPressed t.editingFinished v.changed",
        "t.text, t.acceptableInput, t.cursorPosition",
        """v.{bottom,top} = {-120,-15,-1,0,5,10,99,500}
        v.setRange({-50,0,10}, {-5,20,300})
        t.text = "{,-,+,0,007,-0,12,1.5,1e2,-17,999,x, 1}"
        t.selectAll()
        key {0,1,2,5,9}
        key {0,1,2,5,9}
        key {-,.,E,Shift+=,Space}
        key {Backspace,Home,Left,Del}
        key Return""",
    ),
    "key-sequence-edit": family(
        f'w = new QWidget(); t = new QKeySequenceEdit(w); e = new QLineEdit(w); s = new QShortcut(new QKeySequence("F5"), w); {SHOWN}',
        "t.keySequenceChanged t.editingFinished s.activated",
        "t.keySequence, focus()",
        """t.keySequence = new QKeySequence("{,F5,Ctrl+G}"); wait 1200
        t.clear(); wait 1200
        key {A,F5,Esc,Backspace,Return,Space,Left,1}; wait 1200
        key {A,F5,Del} {B,Up,Esc} {C,F6} {D,E,F F}; wait 1200
        key {A,F5}; {e,t}.setFocus(); wait 1200
        {t,t,e}.setFocus()""",
    ),
    "text-edit-calls": family(
        f'w = new QWidget(); t = new QPlainTextEdit(w); t.setMinimumSize(700, 500); e = new QLineEdit(w); {SHOWN}',
        "t.textChanged t.blockCountChanged t.modificationChanged t.undoAvailable",
        "t.toPlainText(), t.textCursor().position(), t.blockCount, t.document().modified, focus()",
        """t.setPlainText("{x,a\\nb}")
        t.{append,append,insert}PlainText("{,x,x y,a\\nb}")
        t.{undo,undo,redo,selectAll}()
        t.maximumBlockCount = {0,0,2,3}
        t.{readOnly,tabChangesFocus} = {true,false,false}
        t.undoRedoEnabled = {true,true,false}
        t.document().setModified({flag})
        t.setFocus()
        key {A,B,Backspace,Left,Home}
        key {A,Space,Tab,Ctrl+Z}""",
    ),
    "date-typing": family(
        f"""w = new QWidget(); t = new QDateTimeEdit(w); t.displayFormat = "{{dd/MM/yyyy,d.M.yy,yyyy-MM-dd,MMM d yyyy,h:mm AP,HH:mm:ss,ddd d MMMM}}"; {SHOWN}""",
        "",
        "t.text, t.lineEdit().selectedText, t.lineEdit().cursorPosition",
        """key {0,1,1,2,3,9}
        key {0,1,1,2,3,9}
        key {A,P,M,J,U}
        key {Home,Left,Right} {/,.,-,Space}
        key {Backspace,Del,Home,End,Left,Right,Ctrl+A}
        key {Up,Down,Return}""",
    ),
    "spin-typing": family(
        f"""w = new QWidget(); t = new QDoubleSpinBox(w); e = new QLineEdit(w); t.decimals = {{1,3}}; t.setRange({{-5000,0,2}}, {{9,20000}})
        t.setGroupSeparatorShown({{flag}}); t.singleStep = {{0.5,1,500}}; t.stepType = QAbstractSpinBox.StepType.{{Default,AdaptiveDecimal}}StepType
        t.correctionMode = QAbstractSpinBox.CorrectionMode.CorrectTo{{Previous,Nearest}}Value; {SHOWN}""",
        "t.valueChanged",
        "t.text, t.lineEdit().cursorPosition, t.acceptableInput",
        """key {0,1,5,9}
        key {0,1,5,9}
        key {.,-,Shift+=,Space}
        key {Backspace,Del,Home,End,Left,Ctrl+A,Ctrl+Z}
        key {Up,Down,PgUp,Return,Tab Shift+Tab}""",
    ),
    "date-values": family(
        "d = new QDate({1999,2000,2024}, {1,2,12}, {1,28}); t = new QTime({0,11,12,23}, {0,59}, {0,7})",
        "",
        "d.year(), d.month(), d.day(), d.dayOfWeek(), d.dayOfYear(), d.daysInMonth(), t.hour(), t.minute(), t.second()",
        """d = d.add{Days,Days,Months,Years}({-40..40})
        t = t.addSecs({-90000..90000})
        ? d.toString("{d,dd,ddd,dddd}{/, ,'of'}{M,MM,MMM,MMMM}{-,'',T}{yy,yyyy,y}")
        ? t.toString("{h,hh,H,HH}{:,'h'}{m,mm}{:s,:ss,}{.zzz,.z,}{ AP, ap, A,}")
        ? QDate.fromString("{1,01,31,0}/{2,02,13,Feb}/{99,2024,24}", "{d,dd}/{M,MM,MMM}/{yy,yyyy}").toString("yyyy-MM-dd")
        ? QTime.fromString("{0,07,12,13,24}:{5,05,60}{, pm, AM}", "{h,hh,H}:{m,mm}{, ap}").toString("HH:mm")
        ? d.daysTo(new QDate(2000, {1..12}, {1..31}))""",
    ),
    "pattern-validator": family(
        f"""w = new QWidget(); t = new QLineEdit(w)
        t.setValidator(new QRegularExpressionValidator(new QRegularExpression("{{a+,[ab]*,a?b,(ab)+,(?i)A}}{{\\\\d\\\\d,1|b,[^a]*,-(1|12),}}{{b$,\\\\s?a,}}"), t)); {SHOWN}""",
        "t.inputRejected t.returnPressed",
        "t.text, t.acceptableInput, t.cursorPosition",
        """key {A,A,B,B,1,2,-,Space}
        key {A,B,1}
        t.insert("{ab,a1,12,b a}")
        key {Backspace,Left,Home,Del,Return,Ctrl+Z}""",
    ),
}
