import { expect } from 'chai';
import * as Q from 'cutelit';
import { emissions } from '../support/page.js';

const withPages = (type, add) =>
  class extends type {
    constructor() {
      super();
      for (const text of ['a', 'b', 'c']) add(this, text);
    }
  };
const Tabs = withPages(Q.QTabWidget, (tabs, text) => tabs.addTab(new Q.QWidget(), text));
const Bar = withPages(Q.QTabBar, (bar, text) => bar.addTab(text));
const Stack = withPages(Q.QStackedWidget, (stack) => stack.addWidget(new Q.QWidget()));

/** The class, its options, the property, and three values: to start with, from the widget, and from the state. */
const INPUTS = [
  [Q.QLineEdit, {}, 'text', 'a', 'b', 'c'],
  [Q.QTextEdit, {}, 'plainText', 'a', 'b\nb', '<c>'],
  [Q.QPlainTextEdit, {}, 'plainText', 'a', 'b\nb', 'c'],
  [Q.QSpinBox, { maximum: 500 }, 'value', 300, 2, 3],
  [Q.QDoubleSpinBox, {}, 'value', 1.5, 2.25, 0],
  [Q.QSlider, {}, 'value', 1, 2, 3],
  [Q.QDial, {}, 'value', 1, 2, 3],
  [Q.QScrollBar, {}, 'value', 1, 2, 3],
  [Q.QCheckBox, {}, 'checked', true, false, true],
  [Q.QRadioButton, { autoExclusive: false }, 'checked', false, true, false],
  [Q.QPushButton, { checkable: true }, 'checked', true, false, true],
  [Q.QGroupBox, { checkable: true }, 'checked', false, true, false],
  [Q.QAction, { checkable: true }, 'checked', true, false, true],
  [Q.QDateEdit, {}, 'value', '2020-01-02', '2021-03-04', '2022-05-06'],
  [Q.QComboBox, { items: ['a', 'b', 'c'] }, 'currentText', 'b', 'c', 'a'],
  [Q.QComboBox, { items: ['a', 'b', 'c'] }, 'currentIndex', 1, 2, 0],
  [Q.QListWidget, { items: ['a', 'b', 'c'] }, 'currentRow', 1, 2, 0],
  [Tabs, {}, 'currentIndex', 1, 2, 0],
  [Bar, {}, 'currentIndex', 1, 2, 0],
  [Stack, {}, 'currentIndex', 1, 2, 0],
];

function bound(type, options, value, setup) {
  const Holder = Q.widget(
    class extends Q.QWidget {
      held = Q.state(value);
      input = Q.make(type, { ...options, bind: 'held' });

      setup() {
        setup?.(this.input);
      }
    },
  );
  return new Holder();
}

describe('bind', () => {
  for (const [type, options, property, first, second, third] of INPUTS) {
    it(`goes both ways for ${property} of ${type.name || Object.getPrototypeOf(type).name}`, () => {
      const holder = bound(type, options, first);
      expect(holder.input[property]).to.equal(first);
      holder.input[property] = second;
      expect(holder.held).to.equal(second);
      holder.held = third;
      expect([holder.input[property], holder.held]).to.deep.equal([third, third]);
    });
  }

  it('takes a key sequence as text', () => {
    const holder = bound(Q.QKeySequenceEdit, {}, 'Ctrl+A');
    expect(`${holder.input.keySequence}`).to.equal('Ctrl+A');
    holder.input.keySequence = 'Ctrl+B';
    expect(`${holder.held}`).to.equal('Ctrl+B');
  });

  it('keeps its choice while setup() fills a combo box', () => {
    const holder = bound(Q.QComboBox, {}, 'b', (box) => box.addItems(['a', 'b']));
    expect([holder.held, holder.input.currentIndex]).to.deep.equal(['b', 1]);
  });

  it('keeps a Date a Date', () => {
    const holder = bound(Q.QDateEdit, {}, new Date(2020, 0, 2));
    const changes = emissions(holder.input.dateChanged);
    holder.input.date = '2021-03-04';
    expect([holder.held, changes.length]).to.deep.equal([new Date(2021, 2, 4), 1]);
  });

  it('does not let a limit of the widget change the state, and takes the limits of setup()', () => {
    expect(bound(Q.QSpinBox, {}, 300).held).to.equal(300);
    const holder = bound(Q.QSpinBox, {}, 300, (box) => box.setRange(200, 400));
    expect([holder.held, holder.input.value]).to.deep.equal([300, 300]);
  });

  it("leaves a text edit's cursor and history alone", () => {
    const holder = bound(Q.QPlainTextEdit, {}, 'ad');
    holder.input.moveCursor(Q.QTextCursor.MoveOperation.Right);
    holder.input.insertPlainText('b');
    holder.input.insertPlainText('c');
    expect([holder.held, holder.input.document().isUndoAvailable()]).to.deep.equal(['abcd', true]);
  });
});
