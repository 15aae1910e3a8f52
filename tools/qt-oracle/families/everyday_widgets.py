"""Tab buttons, side actions and the other everyday members of widgets, models and views."""

from .table import family

SIDE = "QTabBar.ButtonPosition.{Left,Right,Right}Side"
RANGE = 'new QItemSelectionRange(at(m, "{0..1}:{0..1}"), at(m, "{1..2}:{1..2}"))'
CHECK = "QAbstractItemModel.CheckIndexOption.{NoOption,IndexIsValid,DoNotUseParent,ParentIsInvalid}"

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
    "list-modes": family(
        "v = new QListView()",
        "",
        "v.viewMode, v.flow, v.isWrapping, v.movement, v.selectionRectVisible, v.dragEnabled, v.layoutMode, v.batchSize",
        """v.viewMode = QListView.ViewMode.{List,Icon}Mode
        v.viewMode = QListView.ViewMode.{List,Icon}Mode
        v.viewMode = QListView.ViewMode.{List,Icon}Mode
        v.flow = QListView.Flow.{LeftToRight,TopToBottom}
        v.setWrapping({flag})
        v.selectionRectVisible = {flag}
        v.movement = QListView.Movement.{Static,Free,Snap}
        v.clearPropertyFlags()
        v.layoutMode = QListView.LayoutMode.{SinglePass,Batched}
        v.batchSize = {1..200}""",
    ),
    "selection-lists": family(
        """m = model(["a|b|c", ["x|y", "z|w"], "d|e|f", "g|h|i"]); k = model(["a"]); s = new QItemSelection()""",
        "",
        "s.count(), s",
        f"""s.{{append,prepend}}({RANGE})
        s.insert(0, {RANGE})
        s.prepend({RANGE}); ? s.take{{First,Last}}().{{top,right}}()
        s.append({RANGE}); s.removeAt(0)
        ? s.{{indexOf,removeAll}}({RANGE})
        QItemSelection.split(new QItemSelectionRange(at(m, "0:0"), at(m, "2:2")), {RANGE}, s)
        ? m.checkIndex(at({{m,m,k}}, "{{0,0/1:1,2:2,7}}"), {CHECK} | {CHECK})""",
    ),
}
