// The menus that do what dragging a tool bar does.
import { QPoint } from '../../../core/geometry.js';
import { translate } from '../../../core/translate.js';
import { QMenu } from '../../menus/menu.js';
import { deleteOnHide } from '../../shared/late-menu.js';
import type { QMainWindow } from '../main-window.js';
import type { QToolBar } from '../tool-bar.js';
import { type Area, AREAS, dockToolBar, floatToolBar, linesOf, type Place, toolBarsOf } from './arrangement.js';

function addMoves(menu: QMenu, window: QMainWindow, bar: QToolBar): void {
  const add = (text: string, enabled: unknown, move: Place | (() => void)): void => {
    const action = menu.addAction(text);
    action.enabled = !!enabled;
    action.triggered.connect(() => (typeof move === 'function' ? move() : dockToolBar(window, bar, move)));
  };
  const area = window.toolBarArea(bar) as Area;
  const sides = [
    translate('QDockWidget', 'Move to the &Top'),
    translate('QDockWidget', 'Move to the &Bottom'),
    translate('QDockWidget', 'Move to the &Left'),
    translate('QDockWidget', 'Move to the &Right'),
  ];
  AREAS.forEach((side, at) => {
    const to = (window.isRightToLeft() && side < 4 ? 3 - side : side) as Area;
    const line = Math.max(linesOf(window, to).length - 1, 0);
    add(sides[at], bar.isAreaAllowed(to) && (bar.floating || to !== area), { area: to, line });
  });
  menu.addSeparator();

  const lines = linesOf(window, area);
  const line = lines.findIndex((bars) => bars.includes(bar));
  const shown = lines[line]?.filter((each) => !each.isHidden()) ?? [];
  const at = shown.indexOf(bar);
  // A bar that is alone in its line joins the next one. One that is not gets a line of its own first.
  const isNewLine = shown.length > 1;
  add(translate('QToolBar', 'Move &Earlier'), at > 0, { area, line, before: shown[at - 1] });
  add(translate('QToolBar', 'Move L&ater'), shown[at + 1], { area, line, before: shown[at + 2] });
  add(translate('QToolBar', 'To the &Previous Line'), isNewLine || line > 0, {
    area,
    line: isNewLine ? line : line - 1,
    isNewLine,
  });
  add(translate('QToolBar', 'To the &Next Line'), isNewLine || (line >= 0 && lines[line + 1]), {
    area,
    line: line + 1,
    isNewLine,
  });
  if (!bar.floatable) return;
  menu.addSeparator();
  add(translate('QDockWidget', '&Float'), !bar.floating, () =>
    floatToolBar(window, bar, window.width / 3, window.height / 3),
  );
}

export function movableToolBars(window: QMainWindow): QToolBar[] {
  return toolBarsOf(window).filter((bar) => bar.movable && bar.visible && bar.enabled && window.toolBarArea(bar));
}

/** With several bars, each has a submenu. */
export function openMoveMenu(window: QMainWindow, bars: QToolBar[]): void {
  const menu = deleteOnHide(new QMenu(window));
  for (const [index, bar] of bars.entries()) {
    const title = bar.windowTitle.replaceAll('&', '&&') || `${translate('QToolBar', 'Tool Bar')} ${index + 1}`;
    addMoves(bars.length > 1 ? menu.addMenu(title) : menu, window, bar);
  }
  menu.popup(bars[0].mapToGlobal(new QPoint(window.isRightToLeft() ? bars[0].width : 0, 24)));
}
