import { expect } from 'chai';
import {
  make,
  QCheckBox,
  QDialog,
  QFormLayout,
  QHBoxLayout,
  QLabel,
  QLineEdit,
  QPushButton,
  QTimer,
  QVBoxLayout,
  QWidget,
  Signal,
  spacer,
  state,
  widget,
} from 'cutelit';
import { click, key, sleep } from '../support/input.js';
import { embed, emissions, mount, reportedErrors } from '../support/page.js';

const box = (element) => element.mapToGlobal(element.rect.topLeft()) && element.getBoundingClientRect();

@widget
class LapWidget extends QWidget {
  laps = state(0);
  unit = 'laps';
  shown = make(QLabel, { bind: '{laps} {unit}' });
  lap = make(QPushButton, '&Lap', { clicked: 'addLap' });

  addLap() {
    this.laps += 1;
  }

  setup() {
    this.atSetup = [this.shown.text, this.shown.parentWidget() === this];
  }
}

describe('@widget', () => {
  it('lays the fields out in order, names them, and calls setup() last', async () => {
    const watch = embed(new LapWidget());
    expect(watch.layout()).to.be.instanceOf(QVBoxLayout);
    expect([...watch.layout().children]).to.have.ordered.members([watch.shown, watch.lap]);
    expect([LapWidget.name, watch.objectName, watch.lap.objectName]).to.deep.equal(['LapWidget', 'Lap', 'lap']);
    expect(watch.atSetup).to.deep.equal(['0 laps', true]);
    await click(watch.lap);
    expect(watch.shown.text).to.equal('1 laps');
  });

  it('takes a parent and values for its fields', () => {
    const parent = embed(new QWidget());
    const watch = new LapWidget(parent, { laps: 4, unit: 'rounds' });
    expect([watch.parentWidget(), watch.atSetup[0]]).to.have.ordered.members([parent, '4 rounds']);
    expect(make(LapWidget, { laps: 2 }).atSetup[0]).to.equal('2 laps');
    expect(() => new LapWidget(parent, { lapz: 1 })).to.throw('LapWidget.lapz');
    expect(parent.findChildren(LapWidget)).to.have.length(1);
  });

  it("leaves an object to a constructor of the user's", () => {
    @widget
    class Viewer extends QWidget {
      label = make(QLabel, { bind: '{data.city}' });

      constructor(data) {
        super();
        this.data = data;
      }
    }
    expect(new Viewer({ city: 'Oslo' }).label.text).to.equal('Oslo');
  });

  it('is a plain function too, with margins, spacing, spacers, a name and classes', () => {
    const Row = widget({ layout: 'horizontal', margins: [5, 0, 7, 0], spacing: 0, name: 'bar', classes: ['a', 'b'] })(
      class extends QWidget {
        left = make(QPushButton, 'Left');
        gap = spacer({ size: 20 });
        middle = new QPushButton('Middle');
        rest = spacer();
        right = make(QPushButton, 'Right', { classes: ['c'] });
        _aside = make(QLabel);
      },
    );
    const row = embed(new Row());
    row.resize(600, 40);
    expect(row.layout()).to.be.instanceOf(QHBoxLayout);
    expect(box(row.left).left - box(row).left).to.be.closeTo(5, 1);
    expect(box(row.middle).left - box(row.left).right).to.be.closeTo(20, 1);
    expect(box(row).right - box(row.right).right).to.be.closeTo(7, 1);
    expect(box(row.right).left - box(row.middle).right).to.be.above(200);
    expect([row.objectName, row.property('class'), row.className]).to.deep.equal(['bar', ['a', 'b'], 'a b']);
    expect([row.right.className, row._aside.parentWidget()]).to.deep.equal(['c', null]);
  });

  it('makes a form, whose labels have buddies', async () => {
    @widget({ layout: 'form' })
    class Form extends QWidget {
      port = make(QLineEdit, { formLabel: '&Port' });
      secure = make(QCheckBox, 'Secure');
    }
    const form = embed(new Form());
    expect(form.layout()).to.be.instanceOf(QFormLayout);
    expect(form.layout().labelForField(form.port).text).to.equal('&Port');
    await click(form.secure);
    await key('Alt+P');
    expect(form.port.hasFocus()).to.equal(true);
  });

  it('makes a grid with spans, also from a list', () => {
    @widget({ layout: 'grid' })
    class Pad extends QWidget {
      display = make(QLineEdit, { grid: [0, 0, 1, 3] });
      digits = [0, 1, 2].map((column) => make(QPushButton, `${column}`, { grid: [1, column] }));
    }
    const { display, digits } = embed(new Pad());
    expect(box(display).left).to.be.closeTo(box(digits[0]).left, 1);
    expect(box(display).right).to.be.closeTo(box(digits[2]).right, 1);
    expect(box(digits[1]).top).to.be.above(box(display).bottom);
  });

  it('owns its children without a layout, and keeps dialogs and timers out of one', () => {
    class Parts extends QWidget {
      label = make(QLabel);
      dialog = make(QDialog);
      timer = make(QTimer, { interval: 50 });
    }
    const bare = new (widget({ layout: 'none' })(Parts))();
    expect(bare.layout()).to.equal(null);
    expect(bare.childObjects()).to.have.members([bare.label, bare.dialog, bare.timer]);
    const laidOut = new (widget(Parts))();
    expect([laidOut.layout().count(), laidOut.dialog.isWindow(), laidOut.timer.interval]).to.deep.equal([1, true, 50]);
  });

  it('leaves alone what a field only refers to', () => {
    const timer = new QTimer();
    @widget
    class Inspector extends QWidget {
      shared = timer;
      label = make(QLabel, 'Own', this);

      constructor(subject) {
        super();
        this.subject = subject;
      }
    }
    const { subject, label } = new Inspector(new QWidget());
    expect([timer.parent(), subject.parent()]).to.deep.equal([null, null]);
    expect(label.parentNode).to.be.instanceOf(QVBoxLayout);
  });

  it('builds a decorated subclass once, with the options of its base', () => {
    @widget({ layout: 'horizontal' })
    class Base extends LapWidget {}
    @widget
    class Derived extends Base {
      laps = state(9);
      extra = make(QLabel, { bind: '{laps + 1}' });
    }
    const derived = new Derived();
    derived.lap.click();
    expect(derived.layout()).to.be.instanceOf(QHBoxLayout);
    expect([derived.layout().count(), derived.shown.text, derived.extra.text]).to.deep.equal([3, '10 laps', '11']);
  });

  it('takes a tag, for HTML, createElement() and new alike', async () => {
    const early = (await mount('<lap-counter></lap-counter>'))('lap-counter');
    @widget({ tag: 'lap-counter', classes: ['laps'] })
    class Tagged extends LapWidget {}
    const parsed = (await mount('<lap-counter></lap-counter>'))('lap-counter');
    const created = document.createElement('lap-counter');
    created.laps = 5;
    const constructed = new Tagged({ laps: 2 });
    expect(constructed.layout().count()).to.equal(2);
    const all = [early, parsed, embed(created), embed(constructed)];
    expect(all.map((each) => each.atSetup[0])).to.deep.equal(['0 laps', '0 laps', '5 laps', '2 laps']);
    for (const each of all)
      expect([each instanceof Tagged, each.localName, each.className, each.lap.visible]).to.deep.equal([
        true,
        'lap-counter',
        'laps',
        true,
      ]);
  });
});

describe('make()', () => {
  it('sets properties in an order that works, and calls setters', () => {
    const field = new QLineEdit();
    expect(make(QPushButton, 'Go', { checked: true, checkable: true }).checked).to.equal(true);
    const label = make(QLabel, '&Name', { buddy: field, fixedSize: [80, 20] });
    expect([label.buddy(), label.maximumWidth]).to.have.ordered.members([field, 80]);
  });

  it('connects to functions, signals, and a method that has the name of its field', () => {
    @widget
    class Panel extends QWidget {
      calls = [];
      changed = new Signal(this);
      reset = make(QPushButton, { clicked: 'reset', pressed: () => this.calls.push('pressed') });
      field = make(QLineEdit, { textChanged: 'changed' });
    }
    Panel.prototype.reset = function () {
      this.calls.push('reset');
    };
    const panel = new Panel();
    const changes = emissions(panel.changed);
    panel.reset.click();
    panel.field.text = 'a';
    expect([panel.calls, changes]).to.deep.equal([['pressed', 'reset'], [['a']]]);
  });

  it('reports the rejection of an async slot', async () => {
    const errors = reportedErrors();
    @widget
    class Loader extends QWidget {
      load = make(QPushButton, { clicked: 'fetchIt' });

      async fetchIt() {
        await null;
        throw new Error('offline');
      }
    }
    new Loader().load.click();
    await sleep();
    expect(errors).to.deep.equal(['offline']);
  });

  it('works outside a class with functions, and reports what needs one', async () => {
    const errors = reportedErrors();
    const store = state({ clicks: 0 });
    const button = make(QPushButton, { bind: () => `${store.clicks}`, clicked: () => store.clicks++ });
    make(QPushButton, { clicked: 'save' });
    state(1);
    await sleep();
    button.click();
    expect(button.text).to.equal('1');
    expect(errors).to.have.length(2);
    expect(errors.join()).to.match(/"save" needs make\(\).*add @widget/);
  });
});

describe('a mistake', () => {
  const mistakes = [
    ['field', () => make(QPushButton, { clicked: 'svae' }), 'no method "svae" for the signal clicked'],
    ['field', () => make(QPushButton, { clikced: 'save' }), 'QPushButton has no property, signal or field "clikced"'],
    ['field', () => make(QLabel, { margin: 'wide' }), 'expected a number'],
    ['field', () => make(QLineEdit, { bind: 'shpi.name' }), 'no field or method "shpi"'],
    ['field', () => make(QLineEdit, { bind: 'ship.nmae' }), 'no "nmae"'],
    ['field', () => make(QLabel, { bindProp: { enabeld: 'ship' } }), 'no property "enabeld"'],
    ['field', () => make(QWidget, { bind: 'ship.name' }), 'registerBinding()'],
    ['field', () => make(QLabel, { formLabel: 'Name' }), "needs the layout 'form'"],
    ['field', () => make(undefined), 'expected a class'],
    ['field', () => spacer({ szie: 3 }), 'no option "szie"'],
    ['title', () => make(QLabel), 'already uses the name "title"'],
    ['size', () => state(3), 'already uses the name "size"'],
    ['close', () => make(QPushButton), 'already uses the name "close"'],
    ['hidden', () => false, 'already uses the name "hidden"'],
    ['renderRoot', () => state(1), 'already uses the name "renderRoot"'],
  ];
  for (const [name, value, message] of mistakes) {
    it(`throws on construction: ${message}`, async () => {
      const Broken = widget(
        class Broken extends QWidget {
          ship = state({ name: 'Tern' });
          [name] = value();
        },
      );
      expect(() => new Broken())
        .to.throw(`Broken.${name}: `)
        .with.property('message')
        .that.includes(message);
      await sleep();
    });
  }

  it('in the decorator throws at once', () => {
    expect(() => widget({ layuot: 'form' })(class Odd extends QWidget {})).to.throw(/@widget Odd: .*"layuot"/);
    expect(() => widget({ layout: 'column' })(class extends QWidget {})).to.throw('one of vertical');
    expect(() => widget(class Plain {})).to.throw('Plain must extend QWidget');
  });
});
