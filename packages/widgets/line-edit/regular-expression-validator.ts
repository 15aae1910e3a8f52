import { type Members, property, signal } from '../../core/members.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QObject } from '../../core/object.js';
import { QRegularExpression } from '../../core/regular-expression.js';
import { ACCEPTABLE, INTERMEDIATE, INVALID, type Verdict } from '../shared/validation.js';
import { partialMatcher, wholeMatcher } from './partial-match.js';
import { type Matcher, needsPositionMatcher, positionMatcher } from './position-matcher.js';
import { QValidator } from './validator.js';

type Pattern = QRegularExpression | RegExp | string;

const members = {
  /** It must match the whole text. The empty pattern accepts everything, and an invalid one throws. */
  regularExpression: property(new QRegularExpression(), (pattern: Pattern) => {
    const expression = new QRegularExpression(pattern);
    expression.toRegExp();
    return expression;
  }),
  regularExpressionChanged: signal<[expression: QRegularExpression]>(),
};

export interface QRegularExpressionValidator extends Members<typeof members> {}

/** Accepts text that matches a pattern, and allows text that more typing could make match. */
export class QRegularExpressionValidator extends QValidator {
  static {
    declareBuiltIn(this, 'QRegularExpressionValidator', members);
  }

  #expression = members.regularExpression.initial;
  #matchers: [whole: Matcher, partial: Matcher] | undefined;

  constructor(parent?: QObject | null);
  constructor(pattern: Pattern, parent?: QObject | null);
  constructor(first: Pattern | QObject | null = null, parent: QObject | null = null) {
    super(first instanceof QObject ? first : parent);
    if (first !== null && !(first instanceof QObject)) this.setRegularExpression(first);
  }

  get regularExpression(): QRegularExpression {
    return new QRegularExpression(this.#expression);
  }

  set regularExpression(expression: QRegularExpression) {
    if (expression.equals(this.#expression)) return;
    const pattern = expression.toRegExp();
    this.#expression = expression;
    const safe = (each: RegExp): Matcher => (needsPositionMatcher(pattern) ? positionMatcher(each) : each);
    this.#matchers = expression.pattern() ? [safe(wholeMatcher(pattern)), safe(partialMatcher(pattern))] : undefined;
    this.regularExpressionChanged.emit(this.regularExpression);
    this.changed.emit();
  }

  validate(input: string, position = 0): Verdict {
    if (!this.#matchers || this.#matchers[0].test(input)) return [ACCEPTABLE, input, position];
    return !input || this.#matchers[1].test(input) ? [INTERMEDIATE, input, position] : [INVALID, input, input.length];
  }
}
