// What Chromium tells a screen reader.
import { expect } from 'chai';
import { Qt } from 'cutelit';
import { floatsAlways, makeWidget, widgetClasses } from '../support/every-widget.js';
import { devTools, isChromium, sleep } from '../support/input.js';
import { embed, owned } from '../support/page.js';

const checks = [(widget) => widget.setChecked(true), { checked: 'true' }];
const counts = [(widget) => widget.setValue(7), { value: 7 }];
const locks = [(widget) => widget.setReadOnly(true), { readonly: true }];
const disables = [(widget) => widget.setEnabled(false), { disabled: true }];
const selectsMany = [(view) => view.setSelectionMode('ExtendedSelection'), { multiselectable: true }];
const blocks = [(dialog) => dialog.setModal(true), { modal: true }];

/** The role, a change, and the state that the change leads to. Any other widget is a group. */
const EXPECTED = {
  QCheckBox: ['checkbox', (box) => box.setCheckState(Qt.CheckState.PartiallyChecked), { checked: 'mixed' }],
  QColorDialog: ['dialog', ...blocks],
  QComboBox: ['combobox', (box) => box.setCurrentIndex(1), { value: 'beta', expanded: false }],
  QCommandLinkButton: ['button', ...disables],
  QCommandPalette: ['dialog'],
  QDateEdit: ['spinbutton', (edit) => edit.setDisplayFormat('yyyy'), { valuetext: '2000' }],
  QDateTimeEdit: ['spinbutton', ...disables],
  QDial: ['slider', ...counts],
  QDialog: ['dialog', ...blocks],
  QDockWidget: ['region'],
  QDoubleSpinBox: ['spinbutton', ...counts],
  QErrorMessage: ['dialog', ...blocks],
  QFontComboBox: ['combobox', ...disables],
  QFontDialog: ['dialog', ...blocks],
  QGraphicsView: ['application'],
  QGroupBox: ['checkbox', (box) => box.setChecked(false), { checked: 'false' }],
  QInputDialog: ['dialog', ...blocks],
  QKeySequenceEdit: ['textbox', ...disables],
  QLineEdit: ['textbox', ...locks],
  QListView: ['listbox', ...selectsMany],
  QListWidget: ['listbox', ...disables],
  QMenu: ['menu'],
  QMenuBar: ['menubar'],
  QMessageBox: ['alertdialog', ...blocks],
  QPlainTextEdit: ['textbox', ...locks],
  QProgressBar: ['progressbar', ...counts],
  QProgressDialog: ['dialog', ...blocks],
  QPushButton: ['button', (button) => Object.assign(button, { checkable: true, checked: true }), { pressed: 'true' }],
  QRadioButton: ['radio', ...checks],
  QScrollBar: ['scrollbar', ...counts],
  QSlider: ['slider', ...counts],
  QSpinBox: ['spinbutton', ...counts],
  QTabBar: ['tablist', (bar) => bar.setShape('RoundedWest'), { orientation: 'vertical' }],
  QTabWidget: ['tablist'],
  QTableView: ['grid', ...selectsMany],
  QTableWidget: ['grid', ...disables],
  QTextBrowser: ['document'],
  QTextEdit: ['textbox', () => {}, { multiline: true }],
  QTimeEdit: ['spinbutton', (edit) => edit.stepUp(), { valuetext: '01:00:00' }],
  QToolBar: ['toolbar', (bar) => bar.setOrientation('Vertical'), { orientation: 'vertical' }],
  QToolButton: ['button', () => {}, { keyshortcuts: 'Alt+G' }],
  QTreeView: ['treegrid', ...selectsMany],
  QTreeWidget: ['tree', ...disables],
  QWizard: ['dialog', ...blocks],
  QUndoView: ['listbox', ...disables],
};

async function nodes() {
  await sleep(100);
  const tree = await devTools('Accessibility.getFullAXTree');
  return tree.nodes
    .filter(({ ignored }) => !ignored)
    .map(({ role, name, value, properties = [] }) => ({
      role: role.value,
      name: name?.value,
      value: value?.value,
      ...Object.fromEntries(properties.map((each) => [each.name, each.value.value])),
    }));
}

const find = async (role, name) => (await nodes()).find((node) => node.role === role && node.name === name);

(isChromium ? describe : describe.skip)('the accessibility tree', () => {
  for (const [name, type] of widgetClasses) {
    const [role, change, state = {}] = EXPECTED[name] ?? ['group'];
    it(`has ${name} as a ${role}, with its name and state`, async () => {
      const widget = owned(makeWidget(type));
      widget.accessibleName = 'Named';
      change?.(widget);
      if (floatsAlways(widget)) widget.show();
      else embed(widget);
      expect(await find(role, 'Named')).to.include({ role, ...state });
    });
  }

  it('has the states of items and tabs', async () => {
    const [tree, bar] = ['QTreeWidget', 'QTabBar'].map((name) => embed(makeWidget(new Map(widgetClasses).get(name))));
    tree.expandAll();
    tree.setCurrentItem(tree.topLevelItem(1));
    bar.currentIndex = 2;
    expect(await find('treeitem', 'beta')).to.include({ expanded: true, selected: true, level: 1 });
    expect(await find('treeitem', 'child')).to.include({ selected: false, level: 2 });
    expect(await find('tab', 'gamma')).to.include({ selected: true });
  });
});
