"""Tables of calls and keys for focus, shortcuts, actions and events."""

from .table import family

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
}
