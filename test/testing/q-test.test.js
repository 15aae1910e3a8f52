import { expect } from 'chai';
import { QCheckBox, QLineEdit, QShortcut, Qt, QVBoxLayout, QWidget } from 'cutelit';
import { QSignalSpy, QTest } from 'cutelit/testing';
import { embed } from '../support/page.js';

function form() {
  const window = embed(new QWidget());
  const [layout, edit, box] = [new QVBoxLayout(window), new QLineEdit(), new QCheckBox('Keep')];
  layout.addWidget(edit);
  layout.addWidget(box);
  return { window, edit, box };
}

describe('QTest', () => {
  it('types, edits and tabs', () => {
    const { edit, box } = form();
    edit.setFocus();
    QTest.keyClicks(edit, 'Hi ü!');
    QTest.keyClick(edit, Qt.Key.Key_Backspace);
    QTest.keyClick(edit, Qt.Key.Key_A, Qt.KeyboardModifier.ShiftModifier);
    QTest.keyClick(null, Qt.Key.Key_Tab);
    QTest.keyClick(null, ' ');
    expect([edit.text, box.checked]).to.deep.equal(['Hi üA', true]);
  });

  it('meets shortcuts, unless the widget overrides them', () => {
    const { window, edit } = form();
    const [long, letter] = ['Ctrl+J, G', 'X'].map((keys) => new QSignalSpy(new QShortcut(keys, window).activated));
    QTest.keySequence(edit, 'Ctrl+J, G, X');
    expect([long.count(), letter.count(), edit.text]).to.deep.equal([1, 0, 'x']);
  });

  it('clicks a stretched check box on its indicator, and gives it the focus', () => {
    const { box } = form();
    const spy = new QSignalSpy(box.toggled);
    QTest.mouseClick(box);
    QTest.mouseDClick(box);
    expect([spy.flat(), spy.takeFirst(), spy.count(), box.hasFocus()]).to.deep.equal([
      [true, false, true],
      [true],
      2,
      true,
    ]);
  });

  it('names a wrong argument', () => {
    expect(() => QTest.keyClick(form().edit, 'Enter')).to.throw(/one character.*"Enter"/);
    expect(() => new QSignalSpy(undefined)).to.throw(/a signal/);
  });
});
