"""Tables of calls and keys for windows, menus, containers and layouts."""

from .table import SHOWN, family

FAMILIES = {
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
}
