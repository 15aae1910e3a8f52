// An application with every widget, and random keys, clicks and changes of the tree to send it.
import {
  QApplication,
  QDialog,
  QEvent,
  QKeyEvent,
  QMessageBox,
  QPoint,
  Qt,
  QVBoxLayout,
  QWidget,
  Signal,
} from 'cutelit';
import { QTest } from 'cutelit/testing';
import { floatsAlways, makeWidget, widgetClasses } from '../support/every-widget.js';
import { extrasFor } from '../support/extras.js';

const KEYS = [
  ...'abgv1+-* ',
  'Tab',
  'Tab',
  'Enter',
  'Escape',
  'Backspace',
  'Delete',
  'Home',
  'End',
  'PageUp',
  'PageDown',
  'F1',
  'F2',
  'F4',
  'Alt',
  'ContextMenu',
].concat(['Up', 'Down', 'Left', 'Right'].map((each) => `Arrow${each}`));

/** What the slots throw. */
export class Mischief extends Error {}

function randomFrom(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    chance: (odds) => next() < odds,
    pick: (list) => list[Math.floor(next() * list.length)],
    below: (limit) => Math.floor(next() * limit),
  };
}

function signalsOf(widget) {
  const names = [];
  for (let each = widget; each !== QWidget.prototype; each = Object.getPrototypeOf(each))
    names.push(...Object.getOwnPropertyNames(each));
  return names
    .filter((name) => /(ed|Changed)$/.test(name) && widget[name] instanceof Signal)
    .map((name) => widget[name]);
}

/** An application with every widget, whose slots throw, delete their sender, open dialogs and send events. */
function application(random) {
  const window = new QWidget();
  const panes = [window, new QWidget(window), new QDialog(window)];
  for (const pane of panes) new QVBoxLayout(pane);
  const widgets = new Set();
  const heard = { count: 0 };
  let depth = 0;
  const slots = [
    () => {
      throw new Mischief();
    },
    (sender) => sender.deleteLater(),
    () => QApplication.topLevelWidgets().length < 4 && QMessageBox.information(window, 'Title', 'Text'),
    (sender) => QApplication.sendEvent(sender, new QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Down, 0)),
    (sender) => QApplication.postEvent(sender, new QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Tab, 0)),
  ];
  function add(type) {
    const widget = makeWidget(type);
    for (const addExtra of extrasFor(widget)) if (random.chance(0.2)) addExtra(widget);
    if (floatsAlways(widget)) widget.setParent(window, widget.windowFlags());
    else random.pick(panes).layout().addWidget(widget);
    widgets.add(widget);
    widget.destroyed.connect(() => widgets.delete(widget) && missing.push(type));
    for (const signal of signalsOf(widget)) {
      signal.connect(() => {
        heard.count++;
        try {
          if (++depth < 3 && random.chance(0.03)) random.pick(slots)(widget);
        } finally {
          depth--;
        }
      });
    }
  }
  const missing = widgetClasses.map(([, type]) => type);
  const refill = () => missing.splice(0).forEach(add);
  refill();
  // What is transparent is not rasterised.
  for (const pane of panes) pane.style.opacity = '0';
  window.show();
  return { window, panes, widgets, refill, heard };
}

function step(random, { window, panes, widgets, refill }) {
  const widget = random.pick([...widgets]);
  if (random.chance(0.85)) {
    const init = {
      key: random.pick(KEYS),
      shiftKey: random.chance(0.15),
      ctrlKey: random.chance(0.15),
      altKey: random.chance(0.05),
      bubbles: true,
    };
    for (const type of ['keydown', 'keyup']) document.activeElement.dispatchEvent(new KeyboardEvent(type, init));
  } else if (random.chance(0.6)) {
    if (random.chance(0.5)) (QApplication.activePopupWidget() ?? QApplication.activeModalWidget())?.close();
    widget.setFocus();
    widget.activateWindow();
  } else if (random.chance(0.5)) {
    const point = new QPoint(random.below(120), random.below(60));
    if (widget.visible)
      QTest[random.pick(['mouseClick', 'mouseDClick'])](
        widget.focusWidget() ?? widget,
        Qt.MouseButton.LeftButton,
        0,
        point,
      );
  } else {
    random.pick([
      () => widget.setVisible(!floatsAlways(widget) || random.chance(0.2)),
      () => widget.setVisible(floatsAlways(widget) ? false : random.chance(0.6)),
      () => widget.setEnabled(random.chance(0.8)),
      () => floatsAlways(widget) || random.pick(panes).layout().addWidget(widget),
      () => floatsAlways(widget) || random.pick(panes).layout().prepend(widget),
      () => widget.deleteLater(),
      () => random.pick(extrasFor(widget))(widget),
      () => QApplication.topLevelWidgets().at(-1)?.close(),
      () => random.pick(panes).show(),
      () => (window.show(), window.activateWindow()),
      refill,
    ])();
  }
}

/** Returns how many signals were emitted, and how many classes of widget had the focus. */
export async function runMonkey(seed, steps) {
  const random = randomFrom(seed);
  const parts = application(random);
  const focused = new Set();
  for (let count = 0; count < steps; count++) {
    step(random, parts);
    focused.add(QApplication.focusWidget()?.constructor);
    if (count % 50 === 0) await QTest.qWait(0);
  }
  parts.window.deleteLater();
  await QTest.qWait(200);
  return { signals: parts.heard.count, classes: focused.size };
}
