// Gives each element of parsed HTML its style, from the style sheets and its own attribute.
import { declarationsOf, setSafeStyle, STYLE } from '../../../util/sanitize.js';

/** Rules times elements. It bounds the time that matching takes. */
const MAX_MATCHES = 50_000_000;
const MAX_SELECTOR_PARTS = 8;
/** Types, classes, ids and attributes, joined as descendants, children or neighbours. */
const SIMPLE_SELECTOR = /^[\w\s.#*>+[\]="'|~-]+$/;
/** Properties that say more than CSS can, and that a browser would drop. */
const EXTRA = /^(--?qt-|mso-list$|display$|float$|page-break-)/;

interface Rule {
  selector: string;
  specificity: number;
  declarations: [name: string, value: string][];
}

const extras = new WeakMap<Element, Map<string, string>>();

/** Without the quotes of a text. */
export function extraOf(element: Element, name: string): string | undefined {
  return extras
    .get(element)
    ?.get(name)
    ?.replace(/^(["'])(.*)\1$/s, '$2')
    .replace(/\\([\da-f]{1,4}) ?/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function extraNumberOf(element: Element, name: string): number | undefined {
  const number = parseInt(extraOf(element, name) ?? '');
  return number >= 0 ? Math.min(number, 1000) : undefined;
}

/** The rules outside any at-rule, the weakest first. */
function rulesOf(sheet: string): Rule[] {
  const rules: Rule[] = [];
  let [depth, selectors] = [0, ''];
  for (const [, text, brace] of sheet.replace(/\/\*[^]*?(\*\/|$)|<!--|-->/g, '').matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{' && !depth++) selectors = text.slice(text.lastIndexOf(';') + 1);
    if (brace !== '}' || !depth || --depth || selectors.includes('@')) continue;
    const declarations = declarationsOf(text);
    for (const selector of selectors.split(',').map((each) => each.trim().replace(/:link\b/g, '[href]'))) {
      const count = (parts: RegExp): number => selector.match(parts)?.length ?? 0;
      if (SIMPLE_SELECTOR.test(selector) && count(/[\s>+~]+/g) < MAX_SELECTOR_PARTS)
        rules.push({
          selector,
          declarations,
          specificity: count(/#/g) * 1e4 + count(/[.[]/g) * 100 + count(/(^|[\s>+~])\w/g),
        });
    }
  }
  return rules.sort((a, b) => a.specificity - b.specificity);
}

function declare(element: HTMLElement, declarations: Rule['declarations']): void {
  for (const [name, value] of declarations) {
    if (EXTRA.test(name)) (extras.get(element) ?? extras.set(element, new Map()).get(element)!).set(name, value);
    else setSafeStyle(element, name, value);
  }
}

function select(root: Element, selector: string): Iterable<HTMLElement> {
  try {
    return root.querySelectorAll<HTMLElement>(selector);
  } catch {
    // CSS skips a rule that it cannot read.
    return [];
  }
}

/** Each sheet overrides those before it. */
export function applyStyles(root: Element, sheets: string[]): void {
  const [rules, count] = [sheets.flatMap(rulesOf), root.querySelectorAll('*').length];
  let work = 0;
  const spend = (amount: number): void => {
    if ((work += amount) > MAX_MATCHES)
      throw new RangeError(`The HTML has too many style rules (${rules.length}) for its ${count} elements.`);
  };
  spend(rules.length * count);
  const matches = rules.map(({ selector, declarations }) => {
    const elements = [...select(root, selector)];
    spend(elements.length * declarations.length * 20);
    return elements;
  });
  rules.forEach(({ declarations }, at) => matches[at].forEach((element) => declare(element, declarations)));
  for (const element of select(root, `[${STYLE}]`)) declare(element, declarationsOf(element.getAttribute(STYLE)!));
}
