// How each container takes a child that no layout holds.
import { flags } from '../core/members.js';
import * as Qt from '../core/qt.js';
import type { QWidget } from '../kernel/widget.js';
import type { QIcon } from '../theme/icon.js';
import * as widgets from '../widgets/index.js';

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

function addTab(tabs: widgets.QTabWidget, page: QWidget, attributes: Attributes): void {
  const index = tabs.addTab(page, String(attributes.get('title') ?? attributes.get('label') ?? ''));
  if (attributes.has('icon')) tabs.setTabIcon(index, attributes.get('icon') as QIcon);
  if (attributes.has('toolTip')) tabs.setTabToolTip(index, attributes.get('toolTip') as string);
}

/** What stands in for a wizard shows its first page. */
function addPage(parent: QWidget, page: QWidget): void {
  const layout = parent.layout() ?? new widgets.QVBoxLayout(parent);
  layout.contentsMargins = new widgets.QMargins();
  page.hidden = layout.count() > 0;
  layout.addWidget(page);
}

/** Returns whether the parent took charge of the child's place and size. */
export function addChild(parent: QWidget, child: QWidget, attributes: Attributes, isPage: boolean): boolean {
  if (child instanceof widgets.QMenu) child.setParent(parent, child.windowFlags());
  else if (parent instanceof widgets.QMainWindow) addToMainWindow(parent, child, attributes);
  else if (parent instanceof widgets.QTabWidget) addTab(parent, child, attributes);
  else if (parent instanceof widgets.QStackedWidget || parent instanceof widgets.QSplitter) parent.addWidget(child);
  else if (parent instanceof widgets.QScrollArea || parent instanceof widgets.QDockWidget) parent.setWidget(child);
  else if (isPage) addPage(parent, child);
  else {
    child.setParent(parent);
    return false;
  }
  return true;
}
