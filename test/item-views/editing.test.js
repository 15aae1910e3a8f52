import { expect } from 'chai';
import {
  ArrayModel,
  QApplication,
  QDateTimeEdit,
  QDoubleSpinBox,
  QItemEditorFactory,
  QLineEdit,
  QListView,
  QSlider,
  QSortFilterProxyModel,
  QSpinBox,
  QStyledItemDelegate,
  QTableView,
  Qt,
} from 'cutelit';
import { html } from 'lit';
import { key, type } from '../support/input.js';
import { embed } from '../support/page.js';
import { frames, isInView, Numbers, shown, standard, texts } from './support.js';

const editor = () => QApplication.focusWidget();

async function typingIn(model, Type = QListView) {
  const view = await shown(Type, model);
  view.setFocus();
  await key('Down F2');
  await type('ab');
  return view;
}

describe('an open editor', () => {
  it('keeps its text and the focus when scrolled away, and comes back with the next key', async () => {
    const model = new Numbers(1e6);
    const view = await typingIn(model, QTableView);
    view.scrollToBottom();
    await frames();
    await type('c');
    await key('Return');
    await frames();
    expect(model.edits.get(1)).to.equal('abc');
    expect(isInView(view, 'abc')).to.be.true;
  });

  it('keeps typed text when its item changes, and takes the change if nothing was typed', async () => {
    const model = standard(['one', 'two']);
    await typingIn(model);
    model.item(1).setText('outside');
    expect(editor().text).to.equal('ab');
    await key('Esc F2');
    model.item(1).setText('again');
    expect(editor().text).to.equal('again');
  });

  it('finds its item again after a reset', async () => {
    const model = new ArrayModel([{ name: 'one' }, { name: 'two' }], { editable: true });
    const view = await typingIn(model);
    model.setItems([{ name: 'zero' }, { name: 'one' }, { name: 'two' }]);
    await type('c');
    await key('Return');
    await frames();
    expect(texts(view)).to.deep.equal(['zero', 'one', 'abc']);
  });

  it('finds its item after a reset that changed the item too', async () => {
    const wide = new ArrayModel(
      [
        { name: 'one', size: 1 },
        { name: 'two', size: 2 },
      ],
      { editable: true },
    );
    const view = await typingIn(wide);
    wide.setItems([
      { name: 'two', size: 20 },
      { name: 'one', size: 10 },
      { name: 'three', size: 30 },
    ]);
    await key('Return');
    await frames();
    expect(wide.items().map(({ name }) => name)).to.deep.equal(['ab', 'one', 'three']);
    view.remove();

    const narrow = new ArrayModel(['one', 'two', 'three'], { editable: true });
    await typingIn(narrow);
    narrow.setItems(['one', 'renamed', 'three']);
    await key('Return');
    await frames();
    expect(narrow.items()).to.deep.equal(['one', 'ab', 'three']);
  });

  it('writes nothing into other data after a reset', async () => {
    const model = new ArrayModel(['one', 'two', 'three'], { editable: true });
    const view = await typingIn(model);
    model.setItems(['x', 'y', 'z']);
    await frames();
    expect(view.state()).to.equal(QTableView.State.NoState);
    expect(model.items()).to.deep.equal(['x', 'y', 'z']);
  });

  it('commits when a filter takes its row away', async () => {
    const [source, proxy] = [standard(['one', 'two']), new QSortFilterProxyModel()];
    proxy.setSourceModel(source);
    const view = await typingIn(proxy, QTableView);
    proxy.setFilterFixedString('one');
    await frames();
    expect(source.item(1).text()).to.equal('ab');
    expect(texts(view)).to.deep.equal(['one']);
    expect(view.hasFocus()).to.be.true;
  });

  it('commits when a filter takes its row away among many', async () => {
    const [source, proxy] = [
      standard(Array.from({ length: 400 }, (_, row) => (row % 2 ? 'odd' : 'even'))),
      new QSortFilterProxyModel(),
    ];
    proxy.setSourceModel(source);
    await typingIn(proxy);
    proxy.setFilterFixedString('even');
    await frames();
    expect(source.item(1).text()).to.equal('ab');
  });
});

describe('editors', () => {
  it('follow the type of the value, and keep it', async () => {
    const rows = [{ count: 3, price: 1.125, when: new Date(2024, 1, 2, 3, 4), done: false }];
    const before = { ...rows[0] };
    const view = await shown(QTableView, new ArrayModel(rows, { editable: true }));
    view.setFocus();
    await key('F2');
    for (const Type of [QSpinBox, QDoubleSpinBox, QDateTimeEdit]) {
      expect(editor()).to.be.instanceOf(Type);
      await key(Type === QDateTimeEdit ? 'Return' : 'Tab');
    }
    await frames();
    expect(rows[0]).to.deep.equal(before);
    await key('Home 4 2 Return');
    await frames();
    expect(rows[0].count).to.equal(42);
  });

  it('take decimals for a whole number among fractions', async () => {
    const rows = [{ price: 3 }, { price: 2.5 }];
    (await shown(QTableView, new ArrayModel(rows, { editable: true }))).setFocus();
    await type('1.25\n');
    await frames();
    expect(rows[0].price).to.equal(1.25);
  });

  it('come from a factory', async () => {
    const rows = [{ level: 3 }];
    const view = await shown(QTableView, new ArrayModel(rows, { editable: true }));
    const factory = new QItemEditorFactory();
    factory.registerEditor('int', (parent) => new QSlider(Qt.Orientation.Horizontal, parent));
    view.itemDelegate().setItemEditorFactory(factory);
    view.setFocus();
    await key('F2 Right Return');
    await frames();
    expect(rows[0].level).to.equal(4);
  });

  it('come from a delegate, which also paints', async () => {
    class Shouting extends QStyledItemDelegate {
      paint(option) {
        return html`<b>${option.text}${option.selected ? '!' : ''}</b>`;
      }

      setModelData(field, model, index) {
        model.setData(index, field.text.toUpperCase());
      }
    }
    const view = await shown(QTableView, standard(['a|<i>b</i>']));
    view.setItemDelegateForColumn(0, new Shouting(view));
    view.setFocus();
    await type('x\n');
    view.selectAll();
    await frames();
    expect(texts(view)).to.deep.equal(['X!', '<i>b</i>']);
  });
});

describe('Tab in a table', () => {
  it('leaves after Escape, unless that closed an editor', async () => {
    const view = await shown(QTableView, standard(['a|b|c']));
    const after = embed(new QLineEdit());
    view.setFocus();
    await key('F2 Esc Tab');
    expect(view.currentIndex().column()).to.equal(1);
    await key('Esc Tab');
    expect(after.hasFocus()).to.be.true;
    expect(view.currentIndex().column()).to.equal(1);
  });
});
