"""Tab buttons, side actions and the other everyday members of widgets, models and views."""

from .table import family

SIDE = "QTabBar.ButtonPosition.{Left,Right,Right}Side"

FAMILIES = {
    "tab-buttons": family(
        """w = new QWidget(); t = new QTabBar(w); t.tabsClosable = {flag}; t.addTab("a"); t.addTab("b"); t.addTab("c"); show w""",
        "t.currentChanged",
        "t.count, t.tabWhatsThis(0), t.accessibleTabName(1), t.tabTextColor(0).isValid(), t.tabTextColor(1).name()",
        f"""{{new}} = new QLabel("x"); t.setTabButton({{0..2}}, {SIDE}, {{new}}); ? {{new}}.visible; ? {{new}}.parent()
        t.setTabButton({{-1..3}}, {SIDE}, null)
        ? t.tabButton({{0..3}}, {SIDE})
        ? [t.tabButton(0, {SIDE}), t.tabButton(1, {SIDE}), t.tabButton(2, {SIDE})]
        t.tabsClosable = {{flag}}
        t.insertTab({{0..3}}, "n"); t.removeTab({{0..3}})
        t.moveTab({{0..2}}, {{0..2}})
        t.set{{TabWhatsThis,AccessibleTabName}}({{0..3}}, {{word}})
        t.setTabTextColor({{0..3}}, new QColor({{"red","#123456",}}))""",
    ),
}
