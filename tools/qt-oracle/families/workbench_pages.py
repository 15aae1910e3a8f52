"""Tables for QMdiArea, QWizard and QToolBox."""

from .table import family

ORDER = "QMdiArea.WindowOrder."
BUTTON = "w.button(QWizard.WizardButton.%sButton)"
OPTIONS = (
    "IndependentPages,NoDefaultButton,NoBackButtonOnStartPage,NoBackButtonOnLastPage,DisabledBackButtonOnLastPage,"
    "HaveNextButtonOnLastPage,HaveFinishButtonOnEarlyPages,NoCancelButton,NoCancelButtonOnLastPage,HaveHelpButton"
)
AREA = "w = new QMainWindow(); m = new QMdiArea(); w.setCentralWidget(m); w.resize(900, 700); show w\n" + "\n".join(
    f"{n} = new QLineEdit(); s{n} = m.addSubWindow({n}); s{n}.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, false); s{n}.show()" for n in "abcd"
)
AREA += f"\nm.setActivationOrder({ORDER}{{Creation,Stacking,ActivationHistory}}Order)"
ACTIVE = f"m.activeSubWindow(), focus(), m.subWindowList({ORDER}ActivationHistoryOrder), m.subWindowList({ORDER}StackingOrder)"
SWITCHES = """m.activate{Next,Previous}SubWindow()
    m.setActiveSubWindow(s{a,b,c,d})
    {a,b,c,d}.setFocus()"""
WIZARD = """w = new QWizard(); w.setWizardStyle(QWizard.WizardStyle.ClassicStyle)
    a = new QWizardPage(); b = new QWizardPage(); c = new QWizardPage(); d = new QWizardPage()
    e = new QLineEdit(a); k = new QCheckBox("Agree", b); s = new QSpinBox(d)
    w.addPage(a); w.setPage({1,3}, b); w.addPage(c); w.addPage(d)
    a.registerField("name{*,}", e); b.registerField("agree{*,}", k); d.registerField("size{*,}", s)"""
MOVES = f"""w.next()
    w.next()
    w.back()
    {BUTTON % "{Next,Commit,Back}"}.click()
    e.setText("{{Ada,Bo,}}")
    k.setChecked({{flag}})"""

FAMILIES = {
    "mdi-activation": family(
        AREA,
        "m.subWindowActivated",
        ACTIVE,
        f"""{SWITCHES}
        {SWITCHES}
        s{{a,b,c,d}}.{{hide,show,show}}()
        m.{{tile,cascade}}SubWindows()
        m.setActivationOrder({ORDER}{{Creation,Stacking,ActivationHistory}}Order)""",
    ),
    "mdi-states": family(
        AREA,
        "m.subWindowActivated",
        f"{ACTIVE}, " + ", ".join(f"s{n}.isMaximized(), s{n}.isMinimized(), {n}.visible" for n in "abcd"),
        """m.activate{Next,Previous}SubWindow()
        m.setActiveSubWindow(s{a,b,c,d})
        s{a,b,c,d}.show{Normal,Maximized,Minimized}()
        s{a,b,c,d}.show{Normal,Maximized,Minimized}()
        m.setOption(QMdiArea.AreaOption.DontMaximizeSubWindowOnActivation, {flag})
        m.{tile,cascade}SubWindows()""",
    ),
    "mdi-closing": family(
        AREA,
        "m.subWindowActivated",
        "m.activeSubWindow(), focus(), m.subWindowList(), sa.visible, sb.visible, sc.visible, sd.visible",
        """m.activate{Next,Previous}SubWindow()
        m.activate{Next,Previous}SubWindow()
        m.closeActiveSubWindow()
        s{a,b,c,d}.close()
        {a,b,c,d}.show()
        {a,b,c,d}.show()""",
    ),
    "mdi-documents": family(
        f"w = new QMainWindow(); m = new QMdiArea(); w.setCentralWidget(m); w.resize(900, 700); show w\n"
        f"m.setActivationOrder({ORDER}{{Creation,Stacking,ActivationHistory}}Order); m.setViewMode(QMdiArea.ViewMode.{{SubWindow,Tabbed}}View)",
        "m.subWindowActivated",
        "m.activeSubWindow(), focus(), m.subWindowList()",
        """{new} = new QLineEdit(); s{new} = m.addSubWindow({new}); {new}.show()
        {new} = new QLineEdit(); s{new} = m.addSubWindow({new}); s{new}.show()
        m.activate{Next,Previous}SubWindow()
        m.activate{Next,Previous}SubWindow()
        m.closeActiveSubWindow()""",
    ),
    "wizard-fields": family(
        f"{WIZARD}\nw.setOption(QWizard.WizardOption.IndependentPages, {{flag}}); show w",
        "w.currentIdChanged",
        'w.currentId, w.visitedIds(), w.field("name"), w.field("agree"), w.field("size"), a.isComplete(), b.isComplete(), d.isComplete()',
        f"""{MOVES}
        w.setField("size", {{0..2}})
        w.restart()
        w.setStartId({{-1,0,4}})""",
    ),
    "wizard-buttons": family(
        f"{WIZARD}\nshow w",
        "w.currentIdChanged",
        ", ".join(f"{BUTTON % n}.visible, {BUTTON % n}.enabled" for n in ("Back", "Next", "Commit", "Finish"))
        + f", {BUTTON % 'Cancel'}.visible, {BUTTON % 'Help'}.visible, {BUTTON % 'Next'}.isDefault(), {BUTTON % 'Finish'}.isDefault()",
        f"""{MOVES}
        w.setOption(QWizard.WizardOption.{{{OPTIONS}}}, {{true,true,false}})
        w.setOption(QWizard.WizardOption.{{{OPTIONS}}}, {{true,true,false}})
        {{a,b,c,d}}.set{{Commit,Final}}Page({{flag}})""",
    ),
    "wizard-pages": family(
        f"{WIZARD}\nshow w",
        "w.currentIdChanged w.pageRemoved",
        "w.currentId, w.visitedIds(), w.pageIds(), w.startId, w.nextId(), e.text, k.checked",
        f"""{MOVES}
        w.setCurrentId({{0..5}})
        w.removePage({{0..9}})
        w.restart()""",
    ),
    "tool-box": family(
        'w = new QWidget(); t = new QToolBox(w); a = new QLineEdit(); b = new QLineEdit(); t.addItem(a, "a"); t.addItem(b, "b"); show w',
        "t.currentChanged",
        "t.count, t.currentIndex, t.currentWidget(), t.itemText(1), t.isItemEnabled(0), t.isItemEnabled(2), t.indexOf(b)",
        """{new} = new QLabel(); t.insertItem({-1..4}, {new}, {word})
        {new} = new QLabel(); t.addItem({new}, {word})
        t.removeItem({-1..4})
        t.setCurrentIndex({-1..5})
        t.setCurrentIndex({0..3})
        t.setItemEnabled({0..4}, {true,false,false})
        t.setItemText({0..2}, {word})""",
    ),
}
