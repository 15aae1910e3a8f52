import { expect } from 'chai';
import { QApplication, QKeySequence, QObject, QShortcut, Qt, QWidget } from 'cutelit';
import 'cutelit/elements';
import fc from 'fast-check';
import { click, key, sleep } from '../support/input.js';
import { afterTest, embed, emissions, mount, owned, Probe, reportedErrors, warnings } from '../support/page.js';

const app = QApplication.instance();

/** Binds each sequence on the body, and returns the log of what fires. */
function bind(...sequences) {
  const log = [];
  for (const keys of sequences)
    owned(
      new QShortcut(
        keys,
        document.body,
        () => log.push(keys),
        () => log.push(`${keys}?`),
      ),
    );
  return log;
}

function usePolicy(policy, timeout) {
  Object.assign(app, { sequencePolicy: policy, sequenceTimeout: timeout });
  afterTest(() => Object.assign(app, { sequencePolicy: null, sequenceTimeout: null }));
}

describe('a shortcut on a plain element', () => {
  it('fires, and only then takes the key from the browser', async () => {
    const [log, prevented] = [bind('Ctrl+K, Ctrl+C'), []];
    const note = (event) => event.key.length === 1 && prevented.push(event.defaultPrevented);
    addEventListener('keydown', note);
    afterTest(() => removeEventListener('keydown', note));
    await key('Ctrl+K Ctrl+C X');
    expect([log, prevented]).to.deep.equal([['Ctrl+K, Ctrl+C'], [true, true, false]]);
  });

  it('follows the DOM focus in the narrow contexts', async () => {
    const $ = await mount('<div id="pane"><button id="in">In</button></div><button id="out">Out</button>');
    const fired = emissions(
      new QShortcut('F2', $('#pane'), null, Qt.ShortcutContext.WidgetWithChildrenShortcut).activated,
    );
    for (const id of ['#out', '#in']) {
      $(id).focus();
      await key('F2');
    }
    expect(fired).to.have.length(1);
  });

  it('pauses while its element is removed or hidden', async () => {
    const pane = embed(document.createElement('div'));
    const fired = emissions(new QShortcut('F2', pane).activated);
    const counts = [];
    for (const change of [() => pane.remove(), () => document.body.append(pane), () => (pane.hidden = true)]) {
      change();
      await key('F2');
      counts.push(fired.length);
    }
    expect(counts).to.deep.equal([0, 1, 1]);
  });

  it('can be declared in HTML', async () => {
    const $ = await mount('<div><qt-shortcut key="g, i" context="applicationShortcut"></qt-shortcut></div>');
    const seen = [];
    $('qt-shortcut').addEventListener('activated', (event) => seen.push(event.type));
    await key('G I');
    $('qt-shortcut').setAttribute('enabled', 'false');
    await key('G I');
    expect(seen).to.deep.equal(['activated']);
  });

  it('ends its slots with their receiver', async () => {
    const [receiver, seen] = [new QObject(), []];
    owned(new QShortcut('F2', document.body, receiver, () => seen.push('fired')));
    await key('F2');
    receiver.deleteLater();
    await key('F2');
    expect(seen).to.deep.equal(['fired']);
  });

  it('needs a parent and a valid key', () => {
    expect(() => new QShortcut('F2')).to.throw(/parent.*document\.body/);
    expect(() => new QShortcut('Ctrl+Nope', document.body)).to.throw(/Nope/);
  });

  it('leaves the dispatcher sound after a slot or a handler has thrown', async () => {
    const [errors, log] = [reportedErrors(), bind('F4')];
    const probe = embed(new Probe());
    probe.keyPressEvent = () => JSON.parse('{');
    probe.setFocus();
    new QShortcut('F2', probe, () => JSON.parse('{'));
    await key('F2 X F4');
    expect([errors.length, log]).to.deep.equal([2, ['F4']]);
  });
});

describe('ambiguity', () => {
  it('warns once, naming the owners, when nobody listens for it', async () => {
    const [messages, window] = [warnings(), Object.assign(new QWidget(), { objectName: 'editor' })];
    for (const objectName of ['save', 'send']) Object.assign(new QShortcut('F8', window), { objectName });
    window.show();
    await key('F8 F8');
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/F8.*"save" in QWidget "editor".*"send"/);
  });

  it('is silent when somebody listens', async () => {
    const [messages, log] = [warnings(), bind('F9', 'F9')];
    await key('F9');
    expect([messages, log]).to.deep.equal([[], ['F9?']]);
  });
});

describe('a pending sequence', () => {
  it('is announced as it grows and ends', async () => {
    bind('G, T, T');
    const changes = emissions(app.pendingSequenceChanged);
    await key('G T T G X');
    expect(changes.map(String)).to.deep.equal(['G', 'G, T', '', 'G', '']);
  });

  it("can go on after an ambiguous activation, by the manual's policy", async () => {
    usePolicy(QApplication.SequencePolicy.ActivateAmbiguously);
    const log = bind('G', 'G, I', 'X');
    await key('G I G X');
    expect(log).to.deep.equal(['G?', 'G, I', 'G?', 'X']);
  });

  it('waits for the next key by the third policy', async () => {
    usePolicy('WaitForNextKey', 60_000);
    const log = bind('G', 'G, I', 'X');
    await key('G I G Shift');
    expect(log).to.deep.equal(['G, I']);
    await key('X');
    app.sequenceTimeout = 10;
    await key('G');
    await sleep(30);
    expect(log).to.deep.equal(['G, I', 'G', 'X', 'G']);
  });

  it('agrees with a naive matcher on random keys', () => {
    const letter = fc.constantFrom('A', 'B', 'C');
    const sequences = fc.uniqueArray(
      fc.array(letter, { minLength: 1, maxLength: 4 }).map((keys) => keys.join(', ')),
      { maxLength: 6 },
    );
    const agrees = (bound, keys) => {
      const [holder, fired, expected] = [document.body.appendChild(document.createElement('div')), [], []];
      for (const each of bound) new QShortcut(each, holder, () => fired.push(each));
      let typed = [];
      for (const each of [...keys, 'Z']) {
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key: each, bubbles: true }));
        const text = (typed = [...typed, each]).join(', ');
        if (bound.includes(text)) expected.push(text);
        if (bound.includes(text) || !bound.some((other) => other.startsWith(text))) typed = [];
      }
      holder.remove();
      expect(fired).to.deep.equal(expected);
    };
    fc.assert(fc.property(sequences, fc.array(letter, { maxLength: 30, size: 'max' }), agrees), {
      seed: 1,
      numRuns: 200,
    });
  });
});

describe('windows in a page', () => {
  it("keep the page's shortcuts off while one of them is active", async () => {
    const [log, window] = [bind('F2'), new Probe()];
    window.show();
    await key('F2');
    await click({ x: 5, y: 600 });
    await key('F2');
    expect([log, window.keys, QApplication.activeWindow()]).to.deep.equal([['F2'], ['F2'], null]);
  });

  it('bind every sequence of a standard key', () => {
    const shortcut = owned(new QShortcut(QKeySequence.StandardKey.Copy, document.body));
    expect(shortcut.keys().map(String)).to.deep.equal(['Ctrl+C', 'Ctrl+Ins', 'F16']);
  });
});
