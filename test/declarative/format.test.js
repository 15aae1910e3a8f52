import { expect } from 'chai';
import { make, QLabel, QWidget, state, widget } from 'cutelit';
import fc from 'fast-check';
import { compile } from '../../packages/declarative/format/evaluate.js';
import { parseFormat } from '../../packages/declarative/format/parser.js';
import table from './format-specs.json';

const format = (source, data = {}) => compile(parseFormat(source), () => () => data)();
const SEEDED = { seed: 1, numRuns: 500 };

class Ship {
  #secret = 7;
  name = 'Tern';
  crew = ['Ada', 'Bo'];
  captain = null;

  get code() {
    return this.#secret;
  }

  hail(word) {
    return `${word}, ${this.name}`;
  }
}

function shown(bind) {
  const Harbour = widget(
    class Harbour extends QWidget {
      ship = state(new Ship());
      count = state(3);
      page = document;
      top = globalThis;
      label = make(QLabel, { bind });

      twice(number) {
        return number * 2;
      }
    },
  );
  return new Harbour().label.text;
}

describe('format strings', () => {
  const examples = {
    '{{{count}}}': '{3}',
    '{ship.name} has {ship.crew.length}: {ship.crew}': 'Tern has 2: Ada, Bo',
    '{ship.crew[count - 2]}{ship.crew[9]}': 'Bo',
    '{ship.captain.name}|{ship?.motto ?? "none"}': '|none',
    '{1 + count * 2 ** 2 - 7 // 2 % 2}': '12',
    '{-count ** 2}': '-9',
    '{twice(count + 1):03d}': '008',
    "{ship.hail('Ahoy')} {ship.code}": 'Ahoy, Tern 7',
    "{'many' if count > 2 else 'few'}": 'many',
    "{count > 5 ? 'many' : count > 2 ? 'some' : 'few':>6}": '  some',
    '{1 < count < 3} {1 < count <= 3}': 'false true',
    "{not count == 3 or 'Bo' in ship.crew and 'Cy' not in ship.crew}": 'true',
    "{'}' + '\\''}": "}'",
    '{ship.name.toUpperCase():*^{count + 5}}': '**TERN**',
    '{ship.captain == None and True}': 'true',
    '{windowTitle}{isEnabled()}': 'true',
  };
  for (const [source, text] of Object.entries(examples)) {
    it(`shows ${source}`, () => expect(shown(source)).to.equal(text));
  }

  const mistakes = {
    '{count': 'expected "}", but found the end, at column 7',
    'a } b': 'a single "}"',
    '{}': 'expected a value',
    '{count +}': 'expected a value',
    '{count = 4}': 'found "="',
    '{count:.2q}': 'is no format spec',
    '{count:99999}': 'over 1000',
    '{ship.name:.2f}': 'expected a number',
    '{cuont}': 'no field or method "cuont"',
    "{'' if count else ship.nmae}": 'a Ship has no "nmae"',
    '{twice}': 'call it with ()',
    '{count()}': 'is not a method',
  };
  for (const [source, message] of Object.entries(mistakes)) {
    it(`refuses ${source}`, () =>
      expect(() => shown(source))
        .to.throw(/^Harbour\.label: /)
        .with.property('message')
        .that.includes(message));
  }

  it('reach nothing but the data and methods of the widget', () => {
    const paths = ['constructor', '__proto__', 'ownerDocument', 'renderOptions', 'globalThis', 'remove()', 'close()'];
    paths.push('ship.constructor', "ship['__pro' + 'to__']", 'ship.name.constructor', 'twice.name', 'ship.crew.pop()');
    paths.push('page.title', 'page.location', 'top.name', 'label.ownerDocument', 'ship.valueOf()');
    for (const path of paths) expect(() => shown(`{${path}}`), path).to.throw(/^Harbour\.label: /);
  });

  it('refuse what is too long or too deep, and take long texts', () => {
    expect(() => format(`{${'('.repeat(100_000)}`)).to.throw(SyntaxError, '500 tokens');
    expect(() => format(`{${'1+'.repeat(100_000)}1}`)).to.throw(SyntaxError, '500 tokens');
    expect(() => format('{1:'.repeat(1000))).to.throw(SyntaxError, 'too deeply');
    expect(format(`{${'0<('.repeat(70)}1${')<2'.repeat(70)}}`)).to.equal('true');
    expect(format('{1}'.repeat(5000))).to.have.length(5000);
  });

  it('agree with the table from Python', () => {
    const attempt = (value, spec) => {
      try {
        return format(`{value:${spec}}`, { value: typeof value === 'string' ? value : Number(value.number) });
      } catch {
        return null;
      }
    };
    expect(table.length).to.be.above(1000);
    expect(table.filter(([value, spec, text]) => attempt(value, spec) !== text)).to.deep.equal([]);
  });

  it('give back any text whose braces are doubled', () => {
    const text = fc.string({ unit: fc.oneof(fc.constantFrom('{', '}', ':', "'"), fc.string({ unit: 'binary' })) });
    fc.assert(
      fc.property(text, (each) => format(each.replace(/[{}]/g, '$&$&')) === each),
      SEEDED,
    );
  });

  it('compute what JavaScript does, with no more parentheses than precedence needs', () => {
    const operators = {
      '<': [1, (a, b) => a < b],
      '+': [2, (a, b) => a + b],
      '-': [2, (a, b) => a - b],
      '*': [3, (a, b) => a * b],
      '/': [3, (a, b) => a / b],
      '%': [3, (a, b) => a % b],
    };
    const within = (node, level) => (node.level < level ? `(${node.source})` : node.source);
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof({ maxDepth: 4 }, tie('leaf'), tie('binary'), tie('binary'), tie('minus'), tie('choice')),
      leaf: fc
        .integer({ min: 0, max: 9 })
        .map((value) => ({ source: value === 7 ? 'x' : `${value}`, value, level: 5 })),
      minus: tie('tree').map((a) => ({ source: `-${within(a, 4)}`, value: -a.value, level: 4 })),
      binary: fc.tuple(tie('tree'), fc.constantFrom(...Object.keys(operators)), tie('tree')).map(([a, name, b]) => {
        const [level, apply] = operators[name];
        const source = `${within(a, Math.max(level, 2))} ${name} ${within(b, level + 1)}`;
        return { source, value: apply(a.value, b.value), level };
      }),
      choice: fc.tuple(tie('tree'), tie('tree'), tie('tree'), fc.boolean()).map(([test, a, b, isPython]) => ({
        source: isPython
          ? `${within(a, 1)} if ${within(test, 1)} else ${b.source}`
          : `${within(test, 1)} ? ${a.source} : ${b.source}`,
        value: test.value ? a.value : b.value,
        level: 0,
      })),
    }));
    fc.assert(
      fc.property(tree, ({ source, value }) => format(`<{${source}}>`, { x: 7 }) === `<${value}>`),
      SEEDED,
    );
  });

  it('answer any jumble with a tree or a SyntaxError', () => {
    const unit = fc.constantFrom(...'{{{}}}()[].:?\'"\\!-*<=, a1', ' if ', ' else ', ' not ', '🙂');
    const isHandled = (source) => {
      try {
        return !!parseFormat(source).kind;
      } catch (error) {
        return error instanceof SyntaxError;
      }
    };
    fc.assert(fc.property(fc.string({ unit }), isHandled), { ...SEEDED, numRuns: 3000 });
  });
});
