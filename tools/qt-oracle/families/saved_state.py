"""Settings, and what headers and windows save and restore."""

from .items import GRID
from .table import ORDER, SHOWN, family

KEY = '"{a,b,c,g,a/b,g/a,g/h/c,/a/,g//b,size,1/a,list/size,list/2/b,A,a b}"'
VALUE = "{word}", "{0..9}", "{flag}", "[{word}, {word}]", "new QPoint({-9..9}, 4)", "new QRect(1, 2, {0..9}, 4)", "new QSizeF(1.5, {0..9})", \
    'new QColor("{red,#80112233}")', "new QDate(2024, {1..12}, 29)", 'new QKeySequence("{Ctrl+S,F5}")'
# A size has to be a number.
PLAIN_KEY = '"{a,b,c,g,a/b,g/a,g/h/c,/a/,g//b,1/a,list/2/b,A,a b}"'
SECTIONS = ", ".join(f"h.logicalIndex({at}), h.sectionSize({at})" for at in range(5))

FAMILIES = {
    "settings": family(
        's = new QSettings("Cutelit oracle", "cases"); o = new QSettings("Cutelit oracle"); s.clear(); o.clear()',
        "",
        "s.group(), s.allKeys(), s.childKeys(), s.childGroups()",
        "\n".join(f"s.setValue({PLAIN_KEY}, {value})" for value in VALUE) + f"""
        o.setValue({PLAIN_KEY}, {{word}})
        ? [s.value({KEY}), s.value({KEY}, 7), s.contains({KEY}), s.value("a"), s.value("b")]
        ? [s.value({KEY}), s.value({KEY}, 7), s.contains({KEY}), s.value("c"), s.value("g/a")]
        s.remove({KEY})
        s.remove("{{,a,g}}")
        s.beginGroup("{{g,a,g/h,,/g/}}")
        s.endGroup()
        s.endGroup()
        s.beginWriteArray("list", {{-1,-1,0,2}}); s.setArrayIndex({{0..3}}); s.setValue("b", {{word}})
        ? s.beginReadArray("list")
        s.setArrayIndex({{-1..2}})
        s.endArray()
        s.endArray()
        s.setFallbacksEnabled({{flag}})
        {{s,o}}.clear()""",
    ),
    "header-state": family(
        f"w = new QWidget(); t = new QTableView(w); t.setMinimumSize(1200, 600); m = {GRID}; t.setModel(m); h = t.horizontalHeader(); "
        f"h.maximumSectionSize = 500; h.minimumSectionSize = 20; {SHOWN}; a = h.saveState(); b = h.saveState()",
        "h.sectionMoved h.sortIndicatorChanged",
        f"h.count(), {SECTIONS}, h.hiddenSectionCount(), h.sortIndicatorSection(), h.sortIndicatorOrder(), h.sectionResizeMode(1), "
        "h.defaultSectionSize, h.minimumSectionSize, h.showSortIndicator, h.highlightSections, h.sectionsMovable(), h.sectionsClickable()",
        f"""h.moveSection({{0..3}}, {{0..3}})
        h.swapSections({{0..3}}, {{0..3}})
        h.resizeSection({{0..3}}, {{50,60,130}})
        h.setSectionHidden({{0..3}}, {{flag}})
        h.setSortIndicator({{-1..3}}, {ORDER})
        h.setSectionResizeMode({{0..3}}, QHeaderView.ResizeMode.{{Fixed,Interactive}})
        h.defaultSectionSize = {{50,80,100}}
        h.minimumSectionSize = {{20,45}}
        h.set{{SortIndicatorShown,HighlightSections}}({{flag}})
        h.setSections{{Movable,Clickable}}({{flag}})
        m.insertColumns(m.columnCount(), {{0,1}})
        {{a,b}} = h.saveState()
        {{a,b}} = h.saveState()
        ? h.restoreState({{a,b}})
        ? h.restoreState({{a,b}})
        ? h.restoreState({{a,b}})""",
    ),
}
