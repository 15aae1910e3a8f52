// Gives each widget the rules that match it, as a sheet in its own shadow root. So nothing reaches the page.
import { type CSSResult, unsafeCSS } from 'lit';
import { loop } from '../../core/event-loop.js';
import { propertyOf } from '../../core/meta.js';
import { attachedDocuments } from '../../dispatch/documents.js';
import { isWidget, parentOf } from '../../dispatch/state/widget-tree.js';
import { walk } from '../../util/dom.js';
import { sheetFor } from '../element/sheets.js';
import { childWidgets } from '../tree/children.js';
import type { QWidget } from '../widget.js';
import { themeValue } from './declarations.js';
import { hasOwnLook, ownLookCss } from './own-look.js';
import { parseStyleSheet, type Rule } from './parse.js';
import { unsupported, warn } from './problems.js';
import { ancestorsOf, matches, type Test } from './selectors.js';

interface Parsed {
  rules: Rule[];
  /** The tests that its selectors make of ancestors. */
  ancestorTests: Test[];
}

interface Styling {
  sheet?: CSSStyleSheet;
  /** The rules for the widget itself, as CSS. */
  own: string;
  /** The outcome of the ancestor tests. When it changes, the widgets inside are matched again. */
  outcome: string;
  assigned: WeakSet<Rule>;
}

const CACHE_SIZE = 500;
const parsedSheets = new Map<string, Parsed>();
const builtSheets = new Map<string, CSSResult>();
const stylings = new WeakMap<QWidget, Styling>();
let observer: MutationObserver | undefined;

function cached<T>(cache: Map<string, T>, text: string, make: () => T): T {
  if (cache.size > CACHE_SIZE) cache.clear();
  if (!cache.has(text)) cache.set(text, make());
  return cache.get(text)!;
}

/** From the weakest to the strongest: the application's, the ancestors', the widget's own. */
function sheetsOver(widget: QWidget): Parsed[] {
  const owners = [loop.application, ...ancestorsOf(widget).reverse(), widget] as ({ styleSheet?: string } | null)[];
  const texts = owners.flatMap((owner) => owner?.styleSheet || []);
  return texts.map((text) =>
    cached(parsedSheets, text, () => {
      const rules = parseStyleSheet(text);
      const ancestors = rules.flatMap(({ selector }) => selector.compounds.slice(0, -1));
      return { rules, ancestorTests: ancestors.flatMap(({ tests }) => tests) };
    }),
  );
}

/** In Qt a colour or font from a style sheet is not inherited. The layer keeps this below the widget's own styles. */
function withoutInheritance(widget: QWidget): string {
  const parent = parentOf(widget);
  const inherited = (parent && widget.getRootNode() !== parent.shadowRoot && stylings.get(parent)?.own) || '';
  const color = /[{;]color:/.test(inherited) ? `color:${themeValue('text')};` : '';
  const font = /[{;]font[:-]/.test(inherited) ? `font:${themeValue('font')}` : '';
  return color || font ? `@layer{:host{${color}${font}}}` : '';
}

function cssOf({ selector, css, conditions }: Rule): string {
  return conditions.reduceRight((inner, condition) => `${condition}{${inner}}`, `${selector.css}{${css}}`);
}

/** As in Qt, a rule sets its properties once. */
function assign(widget: QWidget, rule: Rule): void {
  for (const [name, value] of rule.properties) {
    const property = propertyOf(widget, name);
    const plain = typeof property?.initial === 'string' ? value : value.replace(/\w+::|^url\(["']?|["']?\)$/g, '');
    try {
      if (property?.convert && name !== 'styleSheet') widget.setProperty(name, plain.replace(/(?<=^[\d .]+)px/g, ''));
      else unsupported(`qproperty-${name}`);
    } catch (error) {
      warn((error as Error).message);
    }
  }
}

function adopt(widget: QWidget, styling: Styling, css: string): void {
  if (!widget.ownerDocument.defaultView) return;
  const build = (): CSSResult => unsafeCSS(css);
  const sheet = css ? sheetFor(widget, cached(builtSheets, css, build)) : undefined;
  const root = widget.shadowRoot!;
  if (sheet === styling.sheet && (!sheet || root.adoptedStyleSheets.includes(sheet))) return;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets.filter((each) => each !== styling.sheet), sheet ?? []].flat();
  styling.sheet = sheet;
}

/** Runs before each render of a widget that is, or has been, under a style sheet. */
function style(widget: QWidget): void {
  const styling = stylings.get(widget)!;
  const sheets = sheetsOver(widget);
  const rules = sheets.flatMap((sheet) => sheet.rules.filter(({ selector }) => matches(selector, widget)));
  const own = rules.map((rule) => (rule.selector.isSubControl ? '' : cssOf(rule))).join('');
  const outcome = sheets.flatMap(({ ancestorTests }) => ancestorTests.map((test) => +test(widget))).join('');
  if (own !== styling.own || outcome !== styling.outcome) for (const child of childWidgets(widget)) refresh(child);
  Object.assign(styling, { own, outcome });

  const look = ownLookCss(widget);
  const selection = (look + own).includes('--qt-select')
    ? '::selection{color:var(--qt-selected-text);background:var(--qt-selection)}'
    : '';
  adopt(widget, styling, withoutInheritance(widget) + look + selection + rules.map(cssOf).join(''));
  for (const rule of rules) {
    if (!styling.assigned.has(rule)) assign(widget, rule);
    styling.assigned.add(rule);
  }
}

/** Matches a widget again at its next render, and with `deep` those inside it. Without a widget it takes all. */
export function refresh(widget?: QWidget, deep = true): void {
  if (!widget) {
    const visit = (element: Element): boolean => {
      if (isWidget(element)) refresh(element, false);
      return true;
    };
    return attachedDocuments().forEach((each) => walk(each, visit));
  }
  if (!stylings.has(widget) && (hasOwnLook(widget) || sheetsOver(widget).length)) {
    stylings.set(widget, { own: '', outcome: '', assigned: new WeakSet() });
    widget.addController({ hostUpdate: () => style(widget) });
    observer ??= new MutationObserver((records) =>
      records.forEach(({ target }) => (target as QWidget).requestUpdate()),
    );
    observer.observe(widget, { attributeFilter: ['class', 'id'] });
  }
  if (stylings.has(widget)) widget.requestUpdate();
  if (deep) for (const child of childWidgets(widget)) refresh(child);
}
