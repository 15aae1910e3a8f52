import { signal } from '@lit-labs/signals';
import { expect } from 'chai';
import {
  make,
  QApplication,
  QCheckBox,
  QLabel,
  QLineEdit,
  QPushButton,
  Qt,
  QWidget,
  registerBinding,
  Signal,
  state,
  widget,
} from 'cutelit';
import { click, isChromium, key, sleep, type } from '../support/input.js';
import { areCollected, embed, emissions, reportedErrors } from '../support/page.js';

@widget
class Dock extends QWidget {
  ship = state({ name: 'Tern', tons: 12, crew: [{ name: 'Ada' }], moored: false });
  nameEdit = make(QLineEdit, { bind: 'ship.name' });
  twin = make(QLineEdit, { bind: 'ship.name' });
  tonsEdit = make(QLineEdit, { bind: 'ship.tons' });
  firstEdit = make(QLineEdit, { bind: 'ship.crew[0].name' });
  moored = make(QCheckBox, 'Moored', { bind: 'ship.moored' });
  names = make(QLabel, { bind: () => this.ship.crew.map(({ name }) => name) });
  sail = make(QPushButton, { bind: 'Sail {ship.name}', bindProp: { enabled: 'ship.name and not ship.moored' } });
}

describe('state', () => {
  it('is followed at any depth, at once', () => {
    const dock = new Dock();
    dock.ship.crew.push({ name: 'Bo' });
    dock.ship.crew[1].name = 'Bob';
    expect(dock.names.text).to.equal('Ada, Bob');
    dock.ship.crew.reverse();
    expect([dock.names.text, dock.firstEdit.text]).to.deep.equal(['Bob, Ada', 'Bob']);
    dock.ship.crew.length = 0;
    expect([dock.names.text, dock.firstEdit.text]).to.deep.equal(['', '']);
    dock.ship = { name: 'Gull', tons: 1, crew: [], moored: true };
    expect([dock.sail.text, dock.sail.enabled, dock.moored.checked]).to.deep.equal(['Sail Gull', false, true]);
  });

  it('runs only the bindings that read what changed, and once for an array method', () => {
    const store = state({ list: [3, 1, 2], other: 0, tags: {} });
    const seen = [];
    const View = widget(
      class extends QWidget {
        label = make(QLabel, { bind: () => seen.push(`${store.list}|${Object.keys(store.tags)}`) });
      },
    );
    embed(new View());
    store.other++;
    store.list.sort();
    store.list[0] = 1;
    store.tags.a = 1;
    delete store.tags.a;
    expect(seen).to.deep.equal(['3,1,2|', '1,2,3|', '1,2,3|a', '1,2,3|']);
  });

  it('finds an item by the object that was put in', () => {
    const item = {};
    expect(state([0, item]).indexOf(item)).to.equal(1);
  });
});

describe('bind', () => {
  it('goes both ways, and leaves the cursor and the undo history alone', async () => {
    const dock = embed(new Dock());
    const changes = emissions(dock.nameEdit.textChanged);
    await click(dock.nameEdit);
    await key('Home Right');
    await type('av');
    expect([dock.ship.name, dock.twin.text, dock.nameEdit.cursorPosition]).to.deep.equal(['Tavern', 'Tavern', 3]);
    expect(changes).to.have.length(2);
    await key('Ctrl+Z');
    expect(dock.ship.name).to.equal('Tern');
    await click(dock.moored.shadowRoot.querySelector('[part=indicator]'));
    expect([dock.ship.moored, dock.sail.enabled]).to.deep.equal([true, false]);
  });

  it('keeps a number a number, and the text as it is typed', async () => {
    const dock = embed(new Dock());
    await click(dock.tonsEdit);
    await key('Ctrl+A');
    await type('-');
    expect(dock.ship.tons).to.be.NaN;
    await type('1.50');
    expect([dock.ship.tons, dock.tonsEdit.text]).to.deep.equal([-1.5, '-1.50']);
  });

  it('keeps the cursor where a slot rewrites the state, and shows that state to slots', async () => {
    @widget
    class Shout extends QWidget {
      word = state('AD');
      edit = make(QLineEdit, { bind: 'word', textChanged: () => (this.word = this.word.toUpperCase()) });
    }
    const shout = embed(new Shout());
    await click(shout.edit);
    await key('Home Right');
    await type('bc');
    expect([shout.word, shout.edit.text]).to.deep.equal(['ABCD', 'ABCD']);
  });

  it("never takes data for a label's markup", () => {
    @widget
    class Greeting extends QWidget {
      guest = state('<i>Ada</i>');
      plain = make(QLabel, { bind: 'guest' });
      rich = make(QLabel, { bind: '<b>Hello</b> {guest}' });
    }
    const { plain, rich } = new Greeting();
    expect([plain.textFormat, plain.text]).to.deep.equal([Qt.TextFormat.PlainText, '<i>Ada</i>']);
    expect([rich.textFormat, rich.text]).to.deep.equal([
      Qt.TextFormat.RichText,
      '<b>Hello</b> &#60;i&#62;Ada&#60;/i&#62;',
    ]);
  });

  it('takes a registered widget of the user', () => {
    class Stars extends QWidget {
      rating = 0;
      rated = new Signal(this);
    }
    registerBinding(Stars, { property: 'rating', signal: 'rated' });
    @widget
    class Review extends QWidget {
      score = state(3);
      stars = make(class extends Stars {}, { bind: 'score' });
    }
    const review = new Review();
    expect(review.stars.rating).to.equal(3);
    review.stars.rating = 5;
    review.stars.rated.emit();
    expect(review.score).to.equal(5);
  });

  it('tracks Qt properties, in a function and in a string', async () => {
    @widget
    class Search extends QWidget {
      query = make(QLineEdit);
      go = make(QPushButton, { bindProp: { enabled: () => this.query.text !== '', toolTip: 'Find {query.text}' } });
      note = make(QLabel, { bind: () => (this.go.visible ? 'shown' : 'hidden') });
    }
    const search = embed(new Search());
    expect(search.go.enabled).to.equal(false);
    await click(search.query);
    await type('x');
    expect([search.go.enabled, search.go.toolTip, search.note.text]).to.deep.equal([true, 'Find x', 'shown']);
    search.query.text = '';
    expect(search.go.enabled).to.equal(false);
    search.go.hide();
    await sleep();
    expect(search.note.text).to.equal('hidden');
  });

  it("follows Lit's signals", async () => {
    const count = signal(1);
    const label = make(QLabel, { bind: () => count.get() });
    await sleep();
    count.set(2);
    await sleep();
    expect(label.text).to.equal('2');
  });

  it('reports a later error with its place, and recovers', () => {
    const errors = reportedErrors();
    @widget
    class Price extends QWidget {
      price = state(1);
      label = make(QLabel, { bind: '{price:.2f}' });
    }
    const price = new Price();
    price.price = 'free';
    price.price = 2;
    expect(errors).to.deep.equal(['Price.label: expected a number for ":.2f", but got "free"']);
    expect(price.label.text).to.equal('2.00');
  });

  it('reports a loop instead of hanging', () => {
    const errors = reportedErrors();
    @widget
    class Echo extends QWidget {
      label = make(QLabel, { bind: () => `${this.label.text}.` });
    }
    new Echo();
    expect([...new Set(errors)]).to.deep.equal(['Echo.label: the binding keeps changing what it depends on']);
  });

  it('ends with its widget', () => {
    const dock = new Dock();
    dock.names.deleteLater();
    QApplication.processEvents();
    dock.ship.crew.pop();
    expect(dock.names.text).to.equal('Ada');
  });

  it('keeps no widget alive, and lasts while its widget does', async function () {
    if (!isChromium) this.skip();
    const store = state({ name: 'a' });
    const lasting = new QLineEdit();
    @widget({ undo: true })
    class View extends QWidget {
      shared = store;
      edit = make(QLineEdit, { bind: 'shared.name' });
      label = make(QLabel, { bind: () => this.shared.name + lasting.text });
    }
    const kept = new View();
    const references = await (async () => {
      const views = [new View(), new View()];
      document.body.append(...views);
      await sleep();
      for (const view of views) view.remove();
      return views.map((view) => new WeakRef(view));
    })();
    expect(await areCollected(references)).to.equal(true);
    store.name = 'b';
    lasting.text = 'c';
    expect(kept.label.text).to.equal('bc');
  });
});
