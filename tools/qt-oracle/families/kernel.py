"""Tables of calls and keys for focus, shortcuts, actions and events."""

from .table import family

SENDER = "{e.textEdited,e.editingFinished,e.returnPressed,c.toggled,c.pressed,n.valueChanged,p.pressed,p.released,p.clicked,o.activated,s.activated}"
REACTION = "{e,c,n,p}.{setFocus(),clearFocus(),hide(),setEnabled(false)}"

FAMILIES = {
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
    "shortcut-calls": family(
        """w = new Probe(); a = new Probe(w); b = new Probe(a); e = new QLineEdit(w); p = new QShortcut(new QKeySequence("F5"), a)
        q = new QShortcut(new QKeySequence("F5, F6"), b); x = new QAction("x", w); x.shortcut = new QKeySequence("F6"); a.addAction(x); show w""",
        "p.activated p.activatedAmbiguously q.activated q.activatedAmbiguously x.triggered",
        "focus(), p.key, p.keys(), x.shortcuts()",
        """{p,q}.key = new QKeySequence("{F5,F6,Home,Ctrl+Z,}")
        {p,q}.setKeys([new QKeySequence("{F5,F6}"), new QKeySequence("{Home,Ctrl+Z}")])
        x.setShortcuts([new QKeySequence("{F5,Home}"), new QKeySequence("{F6,Ctrl+Z}")])
        {p,q}.context = Qt.ShortcutContext.{Widget,WidgetWithChildren,Window,Application}Shortcut
        x.shortcutContext = Qt.ShortcutContext.{Widget,WidgetWithChildren,Window,Application}Shortcut
        {p,q,x}.{enabled,autoRepeat} = {true,true,false}
        {a,b,e}.{enabled,visible} = {true,true,false}
        {a,b,e,w}.{add,remove}Action(x)
        {a,b,e,w}.{setFocus,setFocus,clearFocus}()
        down F5; repeat F5; up F5
        key {F5,F5,F6,Home,Ctrl+Z}
        key {F5,F5,F6,Home,Ctrl+Z}
        key {F5,F5,F6,Home,Ctrl+Z}""",
    ),
    "filters": family(
        """w = new Probe(); g = new Q{Widget,GroupBox,Frame}(w); a = new Q{LineEdit,SpinBox,ComboBox,CheckBox,Slider}(g); b = new Probe(g)
        s = new QShortcut(new QKeySequence("{F5,Home,A,Up}"), w); show w; trace w g a b: KeyPress KeyRelease ShortcutOverride""",
        "s.activated",
        "focus()",
        """filter {w,g,a,b} {KeyPress,KeyRelease,ShortcutOverride} {F5,Home,A,Up,Tab}: {accept,ignore,accept consume,ignore consume,pass}
        {w,b}.takes("{KeyPress,KeyRelease,ShortcutOverride}", ["{F5,Home,A,Up}"])
        {a,b,g}.enabled = {true,true,false}
        {a,b,w}.{setFocus,setFocus,clearFocus}()
        key {F5,Home,A,Up,Tab,Return,Esc}
        key {F5,Home,A,Up,Tab,Return,Esc}
        key {F5,Home,A,Up,Tab,Del,Left}""",
    ),
    "mnemonics": family(
        """w = new QWidget(); l = new QLabel("&a", w); e = new QLineEdit(w); k = new QLabel("&b", w); p = new QPushButton("&c", w); g = new QGroupBox("&d", w)
        r = new QRadioButton("&e", g); c = new QCheckBox("&a", g); n = new QSpinBox(w); l.setBuddy(e); show w""",
        "p.clicked r.toggled c.toggled g.toggled",
        "focus(), p.shortcut, l.buddy()",
        """{l,k}.setBuddy({e,p,r,c,n,g,null})
        {l,k,p,r,c}.text = "{&a,&b,&c,x&&a,&A,x}"
        g.title = "{&a,&d,x}"
        {p,c}.shortcut = new QKeySequence("{Alt+B,F5,}")
        g.checkable = {flag}
        {l,k,e,p,g,r,c}.{enabled,visible} = {true,true,false}
        key Alt+{A,A,B,C,D,E}
        key Alt+{A,A,B,C,D,E}
        key {Alt+A,Alt+B,Tab}""",
    ),
    "undo-stack": family(
        "w = new QWidget(); s = new QUndoStack(w); s.undoLimit = {0,0,2,4}; u = s.createUndoAction(w); r = s.createRedoAction(w, \"{,Again}\")",
        "s.indexChanged s.cleanChanged s.canUndoChanged s.canRedoChanged s.undoTextChanged s.redoTextChanged",
        "s.count(), s.index(), s.cleanIndex(), s.clean, s.text(1), u.text, u.enabled, r.text, r.enabled",
        """s.push(new QUndoCommand({word}))
        s.push(new QUndoCommand("{,a\\nb}"))
        {new} = new QUndoCommand({word}); {new}.setObsolete({flag}); s.setIndex(s.count()); s.push({new})
        s.beginMacro({word}); s.push(new QUndoCommand("x")); ? [s.canUndo, s.undoText, s.clean, s.count()]; s.endMacro()
        s.beginMacro({word}); s.beginMacro("y"); s.endMacro(); s.{endMacro,clear}()
        s.{undo,undo,redo}()
        {u,r}.trigger()
        s.setIndex({-1..5})
        s.{setClean,setClean,resetClean,clear}()""",
    ),
    "slots": family(
        f"""w = new QWidget(); e = new QLineEdit(w); c = new QCheckBox("&c", w); n = new QSpinBox(w); p = new QPushButton("&p", w); o = new QComboBox(w)
        o.addItems(["a", "b", "c"]); s = new QShortcut(new QKeySequence("F5"), w); show w
        watch e.textChanged e.editingFinished c.toggled c.clicked n.valueChanged n.editingFinished p.pressed p.released p.clicked o.currentIndexChanged o.activated
        when {SENDER}: {REACTION}; when {SENDER}: {REACTION}; when {SENDER}: {REACTION}""",
        "",
        "focus(), e.text, n.value, c.checked, o.currentIndex, p.down",
        """{e,c,n,p,o}.setFocus()
        w.setEnabled(true); e.show(); e.enabled = true; c.show(); c.enabled = true; n.show(); n.enabled = true; p.show(); p.enabled = true
        key {Tab,Tab,Shift+Tab}
        key {Space,Up,Down,1,Return}
        key {Space,Up,Down,1,Return}
        key {F5,Alt+C,Alt+P}""",
    ),
    "widget-events": family(
        """w = new Probe(); g = new Probe(w); a = new Probe(g); b = new Probe(w); h = new Probe(b); show w
        trace g a b h: Show Hide ShowToParent HideToParent EnabledChange FocusIn FocusOut ParentChange ToolTipChange""",
        "",
        "focus(), a.visible, a.isHidden(), a.enabled, a.isVisibleTo(g), a.isEnabledTo(g), h.layoutDirection",
        """{g,a,b,h}.{show,show,hide}()
        {g,a,b,h,w}.enabled = {true,true,false}
        {g,a,b,h}.{setFocus,setFocus,clearFocus}()
        {a,h}.setParent({g,b,w})
        {g,b,h}.layoutDirection = Qt.LayoutDirection.{LeftToRight,RightToLeft,LayoutDirectionAuto}
        a.toolTip = "{new}"
        key Tab""",
    ),
    "sequences": family(
        'k = new QKeySequence("A")',
        "",
        "k.toString(), k.count(), k.isEmpty(), k.matches(new QKeySequence(\"Ctrl+A, B\"))",
        """k = new QKeySequence("{,Ctrl+,shift+,Alt+Ctrl+,Meta+Shift+,Ctrl+}{A,a,+,-,F12,Space,PgUp,Escape,del,Ins,é,Num+1,Page Down,Backtab}")
        k = new QKeySequence("{Ctrl+A,Ctrl++,Alt+F4}, {B,b,+,Shift+Home}")
        k = QKeySequence.mnemonic("{&a,x&&y,x&&&y,a&,& b,&1,&é,&a&b,}")
        ? QKeySequence.listToString(QKeySequence.listFromString("{A,Ctrl+B}"))""",
    ),
}
