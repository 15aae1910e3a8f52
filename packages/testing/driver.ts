import { runPosted } from '../core/event-loop.js';
import { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { isWidget } from '../dispatch/state/widget-tree.js';
import type { QWidget } from '../kernel/widget.js';
import { wrong } from '../util/errors.js';
import { QTest } from './test.js';

/** Drives widgets in a test, and destroys them after it: `afterEach(() => qt.cleanUp())`. */
export class QtDriver {
  readonly #tracked: QObject[] = [];

  /** Has `cleanUp()` destroy the objects. Returns the first. */
  track<T extends QObject>(object: T, ...more: QObject[]): T {
    for (const each of [object, ...more])
      this.#tracked.push(each instanceof QObject ? each : wrong('a widget', each, 'QtDriver.track()'));
    return object;
  }

  click(widget: QWidget, button: number = Qt.MouseButton.LeftButton, modifiers?: number): void {
    QTest.mouseClick(widget, button, modifiers);
  }

  doubleClick(widget: QWidget, button: number = Qt.MouseButton.LeftButton, modifiers?: number): void {
    QTest.mouseDClick(widget, button, modifiers);
  }

  /** Gives the widget the focus, and types the text key by key. */
  type(widget: QWidget, text: string): void {
    if (!isWidget(widget)) wrong('a widget', widget, 'QtDriver.type()');
    widget.setFocus();
    QTest.keyClicks(widget, text);
  }

  cleanUp(): void {
    for (const object of this.#tracked.splice(0)) object.deleteLater();
    runPosted();
  }
}
