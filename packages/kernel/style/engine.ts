// Gives each widget the rules that match it, as a sheet in its own shadow root. So nothing reaches the page.
import { type CSSResult, unsafeCSS } from 'lit';
import { loop } from '../../core/event-loop.js';
import { propertyOf } from '../../core/meta.js';
import { attachedDocuments } from '../../dispatch/documents.js';
import { isWidget, parentOf } from '../../dispatch/state/widget-tree.js';
import { walk } from '../../util/dom.js';
import { lookChanged } from '../geometry/applied-hints.js';
import { sheetFor } from '../element/sheets.js';
import { childWidgets } from '../tree/children.js';
import type { QWidget } from '../widget.js';
import { compile, type Match, sheetOf } from './compile.js';
import type { Description, Sheet, Test } from './description.js';
import { descriptionOf } from './families/index.js';
import { hasOwnLook, ownLookCss } from './own-look.js';
import { parseStyleSheet, type Rule } from './parse.js';
import { unsupported, warn } from './problems.js';
import { whenPicturesLoad } from './pictures.js';
import { ancestorsOf, isOfType, matches } from './selectors.js';
import { WIDGET_STATES } from './states.js';
import { themeValue } from './values.js';

interface Parsed {
  rules: Rule[];
  /** The tests that its selectors make of ancestors. */
  ancestorTests: Test[];
  /** The rules whose type fits a class. */
  byClass: WeakMap<object, Rule[]>;
}

interface Compiled {
  css: string;
  sheet: Sheet;
}

interface Styling {
  sheet?: CSSStyleSheet;
  compiled?: Compiled;
  /** Which of `color` and `font` the rules for the widget itself set. */
  own: string;
  /** The outcome of the ancestor tests. When it changes, the widgets inside are matched again. */
  outcome: string;
  assigned: WeakSet<Rule>;
}

const CACHE_SIZE = 500;
const parsedSheets = new Map<string, Parsed>();
const builtSheets = new Map<string, CSSResult>();
const compiledSheets = new Map<string, Compiled>();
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
      return { rules, ancestorTests: ancestors.flatMap(({ tests }) => tests), byClass: new WeakMap() };
    }),
  );
}

/** In Qt a colour or font from a style sheet is not inherited. The layer keeps this below the widget's own styles. */
function withoutInheritance(widget: QWidget): string {
  const parent = parentOf(widget);
  const inherited = (parent && widget.getRootNode() !== parent.shadowRoot && stylings.get(parent)?.own) || '';
  const color = inherited.includes('color') ? `color:var(--qss-ink,${themeValue('text')});` : '';
  const font = inherited.includes('font') ? `font:${themeValue('font')}` : '';
  return color || font ? `@layer{:host{${color}${font}}}` : '';
}

function candidates({ rules, byClass }: Parsed, widget: QWidget): Rule[] {
  const fits = ({ selector }: Rule): boolean => isOfType(widget, selector.compounds.at(-1)!.type);
  if (!byClass.has(widget.constructor)) byClass.set(widget.constructor, rules.filter(fits));
  return byClass.get(widget.constructor)!;
}

/** Decides the states that the widget knows, and leaves the others to CSS. */
function matchStates(rule: Rule, widget: QWidget, description: Description): Match | [] {
  const conditions = [...rule.conditions];
  const ofPart = description.subControls?.[rule.selector.subControl]?.states;
  for (const [name, isNegated] of rule.selector.states) {
    const state = ofPart?.[name] ?? description.states?.[name] ?? WIDGET_STATES[name];
    if (typeof state === 'string')
      conditions.push(`${ofPart?.[name] ? '' : ':host'}:${isNegated ? 'not' : 'is'}(${state})`);
    else if (!!state?.(widget) === isNegated) return [];
  }
  return { rule, conditions };
}

const classIds = new WeakMap<Description, number>();
let lastClassId = 0;

function compiledFor(widget: QWidget, description: Description, found: Match[]): Compiled {
  if (!classIds.has(description)) classIds.set(description, ++lastClassId);
  const [isVertical, detail] = [widget.property('orientation') === 2, description.detail?.(widget) ?? ''];
  const key = [classIds.get(description), isVertical, detail, found.map(({ rule }) => rule.id)].join();
  return cached(compiledSheets, key, () => {
    const sheet = sheetOf(found, description, isVertical, detail);
    return { sheet, css: found.length ? compile(found, description, sheet) : '' };
  });
}

whenPicturesLoad(() => {
  compiledSheets.clear();
  refresh();
  lookChanged();
});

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
  const description = descriptionOf(widget);
  const found = sheets
    .flatMap((sheet) => candidates(sheet, widget))
    .flatMap((rule) => (matches(rule.selector, widget) ? matchStates(rule, widget, description) : []));
  const compiled = compiledFor(widget, description, found);
  const given = compiled.sheet.anyLook();
  const own = `${given.get('color') ? 'color' : ''} ${given.has(/^font/) ? 'font' : ''}`.trim();
  const outcome = sheets.flatMap(({ ancestorTests }) => ancestorTests.map((test) => +test(widget))).join('');
  if (own !== styling.own || outcome !== styling.outcome) for (const child of childWidgets(widget)) refresh(child);
  Object.assign(styling, { own, outcome, compiled });

  const look = ownLookCss(widget);
  const selection =
    look.includes('--qt-select') || given.has(/^--qt-select/)
      ? '::selection{color:var(--qt-selected-text);background:var(--qt-selection)}'
      : '';
  adopt(widget, styling, withoutInheritance(widget) + look + selection + compiled.css);
  for (const { rule } of found) {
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
    widget.addController({
      hostUpdate: () => style(widget),
      hostUpdated() {
        const { compiled } = stylings.get(widget)!;
        if (compiled) descriptionOf(widget).updated?.(widget, compiled.sheet);
      },
    });
    observer ??= new MutationObserver((records) =>
      records.forEach(({ target }) => (target as QWidget).requestUpdate()),
    );
    observer.observe(widget, { attributeFilter: ['class', 'id'] });
  }
  if (stylings.has(widget)) widget.requestUpdate();
  if (deep) for (const child of childWidgets(widget)) refresh(child);
}
