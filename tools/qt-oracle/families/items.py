"""Tables of calls and keys for models, item views and item widgets."""

from .table import ORDER, SHOWN, family

MODES = "QAbstractItemView.SelectionMode.{Single,Extended,Extended,Multi,Contiguous}Selection"
SELECT = "QItemSelectionModel.SelectionFlag"
COMMAND = f"{SELECT}.{{Select,Select,Deselect,Toggle,ClearAndSelect,SelectCurrent,ToggleCurrent}} | {SELECT}.{{NoUpdate,NoUpdate,Rows,Columns}}"
GRID = 'model(["a|b|c|d", "e|f|g|h", "i|j|k|l", "m|n|o|p", "q|r|s|t"])'
CELL = 'cell(t, "{0..4}:{0..2}")'
FLAG = "Qt.ItemFlag.ItemIs"
TRIGGER = "QAbstractItemView.EditTrigger.{EditKeyPressed,AnyKeyPressed,CurrentChanged,NoEditTriggers}"

FAMILIES = {
    "table-widget": family(
        f"""w = new QWidget(); t = new QTableWidget(4, 3, w); t.setMinimumSize(800, 600); m = t.model()
        t.selectionMode = {MODES}; t.editTriggers = QAbstractItemView.EditTrigger.EditKeyPressed
        t.selectionBehavior = QAbstractItemView.SelectionBehavior.Select{{Items,Items,Rows,Columns}}; {SHOWN}""",
        "t.currentCellChanged t.cellChanged t.itemSelectionChanged t.cellActivated",
        "t.currentRow(), t.currentColumn(), t.rowCount, t.columnCount, selected(t), m.index(0, 0).data(), m.index(1, 1).data()",
        f"""t.setItem({{0..1}}, {{0..1}}, new QTableWidgetItem({{word}}))
        t.setItem({{0..1}}, {{0..1}}, new QTableWidgetItem({{word}}))
        t.takeItem({{0..2}}, {{0..2}})
        t.insert{{Row,Column}}({{0..3}})
        t.remove{{Row,Column}}({{0..4}}); t.rowCount = {{3..5}}; t.columnCount = {{3..4}}
        t.setCurrentCell({{-1..3}}, {{0..2}})
        t.select{{Row,Column}}({{0..3}})
        t.{{clearSelection,selectAll,clearContents}}()
        t.sortItems({{0..1}}, {ORDER})
        t.set{{Row,Column}}Hidden({{0..2}}, {{flag}})
        t.setRangeSelected(new QTableWidgetSelectionRange({{0..1}}, {{0..1}}, {{1..2}}, {{1..2}}), {{flag}})
        key {{Down,Up,Left,Right,Home,End,Tab,Shift+Tab,Return}}
        key {{Shift,Ctrl}}+{{Down,Up,Left,Right,Home,End,Space}}
        key F2 {{A,B}} {{Return,Esc,Tab Esc}}""",
    ),
    "selection-model": family(
        f"m = {GRID}; s = new QItemSelectionModel(m)",
        "s.selectionChanged s.currentChanged s.currentRowChanged s.currentColumnChanged",
        "s.selection, s.currentIndex, s.hasSelection, s.isRowSelected(1), s.columnIntersectsSelection(1), s.selectedRows().length",
        f"""s.select(m.index({{0..4}}, {{0..3}}), {COMMAND})
        s.select(new QItemSelection(m.index({{0..2}}, {{0..1}}), m.index({{1..3}}, {{1..2}})), {COMMAND})
        s.select(new QItemSelection(m.index({{0..2}}, {{0..1}}), m.index({{1..3}}, {{1..2}})), {COMMAND})
        s.setCurrentIndex(m.index({{0..4}}, {{0..3}}), {COMMAND})
        s.{{clear,clearSelection,clearCurrentIndex,reset}}()
        m.insertRows({{0..4}}, {{1..2}})
        m.insertColumns({{0..3}}, 1)
        m.removeRows({{0..3}}, {{1..2}}); m.insertRows(m.rowCount(), 2)
        m.removeColumns({{0..3}}, 1); m.insertColumns(m.columnCount(), 1)
        m.sort({{0..1}}, {ORDER})""",
    ),
    "header": family(
        f"w = new QWidget(); t = new QTableView(w); t.setMinimumSize(1200, 600); m = {GRID}; t.setModel(m); h = t.horizontalHeader(); h.maximumSectionSize = 500; h.minimumSectionSize = 20; {SHOWN}",
        "h.sectionMoved h.sectionResized h.sectionCountChanged h.sortIndicatorChanged",
        "h.count(), h.hiddenSectionCount(), h.logicalIndex(0), h.visualIndex(2), h.sectionSize(1), h.sectionPosition(2), h.sortIndicatorSection(), t.currentIndex(), selected(t)",
        f"""h.moveSection({{0..3}}, {{0..3}})
        h.swapSections({{0..3}}, {{0..3}})
        h.resizeSection({{0..3}}, {{40,60,130}})
        h.setSectionHidden({{0..3}}, {{flag}})
        h.setSortIndicator({{-1..3}}, {ORDER})
        h.defaultSectionSize = {{50,80,100}}
        h.maximumSectionSize = {{110,500}}
        h.minimumSectionSize = {{20,45}}
        m.insertColumns({{0..3}}, 1)
        m.removeColumns({{0..3}}, 1); m.insertColumns(m.columnCount(), 1)
        t.selectColumn({{0..3}})
        key {{Left,Right,Right,Home,End,Tab,Shift+Tab,Shift+Right,Shift+Left,Shift+End,Shift+Down,Ctrl+End,Ctrl+A}}
        key {{Left,Right,Right,Home,End,Tab,Shift+Tab,Shift+Right,Shift+Left,Shift+End,Shift+Down,Ctrl+End,Ctrl+A}}""",
    ),
    "tree-calls": family(
        f"""w = new QWidget(); t = new QTreeView(w); t.setMinimumSize(700, 800)
        m = model(["a|1", ["b|2", ["c|3", "d|4"], "e|5"], "f|6", ["g|7", "h|8", ["i|9"]], "j|0", ["k|1"]]); t.setModel(m)
        t.selectionMode = {MODES}; t.selectionBehavior = QAbstractItemView.SelectionBehavior.Select{{Rows,Rows,Items}}; {SHOWN}""",
        "t.expanded t.activated",
        't.currentIndex(), selected(t), t.isExpanded(at(m, "0")), t.isExpanded(at(m, "1/1")), t.indexBelow(t.currentIndex())',
        """t.{expand,expand,collapse}(at(m, "{0,1,2,0/0,1/1}"))
        t.setCurrentIndex(at(m, "{0,1,2,0/0,1/1,0/0/1,1/0,2/0}:{0,0,1}"))
        t.scrollTo(at(m, "{0/0/1,1/1/0,2/0}"))
        t.setRowHidden({0..1}, at(m, "{0,1,0/0}"), {flag})
        t.setColumnHidden(1, {flag})
        t.{selectAll,clearSelection,collapseAll}()
        t.expandRecursively(at(m, "{0,1}"), {-1..1})
        m.itemFromIndex(at(m, "{0,1,0/0,0/1,1/0}")).set{Enabled,Selectable}({flag})
        key {Down,Down,Up,Left,Right,Home,End,Return,Backspace,Space,NumPlus,NumMinus,NumStar}
        key {Down,Down,Up,Left,Right,Home,End,PgUp,PgDown}
        key {Shift,Ctrl}+{Down,Up,Left,Right,Home,End,Space}""",
    ),
    "list-calls": family(
        f"""w = new QWidget(); t = new QListView(w); t.setMinimumSize(300, 600); m = new QStringListModel(["ab", "c", "ba", "a", "cc", "b"], w)
        t.setModel(m); s = t.selectionModel(); t.selectionMode = {MODES}; {SHOWN}""",
        "s.currentChanged s.selectionChanged t.activated m.rowsMoved",
        "m.stringList(), t.currentIndex(), selected(t), t.isRowHidden(1)",
        f"""m.insertRows({{0..3}}, 1); m.setData(m.index({{0..3}}, 0), {{word}})
        m.removeRows({{0..4}}, {{1..2}})
        m.moveRows(new QModelIndex(), {{0..3}}, {{1..2}}, new QModelIndex(), {{0..5}})
        m.sort(0, {ORDER})
        m.setStringList([{{word}}, {{word}}, {{word}}, {{word}}, {{word}}])
        t.setCurrentIndex(m.index({{-1..4}}, 0))
        t.{{selectAll,clearSelection,reset}}()
        t.setRowHidden({{0..3}}, {{flag}})
        key {{Down,Down,Up,Left,Right,Return,Space,PgDown,PgUp}}
        key {{Shift,Ctrl}}+{{Down,Up,Space}}
        wait 450; key F2 {{A,B}} {{Return,Esc}}""",
    ),
    "standard-model": family(
        'm = model(["a|b", ["c|d", "e"], "f|g", "h|i"]); r = m.invisibleRootItem(); p = new QPersistentModelIndex(at(m, "{1:1,0/1,2}"))',
        "m.rowsInserted m.rowsRemoved m.columnsInserted m.columnsRemoved m.modelReset m.headerDataChanged",
        'm.rowCount(), m.columnCount(), m.rowCount(at(m, "0")), p.row(), p.column(), m.index(0, 0).data(), m.index(1, 1).data(), m.headerData(1, Qt.Orientation.Horizontal)',
        f"""m.setItem({{0..4}}, {{0..2}}, new QStandardItem({{word}}))
        m.insertRow({{0..4}}, [new QStandardItem({{word}}), new QStandardItem({{word}}), new QStandardItem({{word}})])
        m.appendColumn([new QStandardItem({{word}})])
        m.insertColumn({{0..2}}, [new QStandardItem({{word}}), new QStandardItem({{word}})])
        ? m.take{{Row,Column}}({{0..3}}).length
        m.takeItem({{0..2}}, {{0..1}})
        ? m.{{insert,remove}}{{Rows,Columns}}({{-1..4}}, {{0..2}})
        ? m.{{insert,remove}}Rows({{0..2}}, 1, at(m, "0"))
        m.set{{Row,Column}}Count({{0..4}})
        ? m.setData(m.index({{0..2}}, {{0..2}}), {{word}})
        ? m.setHeaderData({{0..2}}, Qt.Orientation.Horizontal, {{word}})
        m.setHorizontalHeaderLabels([{{word}}, {{word}}, {{word}}])
        m.sort({{0..2}}, {ORDER})
        ? m.findItems({{word}}, Qt.MatchFlag.Match{{Contains,StartsWith,Exactly}} | Qt.MatchFlag.MatchRecursive).length""",
    ),
    "combo-calls": family(
        f"w = new QWidget(); t = new QComboBox(w); e = new QLineEdit(w); t.editable = {{flag}}; t.addItems([{{word}}, {{word}}, {{word}}]); {SHOWN}",
        "t.currentIndexChanged t.currentTextChanged t.editTextChanged t.activated",
        "t.count, t.currentIndex, t.currentText, t.itemText(0), t.itemText(2)",
        f"""t.insertItem({{-1..4}}, {{word}})
        t.insertItems({{0..3}}, [{{word}}, {{word}}])
        t.insertSeparator({{0..3}})
        t.removeItem({{-1..3}})
        t.setItemText({{0..3}}, {{word}})
        t.currentIndex = {{-1..4}}
        t.currentText = {{word}}
        t.setEditText({{word}})
        t.{{clear,clearEditText}}()
        t.maxCount = {{2..6}}
        t.placeholderText = "{{,Pick}}"
        t.model().sort(0, {ORDER})
        ? t.findText({{word}}, Qt.MatchFlag.Match{{Contains,StartsWith,FixedString}})
        key {{Down,Up,Home,End,PgDown,PgUp,Return}}""",
    ),
    "tree-items": family(
        f"""w = new QWidget(); t = new QTreeWidget(w); t.setMinimumSize(600, 700); t.columnCount = 2; m = t.model(); t.selectionMode = {MODES}
        a = new QTreeWidgetItem(t, ["a", "3"]); b = new QTreeWidgetItem(t, ["b", "2"]); c = new QTreeWidgetItem(a, ["c", "1"])
        d = new QTreeWidgetItem(a, ["d", "0"]); e = new QTreeWidgetItem(c, ["e", "4"]); {SHOWN}""",
        "t.itemSelectionChanged m.rowsInserted m.rowsRemoved",
        "t.currentIndex(), selected(t), t.indexFromItem(e), t.indexFromItem(b), a.isExpanded(), c.isHidden(), a.checkState(0), c.checkState(0), d.isDisabled()",
        f"""{{a,b,c,d,e}}.set{{Selected,Expanded,Expanded}}({{flag}})
        {{b,c,d}}.set{{Hidden,Disabled}}({{true,false,false}})
        {{a,c,d,e}}.setCheckState(0, Qt.CheckState.{{Checked,Unchecked}})
        {{a,c}}.setFlags(a.flags() | Qt.ItemFlag.ItemIsAutoTristate)
        t.setCurrentItem({{a,b,c,d,e}})
        {{a,b,c,d}}.setText({{0..1}}, {{word}})
        t.sortItems({{0..1}}, {ORDER})
        a.sortChildren({{0..1}}, {ORDER})
        a.insertChild({{0..2}}, new QTreeWidgetItem([{{word}}]))
        t.insertTopLevelItem({{0..1}}, t.takeTopLevelItem({{0..1}}))
        b.addChild(d.parent().takeChild(d.parent().indexOfChild(d)))
        key {{Down,Down,Up,Right,Left,Space}}""",
    ),
    "proxy-calls": family(
        """m = model(["ab|3", ["ca|1", "bb|2", ["a|5"]], "Ba|1", "cc|2", ["ab|0"], "ac|2"]); p = new QSortFilterProxyModel(m); p.setSourceModel(m)
        s = new QItemSelectionModel(p); k = new QPersistentModelIndex(p.index(2, 0)); s.setCurrentIndex(p.index({0..3}, 0), QItemSelectionModel.SelectionFlag.Select)""",
        "s.currentChanged",
        'p.rowCount(), p.index(0, 0).data(), p.index(1, 0).data(), p.index(2, 0).data(), p.rowCount(p.index(0, 0)), k.row(), p.sortColumn(), p.mapFromSource(at(m, "1")), s.selection',
        f"""p.setFilter{{FixedString,Wildcard,RegularExpression}}("{{,,a,b,c,2}}")
        p.filterKeyColumn = {{-1..1}}
        p.{{filter,sort}}CaseSensitivity = Qt.CaseSensitivity.Case{{Sensitive,Insensitive}}
        p.{{recursiveFilteringEnabled,autoAcceptChildRows}} = {{flag}}
        p.sort({{-1..1}}, {ORDER})
        m.setData(at(m, "{{0,1,2}}:{{0..1}}"), {{word}})
        m.insertRow({{0..3}}, [new QStandardItem({{word}}), new QStandardItem("{{0..3}}")])
        m.removeRows({{0..3}}, 1); m.appendRow([new QStandardItem({{word}}), new QStandardItem("1")])
        m.item({{0..2}}).appendRow([new QStandardItem({{word}}), new QStandardItem("2")])
        m.sort({{0..1}}, {ORDER})
        p.invalidate()""",
    ),
    "completer-calls": family(
        'm = new QStringListModel(["ab", "Abc", "b", "bab", "c", "abb"]); c = new QCompleter(m)',
        "",
        "c.completionCount(), c.currentRow(), c.currentCompletion(), c.completionPrefix, c.completionModel().rowCount()",
        f"""c.completionPrefix = "{{,a,ab,A,b,z}}"
        c.completionPrefix = "{{,a,ab,A,b,z}}"
        c.caseSensitivity = Qt.CaseSensitivity.Case{{Sensitive,Insensitive}}; c.completionPrefix = "{{a,b}}"
        c.filterMode = Qt.MatchFlag.Match{{StartsWith,Contains,EndsWith}}; c.completionPrefix = "{{a,b}}"
        ? c.setCurrentRow({{-1..3}})
        m.setStringList([{{word}}, {{word}}, {{word}}, {{word}}])
        m.setData(m.index({{0..2}}, 0), {{word}})
        m.removeRows({{0..3}}, 1)
        m.sort(0, {ORDER})""",
    ),
    "spans": family(
        f"""w = new QWidget(); t = new QTableView(w); t.setMinimumSize(900, 600); m = {GRID}; t.setModel(m); t.selectionMode = {MODES}
        t.setSpan({{0..1}}, {{0..1}}, {{1..2}}, 2); t.setSpan(3, {{0..2}}, 2, {{1..2}}); {SHOWN}""",
        "",
        "t.currentIndex(), selected(t), t.rowSpan(1, 1), t.columnSpan(1, 1), t.rowSpan(3, 2)",
        """m.insert{Rows,Columns}({0..3}, 1)
        m.removeRows({0..3}, 1); m.insertRows(m.rowCount(), 1)
        m.removeColumns({0..3}, 1); m.insertColumns(m.columnCount(), 1)
        t.select{Row,Column}({0..3})
        click cell(t, "{0..4}:{0..3}")
        key {Down,Up,Left,Right,Tab,Shift+Tab,Home,End}
        key {Down,Up,Left,Right}
        key Shift+{Down,Up,Left,Right}""",
    ),
    "list-items": family(
        f"""w = new QWidget(); t = new QListWidget(w); t.setMinimumSize(300, 600); t.selectionMode = {MODES}; a = new QListWidgetItem("a", t)
        b = new QListWidgetItem("b", t); c = new QListWidgetItem("c", t); d = new QListWidgetItem("d", t); {SHOWN}""",
        "t.currentRowChanged t.currentTextChanged t.itemSelectionChanged",
        "t.currentRow, selected(t), t.row(a), t.row(c), a.checkState(), b.checkState(), b.isHidden(), b.isSelected(), a.text()",
        f"""{{a,b,c}}.setCheckState(Qt.CheckState.{{Checked,Unchecked,PartiallyChecked}})
        {{a,b,c}}.setFlags({FLAG}Enabled | {FLAG}{{Selectable,Selectable,Enabled}} | {FLAG}{{UserCheckable,Editable}} | {FLAG}{{UserTristate,Enabled}})
        {{b,c}}.setFlags({FLAG}Selectable)
        {{a,b,c,d}}.setSelected({{flag}})
        {{a,b,c,d}}.setText({{word}})
        t.setCurrentItem({{a,b,c,d}})
        t.setCurrentRow({{-1..4}}, {COMMAND})
        t.insertItem({{-1..4}}, t.takeItem({{0..3}}))
        t.sortingEnabled = {{flag}}
        t.sortItems({ORDER})
        key {{Down,Up,Space,Space,Home,End}}""",
    ),
    "view-mouse": family(
        f"""w = new QWidget(); t = new Q{{Table,Tree}}View(w); t.setMinimumSize(900, 600); m = {GRID}; t.setModel(m); t.selectionMode = {MODES}
        t.selectionBehavior = QAbstractItemView.SelectionBehavior.Select{{Items,Rows}}; t.editTriggers = QAbstractItemView.EditTrigger.NoEditTriggers; {SHOWN}""",
        "t.pressed t.clicked t.doubleClicked",
        "t.currentIndex(), selected(t)",
        f"""click {CELL}
        down Ctrl; click {CELL}; up Ctrl; key F9
        down Shift; click {CELL}; up Shift; key F9
        press {CELL}; move {CELL}; move {CELL}; release
        down Ctrl; press {CELL}; move {CELL}; release; up Ctrl; key F9
        dblclick {CELL}
        m.item({{0..4}}, {{0..2}}).set{{Enabled,Selectable}}(false)
        key {{Down,Right,Shift+Down,Shift+Up,Ctrl+Down,Ctrl+Space}}""",
    ),
    "editors": family(
        f"""w = new QWidget(); t = new Q{{Table,Tree}}View(w); t.setMinimumSize(900, 600); m = {GRID}; t.setModel(m); e = new QLineEdit(w)
        t.editTriggers = {TRIGGER} | {TRIGGER}; {SHOWN}""",
        "m.dataChanged t.activated",
        "t.currentIndex(), t.state(), t.isPersistentEditorOpen(m.index(1, 1)), m.index(0, 0).data(), m.index(1, 1).data(), t.hasFocus()",
        """t.{open,close}PersistentEditor(m.index({0..1}, {0..1})); wait 50
        t.setCurrentIndex(m.index({0..1}, {0..1})); wait 50
        m.item({0..1}, {0..1}).setEditable({flag})
        {e,t,t}.setFocus(); wait 50
        key {F2,F2,X,Return,Esc}; wait 50
        key {F2,X,Return,Esc,Tab}; wait 50
        key {Down,Up,Left,Right}; wait 50""",
    ),
    "sorted-editing": family(
        f"""w = new QWidget(); t = new Q{{Table,Tree,List}}View(w); t.setMinimumSize(700, 500); m = model(["b|1", "d|2", "f|3", "h|4"]); p = new QSortFilterProxyModel(w)
        p.setSourceModel(m); t.setModel(p); p.sort(0, {ORDER}); t.selectionMode = {MODES}; {SHOWN}""",
        "m.dataChanged",
        "t.currentIndex(), selected(t), t.state(), p.index(0, 0).data(), p.rowCount(), t.hasFocus()",
        f"""key F2 {{A,C,E,Z}} {{Return,Return,Esc}}; wait 450
        key F2 {{A,C,E,Z}} {{Down,Up}} Esc; wait 450
        p.setFilterRegularExpression("{{,,[a-e],[^z]}}")
        p.sort({{0..1}}, {ORDER})
        m.appendRow([new QStandardItem({{word}}), new QStandardItem("5")])
        p.removeRow({{0..2}})
        key {{Down,Down,Up,Shift+Down,Home,End}}""",
    ),
    "root-index": family(
        f"""w = new QWidget(); t = new Q{{Table,Tree,List}}View(w); t.setMinimumSize(700, 700); m = model(["a|1", ["b|2", ["c|3", "d|4"], "e|5"], "f|6", ["g|7", "h|8"]])
        n = model(["x|1", "y|2"]); t.setModel(m); t.selectionMode = {MODES}; t.editTriggers = QAbstractItemView.EditTrigger.NoEditTriggers; {SHOWN}""",
        "t.activated",
        "t.currentIndex(), selected(t), t.rootIndex()",
        """t.setModel(m); t.setRootIndex(at(m, "{0,1,0/0,9}"))
        t.setModel({m,n})
        t.{reset,selectAll,clearSelection}()
        key Home Down; t.keyboardSearch("{b,e,h,y}"); wait 450
        m.item({0..1}).insertRow(0, [new QStandardItem("k"), new QStandardItem("9")])
        key {Down,Down,Up,Right,Left,End,Home,Return}
        key {Down,Shift+Down,Shift+Up,Ctrl+A,Space}""",
    ),
    "table-items": family(
        f"""w = new QWidget(); t = new QTableWidget(3, 2, w); t.setMinimumSize(700, 500); m = t.model(); h = t.horizontalHeader(); {SHOWN}""",
        "t.currentCellChanged",
        "t.rowCount, t.currentRow(), m.index(0, 0).data(), m.index(1, 0).data(), m.index(2, 1).data(), m.headerData(0, Qt.Orientation.Horizontal), m.headerData(1, Qt.Orientation.Vertical), t.visualColumn(0)",
        f"""t.setItem({{0..2}}, {{0..1}}, new QTableWidgetItem({{word}}))
        t.setItem({{0..2}}, 0, new QTableWidgetItem({{word}}))
        m.setData(m.index({{0..2}}, {{0..1}}), {{word}})
        t.sortingEnabled = {{flag}}
        t.sortByColumn({{0..1}}, {ORDER})
        t.set{{Horizontal,Vertical}}HeaderLabels([{{word}}, {{word}}])
        t.take{{Horizontal,Vertical}}HeaderItem({{0..1}})
        t.insertRow({{0..3}})
        t.clear()
        h.moveSection(0, 1)
        key {{Down,Up,Right,Left}}""",
    ),
    "combo-popup": family(
        f"""w = new QWidget(); t = new QComboBox(w); e = new QLineEdit(w); t.addItems(["ab", "ba", "bb", "ac", "ca"]); t.editable = {{true,false,false}}
        t.insertPolicy = QComboBox.InsertPolicy.{{NoInsert,InsertAtTop,InsertAtBottom,InsertAlphabetically}}; m = t.model(); v = t.view(); {SHOWN}""",
        "t.currentIndexChanged t.activated",
        "t.currentText, t.count, v.visible, v.currentIndex()",
        """t.{showPopup,showPopup,hidePopup}(); wait 150
        key F4; wait 150
        m.item({0..3}).setEnabled({flag})
        t.insertItem({0..3}, {word})
        t.currentIndex = {0..3}
        key {Down,Down,Up,Home,End,PgDown}
        key {A,B,C}; wait 450
        key {Return,Return,Esc}; wait 150""",
    ),
}
