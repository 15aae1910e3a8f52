import { expect } from 'chai';
import * as cutelit from 'cutelit';
import {
  destroy,
  html,
  QApplication,
  QDialog,
  QEvent,
  QLabel,
  QLineEdit,
  QListView,
  QObject,
  QPlainTextEdit,
  QPushButton,
  QTableView,
  QTextEdit,
  QTreeView,
  QVBoxLayout,
  QWidget,
  Qt,
  Signal,
  widget,
} from 'cutelit';
import { floatsAlways, makeWidget, widgetClasses } from '../support/every-widget.js';
import { click, key, type, wheel } from '../support/input.js';
import { embed, emissions, owned, warnings } from '../support/page.js';
import * as subclasses from './examples/subclasses.ts';

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function shown(widget, width = 300, height = 200) {
  embed(owned(widget)).resize(width, height);
  await frame();
  await frame();
  return widget;
}

const itemTexts = (view) =>
  [...view.shadowRoot.querySelectorAll('[part~=item]')].map((item) => item.textContent.trim());

describe('hidden members', () => {
  /** Those of an object and its prototypes. Lit's development build has some that start with two underscores. */
  function plainNames(object) {
    if (!object || [HTMLElement, HTMLElement.prototype].includes(object)) return [];
    const own = Object.getOwnPropertyNames(object).filter((name) => /^_(?!qt\$)[a-z]/.test(name));
    return [...own, ...plainNames(Object.getPrototypeOf(object))];
  }

  it('no exported class has one with a plain name', () => {
    const classes = Object.entries(cutelit).filter(([, type]) => type?.prototype);
    expect(classes.length).to.be.above(100);
    const found = classes.flatMap(([name, type]) =>
      [type, type.prototype].flatMap(plainNames).map((each) => `${name}.${each}`),
    );
    expect(found).to.deep.equal([]);
  });

  it('nor has an instance', async () => {
    const widgets = widgetClasses.map(([, type]) => owned(makeWidget(type)));
    for (const each of widgets) if (!floatsAlways(each)) embed(each);
    await frame();
    const others =
      'QAction QTimer QStandardItem QStandardItemModel QSortFilterProxyModel QItemSelectionModel QTreeWidgetItem QListWidgetItem QTableWidgetItem QStyledItemDelegate QGridLayout QFormLayout QCompleter QButtonGroup'
        .split(' ')
        .map((name) => new cutelit[name]());
    const objects = [...widgets, ...widgets.flatMap((each) => each.findChildren(QObject)), ...others];
    expect(objects.flatMap((each) => plainNames(each).map((name) => `${each.constructor.name}.${name}`))).to.deep.equal(
      [],
    );
  });

  it('every widget works with fields named _layout, _model and _changed, and leaves them alone', async () => {
    const widgets = widgetClasses.map(([, type]) =>
      owned(
        makeWidget(
          class extends type {
            _layout = 'layout';
            _model = 'model';
            _changed = 'changed';
            constructor(...args) {
              super(...(type === cutelit.QHeaderView ? [Qt.Orientation.Horizontal] : args));
            }
          },
        ),
      ),
    );
    for (const each of widgets) (floatsAlways(each) ? each : embed(each)).setToolTip('tip');
    await frame();
    for (const each of widgets)
      expect([each._layout, each._model, each._changed]).to.deep.equal(['layout', 'model', 'changed']);
    expect(itemTexts(widgets.find((each) => each instanceof QTreeView))).to.include('alpha');
  });
});

describe('slots with the names of DOM methods', () => {
  const NAMES = ['remove', 'append', 'prepend', 'before', 'after', 'contains', 'matches', 'closest', 'replaceWith'];

  function withSlots(base, calls) {
    const type = class extends base {};
    for (const name of NAMES)
      if (base.prototype[name] === HTMLElement.prototype[name])
        type.prototype[name] = () => void calls.push(`${base.name}.${name}`);
    return type;
  }

  it('close() does not call them', async () => {
    const calls = [];
    const dialog = new (withSlots(QDialog, calls))();
    new QVBoxLayout(dialog).addWidget(new QLineEdit());
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose);
    dialog.open();
    await click(dialog.findChild(QLineEdit));
    await key('Tab');
    dialog.close();
    await frame();
    expect([calls, dialog.isConnected]).to.deep.equal([[], false]);
  });

  it('no widget calls them as it is filled, shown, moved and deleted', async () => {
    const calls = [];
    const layout = new QVBoxLayout(await shown(new (withSlots(QWidget, calls))()));
    const types = widgetClasses.map(([, type]) => type).filter((type) => type !== cutelit.QHeaderView);
    const widgets = types.map((type) => makeWidget(withSlots(type, calls)));
    for (const each of widgets) {
      if (floatsAlways(each)) each.show();
      else layout.addWidget(each);
    }
    await frame();
    // A modal window keeps keys from the others.
    for (const each of widgets.toSorted((a, b) => floatsAlways(b) - floatsAlways(a))) {
      each.focus();
      each.setFocus();
      await key('A');
      each.close();
      each.deleteLater();
    }
    QApplication.processEvents();
    expect([...new Set(calls)]).to.deep.equal([]);
    expect(widgets.filter((each) => each.isConnected)).to.have.length(0);
  });
});

describe('a widget that is made with a parent on the screen', () => {
  it('is not rendered before its fields exist', async () => {
    const parent = await shown(new QWidget());
    const early = [];
    for (const [name, base] of widgetClasses) {
      const type = class extends base {
        isBuilt = true;

        render() {
          if (!this.isBuilt) early.push(name);
          return super.render();
        }
      };
      if (base !== cutelit.QHeaderView) new type(parent);
    }
    await frame();
    expect(early).to.deep.equal([]);
  });
});

describe('Resize reaches event()', () => {
  class Base extends QWidget {
    widths = [];

    event(event) {
      if (event.type() === QEvent.Type.Resize) this.widths.push(event.size().width());
      return super.event(event);
    }
  }

  const kinds = {
    "inherited from the user's base": class extends Base {},
    'of a @widget class': widget(class extends Base {}),
    'under formControl()': class extends cutelit.formControl(Base) {},
  };
  for (const [kind, type] of Object.entries(kinds)) {
    it(kind, async () => {
      const each = await shown(new type());
      await shown(each, 250);
      expect(each.widths).to.deep.equal([300, 250]);
    });
  }
});

describe('a subclass of', () => {
  it('each abstract class is among the examples', () => {
    const bases = Object.values(subclasses).map(Object.getPrototypeOf);
    const abstract = Object.keys(cutelit).filter((name) => /^(QAbstract|QLayout$|QValidator$)/.test(name));
    expect(abstract.filter((name) => !bases.includes(cutelit[name]))).to.deep.equal([]);
  });

  it('QAbstractAnimation is told the time', () => {
    const animation = new subclasses.Tenths();
    animation.currentTime = 450;
    expect([animation.tenths, animation.totalDuration()]).to.deep.equal([4, 1000]);
  });

  it('QAbstractTextDocumentLayout measures its document', () => {
    const document = new cutelit.QTextDocument('one\ntwo');
    expect(new subclasses.PagedLayout(document).pagesOf(document.size.height() - 1)).to.equal(2);
  });

  it('QLayout holds widgets with no member of its own', async () => {
    const layout = new subclasses.BareLayout(await shown(new QWidget()));
    const label = new QLabel('One');
    layout.addWidget(label);
    expect([layout.count(), label.visible, label.height > 0]).to.deep.equal([1, true, true]);
    expect(layout.takeAt(0).widget() === label).to.equal(true);
  });

  it('QLayout places its items, and takes its styles back', async () => {
    const layout = new subclasses.FlowLayout(await shown(new QWidget()));
    const [first, edit, last] = [new QPushButton('One'), new QLineEdit(), new QPushButton('Two')];
    first.setFixedWidth(60);
    last.setFixedWidth(200);
    for (const each of [first, edit, last]) layout.addWidget(each);
    expect([first.x, edit.x, edit.x + edit.width, last.x]).to.deep.equal([11, 77, 289, 11]);
    expect(last.y).to.be.above(first.y);
    layout.removeWidget(edit);
    expect(edit.style.flexGrow).to.equal('');
  });

  it('QAbstractItemView is a list with only its abstract members', async () => {
    const view = new subclasses.BareView();
    view.setModel(['a', 'b', 'c']);
    await shown(view);
    await click(view.shadowRoot.querySelector('[part~=item]'));
    await key('Down Down Up');
    expect([itemTexts(view), view.selectedIndexes().map((index) => index.data())]).to.deep.equal([
      ['a', 'b', 'c'],
      ['b'],
    ]);
  });

  it('QAbstractScrollArea scrolls by keys and the wheel', async () => {
    const area = await shown(new subclasses.Numbers(), 200, 210);
    const firstLine = () => Number(area.viewport().querySelector('div').textContent);
    await click(area);
    await key('Down PgDown');
    await frame();
    expect(firstLine()).to.equal(11);
    const moved = new Promise((resolve) => area.verticalScrollBar().valueChanged.connect(resolve));
    await wheel(area, 120);
    await moved;
    await frame();
    expect(firstLine()).to.be.above(11);
  });

  it('QValidator filters what is typed', async () => {
    const edit = await shown(new QLineEdit(), 100, 28);
    edit.setValidator(new subclasses.Digits(edit));
    await click(edit);
    await type('1a2');
    expect(edit.text).to.equal('12');
  });

  it('QAbstractButton is clicked by the mouse and Space', async () => {
    const lamp = await shown(Object.assign(new subclasses.Lamp(), { checkable: true }));
    const toggles = emissions(lamp.toggled);
    await click(lamp);
    expect(lamp.shadowRoot.textContent).to.equal('on');
    await key('Space');
    expect(toggles).to.deep.equal([[true], [false]]);
  });

  it('QAbstractSlider and QAbstractSpinBox step by keys', async () => {
    const [gauge, stepper] = [await shown(new subclasses.Gauge()), await shown(new subclasses.Stepper(), 100, 28)];
    gauge.focus();
    await key('Up Up');
    stepper.focus();
    await key('Up Down');
    expect([gauge.shadowRoot.textContent, stepper.steps]).to.deep.equal(['2', 1]);
  });

  it('each abstract model shows through a delegate', async () => {
    const { Brackets, List, Reversed, Table, Tree } = subclasses;
    const view = await shown(new QTableView());
    view.setItemDelegate(new Brackets(view));
    const reversed = Object.assign(new Reversed(), { sourceModel: new List() });
    const texts = [];
    for (const model of [new List(), new Table(), new Tree(), reversed]) {
      view.setModel(model);
      await frame();
      texts.push(itemTexts(view).join(''));
    }
    expect(texts).to.deep.equal(['[0:0][1:0]', '[0:0][0:1][1:0][1:1]', '[0:0][1:0]', '[1:0][0:0]']);
  });
});

describe('a child is drawn, and takes clicks,', () => {
  for (const type of [QTextEdit, QPlainTextEdit, QListView, QTreeView, QTableView, subclasses.BareView]) {
    for (const [where, parentIn] of [
      ['in', (area) => area],
      ['in the viewport of', (area) => area.viewport()],
    ]) {
      it(`${where} a ${type.name}`, async () => {
        const area = new type();
        area.setModel?.(['a', 'b', 'c']);
        const early = new QPushButton('Early', parentIn(area));
        await shown(area);
        const late = new QPushButton('Late', parentIn(area));
        late.show();
        for (const [index, button] of [early, late].entries()) {
          const clicks = emissions(button.clicked);
          button.move(20, 30 + 50 * index);
          await click(button);
          expect(clicks).to.have.length(1);
          expect(button.y).to.be.closeTo(30 + 50 * index, area.frameWidth);
        }
      });
    }
  }

  it('in a viewport whose content changes', async () => {
    class Notice extends cutelit.QAbstractScrollArea {
      content = html`<p>Loading</p>`;

      renderViewport() {
        return this.content;
      }
    }
    const area = await shown(new Notice());
    const button = new QPushButton('Stop', area.viewport());
    const clicks = emissions(button.clicked);
    button.show();
    area.content = html`<p style="position: absolute; inset: 0; margin: 0">Loaded</p>`;
    area.update();
    button.move(20, 20);
    await click(button);
    expect(clicks).to.have.length(1);
  });
});

describe('a warning names the mend', () => {
  async function warningsOf(type) {
    const list = warnings();
    const parent = await shown(new QWidget());
    new type(parent).show();
    await frame();
    await frame();
    return list.join('\n');
  }

  it('for dir', async () => {
    class Browser extends QWidget {
      constructor(parent) {
        super(parent);
        this.dir = '/home';
      }
    }
    expect(await warningsOf(Browser)).to.match(/^Cutelit: Browser\.dir .*"\/home".* myDir\.$/);
  });

  it('for slot', async () => {
    class Card extends QWidget {
      constructor(parent) {
        super(parent);
        this.slot = 'a';
      }
    }
    expect(await warningsOf(Card)).to.match(/^Cutelit: Card\.slot .*not drawn.* mySlot\.$/);
  });

  it("for a field that hides a property of Qt's or the DOM's", async () => {
    class Row extends QWidget {
      toolTip = 'mine';
      id = 3;
    }
    expect(await warningsOf(Row)).to.match(/^.*Row\.toolTip .*Qt property.*\n.*Row\.id .*DOM's property.*$/);
  });

  it('for a field that hides a method', async () => {
    class Form extends QWidget {
      actions = ['a'];
    }
    expect(await warningsOf(Form)).to.match(/^Cutelit: Form\.actions .*Qt member.*$/);
  });

  it('for a property that the base class declares', async () => {
    class Shirt extends QWidget {
      static {
        cutelit.declareClass(this, 'Shirt', { statusTip: cutelit.int() });
      }
    }
    expect(await warningsOf(Shirt)).to.match(/^Cutelit: Shirt\.statusTip .*base class.*$/);
  });

  it('for update()', async () => {
    class Clock extends QWidget {
      update() {}
    }
    expect(await warningsOf(Clock)).to.match(/^Cutelit: Clock\.update .*super\.update\(changes\).*$/);
  });

  it("and none comes where the names are used as the DOM's and Lit's", async () => {
    class Proper extends QWidget {
      constructor(parent) {
        super(parent);
        Object.assign(this, { dir: 'rtl', id: 'proper', title: 'Title', tabIndex: 0 });
      }

      update(changes) {
        super.update(changes);
      }

      render() {
        return html`Drawn`;
      }
    }
    expect(await warningsOf(Proper)).to.equal('');
  });

  it('at connect(this.method), and not for a slot that has its object', () => {
    class Saver extends QObject {
      saves = 0;

      save() {
        this.saves++;
      }
    }
    const [list, saver, signal] = [warnings(), new Saver(), new Signal()];
    signal.connect(saver, saver.save);
    signal.connect(() => saver.save());
    signal.connect(saver.save.bind(saver));
    signal.emit();
    expect([list, saver.saves]).to.deep.equal([[], 3]);
    signal.connect(saver.save);
    expect(list.join()).to.contain('connect(object, object.save)');
    destroy(saver);
  });
});

it('a view that lacks a required method is refused by name', () => {
  class Wall extends cutelit.QAbstractItemView {}
  expect(() => new Wall().setModel(['a'])).to.throw(TypeError, 'Wall must override moveCursor()');
});
