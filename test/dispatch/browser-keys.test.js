// Keys as other systems and layouts report them. No driver can press these, so the events are made by hand.
import { expect } from 'chai';
import { QApplication, QEvent, QKeySequence, QObject, QPushButton, QShortcut, Qt } from 'cutelit';
import { click, down, key, press, sleep, type, up } from '../support/input.js';
import { embed, emissions, mount, owned, Probe, usePlatform, warnings } from '../support/page.js';

function keydown(init, target = document.activeElement) {
  const event = new KeyboardEvent('keydown', { bubbles: true, cancelable: true, composed: true, ...init });
  target.dispatchEvent(event);
  return event;
}

/** Which of the sequences a key fires, with each bound alone. */
function firedBy(init, ...sequences) {
  return sequences.filter((keys) => firedAmong(init, keys).length);
}

/** Which of the sequences a key fires, with all of them bound. */
function firedAmong(init, ...sequences) {
  const fired = [];
  const shortcuts = sequences.map(
    (keys) =>
      new QShortcut(
        keys,
        document.body,
        () => fired.push(keys),
        () => fired.push(`${keys}?`),
      ),
  );
  keydown(init);
  for (const each of shortcuts) each.deleteLater();
  QApplication.processEvents();
  return fired;
}

async function inEditor(html = '<input>') {
  const $ = await mount(html);
  $('*').focus();
  return $('*');
}

const ctrlKey = true;
const altKey = true;
const shiftKey = true;
const metaKey = true;

describe('keys of other layouts', () => {
  it('Russian matches by letter and by place', () => {
    expect(firedBy({ key: 'ы', code: 'KeyS', ctrlKey }, 'Ctrl+Ы', 'Ctrl+S')).to.have.length(2);
  });

  it('a Latin letter is final', () => {
    expect(firedBy({ key: 'x', code: 'KeyB', ctrlKey }, 'Ctrl+X', 'Ctrl+B')).to.deep.equal(['Ctrl+X']);
  });

  it('AltGr types, however Windows reports it', async () => {
    usePlatform('windows');
    for (const flags of [
      { ctrlKey, altKey, modifierAltGraph: true },
      { modifierAltGraph: true },
      { ctrlKey, altKey },
    ]) {
      expect(firedBy({ key: 'ą', code: 'KeyA', keyCode: 65, ...flags }, 'Ctrl+Alt+A', 'A', 'Ą')).to.deep.equal(['Ą']);
    }
    await inEditor();
    expect(firedBy({ key: 'ą', code: 'KeyA', ctrlKey, altKey, modifierAltGraph: true }, 'Ą')).to.deep.equal([]);
  });

  it('French falls back on the digit', () => {
    const init = { key: '&', code: 'Digit1', ctrlKey };
    expect([firedAmong(init, 'Ctrl+1', 'Ctrl+&'), firedAmong(init, 'Ctrl+1')]).to.deep.equal([['Ctrl+&'], ['Ctrl+1']]);
  });

  it('a shifted symbol has three spellings, of which the last is a fallback', () => {
    const init = { key: '@', code: 'Digit2', ctrlKey, shiftKey };
    expect(firedBy(init, 'Ctrl+@', 'Ctrl+Shift+2', 'Ctrl+Shift+@', 'Ctrl+2')).to.deep.equal([
      'Ctrl+@',
      'Ctrl+Shift+2',
      'Ctrl+Shift+@',
    ]);
    expect(firedAmong(init, 'Ctrl+Shift+@', 'Ctrl+Shift+2')).to.deep.equal(['Ctrl+Shift+2']);
  });

  it('the keypad falls back on the main keys', () => {
    const init = { key: 'End', code: 'Numpad1', location: 3 };
    expect([firedAmong(init, 'End', 'Num+End'), firedAmong(init, 'End')]).to.deep.equal([['Num+End'], ['End']]);
  });
});

describe('keys on macOS', () => {
  beforeEach(() => usePlatform('macos'));

  it('Option goes by the key code before the place', () => {
    expect(firedBy({ key: '≈', code: 'KeyB', keyCode: 88, altKey }, 'Alt+X', 'Alt+B')).to.deep.equal(['Alt+X']);
  });

  it('Option types in an editor, and so does a dead key', async () => {
    const [at, dead] = [
      { key: '@', code: 'KeyG', altKey },
      { key: 'Dead', code: 'KeyE', altKey },
    ];
    expect([firedBy(at, 'Alt+G'), firedBy(dead, 'Alt+E')]).to.deep.equal([['Alt+G'], ['Alt+E']]);
    await inEditor();
    expect([firedBy(at, 'Alt+G'), firedBy(dead, 'Alt+E'), keydown(dead).defaultPrevented]).to.deep.equal([
      [],
      [],
      false,
    ]);
  });

  it('Command is Ctrl, Control is Meta, and letter case says nothing of Shift', () => {
    expect(firedBy({ key: 'p', metaKey, shiftKey }, 'Ctrl+Shift+P', 'Ctrl+P', 'Meta+Shift+P')).to.deep.equal([
      'Ctrl+Shift+P',
    ]);
    expect(firedBy({ key: 'P', ctrlKey }, 'Meta+P', 'Meta+Shift+P')).to.deep.equal(['Meta+P']);
    expect(firedBy({ key: '/', code: 'Slash', metaKey, shiftKey }, 'Ctrl+?', 'Ctrl+/')).to.deep.equal(['Ctrl+?']);
  });

  it('nothing waits for a release that never comes', () => {
    const fired = emissions(owned(new QShortcut('Ctrl+K, Ctrl+K', document.body)).activated);
    for (let count = 0; count < 4; count++) keydown({ key: 'k', metaKey });
    expect(fired).to.have.length(2);
  });
});

describe('lost and false events', () => {
  it('modifiers are read from each event', () => {
    keydown({ key: 'Control', ctrlKey });
    expect(firedBy({ key: 's' }, 'S', 'Ctrl+S')).to.deep.equal(['S']);
  });

  it("the page's losing the focus releases buttons and drops a pending sequence", async () => {
    const button = embed(new QPushButton('Run'));
    const fired = emissions(owned(new QShortcut('G, I', document.body)).activated);
    button.setFocus();
    for (const hold of [() => down('Space'), () => press(button)]) {
      await hold();
      expect(button.down).to.equal(true);
      dispatchEvent(new FocusEvent('blur'));
      expect(button.down).to.equal(false);
      dispatchEvent(new FocusEvent('focus'));
    }
    await up('Space');
    await key('G');
    dispatchEvent(new FocusEvent('blur'));
    dispatchEvent(new FocusEvent('focus'));
    await key('I');
    expect(fired).to.deep.equal([]);
  });

  it('composition is left alone', () => {
    const probe = embed(new Probe());
    probe.setFocus();
    for (const init of [{ isComposing: true }, { keyCode: 229 }])
      expect(firedBy({ key: 'Enter', ...init }, 'Return')).to.deep.equal([]);
    expect(probe.keys).to.deep.equal([]);
  });

  it("autofill's key-less event does not break a sequence", async () => {
    const fired = emissions(owned(new QShortcut('G, I', document.body)).activated);
    await key('G');
    for (const name of ['keydown', 'keyup']) document.body.dispatchEvent(new Event(name, { bubbles: true }));
    await key('I');
    expect(fired).to.have.length(1);
  });

  it('a key that the browser keeps warns once, and a standard key has another', () => {
    const messages = warnings();
    for (const keys of ['Ctrl+Shift+T', 'Ctrl+Shift+T', QKeySequence.StandardKey.New])
      owned(new QShortcut(keys, document.body));
    expect(messages).to.have.length(1);
    expect(messages[0]).to.contain('Ctrl+Shift+T');
    expect(keydown({ key: 'n', ctrlKey, altKey }).defaultPrevented).to.equal(true);
  });
});

describe('other editors in the page', () => {
  it('get the letter of a one-letter shortcut, also in a shadow root', async () => {
    const $ = await mount('<input><textarea></textarea><div contenteditable>x</div><p></p>');
    const hidden = $('p').attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
    const [letter, save] = ['G', 'Ctrl+S'].map((keys) =>
      emissions(owned(new QShortcut(keys, document.body)).activated),
    );
    for (const editor of [$('input'), $('textarea'), $('[contenteditable]'), hidden]) {
      editor.focus();
      await key('G Ctrl+S');
      expect(editor.value ?? editor.textContent).to.contain('g');
    }
    expect([letter.length, save.length]).to.deep.equal([0, 4]);
  });

  it('type inside a widget, which gets only the keys they leave', async () => {
    const probe = embed(new Probe());
    const field = probe.appendChild(document.createElement('input'));
    await click(field);
    await type('hi');
    await key('Left F2');
    expect([field.value, probe.keys]).to.deep.equal(['hi', ['F2']]);
  });

  it('get every key first under data-qt-keys-first', async () => {
    const $ = await mount('<div data-qt-keys-first><textarea></textarea></div>');
    const [taken, left] = ['F2', 'F4'].map((keys) => emissions(owned(new QShortcut(keys, document.body)).activated));
    $('textarea').addEventListener('keydown', (event) => event.key === 'F2' && event.preventDefault());
    $('textarea').focus();
    await key('F2 F4');
    expect([taken.length, left.length]).to.deep.equal([0, 1]);
  });

  it('take part from a frame once its document is attached', async () => {
    const frame = embed(Object.assign(document.createElement('iframe'), { srcdoc: '<button>In the frame</button>' }));
    await new Promise((resolve) => (frame.onload = resolve));
    const fired = emissions(owned(new QShortcut('F2', document.body)).activated);
    frame.contentDocument.querySelector('button').focus();
    await key('F2');
    QApplication.attachDocument(frame.contentDocument);
    await key('F2');
    QApplication.detachDocument(frame.contentDocument);
    await key('F2');
    expect(fired).to.have.length(1);
    window.focus();
    await sleep();
  });
});

describe('QKeyEvent', () => {
  it('carries the native fields, and matches standard keys', async () => {
    const [probe, seen] = [embed(new Probe()), []];
    const eventFilter = (_, event) => event.type() === QEvent.Type.KeyPress && !seen.push(event);
    probe.installEventFilter(Object.assign(new QObject(probe), { eventFilter }));
    probe.setFocus();
    await key('Ctrl+C');
    const [control, c] = seen;
    expect([control.key(), control.modifiers()]).to.deep.equal([Qt.Key.Key_Control, Qt.Modifier.CTRL]);
    expect([c.text(), c.count(), c.spontaneous(), c.matches(QKeySequence.StandardKey.Copy)]).to.deep.equal([
      '\x03',
      1,
      true,
      true,
    ]);
    expect([c.nativeVirtualKey(), c.nativeModifiers(), c.nativeEvent().code]).to.deep.equal([67, 4, 'KeyC']);
    expect(c.nativeScanCode()).not.to.be.oneOf([0, control.nativeScanCode()]);
  });
});
