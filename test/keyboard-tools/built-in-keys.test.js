// Presses every built-in key that the guide lists, in one state of the widget after another until it applies.
import { expect } from 'chai';
import {
  describeKeys,
  QApplication,
  QDockWidget,
  QLineEdit,
  QMdiArea,
  QMenu,
  QPoint,
  Qt,
  QVBoxLayout,
  QWidget,
} from 'cutelit';
import { QTest } from 'cutelit/testing';
import { keyBindingsOf } from '../../packages/dispatch/keys/key-table.ts';
import { floatsAlways, makeWidget, widgetClasses } from '../support/every-widget.js';
import { afterTest, usePlatform, warnings } from '../support/page.js';

const set = (values) => (widget) =>
  Object.entries(values).forEach(([name, value]) => name in widget && (widget[name] = value));

function menuOf(widget, items = 1) {
  const menu = widget instanceof QMenu ? widget : new QMenu(widget);
  for (let count = 0; count < items; count++) menu.addAction('Item');
  return menu;
}

const STATES = [
  () => {},
  set({ down: true, tabKeyNavigation: true, rangeClipboard: true }),
  set({ readOnly: true }),
  set({ readOnly: false }),
  set({ displayFormat: 'yyyy-MM-dd HH:mm', calendarPopup: true }),
  () => QApplication.focusWidget()?.clearFocus(),
  () => QTest.keyClick(null, Qt.Key.Key_Tab),
  (widget) => widget.findChild(QLineEdit)?.setFocus(),
  (widget) => {
    if (!widget.inherits('QMenuBar')) return;
    widget.clearFocus();
    QTest.keyClick(null, Qt.Key.Key_Alt, Qt.KeyboardModifier.AltModifier);
  },
  (widget) => widget.inherits('QMessageBox') && widget.addButton('&Apply', 0),
  set({ default: true, sortingEnabled: true, tabsClosable: true, movable: true, calendarPopup: true, editable: true }),
  (widget) => widget.setMenu?.(menuOf(widget)),
  (widget) => {
    widget.setActiveAction?.(widget.actions()[1]);
    widget.actions()[1]?.menu()?.hide();
  },
  (widget) => widget instanceof QMenu && menuOf(widget, 200).repaint(),
  (widget) => widget.showPopup?.(),
  (widget) => {
    if (!(widget instanceof QMenu)) return;
    const outer = new QMenu(widget.parentWidget());
    widget.close();
    outer.addMenu(widget);
    outer.popup(new QPoint(50, 50));
    outer.setActiveAction(widget.menuAction());
    if (!widget.visible) QTest.keyClick(outer, Qt.Key.Key_Right);
  },
  (widget) => widget.inherits('QFontComboBox') && widget.setEditable(false),
  (widget) => widget.inherits('QCalendarWidget') && QTest.keyClicks(widget, '1'),
  (widget) => {
    if (!widget.inherits('QCalendarWidget')) return;
    widget.setParent(widget.parentWidget(), Qt.WindowType.Popup);
    widget.show();
    widget.setFocus();
  },
  (widget) => {
    if (!widget.inherits('QMainWindow')) return;
    widget.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, new QDockWidget('Dock'));
    widget.addToolBar('Tools').addAction('Go');
  },
  (widget) => {
    if (!widget.inherits('QMdiArea')) return;
    for (const each of widget.subWindowList()) each.hide();
    widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus);
    widget.setFocus();
  },
  ...[false, true].map((moves) => (widget) => {
    if (!widget.inherits('QMdiSubWindow')) return;
    const area = new QMdiArea();
    widget.parentWidget().layout().addWidget(area);
    widget.setWidget(new QLineEdit());
    area.addSubWindow(widget).show();
    widget.widget().setFocus();
    const actions = moves ? widget.systemMenu().actions() : [];
    actions.find(({ text }) => text === '&Move')?.trigger();
  }),
  (widget) => {
    if (!widget.inherits('QGraphicsView')) return;
    widget.scene().items().at(-1).setSelected(true);
    QTest.keyClick(widget, Qt.Key.Key_Right);
  },
  () => usePlatform('windows'),
];

function build(type, state) {
  usePlatform('x11');
  const [window, widget] = [new QWidget(), makeWidget(type)];
  if (floatsAlways(widget)) widget.setParent(window, widget.windowFlags());
  else new QVBoxLayout(window).addWidget(widget);
  window.show();
  widget.show();
  if (!widget.isAncestorOf(QApplication.focusWidget())) widget.setFocus();
  state(widget);
  const entries = describeKeys(widget).filter(({ owner, source }) => owner === widget && source === 'built-in');
  function close() {
    window.deleteLater();
    QApplication.processEvents();
  }
  return {
    entries: entries.filter(({ description }) => !/^Go to the (next|previous) widget$/.test(description)),
    close,
  };
}

/** The descriptions of the rows whose commands run. */
function spyOn(type) {
  const ran = [];
  for (const row of keyBindingsOf(type)) {
    const { command } = row;
    row.command = (...args) => (ran.push(row.description), command(...args));
    afterTest(() => (row.command = command));
  }
  return ran;
}

describe('every built-in key in the guide is handled, as it describes', () => {
  for (const [name, type] of widgetClasses.filter(([, each]) => keyBindingsOf(each).length > 1)) {
    it(`by ${name}`, function () {
      this.timeout(300_000);
      warnings();
      // The browser opens its calendar only for a real key.
      const { showPicker } = HTMLInputElement.prototype;
      HTMLInputElement.prototype.showPicker = () => {};
      afterTest(() => (HTMLInputElement.prototype.showPicker = showPicker));
      const ran = spyOn(type);
      const label = ({ keys }) => keys;
      const listed = build(type, STATES[0]);
      const waiting = new Set(listed.entries.map(label));
      listed.close();
      expect(waiting.size).to.be.above(0);
      for (const state of STATES) {
        const survey = waiting.size ? build(type, state) : null;
        survey?.close();
        for (const entry of survey?.entries.filter((each) => waiting.has(label(each))) ?? []) {
          const { close } = build(type, state);
          ran.length = 0;
          QTest.keySequence(null, entry.keys);
          if (ran.includes(entry.description)) waiting.delete(label(entry));
          close();
        }
      }
      expect([...waiting]).to.deep.equal([]);
    });
  }
});
