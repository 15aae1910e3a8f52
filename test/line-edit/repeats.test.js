import { expect } from 'chai';
import { QRegularExpressionValidator, QValidator } from 'cutelit';
import fc from 'fast-check';

const { Acceptable, Intermediate, Invalid } = QValidator.State;

describe('a validator whose pattern repeats a group', () => {
  it('answers where a RegExp would not', () => {
    const stateOf = (pattern, text) => new QRegularExpressionValidator(pattern).validate(text)[0];
    const letters = 'a'.repeat(100);
    expect(stateOf('([A-Za-z]+ ?)*', `${letters}1`)).to.equal(Invalid);
    expect(stateOf('([A-Za-z]+ ?)*', `${letters} b`)).to.equal(Acceptable);
    expect(stateOf('(\\w+\\.?)+@(a|a)*', letters)).to.equal(Intermediate);
    expect(stateOf('(?!(a+)+b).*', letters)).to.equal(Acceptable);
  });

  it('accepts what a RegExp does', () => {
    const patterns = [
      /(a|ab)*(b{2,3}|1)?/,
      /^(?<x>[^b]+?b){2}$/i,
      /((?=a)\w|(?<!a)1|\b )+/,
      /(a*){2,}(|b)\)?/,
      /(\p{Lu}|😀.){1,3}/u,
    ];
    const texts = fc.string({ unit: fc.constantFrom(...'aabbA1 )😀'), maxLength: 6 });
    for (const pattern of patterns) {
      const [validator, whole] = [
        new QRegularExpressionValidator(pattern),
        new RegExp(`^(?:${pattern.source})$`, pattern.flags),
      ];
      const agrees = (text) => (validator.validate(text)[0] === Acceptable) === whole.test(text);
      fc.assert(fc.property(texts, agrees), { seed: 1, numRuns: 500 });
    }
  });
});
