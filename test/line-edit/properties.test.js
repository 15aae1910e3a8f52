import { expect } from 'chai';
import {
  QDoubleValidator,
  QIntValidator,
  QLineEdit,
  QRegularExpression,
  QRegularExpressionValidator,
  QValidator,
} from 'cutelit';
import fc from 'fast-check';

const { Invalid, Intermediate, Acceptable } = QValidator.State;
const check = (...args) => fc.assert(fc.property(...args), { seed: 2, numRuns: 150 });
const stateOf = (validator, text) => validator.validate(text, 0)[0];

const texts = fc.string({ unit: fc.constantFrom(...'aB1 9-.é'), maxLength: 5 });
const moves = ['home', 'end', 'cursorForward', 'cursorBackward', 'cursorWordForward', 'cursorWordBackward'];
const scripts = fc.array(
  fc.oneof(
    fc.tuple(fc.constant('insert'), texts),
    fc.tuple(fc.constantFrom(...moves), fc.boolean()),
    fc.tuple(fc.constantFrom('backspace', 'del', 'selectAll', 'clear', 'undo', 'redo')),
  ),
  { maxLength: 40, size: 'max' },
);

function play(edit, script, afterEach = () => {}) {
  for (const [method, argument] of script) {
    edit[method](argument);
    expect(edit.cursorPosition).to.be.within(0, edit.displayText.length);
    expect(edit.selectionEnd()).to.be.at.most(edit.displayText.length);
    afterEach();
  }
}

describe('any editing of a line', () => {
  it('can be undone to the start and redone to the end', () => {
    check(texts, fc.constantFrom('', '99-aa.xx;_'), scripts, (text, inputMask, script) => {
      const edit = Object.assign(new QLineEdit(text), { inputMask });
      const start = edit.displayText;
      play(edit, script);
      while (edit.redoAvailable) edit.redo();
      const end = edit.displayText;
      while (edit.undoAvailable) edit.undo();
      expect([edit.displayText, edit.modified]).to.deep.equal([start, false]);
      while (edit.redoAvailable) edit.redo();
      expect(edit.displayText).to.equal(end);
    });
  });

  it('keeps to the length, and announces the text that it has', () => {
    check(fc.nat(8), scripts, (maxLength, script) => {
      const edit = Object.assign(new QLineEdit(), { maxLength });
      let announced = '';
      edit.textChanged.connect((text) => (announced = text));
      play(edit, script, () => expect(edit.text).to.equal(announced).and.to.have.length.at.most(maxLength));
    });
  });

  it('keeps to the mask', () => {
    check(scripts, (script) => {
      const edit = Object.assign(new QLineEdit(), { inputMask: '(99) >AA-d;_' });
      play(edit, script, () => expect(edit.displayText).to.match(/^\([\d_]{2}\) [\p{Lu}_]{2}-[1-9_]$/u));
    });
  });

  it('never turns valid text invalid', () => {
    const validator = new QRegularExpressionValidator(/\d+( [a-c]+)*/);
    check(scripts, (script) => {
      const edit = new QLineEdit();
      edit.setValidator(validator);
      play(edit, script, () => expect(stateOf(validator, edit.text)).not.to.equal(Invalid));
    });
  });

  it('never splits a character', () => {
    const edit = Object.assign(new QLineEdit(), { maxLength: 3 });
    edit.insert('😀😀');
    expect(edit.text).to.equal('😀');
  });
});

describe('validators', () => {
  const patterns = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', 'b', '[ab]', '[^a]', '\\x61', '.'),
      tie('choice').map((inner) => `(${inner})`),
    ),
    term: fc.tuple(tie('atom'), fc.constantFrom('', '', '?', '*', '+?', '{2}')).map((parts) => parts.join('')),
    choice: fc
      .array(fc.array(tie('term'), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 })
      .map((options) => options.map((terms) => terms.join('')).join('|')),
  })).choice;
  const words = [''];
  for (let i = 0; words[i].length < 4; i++) words.push(`${words[i]}a`, `${words[i]}b`);

  it('accept what a pattern matches, and allow every beginning of it', () => {
    check(patterns, (pattern) => {
      const validator = new QRegularExpressionValidator(pattern);
      for (const word of words) {
        const state = stateOf(validator, word);
        expect(state === Acceptable).to.equal(new RegExp(`^(?:${pattern})$`).test(word));
        if (state !== Invalid) expect(stateOf(validator, word.slice(0, -1))).not.to.equal(Invalid);
      }
    });
  });

  for (const [pattern, acceptable, intermediate, invalid] of [
    [/^\d{3}$/m, '123', '12', '123\n'],
    [/(?=.*\d)(?!x)\w{3}/, 'ab1', 'ab', 'x'],
    [/(?<word>\w+)=\k<word>/, 'ab=ab', 'ab=a', '='],
    [/\p{Lu}😀{2}/u, 'Ä😀😀', 'Ä😀', 'ä'],
    [new RegExp('[[a-z]--[aeiou]]{2}', 'v'), 'xy', 'x', 'a'],
    ['(?i)\\A[[:alpha:]]\\-\\_\\z', 'Q-_', 'q-', '1'],
  ]) {
    it(`judge ${pattern}`, () => {
      const validator = new QRegularExpressionValidator(pattern);
      const states = [acceptable, intermediate, invalid].map((text) => stateOf(validator, text));
      expect(states).to.deep.equal([Acceptable, Intermediate, Invalid]);
    });
  }

  it('refuse a broken pattern, which QRegularExpression reports', () => {
    expect(new QRegularExpression('(').isValid()).to.equal(false);
    expect(() => new QRegularExpressionValidator('(')).to.throw(SyntaxError, 'regularExpression');
  });

  it('match escaped text as it is', () => {
    check(fc.string({ unit: 'grapheme-ascii' }), (text) => {
      const pattern = QRegularExpression.anchoredPattern(QRegularExpression.escape(text));
      expect(new QRegularExpression(pattern).match(text).hasMatch()).to.equal(true);
    });
  });

  it('allow every beginning of a number in range', () => {
    check(fc.tuple(fc.integer(), fc.integer(), fc.integer()), (numbers) => {
      const [bottom, value, top] = numbers.toSorted((a, b) => a - b);
      for (const validator of [new QIntValidator(bottom, top), new QDoubleValidator(bottom, top, 2)]) {
        const text = String(value);
        expect(stateOf(validator, text)).to.equal(Acceptable);
        for (let end = 0; end < text.length; end++)
          expect(stateOf(validator, text.slice(0, end))).not.to.equal(Invalid);
      }
    });
  });

  it('read the separators of their locale', () => {
    const validator = new QDoubleValidator(0, 5000, 2);
    const changes = [];
    validator.changed.connect(() => changes.push(validator.locale()));
    validator.setLocale('de');
    expect(['1.234,5', '1.5', '1,555'].map((text) => stateOf(validator, text))).to.deep.equal([
      Acceptable,
      Intermediate,
      Invalid,
    ]);
    validator.setLocale('fr');
    expect([stateOf(validator, '1 234,5'), changes]).to.deep.equal([Acceptable, ['de', 'fr']]);
  });

  it('may be written by the user, and may change the text', () => {
    class Shouting extends QValidator {
      validate(text, position) {
        return text.includes('?') ? Invalid : [Acceptable, text.toUpperCase(), position];
      }
    }
    const edit = new QLineEdit();
    edit.setValidator(new Shouting());
    for (const char of 'a?b') edit.insert(char);
    expect(edit.text).to.equal('AB');
  });
});
