import {
  german,
  QApplication,
  QCheckBox,
  type QFont,
  type QGridLayout,
  QKeySequence,
  QListWidgetItem,
  QMenu,
  QPushButton,
  QShortcut,
  QSlider,
  QStandardItem,
  QStandardItemModel,
  Qt,
  QTreeWidgetItem,
  QUndoCommand,
  QUndoStack,
  type QVBoxLayout,
  QWidgetAction,
  setDensity,
} from 'cutelit';
import 'cutelit/elements';
import { render } from 'lit';
import theme from './gallery-theme.css?raw';
import { OPENERS } from './gallery-windows.js';
import './gallery.scss';
import { highlight } from './highlight.js';
import './site.js';

const one = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, id = ''): HTMLElementTagNameMap[Tag] =>
  document.querySelector<HTMLElementTagNameMap[Tag]>(tag + (id && `#${id}`))!;

const gallery = one('qt-widget', 'gallery');
const groups = one('qt-widget', 'groups');
const translator = german();
one('qt-check-box', 'disable').toggled.connect((on) => groups.setDisabled(on));
one('qt-check-box', 'mirror').toggled.connect((on) => {
  gallery.layoutDirection = on ? Qt.LayoutDirection.RightToLeft : Qt.LayoutDirection.LeftToRight;
});
one('qt-check-box', 'german').toggled.connect((on) =>
  on ? QApplication.installTranslator(translator) : QApplication.removeTranslator(translator),
);
one('qt-check-box', 'compact').toggled.connect((on) => setDensity(on ? 'compact' : 'normal'));

const themeStyle = Object.assign(document.createElement('style'), { textContent: theme });
one('qt-check-box', 'themed').toggled.connect((on) => (on ? document.head.append(themeStyle) : themeStyle.remove()));
render(highlight(theme, 'css'), one('pre'));

// Buttons
const menu = new QMenu(gallery);
for (const text of ['&Print', '&Export', '&Share']) menu.addAction(text);
const quality = new QWidgetAction(menu);
quality.setDefaultWidget(
  Object.assign(new QSlider(Qt.Orientation.Horizontal), { accessibleName: 'Quality', value: 70 }),
);
menu.addSection('Quality');
menu.addAction(quality);
one('qt-push-button', 'with-menu').setMenu(menu);
one('qt-check-box', 'partly').setCheckState(Qt.CheckState.PartiallyChecked);

// Numbers that follow each other
const linked = [...document.querySelectorAll<QSlider>('.linked')];
for (const source of linked) {
  source.valueChanged.connect((value) =>
    [...linked, one('qt-progress-bar'), one('qt-lcd-number')].forEach((each) => each.setValue(value)),
  );
}
linked[0].value = 40;

// Fonts and history
const [fonts, pangram] = [one('qt-font-combo-box'), one('qt-label', 'pangram')];
const history = new QUndoStack(gallery);

class ChangeFont extends QUndoCommand {
  readonly #before = pangram.font;
  readonly #after = fonts.currentFont;

  override redo(): void {
    showFont(this.#after);
  }
  override undo(): void {
    showFont(this.#before);
  }
}

function showFont(font: QFont): void {
  pangram.setFont(font);
  fonts.blockSignals(true);
  fonts.currentFont = font;
  fonts.blockSignals(false);
}

fonts.currentFontChanged.connect((font) => history.push(new ChangeFont(`Set the font to ${font.family()}`)));
one('qt-undo-view').setStack(history);

// Text
one('qt-combo-box', 'size').addItems(['Small', 'Medium', 'Large']);
const rich = one('qt-text-edit');
rich.setHtml('<h2>Rich text</h2><p>Ctrl+B makes it <b>bold</b>, and Ctrl+I <i>italic</i>.</p>');
const { Bold, Italic } = QKeySequence.StandardKey;
const { WidgetShortcut } = Qt.ShortcutContext;
new QShortcut(Bold, rich, () => rich.setFontWeight(rich.fontWeight() > 400 ? 400 : 700), WidgetShortcut);
new QShortcut(Italic, rich, () => rich.setFontItalic(!rich.fontItalic()), WidgetShortcut);
one('qt-text-browser').setHtml('<p>Text to read, with <a href="#end">a link</a>.</p><p id="end">The end.</p>');
for (let number = 1; number <= 30; number++) {
  document.querySelector<QVBoxLayout>('#options')!.addWidget(new QCheckBox(`Option ${number}`));
}

// One model in three views
const PLANETS = { Mercury: [], Venus: [], Earth: ['Moon'], Mars: ['Phobos', 'Deimos'] };
const model = new QStandardItemModel();
model.setHorizontalHeaderLabels(['Planet', 'Moons']);
for (const [name, moons] of Object.entries(PLANETS)) {
  const planet = new QStandardItem(name);
  for (const moon of moons) planet.appendRow(new QStandardItem(moon));
  model.appendRow([planet, new QStandardItem(`${moons.length}`)]);
}
for (const tag of ['qt-tree-view', 'qt-table-view', 'qt-list-view'] as const) one(tag).setModel(model);
one('qt-tree-view').hideColumn(1);
one('qt-tree-view').expandAll();
one('qt-splitter').setSizes([120, 230]);
one('qt-tab-bar', 'view-bar').currentChanged.connect((index) => one('qt-stacked-widget').setCurrentIndex(index));

// Widgets that hold their own items
for (const [name, moons] of Object.entries(PLANETS)) {
  new QListWidgetItem(name, one('qt-list-widget')).setCheckState(
    moons.length ? Qt.CheckState.Checked : Qt.CheckState.Unchecked,
  );
  const planet = new QTreeWidgetItem(one('qt-tree-widget'), [name]);
  for (const moon of moons) new QTreeWidgetItem(planet, [moon]);
  one('qt-combo-box', 'moon').addItems(moons);
}
one('qt-table-widget').setHorizontalHeaderLabels(['Seen', 'Note']);
one('qt-table-widget').setVerticalHeaderLabels(Object.keys(PLANETS));

// A main window
const statusBar = one('qt-status-bar');
statusBar.showMessage('Ready.');
one('qt-menu-bar').triggered.connect((action) => statusBar.showMessage(`You chose ${action.iconText}.`));

// A style sheet that applies as it is typed
const sheet = one('qt-plain-text-edit', 'sheet');
sheet.textChanged.connect(() => one('qt-widget', 'styled').setStyleSheet(sheet.toPlainText()));
sheet.setPlainText(`QPushButton {
  color: white;
  background: #0f766e;
  border-radius: 14px;
}
QProgressBar::chunk {
  background: #0f766e;
}`);

// Windows and dialogs
Object.entries(OPENERS).forEach(([text, open], index) => {
  const button = new QPushButton(text);
  button.clicked.connect(async () => one('qt-label', 'outcome').setText(await open(gallery)));
  document.querySelector<QGridLayout>('#openers')!.addWidget(button, Math.floor(index / 2), index % 2);
});
