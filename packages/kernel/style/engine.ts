// Finds the rules of Qt's style sheets that match a widget. It loads with the first sheet.
import { loop } from '../../core/event-loop.js';
import { propertyOf } from '../../core/meta.js';
import { parentOf } from '../../dispatch/state/widget-tree.js';
import { lookChanged } from '../geometry/applied-hints.js';
import { laysOutChildren } from '../geometry/layout-managers.js';
import { childWidgets } from '../tree/children.js';
import { matchesSelector } from '../../util/dom.js';
import type { QWidget } from '../widget.js';
import { compile, type Match, sheetOf } from './compile.js';
import type { Description, Sheet, Test } from './description.js';
import { descriptionOf } from './families/index.js';
import { parseStyleSheet, type Rule } from './parse.js';
import { unsupported, warn } from './problems.js';
import { whenPicturesLoad } from './pictures.js';
import { ancestorsOf, isOfType, matches } from './selectors.js';
import { standInRules } from './stand-ins.js';
import { WIDGET_STATES } from './states.js';
import { adoptCss, cached, refresh, useSheets } from './styler.js';
import { toolTipCss } from './tool-tips.js';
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
  own: string;
}

interface Styling {
  compiled?: Compiled;
  /** Which of `color` and `font` the rules for the widget itself set. */
  own: string;
  /** The outcome of the ancestor tests. When it changes, the widgets inside are matched again. */
  outcome: string;
  assigned: WeakSet<Rule>;
}

const GROWS = 1;
let asksForActive = false;
const parsedSheets = new Map<string, Parsed>();
const compiledSheets = new Map<string, Compiled>();
const stylings = new WeakMap<QWidget, Styling>();

/** From the weakest to the strongest: the application's, the ancestors', the widget's own. */
function sheetsOver(widget: QWidget | null): Parsed[] {
  const owners = [loop.application, ...(widget ? ancestorsOf(widget).reverse() : []), widget] as ({
    styleSheet?: string;
  } | null)[];
  const texts = owners.flatMap((owner) => owner?.styleSheet || []);
  return texts.map((text) =>
    cached(parsedSheets, text, () => {
      const rules = parseStyleSheet(text);
      asksForActive ||= rules.some(({ selector }) => selector.states.some(([name]) => name === 'active'));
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
  const font = inherited.includes('font')
    ? `font:${themeValue('font')};text-transform:none;letter-spacing:normal;word-spacing:normal`
    : '';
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
    // As the negation of another state, it is seen to exclude that one.
    const negated = typeof state === 'string' && /^:not\(([^()]*)\)$/.exec(state)?.[1];
    if (typeof state === 'string')
      conditions.push(`${ofPart?.[name] ? '' : ':host'}:${isNegated === !negated ? 'not' : 'is'}(${negated || state})`);
    else if (!!state?.(widget) === isNegated) return [];
  }
  return { rule, conditions };
}

const classIds = new WeakMap<Description, number>();
let lastClassId = 0;

function compiledFor(widget: QWidget, description: Description, found: Match[]): Compiled {
  if (!classIds.has(description)) classIds.set(description, ++lastClassId);
  const policy = laysOutChildren(widget.parentNode) ? widget.sizePolicy : undefined;
  const stretches = [policy?.horizontalPolicy(), policy?.verticalPolicy()].map((each = 0) => !!(each & GROWS));
  const facts = {
    isVertical: widget.property('orientation') === 2,
    stretches,
    detail: description.detail?.(widget) ?? '',
  };
  const key = [classIds.get(description), Object.values(facts), found.map(({ rule }) => rule.id)].join();
  return cached(compiledSheets, key, () => {
    const sheet = sheetOf(found, description, facts);
    const given = sheet.anyLook();
    const own =
      `${given.get('color') ? 'color' : ''} ${given.has(/^(font|text-transform|(letter|word)-spacing)/) ? 'font' : ''}`.trim();
    return { sheet, own, css: found.length ? compile(found, description, sheet) : '' };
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

function isUnstyled(widget: QWidget): boolean {
  const parent = !widget.styleSheet && parentOf(widget);
  const selector = parent && widget.getRootNode() === parent.shadowRoot && descriptionOf(parent).unstyled;
  return !!selector && matchesSelector(widget, selector);
}

function cssOf(widget: QWidget): string {
  const styling = stylings.get(widget) ?? { own: '', outcome: '', assigned: new WeakSet() };
  const sheets = isUnstyled(widget) ? [] : sheetsOver(widget);
  const description = descriptionOf(widget);
  const matched = (): Match[] =>
    sheets
      .flatMap((sheet) => [
        ...candidates(sheet, widget).filter(({ selector }) => matches(selector, widget)),
        ...standInRules(sheet.rules, widget, description),
      ])
      .flatMap((rule) => matchStates(rule, widget, description));
  let found = matched();
  const unassigned = found.filter(({ rule }) => rule.properties.length && !styling.assigned.has(rule));
  for (const { rule } of unassigned) {
    styling.assigned.add(rule);
    assign(widget, rule);
  }
  if (unassigned.length) found = matched();
  const compiled = compiledFor(widget, description, found);
  const outcome = sheets.flatMap(({ ancestorTests }) => ancestorTests.map((test) => +test(widget))).join('');
  if (compiled.own !== styling.own || outcome !== styling.outcome)
    for (const child of childWidgets(widget)) refresh(child);
  stylings.set(widget, { ...styling, own: compiled.own, outcome, compiled });
  return withoutInheritance(widget) + compiled.css;
}

useSheets({
  covers: (widget) => sheetsOver(widget).length > 0,
  cssOf,
  updated(widget) {
    const compiled = stylings.get(widget)?.compiled;
    if (compiled) descriptionOf(widget).updated?.(widget, compiled.sheet);
  },
});

export function styleToolTip(host: HTMLElement, widget: QWidget | null): void {
  const rules = sheetsOver(widget).flatMap((sheet) => sheet.rules);
  adoptCss(host, toolTipCss(rules, widget));
}

/** Another window has become the active one. */
export function followActivation(): void {
  if (asksForActive) refresh();
}

export { refresh };
