// How each container takes a child that no layout holds.
import { flags } from '../core/members.js';
import * as Qt from '../core/qt.js';
import type { QWidget } from '../kernel/widget.js';
import type { QIcon } from '../theme/icon.js';
import * as widgets from '../widgets/index.js';
import { children, type XmlElement } from '../util/xml.js';
import type { Build } from './build.js';
import { noteText } from './retranslate.js';

type Attributes = Map<string, unknown>;

function addToMainWindow(window: widgets.QMainWindow, child: QWidget, attributes: Attributes): void {
  if (child instanceof widgets.QMenuBar) window.setMenuBar(child);
  else if (child instanceof widgets.QStatusBar) window.setStatusBar(child);
  else if (child instanceof widgets.QToolBar) {
    const area = flags(Qt.ToolBarArea).convert((attributes.get('toolBarArea') ?? 'TopToolBarArea') as number);
    if (attributes.get('toolBarBreak')) window.addToolBarBreak(area);
    window.addToolBar(area, child);
  } else if (child instanceof widgets.QDockWidget) {
    const area = flags(Qt.DockWidgetArea).convert((attributes.get('dockWidgetArea') ?? 1) as number);
    window.addDockWidget(area & -area || Qt.DockWidgetArea.LeftDockWidgetArea, child);
  } else if (window.centralWidget()) {
    child.setParent(window);
    child.hide();
  } else window.setCentralWidget(child);
}

function addToolBoxItem(box: widgets.QToolBox, page: QWidget, attributes: Attributes): void {
  const index = box.addItem(page, String(attributes.get('label') ?? ''));
  if (attributes.has('icon')) box.setItemIcon(index, attributes.get('icon') as QIcon);
  if (attributes.has('toolTip')) box.setItemToolTip(index, attributes.get('toolTip') as string);
}

/** An id that is the name of a C++ constant cannot be known, so such a page goes to the end. */
function addWizardPage(wizard: widgets.QWizard, page: widgets.QWizardPage, attributes: Attributes): void {
  const id = String(attributes.get('pageId'));
  if (/^\d+$/.test(id)) wizard.setPage(Number(id), page);
  else wizard.addPage(page);
}

function addTab(tabs: widgets.QTabWidget, page: QWidget, attributes: Attributes): void {
  const index = tabs.addTab(page, String(attributes.get('title') ?? attributes.get('label') ?? ''));
  if (attributes.has('icon')) tabs.setTabIcon(index, attributes.get('icon') as QIcon);
  if (attributes.has('toolTip')) tabs.setTabToolTip(index, attributes.get('toolTip') as string);
}

/** Notes the texts that a tab widget or a tool box shows for a page. */
export function notePageTexts(parent: QWidget, page: QWidget, element: XmlElement, build: Build): void {
  const note = (names: RegExp, get: (index: number) => string, set: (index: number, text: string) => void): void => {
    const index = (): number => (parent as widgets.QTabWidget).indexOf(page);
    const attribute = children(element, 'attribute').find(({ attributes }) => names.test(attributes.name!));
    noteText(attribute, build, {
      get: () => (index() < 0 ? undefined : get(index())),
      set: (text) => set(index(), text as string),
    });
  };
  if (parent instanceof widgets.QTabWidget) {
    note(/^(title|label)$/, parent.tabText.bind(parent), parent.setTabText.bind(parent));
    note(/^toolTip$/, parent.tabToolTip.bind(parent), parent.setTabToolTip.bind(parent));
  } else if (parent instanceof widgets.QToolBox) {
    note(/^label$/, parent.itemText.bind(parent), parent.setItemText.bind(parent));
    note(/^toolTip$/, parent.itemToolTip.bind(parent), parent.setItemToolTip.bind(parent));
  }
}

/** Returns whether the parent took charge of the child's place and size. */
export function addChild(parent: QWidget, child: QWidget, attributes: Attributes): boolean {
  if (child instanceof widgets.QMenu) child.setParent(parent, child.windowFlags());
  else if (parent instanceof widgets.QMainWindow) addToMainWindow(parent, child, attributes);
  else if (parent instanceof widgets.QTabWidget) addTab(parent, child, attributes);
  else if (parent instanceof widgets.QStackedWidget || parent instanceof widgets.QSplitter) parent.addWidget(child);
  else if (parent instanceof widgets.QToolBox) addToolBoxItem(parent, child, attributes);
  else if (parent instanceof widgets.QMdiArea) parent.addSubWindow(child);
  else if (parent instanceof widgets.QWizard && child instanceof widgets.QWizardPage)
    addWizardPage(parent, child, attributes);
  else if (parent instanceof widgets.QScrollArea || parent instanceof widgets.QDockWidget) parent.setWidget(child);
  else {
    child.setParent(parent);
    return false;
  }
  return true;
}
