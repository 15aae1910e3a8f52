import { EventType } from '../core/event-type.js';
import type { QEvent } from '../core/event.js';
import { QObject } from '../core/object.js';
import { isFloating, isWidget } from '../dispatch/state/widget-tree.js';
import { measure } from '../kernel/geometry/geometry.js';
import type { QWidget } from '../kernel/widget.js';
import { wrong } from '../util/errors.js';
import type { QMainWindow } from '../widgets/main-window/main-window.js';
import { type Child, type Class, decorate, type Decorator, needsPlace, whereIs } from './declare.js';
import { at, checkSize } from './errors.js';
import { type IconOption, toIcon } from './icon.js';
import { declareElement, ELEMENT_OPTIONS, type ElementOptions } from './widget.js';

export interface WindowOptions extends ElementOptions {
  title?: string;
  size?: readonly [width: number, height: number];
  icon?: IconOption;
  /** Whether it is first shown in the middle of the viewport. */
  center?: boolean;
}

/** Waits for the first showing, since only then is the size of the content known. */
class Centerer extends QObject {
  override eventFilter(watched: QWidget, event: QEvent): boolean {
    if (event.type() !== EventType.Show || !isFloating(watched)) return false;
    watched.removeEventFilter(this);
    this.deleteLater();
    const { width, height } = measure(watched);
    watched.move(Math.max(innerWidth - width, 0) >> 1, Math.max((innerHeight - height) >> 1, 36));
    return false;
  }
}

function place(window: QMainWindow, child: Child): void {
  const { field, object } = child;
  if (field === 'central' || field === 'central_widget') {
    window.setCentralWidget(isWidget(object) ? object : wrong('a widget', object));
  } else if (!needsPlace(window, child)) return;
  else if (object.inherits('QMenu')) window.menuBar().addMenu(object as never);
  else if (object.inherits('QToolBar')) window.addToolBar(object as never);
  else if (object.inherits('QStatusBar')) window.setStatusBar(object as never);
  else if (object.inherits('QAction')) window.addAction(object as never);
}

function declareWindow(type: Class<QMainWindow>, options: WindowOptions, className: string): Class {
  const { title, size, icon, center } = options;
  checkSize(size);
  return declareElement(type, options, {
    className,
    suffix: 'Window',
    prepare(window) {
      if (title !== undefined) window.windowTitle = title;
      if (icon !== undefined) window.windowIcon = toIcon(icon);
      if (size) window.resize(...size);
      if (center) window.installEventFilter(new Centerer(window));
    },
    arrange(window, children) {
      for (const child of children) at(whereIs(window, child), () => place(window, child));
    },
  });
}

/** Makes a main window of a class's fields: `central` is the central widget, and menus and bars take their places. */
export const mainWindow = ((...args: unknown[]) => {
  const options = ['title', 'size', 'icon', 'center', ...ELEMENT_OPTIONS];
  return decorate({ name: 'window', base: 'QMainWindow', options, apply: declareWindow }, args);
}) as Decorator<QMainWindow, [options?: WindowOptions]>;
