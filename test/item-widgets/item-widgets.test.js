import { expect } from 'chai';
import {
  QComboBox,
  QCompleter,
  QLineEdit,
  QListWidget,
  QListWidgetItem,
  QModelIndex,
  QPushButton,
  QStringListModel,
  Qt,
  QTableWidget,
  QTableWidgetItem,
  QTreeWidget,
  QTreeWidgetItem,
} from 'cutelit';
import 'cutelit/elements';
import { click, isChromium, key, sleep, type } from '../support/input.js';
import { areCollected, embed, emissions, mount, owned } from '../support/page.js';

const OPTIONS =
  '<option value="r">Red</option><hr><option value="g" selected>Green</option><option disabled>Grey</option><option>Blue</option>';
const middleOf = (view, row) => view.viewport().mapToGlobal(view.visualRect(view.model().index(row, 0)).center());

async function form(attributes, options = OPTIONS) {
  await mount(
    `<form id="order"><label>Colour <qt-combo-box name="c" ${attributes}>${options}</qt-combo-box></label></form>`,
  );
  const element = document.querySelector('#order');
  const events = [];
  for (const name of ['input', 'change']) element.addEventListener(name, () => events.push(name));
  return { element, events, box: element.querySelector('qt-combo-box'), sent: () => new FormData(element).get('c') };
}

describe('QComboBox in a form', () => {
  it('reads its options, submits the value and resets', async () => {
    const { element, events, box, sent } = await form('');
    expect([box.count, box.currentText, sent()]).to.eql([5, 'Green', 'g']);
    box.focus();
    await key('Down');
    expect([sent(), events]).to.eql(['Blue', ['input', 'change']]);
    element.reset();
    expect(sent()).to.equal('g');
  });

  it('is missing a value while it shows its placeholder', async () => {
    const { box } = await form('required placeholder-text="Pick"', '<option>a</option>');
    expect(box.validity.valueMissing).to.equal(true);
    box.value = 'a';
    expect(box.checkValidity()).to.equal(true);
  });

  it('keeps its value as options come, and takes one that was set early', async () => {
    const { box } = await form('');
    box.prepend(new Option('Black'));
    await sleep();
    expect([box.value, box.currentIndex]).to.eql(['g', 3]);
    box.value = 'w';
    box.append(new Option('White', 'w'));
    await sleep();
    expect(box.currentText).to.equal('White');
  });

  it('opens by mouse, says so, and closes on a choice or a press outside', async () => {
    const { box, sent } = await form('');
    await click(box);
    await box.updateComplete;
    expect([box.role, box.ariaExpanded]).to.eql(['combobox', 'true']);
    await click(middleOf(box.view(), 3));
    expect(box.view().visible).to.equal(true);
    await click(middleOf(box.view(), 0));
    expect([sent(), box.ariaExpanded, box.hasFocus()]).to.eql(['r', 'false', true]);
    await click(box);
    await click({ x: 500, y: 400 });
    expect(box.view().visible).to.equal(false);
  });

  it('submits typed text when editable', async () => {
    const { box, sent, events } = await form('editable');
    box.focus();
    await key('Ctrl+A');
    await type('x');
    box.clearFocus();
    const field = box.lineEdit().shadowRoot.querySelector('input');
    expect([sent(), events, field.role, field.tabIndex]).to.eql(['x', ['input', 'change'], 'combobox', 0]);
  });

  it('fills a model of any kind, and refuses bad input', () => {
    const box = owned(new QComboBox());
    box.setModel(new QStringListModel());
    const seen = emissions(box.currentTextChanged);
    box.addItems(['a', 'b']);
    expect(seen).to.eql([['a']]);
    expect(() => box.addItems('ab')).to.throw('an array of strings');
    expect(() => box.setCompleter(null)).to.throw('Set editable first');
  });

  it('can be collected while its model lives', async function () {
    if (!isChromium) this.skip();
    const model = new QStringListModel(['a']);
    const make = () => {
      const box = Object.assign(new QComboBox(), { editable: true });
      box.setModel(model);
      box.view();
      return new WeakRef(box);
    };
    expect(await areCollected([make()])).to.equal(true);
    expect(model.rowCount()).to.equal(1);
  });
});

describe('QCompleter', () => {
  it('finds the same in a sorted model by halves', () => {
    const completer = owned(new QCompleter(['a', 'ba', 'bb', 'c']));
    Object.assign(completer, {
      modelSorting: QCompleter.ModelSorting.CaseSensitivelySortedModel,
      completionPrefix: 'b',
    });
    expect([completer.completionCount(), completer.currentCompletion()]).to.eql([2, 'ba']);
  });

  it('serves a line edit in the page, which keeps the focus', async () => {
    const edit = embed(new QLineEdit());
    edit.setCompleter(owned(new QCompleter(['alpha', 'also'])));
    edit.focus();
    await type('al');
    expect(edit.shadowRoot.activeElement.ariaExpanded).to.equal('true');
    await key('Up Return');
    expect([edit.text, edit.shadowRoot.activeElement.ariaExpanded]).to.eql(['also', 'false']);
  });
});

describe('the item widgets', () => {
  it('name the items in their signals', async () => {
    const list = embed(new QListWidget());
    list.addItems(['a', 'b']);
    const [clicked, current] = [list.itemClicked, list.currentItemChanged].map(emissions);
    await click(middleOf(list, 1));
    expect([clicked[0][0], current.at(-1)[0]]).to.have.ordered.members([list.item(1), list.item(1)]);
  });

  it('keep the same items through a move', () => {
    const tree = owned(new QTreeWidget());
    const [a, b] = ['a', 'b'].map((text) => new QTreeWidgetItem(tree, [text]));
    tree.setCurrentItem(a);
    tree.model().moveRows(new QModelIndex(), 0, 1, tree.indexFromItem(b), 0);
    expect([a.parent() === b, tree.currentItem() === a, a.isSelected()]).to.eql([true, true, true]);
  });

  it("sort by a subclass's lessThan once it is constructed", () => {
    class Sized extends QTreeWidgetItem {
      #size;
      constructor(tree, size) {
        super(tree, [`${size} kB`]);
        this.#size = size;
      }
      lessThan(other) {
        return this.#size < other.#size;
      }
    }
    const tree = owned(Object.assign(new QTreeWidget(), { sortingEnabled: true }));
    tree.sortItems(0, Qt.SortOrder.AscendingOrder);
    for (const size of [10, 9]) new Sized(tree, size);
    expect(tree.topLevelItem(0).text(0)).to.equal('9 kB');
  });

  it('hold a widget in a cell at once', () => {
    const table = owned(new QTableWidget(1, 1));
    const button = new QPushButton();
    table.setCellWidget(0, 0, button);
    expect(table.cellWidget(0, 0) === button).to.equal(true);
  });

  it('refuse a second place for an item, and another model', () => {
    const list = owned(new QListWidget());
    expect(() => list.addItem(new QListWidgetItem('a', list))).to.throw('already has a place');
    expect(() => list.addItem(new QTableWidgetItem('a'))).to.throw('expected a QListWidgetItem');
    expect(() => list.setModel(new QStringListModel())).to.throw('a model of its own');
  });
});
