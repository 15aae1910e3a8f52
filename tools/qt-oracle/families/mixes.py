"""Random cases that mix keys, clicks and calls on one widget, and watch its signals."""

import json
from collections.abc import Callable, Iterator
from random import Random

Steps = Iterator[str]
Action = Callable[[], str | list[str]]

# Qt on X11 takes a modifier for held until the next key.
FORGET_MODIFIERS = "key F9"


def word(rng: Random) -> str:
    return "".join(rng.choices("abc", k=3))


def mix(rng: Random, actions: list[tuple[int, Action]], question: str, count: int = 14) -> Steps:
    """Takes actions by their weights, and asks the question after each."""
    for _ in range(count):
        steps = rng.choices([action for _, action in actions], [weight for weight, _ in actions])[0]()
        yield from [steps] if isinstance(steps, str) else steps
        yield f"? {question}"


def some(rng: Random, *statements: str) -> list[str]:
    return [each for each in statements if rng.random() < 0.35]


def keys(rng: Random, names: str) -> Action:
    return lambda: "key " + rng.choice(names.split())


def view(rng: Random, kind: str, rows: list) -> Steps:
    yield from ("w = new QWidget()", f"t = new {kind}(w)", "t.setMinimumSize(600, 600)", f"m = model({json.dumps(rows)})")
    yield f"t.selectionMode = QAbstractItemView.SelectionMode.{rng.choice(['Single', 'Extended', 'Extended', 'Multi', 'Contiguous'])}Selection"
    yield from some(rng, "t.selectionBehavior = QAbstractItemView.SelectionBehavior.SelectRows")


def any_view(rng: Random) -> tuple[str, int, Steps]:
    kind = rng.choice(["QTreeView", "QTableView", "QListView"])
    columns = 1 if kind == "QListView" else 2
    return kind, columns, view(rng, kind, ["|".join(word(rng) for _ in range(columns)) for _ in range(7)])


def view_changes(rng: Random) -> Steps:
    _, columns, start = any_view(rng)
    yield from start
    yield from ("t.setModel(m)", "t.editTriggers = QAbstractItemView.EditTrigger.NoEditTriggers", "show w", "t.setFocus()")
    yield from ("s = t.selectionModel()", "watch s.currentChanged s.selectionChanged")

    def click() -> list[str]:
        held = rng.choice(["", "Ctrl", "Shift"])
        step = f'click cell(t, "{rng.randrange(3)}:{rng.randrange(columns)}")'
        return ["wait 450", *([f"down {held}", step, f"up {held}"] if held else [step])]

    yield from mix(rng, [
        (5, keys(rng, "Down Down Up Right Home End Shift+Down Shift+Up Ctrl+Down Ctrl+Space Space Ctrl+A")),
        (3, click),
        (1, lambda: f"m.insertRow({rng.randrange(3)})"),
        (2, lambda: f"m.removeRow({rng.randrange(4)})"),
        (1, lambda: f"m.sort(0, Qt.SortOrder.{rng.choice(['Ascending', 'Descending'])}Order)"),
        (1, lambda: [FORGET_MODIFIERS, f't.setCurrentIndex(at(m, "{rng.randrange(3)}"))']),
    ], "[t.currentIndex(), selected(t)]")


def view_editing(rng: Random) -> Steps:
    _, columns, start = any_view(rng)
    yield from start
    yield from ("t.setModel(m)", "after = new QLineEdit(w)")
    yield from some(rng, "t.editTriggers = QAbstractItemView.EditTrigger.AnyKeyPressed | QAbstractItemView.EditTrigger.EditKeyPressed")
    yield from ("show w", "t.setFocus()", "watch m.dataChanged t.activated")
    yield from mix(rng, [
        (6, keys(rng, "F2 F2 F2 Return Return Esc Tab Shift+Tab Down Up Right Left Home Backspace Ctrl+A")),
        (3, lambda: ["wait 450", f'type "{rng.choice("abx")}"']),
        (1, lambda: ["wait 450", f'{rng.choice(["click", "dblclick"])} cell(t, "{rng.randrange(4)}:{rng.randrange(columns)}")']),
    ], "[t.currentIndex(), t.currentIndex().data(), focus()]")


def proxy(rng: Random) -> Steps:
    rows = [each for _ in range(5) for each in ([word(rng), [word(rng), word(rng)]] if rng.random() < 0.5 else [word(rng)])]
    yield from view(rng, "QTreeView", rows)
    yield from ("p = new QSortFilterProxyModel()", "p.setSourceModel(m)", *some(rng, "p.recursiveFilteringEnabled = true"))
    yield from ("t.setModel(p)", "t.expandAll()", "show w", "t.setFocus()", "watch p.rowsInserted p.rowsRemoved")
    yield from mix(rng, [
        (5, keys(rng, "Down Down Down Up End Shift+Down Right Left")),
        (3, lambda: f'p.setFilterFixedString("{rng.choice(["", "", "a", "b", "ab", "cc"])}")'),
        (1, lambda: f"p.sort({rng.choice([0, 0, -1])}, Qt.SortOrder.{rng.choice(['Ascending', 'Descending'])}Order)"),
        (2, lambda: f'm.setData(at(m, "{rng.randrange(3)}"), "{word(rng)}")'),
        (1, lambda: f'm.appendRow(new QStandardItem("{word(rng)}"))'),
    ], "[t.currentIndex(), t.currentIndex().data(), selected(t), p.rowCount()]")


def list_widget(rng: Random) -> Steps:
    yield from ("w = new QWidget()", "l = new QListWidget(w)", "l.setMinimumSize(300, 500)", *some(rng, "l.sortingEnabled = true"))
    yield from some(rng, "l.selectionMode = QAbstractItemView.SelectionMode.ExtendedSelection")
    yield from (f"l.addItems({json.dumps([word(rng) for _ in range(8)])})", "show w", "l.setFocus()")
    yield "watch l.currentRowChanged l.currentTextChanged l.itemSelectionChanged"
    yield from mix(rng, [
        (5, keys(rng, "Down Down Up Home End Shift+Down Ctrl+Space PgDown")),
        (1, lambda: f'l.insertItem({rng.randrange(4)}, "{word(rng)}")'),
        (2, lambda: f"l.takeItem({rng.randrange(4)})"),
        (1, lambda: f"l.currentRow = {rng.randint(-1, 3)}"),
        (1, lambda: f'l.item({rng.randrange(2)}).setText("{word(rng)}")'),
        (1, lambda: f"l.item({rng.randrange(2)}).setHidden({rng.choice(['true', 'false'])})"),
        (1, lambda: "l.sortItems()"),
    ], "[l.currentRow, l.count, selected(l)]")


def combo_box(rng: Random) -> Steps:
    yield from ("w = new QWidget()", "c = new QComboBox(w)", "after = new QLineEdit(w)", f"c.editable = {rng.choice(['true', 'false'])}")
    yield from some(rng, "c.duplicatesEnabled = true", f"c.insertPolicy = QComboBox.InsertPolicy.{rng.choice(['NoInsert', 'InsertAtTop', 'InsertAtCurrent', 'InsertAfterCurrent', 'InsertAlphabetically'])}")
    yield from (f"c.addItems({json.dumps([word(rng) for _ in range(5)])})", "show w", "c.setFocus()")
    yield "watch c.currentIndexChanged c.currentTextChanged c.activated c.highlighted"
    yield from mix(rng, [
        (8, keys(rng, "Down Down Up Home End PgDown F4 Alt+Down Return Return Esc Backspace Shift+Home Space Tab Shift+Tab")),
        (4, lambda: ["wait 450", f'type "{"".join(rng.choices("abc", k=rng.randint(1, 2)))}"']),
        (1, lambda: f'c.insertItem({rng.randrange(3)}, "{word(rng)}")'),
        (1, lambda: f"c.removeItem({rng.randrange(3)})"),
        (1, lambda: f"c.currentIndex = {rng.randint(-1, 3)}"),
    ], "[c.currentIndex, c.currentText, c.count, c.view().visible]")


def spin_box(rng: Random) -> Steps:
    yield from ("w = new QWidget()", f"s = new {rng.choice(['QSpinBox', 'QDoubleSpinBox'])}(w)", "after = new QLineEdit(w)")
    yield f"s.setRange({rng.choice([0, -20, 5])}, {rng.choice([9, 30, 500])})"
    yield from some(rng, 's.prefix = "$"', 's.suffix = " m"', "s.wrapping = true", "s.keyboardTracking = false", "s.singleStep = 4", 's.specialValueText = "Auto"')
    yield from ("show w", "s.setFocus()", "watch s.valueChanged s.editingFinished")
    yield from mix(rng, [
        (8, keys(rng, "Up Up Down PgUp PgDown Home End Left Right Backspace Del Ctrl+A Return Shift+Left Shift+Home")),
        (5, lambda: f'type "{"".join(rng.choices("0123579-.x", k=rng.randint(1, 2)))}"'),
        (1, lambda: "key Tab Shift+Tab"),
        (1, lambda: f"s.value = {rng.randint(-5, 40)}"),
    ], "[s.value, s.text]")


def tabs(rng: Random) -> Steps:
    yield from ("w = new QWidget()", "t = new QTabWidget(w)", "after = new QLineEdit(w)", "t.setMinimumSize(700, 100)")
    names = iter("abcdefghijklmnopqrstuvwxyz")

    def insert() -> list[str]:
        name = next(names)
        return [f"p{name} = new QLineEdit()", f't.insertTab({rng.randrange(4)}, p{name}, "&{name}")']

    for _ in range(4):
        yield from insert()
    yield from ("show w", "watch t.currentChanged")
    yield from mix(rng, [
        (7, keys(rng, "Tab Tab Shift+Tab Left Right Right Ctrl+Tab Ctrl+Shift+Tab Alt+A Alt+B Alt+C")),
        (1, insert),
        (1, lambda: f"t.removeTab({rng.randrange(3)})"),
        (2, lambda: f"t.setTabEnabled({rng.randrange(3)}, {rng.choice(['true', 'false', 'false'])})"),
        (1, lambda: f"t.currentIndex = {rng.randrange(3)}"),
    ], "[t.currentIndex, t.currentWidget(), focus()]")


def tree_widget(rng: Random) -> Steps:
    yield from ("w = new QWidget()", "t = new QTreeWidget(w)", "t.setMinimumSize(400, 600)")
    yield from some(rng, "t.selectionMode = QAbstractItemView.SelectionMode.ExtendedSelection")
    items = [f"i{number}" for number in range(8)]
    for number, item in enumerate(items):
        yield f'{item} = new QTreeWidgetItem({rng.choice(["t", *items[:number][-2:]])}, ["{word(rng)}"])'
        yield f"{item}.setCheckState(0, Qt.CheckState.Unchecked)"
        yield from some(rng, f"{item}.setFlags({item}.flags() | Qt.ItemFlag.ItemIsAutoTristate)")
    yield from ("show w", "t.setFocus()", "watch t.expanded t.collapsed t.itemSelectionChanged")
    yield from mix(rng, [
        (10, keys(rng, "Down Down Down Up Right Right Left End Space Space NumStar NumMinus Shift+Down PgDown Backspace")),
        (1, lambda: [FORGET_MODIFIERS, f"t.setCurrentItem({rng.choice(items)})"]),
        (1, lambda: f"{rng.choice(items)}.setExpanded({rng.choice(['true', 'false'])})"),
        (1, lambda: f"{rng.choice(items)}.setDisabled({rng.choice(['true', 'false'])})"),
        (1, lambda: f"t.{rng.choice(['expandAll()', 'collapseAll()', 'sortItems(0, Qt.SortOrder.AscendingOrder)'])}"),
    ], f"[t.currentIndex(), selected(t), {', '.join(f'{item}.checkState(0)' for item in items)}]")


def completer(rng: Random) -> Steps:
    yield from ("w = new QWidget()", "e = new QLineEdit(w)", "after = new QLineEdit(w)")
    yield f"c = new QCompleter({json.dumps([word(rng) for _ in range(6)])}, w)"
    yield f"c.completionMode = QCompleter.CompletionMode.{rng.choice(['Popup', 'Popup', 'Inline', 'UnfilteredPopup'])}Completion"
    yield from (*some(rng, "c.wrapAround = false"), "e.setCompleter(c)", "show w", "e.setFocus()", "watch e.returnPressed e.textChanged")
    yield from mix(rng, [
        (6, keys(rng, "Down Down Up Return Esc Backspace Backspace Left End Ctrl+A Tab Shift+Tab")),
        (4, lambda: f'type "{rng.choice("abc")}"'),
    ], "[e.text, e.selectedText, app.activePopupWidget(), focus()]")


def date_edit(rng: Random) -> Steps:
    yield from ("w = new QWidget()", "d = new QDateTimeEdit(w)", "after = new QLineEdit(w)")
    yield f'd.displayFormat = "{rng.choice(["dd.MM.yyyy", "yyyy/M/d", "d MMM yy", "HH:mm:ss", "h:mm AP", "dd.MM.yyyy HH:mm"])}"'
    yield from some(rng, "d.wrapping = true", "d.keyboardTracking = false", "d.setDateRange(new QDate(1999, 3, 20), new QDate(2011, 10, 12))")
    yield from ("n = new QSpinBox()", "when d.dateTimeChanged: n.stepUp()", "show w", "d.setFocus()", "watch d.editingFinished")
    yield from mix(rng, [
        (8, keys(rng, "Up Up Down Down PgUp Tab Tab Shift+Tab Left Right Home End Backspace Del Return")),
        (4, lambda: f'type "{"".join(rng.choices("0112239", k=rng.randint(1, 2)))}"'),
    ], '[d.text, d.dateTime.toString("yyyy-MM-dd HH:mm:ss"), n.value, focus()]')


WIDGET_FAMILIES = {
    "view-changes": view_changes, "view-editing": view_editing, "proxy": proxy, "list-widget": list_widget,
    "combo-box": combo_box, "spin-box": spin_box, "tabs": tabs, "tree-widget": tree_widget, "completer": completer,
    "date-edit": date_edit,
}
