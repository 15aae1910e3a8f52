import { expect } from 'chai';
import { QKeySequence, Qt, qt_set_sequence_auto_mnemonic } from 'cutelit';
import fc from 'fast-check';
import { keyboard } from '../../packages/dispatch/keys/platform.ts';
import facts from '../../tools/qt-oracle/facts/api.json';
import recorded from '../../tools/qt-oracle/facts/standard-keys.json';
import { afterTest, usePlatform } from '../support/page.js';

const { StandardKey, SequenceFormat } = QKeySequence;
const text = (keys) => new QKeySequence(keys).toString();
const bindings = (name) => QKeySequence.keyBindings(StandardKey[name]).map(String);

const modifiers = fc
  .subarray([0x2000000, 0x4000000, 0x8000000, 0x10000000, 0x20000000])
  .map((bits) => bits.reduce((a, b) => a | b, 0));
const chord = fc
  .tuple(modifiers, fc.constantFrom(...Object.values(Qt.Key).filter((key) => key !== 0xa0)))
  .map(([a, b]) => a | b);
const sequence = fc.array(chord, { minLength: 1, maxLength: 4 }).map((chords) => new QKeySequence(...chords));

describe('QKeySequence', () => {
  const typed = {
    ' ctrl + shift + s ': 'Ctrl+Shift+S',
    'Cmd+S': 'Ctrl+S',
    'Mod+Option+k': 'Ctrl+Alt+K',
    'CONTROL+ESCAPE': 'Ctrl+Esc',
    '⌘⇧S': 'Ctrl+Shift+S',
    '⌃⌥⌫': 'Meta+Alt+Backspace',
    '⌘ + S': 'Ctrl+S',
    '⌘+': 'Ctrl++',
    'Ctrl + +': 'Ctrl++',
    'Ctrl-X Ctrl--': 'Ctrl+X, Ctrl+-',
    'Ctrl+K Ctrl+C': 'Ctrl+K, Ctrl+C',
    'g o': 'G, O',
    'Ctrl+K Page Up': 'Ctrl+K, PgUp',
    'Ctrl+, A': 'Ctrl+,, A',
    'Alt+ArrowLeft': 'Alt+Left',
    'Ctrl+Plus': 'Ctrl++',
  };
  for (const [given, portable] of Object.entries(typed)) {
    it(`reads ${given}`, () => expect(text(given)).to.equal(portable));
  }

  const broken = {
    'Crtl+S': /"Crtl"/,
    'Ctrl+Entr': /"Entr"/,
    'A, B, C, D, F5': /fifth.*F5/,
    'Ctrl+': /no key/,
    'Ctrl Shift A': /"\+" after "Ctrl"/,
    'Ctrl+S,': /stray/,
  };
  for (const [given, message] of Object.entries(broken)) {
    it(`names what is wrong with ${given}`, () => expect(() => text(given)).to.throw(message));
  }

  it('refuses what is no key', () => {
    for (const value of [{}, 1.5, -1, NaN, Qt.Modifier.CTRL, 'A'.repeat(1e6)])
      expect(() => text(value)).to.throw(/key/i);
    expect(() => new QKeySequence(65, 66, 67, 68, 69)).to.throw(/four/);
  });

  it("has Qt's name for every named key", () => {
    for (const [key, name] of Object.entries(facts.keyNames)) {
      expect([text(Qt.Key[key]), new QKeySequence(name).at(0)]).to.deep.equal([name, Qt.Key[key]]);
    }
  });

  for (const platform of ['x11', 'macos']) {
    it(`reads back whatever it prints on ${platform}`, () => {
      usePlatform(platform);
      const readsBack = (keys, format) => new QKeySequence(keys.toString(format)).equals(keys);
      fc.assert(fc.property(sequence, fc.constantFrom(0, 1), readsBack), { seed: 1, numRuns: 3000 });
    });
  }

  it('reads back a list', () => {
    const punctuation = fc.constantFrom(
      ...[';', ',', '+', 'Ctrl+;', 'Ctrl++', 'Ctrl+,', 'A, ;', ';, ;'].map(QKeySequence.fromString),
    );
    const readsBack = (list) =>
      void expect(QKeySequence.listFromString(QKeySequence.listToString(list)).map(String)).to.deep.equal(
        list.map(String),
      );
    fc.assert(fc.property(fc.array(fc.oneof(sequence, punctuation), { minLength: 1 }), readsBack), {
      seed: 2,
      numRuns: 500,
    });
  });

  it('either reads a text or throws a SyntaxError', () => {
    const piece = fc.constantFrom('Ctrl', '+', ',', ' ', '⌘', 'a', 'F1', '-', 'Page', 'Up', '😀', '0x');
    const copes = (pieces) => {
      try {
        return new QKeySequence(pieces.join('')).count() <= 4;
      } catch (error) {
        return error instanceof SyntaxError;
      }
    };
    fc.assert(fc.property(fc.array(piece), copes), { seed: 3, numRuns: 2000 });
  });

  it('prints symbols on macOS, and portable text as JSON', () => {
    usePlatform('macos');
    const keys = new QKeySequence('Ctrl+Shift+S, Meta+Alt+Left');
    expect(keys.toString(SequenceFormat.NativeText)).to.equal('⇧⌘S, ⌃⌥←');
    expect(JSON.stringify({ keys })).to.equal('{"keys":"Ctrl+Shift+S, Meta+Alt+Left"}');
  });

  it('has no mnemonics on macOS until they are switched on', () => {
    usePlatform('macos');
    afterTest(() => delete keyboard.mnemonics);
    expect(QKeySequence.mnemonic('&Save').isEmpty()).to.equal(true);
    qt_set_sequence_auto_mnemonic(true);
    expect(`${QKeySequence.mnemonic('&Save')}`).to.equal('Alt+S');
  });
});

describe('standard keys', () => {
  const withSecondBinding = ['New', 'Close', 'AddTab', 'NextChild', 'PreviousChild', 'Quit'];

  for (const platform of ['windows', 'x11']) {
    it(`are Qt's on ${platform}, with more where the browser keeps the key`, () => {
      usePlatform(platform);
      for (const [name, { [platform]: keys }] of Object.entries(recorded)) {
        const added = platform === 'windows' && ['New', 'Close'].includes(name) ? 2 : 1;
        const extra = withSecondBinding.includes(name) && keys.length ? added : 0;
        expect(bindings(name).slice(0, keys.length), name).to.deep.equal(keys);
        expect(bindings(name), name).to.have.length(keys.length + extra);
      }
    });
  }

  it('follow the manual on macOS', () => {
    usePlatform('macos');
    expect(['Back', 'Forward'].map(bindings)).to.deep.equal([
      ['Ctrl+[', 'Ctrl+Left'],
      ['Ctrl+]', 'Ctrl+Right'],
    ]);
    expect(['Redo', 'MoveToNextWord', 'Preferences', 'Replace'].map(bindings)).to.deep.equal([
      ['Ctrl+Shift+Z'],
      ['Alt+Right'],
      ['Ctrl+,'],
      [],
    ]);
  });

  it('are never key codes', () => {
    expect(Object.values(StandardKey).filter((value) => Object.values(Qt.Key).includes(value))).to.deep.equal([]);
    expect([text(StandardKey.Quit), text(Qt.Key.Key_A)]).to.deep.equal(['Ctrl+Q', 'A']);
  });
});
