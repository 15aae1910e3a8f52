"""Families for a main window's docks."""

from .table import family

AREA = "Qt.DockWidgetArea.{Left,Right,Top,Bottom}DockWidgetArea"
ORIENTATION = "Qt.Orientation.{Horizontal,Vertical}"
ANY = "{a,b,c,d}"
PAIR = "{a@ b,a@ c,a@ d,b@ a,b@ c,c@ a,c@ d,d@ b,d@ c}"
FEATURE = "QDockWidget.DockWidgetFeature.{NoDockWidgetFeatures,DockWidgetClosable,DockWidgetMovable,DockWidgetFloatable}"


def each(text: str, glue: str = ", ") -> str:
    return glue.join(text.replace("#", name) for name in "abcd")


def docks(setup: str, signals: str, state: str, steps: str):
    """Qt lays its docks out in the event loop, so each step waits for that. `@` is a comma inside a choice."""
    start = f"""
w = new QMainWindow(); w.setAnimated(false); e = new Probe(); w.setCentralWidget(e); w.resize(900, 700)
{each('# = new QDockWidget("#", w); p# = new Probe(); #.setWidget(p#)', "; ")}
{setup}
{each(f"w.addDockWidget({AREA}, #)", "; ")}
show w; saved = w.saveState()"""
    table = family(start.replace("\n\n", "\n"), signals, state, "\n".join(f"{line}; wait 30" for line in steps.strip().splitlines()))
    return lambda rng: (step.replace("@", ",") for step in table(rng))


FAMILIES = {
    "dock-places": docks(
        "",
        each("#.dockLocationChanged", " "),
        each("w.dockWidgetArea(#), #.isHidden(), #.toggleViewAction().checked, names(w.tabifiedDockWidgets(#))"),
        f"""
w.addDockWidget({AREA}, {ANY})
w.addDockWidget({AREA}, {ANY}, {ORIENTATION})
w.tabifyDockWidget({PAIR})
w.tabifyDockWidget({PAIR})
{ANY}.setVisible({{flag}})
{ANY}.show()
{ANY}.raise()
{ANY}.toggleViewAction().trigger()""",
    ),
    "dock-floating": docks(
        "",
        each("#.topLevelChanged #.featuresChanged #.allowedAreasChanged #.dockLocationChanged", " "),
        each("w.dockWidgetArea(#), #.isHidden(), #.isFloating(), #.isWindow(), #.toggleViewAction().enabled"),
        f"""
{ANY}.setFloating({{flag}})
{ANY}.setFloating({{flag}})
w.addDockWidget({AREA}, {ANY})
{ANY}.setVisible({{flag}})
? {ANY}.close()
{ANY}.setFeatures({FEATURE} | {FEATURE})
{ANY}.setAllowedAreas({AREA} | {AREA})
? {ANY}.isAreaAllowed({AREA})""",
    ),
    "dock-states": docks(
        "",
        "",
        each("w.dockWidgetArea(#), #.isHidden(), #.isFloating()") + ", w.corner(Qt.Corner.TopLeftCorner)",
        f"""
w.addDockWidget({AREA}, {ANY})
w.tabifyDockWidget({PAIR})
{ANY}.setFloating({{flag}})
{ANY}.setVisible({{flag}})
w.setCorner(Qt.Corner.TopLeftCorner, Qt.DockWidgetArea.{{Left,Top}}DockWidgetArea)
saved = w.saveState({{0,0,1}})
? w.restoreState(saved)
? w.restoreState(saved, {{0,1}})""",
    ),
    "dock-tabs": docks(
        "",
        "w.tabifiedDockWidgetActivated",
        each("names(w.tabifiedDockWidgets(#))"),
        f"""
w.tabifyDockWidget({PAIR})
w.tabifyDockWidget({PAIR})
w.addDockWidget({AREA}, {ANY})
{ANY}.raise()
{ANY}.raise()
w.setTabPosition({AREA} | {AREA}, QTabWidget.TabPosition.{{North,South,West,East}}); ? w.tabPosition({AREA})""",
    ),
    # With title bars of their own, the docks' boxes do not depend on the style.
    "dock-geometry": docks(
        each("t# = new Hinted(new QSize(20, 20), new QSize(20, 20)); #.setTitleBarWidget(t#); p#.setMinimumSize({40..90}, {40..90})", "; "),
        "",
        "e.geometry",
        f"""
w.addDockWidget({AREA}, {ANY}); w.resizeDocks([a, b, c, d], [150, 150, 150, 150], Qt.Orientation.Horizontal); w.resizeDocks([a, b, c, d], [120, 120, 120, 120], Qt.Orientation.Vertical)
w.resizeDocks([{ANY}], [{{20..220}}], {ORIENTATION})
w.resizeDocks([{ANY}], [{{20..220}}], {ORIENTATION})
w.setCorner(Qt.Corner.TopLeftCorner, Qt.DockWidgetArea.{{Left,Top}}DockWidgetArea)
w.setCorner(Qt.Corner.BottomRightCorner, Qt.DockWidgetArea.{{Right,Bottom}}DockWidgetArea)
w.resize({{800..1000}}, {{650..750}})""",
    ),
}
