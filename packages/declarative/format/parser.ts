// Reads format strings and their expressions into trees.
import { parseSpec } from './spec.js';

export type Expression =
  | { kind: 'literal'; value: unknown }
  | { kind: 'name'; name: string }
  /** `isOptional` where the key may be missing: after `?.` and in brackets. */
  | { kind: 'member'; object: Expression; key: Expression; isOptional: boolean }
  | { kind: 'call'; callee: Expression; args: Expression[] }
  | { kind: 'operation'; operator: string; operands: Expression[] }
  /** `a < b < c` is `a < b and b < c`. */
  | { kind: 'comparison'; operators: string[]; operands: Expression[] }
  | { kind: 'field'; value: Expression; spec: Expression }
  | { kind: 'text'; parts: Expression[] };

/** For one expression. It also bounds the depth of the tree, and so the stack. */
const MOST_TOKENS = 500;

const TOKEN =
  /\s*((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|not\s+in\b|[\p{L}_$][\p{L}\p{N}_$]*|'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*"|[=!]==?|[<>]=|&&|\|\||\?\?|\?\.(?!\d)|\*\*|\/\/|\S|$)/suy;
const NAME = /^[\p{L}_$]/u;
const KEYWORD = /^(and|or|not|in|if|else|not in)$/;
const CONSTANTS: Record<string, unknown> = {
  true: true,
  True: true,
  false: false,
  False: false,
  null: null,
  None: null,
};
const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };
const SYNONYMS: Record<string, string> = { and: '&&', or: '||', '===': '==', '!==': '!=' };

/** The binary operators, loosest first. Python's `not` binds just looser than the comparisons. */
const LEVELS = [
  ['||', '??'],
  ['&&'],
  ['==', '!=', '<', '<=', '>', '>=', 'in', 'not in'],
  ['+', '-'],
  ['*', '/', '//', '%'],
];
const COMPARISONS = 2;

const literal = (value: unknown): Expression => ({ kind: 'literal', value });
const operation = (operator: string, ...operands: Expression[]): Expression => ({
  kind: 'operation',
  operator,
  operands,
});

class Parser {
  readonly #source: string;
  #position = 0;
  #tokens = 0;

  constructor(source: string) {
    this.#source = source;
  }

  whole(): Expression {
    const expression = this.#conditional();
    this.#expect('');
    return expression;
  }

  /** Text with fields in it, up to the end of the source, or of the spec that it is. */
  text(depth = 0): Expression {
    const parts: Expression[] = [];
    let run = '';
    for (;;) {
      const char = this.#source[this.#position];
      if (char === undefined || (char === '}' && depth)) break;
      this.#position++;
      if (char !== '{' && char !== '}') run += char;
      else if (!depth && this.#source[this.#position] === char) run += this.#source[this.#position++];
      else if (char === '}') this.#fail('a single "}": write "}}" to show one', this.#position - 1);
      else {
        if (run) parts.push(literal(run));
        run = '';
        parts.push(this.#field(depth));
      }
    }
    return parts.length ? { kind: 'text', parts: run ? [...parts, literal(run)] : parts } : literal(run);
  }

  #field(depth: number): Expression {
    if (depth > 1) this.#fail('fields nest too deeply');
    this.#tokens = 0;
    const value = this.#conditional();
    const spec = this.#take(':') ? this.text(depth + 1) : literal('');
    this.#expect('}');
    if (spec.kind === 'literal') parseSpec(spec.value as string);
    return { kind: 'field', value, spec };
  }

  #conditional(): Expression {
    const first = this.#binary(0);
    if (this.#take('?')) {
      const then = this.#conditional();
      this.#expect(':');
      return operation('?', first, then, this.#conditional());
    }
    if (!this.#take('if')) return first;
    const condition = this.#binary(0);
    this.#expect('else');
    return operation('?', condition, first, this.#conditional());
  }

  #binary(level: number): Expression {
    if (level === LEVELS.length) return this.#unary();
    if (level === COMPARISONS && this.#take('not')) return operation('!', this.#binary(level));
    const operands = [this.#binary(level + 1)];
    const operators: string[] = [];
    for (let operator; (operator = this.#take(...LEVELS[level]));) {
      operators.push(operator);
      operands.push(this.#binary(level + 1));
    }
    if (level === COMPARISONS && operators.length) return { kind: 'comparison', operators, operands };
    return operands.reduce((left, right, index) => operation(operators[index - 1], left, right));
  }

  #unary(): Expression {
    const operator = this.#take('-', '+', '!');
    if (operator) return operation(operator === '!' ? '!' : `${operator}x`, this.#unary());
    const base = this.#postfix();
    return this.#take('**') ? operation('**', base, this.#unary()) : base;
  }

  #postfix(): Expression {
    let object = this.#primary();
    for (let mark; (mark = this.#take('.', '?.', '[', '('));) {
      if (mark === '(') {
        if (object.kind !== 'name' && object.kind !== 'member') this.#fail('only a method can be called');
        object = { kind: 'call', callee: object, args: this.#arguments() };
      } else if (mark === '[') {
        object = { kind: 'member', object, key: this.#conditional(), isOptional: true };
        this.#expect(']');
      } else {
        if (!NAME.test(this.#peek())) this.#unexpected('a name');
        object = { kind: 'member', object, key: literal(this.#next()), isOptional: mark === '?.' };
      }
    }
    return object;
  }

  #arguments(): Expression[] {
    const args: Expression[] = [];
    if (this.#take(')')) return args;
    do args.push(this.#conditional());
    while (this.#take(','));
    this.#expect(')');
    return args;
  }

  #primary(): Expression {
    if (this.#take('(')) {
      const inner = this.#conditional();
      this.#expect(')');
      return inner;
    }
    const token = this.#peek();
    if (/^\.?\d/.test(token)) return literal(Number(this.#next()));
    if (/^['"]./s.test(token)) {
      const body = this.#next().slice(1, -1);
      return literal(body.replace(/\\(.)/gs, (_, char: string) => ESCAPES[char] ?? char));
    }
    if (!NAME.test(token) || KEYWORD.test(token)) this.#unexpected('a value');
    this.#next();
    return Object.hasOwn(CONSTANTS, token) ? literal(CONSTANTS[token]) : { kind: 'name', name: token };
  }

  #peek(): string {
    TOKEN.lastIndex = this.#position;
    return TOKEN.exec(this.#source)![1].replace(/^not\s+/, 'not ');
  }

  #next(): string {
    const token = this.#peek();
    this.#position = TOKEN.lastIndex;
    if (++this.#tokens > MOST_TOKENS) this.#fail(`an expression may have ${MOST_TOKENS} tokens`);
    return token;
  }

  /** Takes the next token if it is one of these. */
  #take(...wanted: string[]): string | undefined {
    const token = this.#peek();
    const found = wanted.find((each) => each === token || each === SYNONYMS[token]);
    if (found !== undefined) this.#next();
    return found;
  }

  #expect(token: string): void {
    if (this.#take(token) === undefined) this.#unexpected(token ? `"${token}"` : 'the end');
  }

  #unexpected(expected: string): never {
    const token = this.#peek();
    this.#fail(`expected ${expected}, but found ${token ? `"${token}"` : 'the end'}`, TOKEN.lastIndex - token.length);
  }

  #fail(message: string, position = this.#position): never {
    throw new SyntaxError(`${message}, at column ${position + 1} of ${JSON.stringify(this.#source.slice(0, 200))}`);
  }
}

/** A text with fields in braces, such as `'Total: {price * count:.2f}'`. */
export function parseFormat(source: string): Expression {
  return new Parser(source).text();
}

/** What stands in a field, such as `'price * count'`. */
export function parseExpression(source: string): Expression {
  return new Parser(source).whole();
}
