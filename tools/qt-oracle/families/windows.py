"""Tables of calls and keys for windows, menus, containers and layouts."""

from .table import SHOWN, family

BUTTON = "QMessageBox.StandardButton.{Ok,Cancel,Yes,No,Save,Discard,Close,Help,Abort,Retry}"
BOX_BUTTON = BUTTON.replace("QMessageBox", "QDialogButtonBox")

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
    "splitter": family(
        """w = new QWidget(); t = new QSplitter(w); t.setFixedSize(600, 100); a = new Probe(); b = new Probe(); c = new Probe(); d = new Probe()
        t.addWidget(a); t.addWidget(b); t.handleWidth = 4; show w""",
        "",
        "t.count(), t.indexOf(a), t.widget(1), t.isCollapsible(0), a.visible, c.visible",
        """t.addWidget({a,b,c,d})
        t.insertWidget({-1..3}, {a,b,c,d})
        {new} = new Probe(); ? t.replaceWidget({0..1}, {new})
        t.setSizes([{0,30,100,250}, {100,300}, {0,70,200}, 90, 80, 70, 60, 60]); wait 60; ? t.sizes()
        t.setCollapsible({0..1}, {flag})
        t.childrenCollapsible = {flag}
        t.widget({0..1}).setVisible({true,true,false})""",
    ),
    "status-bar": family(
        """w = new QMainWindow(); w.setMinimumWidth(700); t = w.statusBar(); a = new QLabel("a"); b = new QLabel("b"); c = new QLabel("c")
        t.addWidget(a); t.addPermanentWidget(b); show w""",
        "t.messageChanged",
        "t.currentMessage(), a.visible, b.visible",
        """t.showMessage("{,x,y}")
        t.showMessage("{x,y}", 100); wait 300
        t.clearMessage()
        {new} = new QLabel("n"); t.clearMessage(); ? t.insert{,Permanent}Widget({-1..3}, {new}); wait 50; ? {new}.visible
        {new} = new QLabel("n"); t.clearMessage(); t.add{,Permanent}Widget({new}); wait 50; ? {new}.visible
        {a,b}.{show,hide}()""",
    ),
    "box-layout": family(
        """w = new QWidget(); l = new Q{H,V}BoxLayout(w); k = new QHBoxLayout(); a = new Probe(); b = new Probe(); c = new Probe(); d = new Probe()
        l.addWidget(a); l.addLayout(k); k.addWidget(b); show w""",
        "",
        "l.count(), k.count(), l.indexOf(a), l.indexOf(c), k.indexOf(b), l.stretch(0), l.stretch(1), l.isEmpty(), k.isEmpty(), c.parentWidget(), focus()",
        """{l,k}.addWidget({a,b,c,d}, {0..2})
        l.insertWidget({-1..0}, {a,b,c,d}, {0..2})
        {l,k}.removeWidget({a,b,c,d})
        l.{addStretch,addSpacing}({1..3})
        l.insert{Stretch,Spacing}({-1..0}, 2)
        l.setStretch({-1..3}, {0..3})
        ? l.setStretchFactor({a,b,c,k}, {0..3})
        {new} = new Probe(); l.replaceWidget({a,b,c}, {new}); ? [l.indexOf({new}), k.indexOf({new})]
        ? l.setAlignment({a,b,c}, Qt.AlignmentFlag.AlignTop)
        key {Tab,Shift+Tab}""",
    ),
    "grid-layout": family(
        "w = new QWidget(); l = new QGridLayout(w); a = new Probe(); b = new Probe(); c = new Probe(); l.addWidget(a, 0, 0); show w",
        "",
        "l.count(), l.rowCount(), l.columnCount(), l.indexOf(a), l.indexOf(l.itemAtPosition(1, 1)), l.rowStretch(0), l.columnMinimumWidth(0)",
        """l.addWidget({a,b,c}, {0..3}, {0..3})
        l.addWidget({a,b,c}, {0..2}, {0..2}, {-1,1,2}, {-1,1,2}); ? l.getItemPosition(0)
        {new} = new Probe(); l.addWidget({new}); ? l.getItemPosition(l.indexOf({new}))
        {new} = new Probe(); l.replaceWidget({a,b}, {new}); ? l.indexOf({new})
        l.removeWidget({a,b,c})
        l.set{RowStretch,ColumnStretch,RowMinimumHeight,ColumnMinimumWidth}({0..4}, {0..3})""",
    ),
    "message-box": family(
        f"""w = new QWidget(); show w; t = new QMessageBox(w); t.text = "x"; t.standardButtons = {BUTTON} | {BUTTON} | {BUTTON}""",
        "t.finished t.accepted t.rejected",
        "t.visible, t.standardButtons, t.standardButton(t.defaultButton()), t.standardButton(t.escapeButton()), t.standardButton(t.clickedButton())",
        f"""t.hide(); t.addButton("x", QMessageBox.ButtonRole.{{Accept,Reject,No,Action}}Role); wait 150
        t.set{{Default,Escape}}Button({BUTTON})
        t.{{show,open}}(); wait 200
        t.show(); wait 200; key {{Esc,Return,Space}}; wait 300
        t.show(); wait 200; ? t.close(); wait 200
        key {{Esc,Return}}; wait 300""",
    ),
    "button-box": family(
        "w = new QDialog(); e = new QLineEdit(w); t = new QDialogButtonBox(w); a = new QPushButton(\"a\"); b = new QPushButton(\"b\"); show w",
        "t.accepted t.rejected t.helpRequested",
        "t.standardButtons, t.buttons().length, t.buttonRole(a), t.buttonRole(b), t.standardButton(a), a.parentWidget()",
        f"""t.standardButtons = {BOX_BUTTON} | {BOX_BUTTON}
        {{new}} = t.addButton({BOX_BUTTON}); ? [{{new}}.text, t.buttonRole({{new}})]; {{new}}.click()
        t.addButton({{a,b}}, QDialogButtonBox.ButtonRole.{{Accept,Reject,Help,Yes,No,Action,Destructive}}Role)
        t.removeButton({{a,b}})
        {{a,b}}.click()
        t.hide(); wait 100; t.show(); wait 100; key Return""",
    ),
    "progress-dialog": family(
        't = new QProgressDialog("x", "Stop", 0, 10); t.minimumDuration = {0,0,60000}; t.reset()',
        "t.canceled",
        "t.value, t.minimum, t.maximum, t.wasCanceled, t.visible",
        """t.value = {-1..11}; wait 80
        t.value = {0,0,10}; wait 80
        t.{minimum,maximum} = {0,3,10}
        t.setRange({0,2}, {0,5,10})
        t.{autoClose,autoReset} = {flag}
        t.{reset,show,hide,reject}(); wait 80
        t.{cancel,close}(); wait 80; ? [t.wasCanceled, t.visible]; t.reset()""",
    ),
    "input-dialog": family(
        "t = new QInputDialog()",
        "t.textValueChanged t.intValueChanged t.doubleValueChanged t.textValueSelected t.intValueSelected t.doubleValueSelected",
        "t.inputMode(), t.textValue(), t.intValue(), t.doubleValue(), t.intMinimum(), t.intMaximum(), t.comboBoxItems(), t.visible",
        """t.setInputMode(QInputDialog.InputMode.{Text,Int,Double}Input)
        t.setTextValue("{,a,b,z}")
        t.set{Int,Double}{Value,Value,Minimum,Maximum}({-5..120})
        t.setComboBoxItems([{"a","b"}, {"b","c"}])
        t.setComboBoxEditable({flag})
        t.{accept,reject}()
        show t; key {1,Up,Down,Backspace} {2,Up}; key {Return,Esc}; wait 150""",
    ),
    "menu-bar": family(
        """w = new QMainWindow(); e = new QLineEdit(); w.setCentralWidget(e); t = w.menuBar(); m = t.addMenu("&F"); n = t.addMenu("&G"); x = t.addAction("&H")
        o = t.addMenu("&J"); a = m.addAction("&a"); b = n.addAction("&b"); c = o.addAction("&c"); y = m.menuAction(); z = n.menuAction(); u = o.menuAction()
        w.setMinimumWidth(500); show w; e.setFocus()""",
        "t.triggered x.triggered a.triggered b.triggered c.triggered m.aboutToShow n.aboutToShow o.aboutToShow m.aboutToHide n.aboutToHide",
        "QApplication.activePopupWidget(), t.activeAction(), focus(), e.text",
        """key Esc Esc; {x,y,z,a,b}.enabled = {true,true,false}
        key Esc Esc; x.visible = {flag}
        key Esc Esc; t.insertAction({y,z,u}, x)
        key Alt
        key Alt+{F,G,H,J}
        key {Left,Right}
        key {Left,Right,Down,Up,Return,Esc,Space,Tab}
        key {F,G,H,A,B}""",
    ),
    "popups": family(
        """w = new QWidget(); e = new QLineEdit(w); t = new Q{Push,Tool}Button(w); t.text = "&t"; m = new QMenu(w); a = m.addAction("&one"); m.addSeparator()
        b = m.addAction("t&wo"); s = m.addMenu("&sub"); c = s.addAction("&one"); d = m.addAction("other"); b.checkable = true; t.setMenu(m)
        d.shortcut = new QKeySequence("F6"); k = new QShortcut(new QKeySequence("F5"), w); show w""",
        "a.triggered b.triggered c.triggered d.triggered m.hovered m.aboutToShow m.aboutToHide s.aboutToHide k.activated",
        "QApplication.activePopupWidget(), m.activeAction(), focus(), e.text",
        """m.close(); s.close(); m.popup(w.mapToGlobal(new QPoint(300, 300))); wait 100
        m.close(); s.close(); m.popup(w.mapToGlobal(new QPoint(300, 300))); wait 100
        {a,b,d}.enabled = {true,true,false}
        key {Down,Up,Home,End,PgDown,Right,Left}
        key {Down,Up,Right,Return,Esc}
        key {O,W,S,T,X,F5,F6}""",
    ),
    "two-windows": family(
        """w = new Probe(); a = new QLineEdit(w); d = new Q{Dialog,Widget}(w, Qt.WindowType.{Dialog,Window}); b = new QLineEdit(d); c = new Probe(d)
        p = new QShortcut(new QKeySequence("F5"), w); q = new QShortcut(new QKeySequence("F{5,6}"), d); show w""",
        "p.activated q.activated p.activatedAmbiguously q.activatedAmbiguously",
        "focus(), QApplication.activeWindow(), QApplication.activeModalWidget(), d.visible, d.focusWidget(), w.isActiveWindow, b.enabled",
        """d.hide(); wait 200; d.windowModality = Qt.WindowModality.{NonModal,NonModal,WindowModal,ApplicationModal}; d.show(); wait 300
        d.{hide,close}(); wait 300
        {p,q}.context = Qt.ShortcutContext.{Window,Application,WidgetWithChildren}Shortcut
        {a,b,c,w}.setFocus()
        {b,c}.enabled = {true,true,false}
        key {F5,F5,F6,Tab}
        key {F5,F6,Tab,Esc}; wait 200""",
    ),
}
