import { expect } from 'chai';
import {
  QCheckBox,
  QHBoxLayout,
  QLineEdit,
  QMenu,
  QPoint,
  QSpinBox,
  QToolBar,
  QUndoCommand,
  QUndoStack,
  QUndoView,
  QWidget,
  QWidgetAction,
} from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { click, key, type } from '../support/input.js';
import { embed, emissions } from '../support/page.js';

function actionFor(widget, parent) {
  const action = new QWidgetAction(parent);
  action.setDefaultWidget(widget);
  return action;
}

describe('QWidgetAction', () => {
  function menuWith(widget) {
    const menu = new QMenu(embed(new QLineEdit()));
    menu.addAction('&First');
    menu.addAction(actionFor(widget, menu));
    menu.addAction('&Last');
    menu.popup(new QPoint(50, 50));
    return menu;
  }

  it('takes the keys in a menu, and Tab goes through it and on', async () => {
    const [row, edit, spin] = [new QWidget(), new QLineEdit(), new QSpinBox()];
    const layout = new QHBoxLayout(row);
    for (const each of [edit, spin]) layout.addWidget(each);
    const menu = menuWith(row);
    await key('Down Down');
    await type('fl a');
    await key('Left Backspace Tab Up Up Tab');
    expect([edit.text, spin.value, menu.activeAction().text]).to.deep.equal(['fla', 2, '&Last']);
    await key('Shift+Tab Up Shift+Tab Up');
    expect([spin.value, menu.activeAction().text]).to.deep.equal([3, '&First']);
    await key('Down Esc');
    expect(menu.visible).to.equal(false);
  });

  it('is triggered by Return in its field', async () => {
    const menu = menuWith(new QLineEdit());
    const triggered = emissions(menu.actions()[1].triggered);
    await key('Down Down A Return');
    expect([triggered.length, menu.visible]).to.deep.equal([1, false]);
  });

  it('takes clicks, and the menu stays open', async () => {
    const box = new QCheckBox('Snap');
    const menu = menuWith(box);
    await click(box.shadowRoot.querySelector('[part=indicator]'));
    expect([box.checked, menu.visible]).to.deep.equal([true, true]);
    await key('Esc');
  });

  it('lends its widget to one tool bar at a time, and outlives it', async () => {
    const [first, second, edit] = [embed(new QToolBar()), embed(new QToolBar()), new QLineEdit()];
    const action = actionFor(edit, second);
    for (const bar of [first, second]) bar.addAction(action);
    expect([first, second].map((bar) => bar.widgetForAction(action) === edit)).to.deep.equal([true, false]);
    second.removeAction(action);
    first.deleteLater();
    while (first.isConnected) await nextFrame();
    second.addAction(action);
    await click(edit);
    await type('a');
    action.enabled = false;
    expect([edit.text, edit.enabled, second.actions().length]).to.deep.equal(['a', false, 1]);
  });

  it('makes a widget for each container, in a subclass', async () => {
    class Zoom extends QWidgetAction {
      createWidget(parent) {
        return new QSpinBox(parent);
      }
    }
    const bar = embed(new QToolBar());
    const action = new Zoom(bar);
    for (const container of [bar, new QMenu(bar)]) container.addAction(action);
    expect([action.createdWidgets().length, bar.widgetForAction(action).visible]).to.deep.equal([2, true]);
    bar.removeAction(action);
    await nextFrame();
    expect([action.createdWidgets().length, bar.actions().length]).to.deep.equal([1, 0]);
  });
});

describe('QUndoView', () => {
  it('undoes up to the row that is clicked, and not inside a macro', async () => {
    const stack = new QUndoStack();
    const view = embed(new QUndoView(stack));
    for (const text of ['One', 'Two', 'Three']) stack.push(new QUndoCommand(text));
    await nextFrame();
    const point = view.viewport().mapToGlobal(view.visualRect(view.model().index(1, 0)).center());
    await click({ x: point.x(), y: point.y() });
    expect(stack.index()).to.equal(1);
    stack.beginMacro('More');
    await key('Up');
    stack.endMacro();
    expect([stack.index(), view.currentIndex().data()]).to.deep.equal([2, 'More']);
  });
});
