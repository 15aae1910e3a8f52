// Qt's selectors. Types, names and properties are matched here. What a state means depends on the class.
import { classNames, propertyOf } from '../../core/meta.js';
import { parentOf } from '../../dispatch/state/widget-tree.js';
import type { QWidget } from '../widget.js';
import type { Test } from './description.js';
import { unsupported } from './problems.js';
import { STATE_NAMES, SUB_CONTROLS } from './states.js';

/** What a selector asks of one widget. */
interface Compound {
  type?: string;
  /** On its name and its properties, which may change. */
  tests: Test[];
  /** Whether the compound before it must be its parent, and not just any ancestor. */
  isChild: boolean;
}

export interface Selector {
  compounds: Compound[];
  specificity: number;
  /** Empty for the widget itself. */
  subControl: string;
  states: [name: string, isNegated: boolean][];
}

const PIECE =
  /(\s*>\s*|\s+)|(#|\.|::?!?)?([\p{L}\w-]+|\*)|\[\s*([\w-]+)\s*(?:([~|^$*]?)=\s*("[^"]*"|'[^']*'|[^\]\s]*)\s*)?\]/uy;

function valuesOf(widget: QWidget, name: string): unknown {
  const value = widget.property(name);
  if (name !== 'class') return value ?? widget.getAttribute(name);
  return [classNames(widget)[0], value ?? [], ...widget.classList].flat();
}

function propertyTest(name: string, operator: string | undefined, quoted = ''): Test {
  const wanted = quoted.replace(/^["']|["']$/g, '');
  const comparisons: Record<string, (text: string) => boolean> = {
    '': (text) => text === wanted,
    '~': (text) => text.split(/\s+/).includes(wanted),
    '|': (text) => `${text}-`.startsWith(`${wanted}-`),
    '^': (text) => text.startsWith(wanted),
    $: (text) => text.endsWith(wanted),
    '*': (text) => text.includes(wanted),
  };
  /** An enum's value may be given by its name. */
  const isNamed = (widget: QWidget, value: unknown): boolean => {
    try {
      return typeof value === 'number' && propertyOf(widget, name)?.convert?.(wanted) === value;
    } catch {
      return false;
    }
  };
  return (widget) => {
    const value = valuesOf(widget, name);
    if (value === undefined || value === null || operator === undefined) return (value ?? false) !== false;
    return [value].flat().map(String).some(comparisons[operator]) || (!operator && isNamed(widget, value));
  };
}

export function parseSelector(text: string): Selector | undefined {
  const selector: Selector = { compounds: [{ tests: [], isChild: false }], specificity: 0, subControl: '', states: [] };
  for (PIECE.lastIndex = 0; PIECE.lastIndex < text.length || !text;) {
    const match = PIECE.exec(text);
    if (!match) return unsupported(`the selector "${text}"`);
    const [, combinator, mark, name, property, operator, value] = match;
    const compound = selector.compounds.at(-1)!;
    if (combinator) {
      selector.compounds.push({ tests: [], isChild: combinator.includes('>') });
      // As in Qt, the states and sub-controls of an ancestor count for nothing.
      Object.assign(selector, { subControl: '', states: [] });
      continue;
    }
    selector.specificity += mark === '#' ? 1e4 : mark || property ? 100 : Number(name !== '*');
    if (property) compound.tests.push(propertyTest(property, operator, value));
    else if (mark === '#') compound.tests.push((widget) => (widget.objectName || widget.id) === name);
    else if (mark === '.') compound.tests.push(propertyTest('class', '~', name));
    else if (!mark) compound.type = name === '*' ? undefined : name;
    else {
      // Qt goes by the name, however many colons it has.
      const word = name.toLowerCase();
      if (STATE_NAMES.has(word)) selector.states.push([word, mark.endsWith('!')]);
      else if (SUB_CONTROLS.has(word) && !selector.subControl) selector.subControl = word;
      else return unsupported(mark === '::' ? `the sub-control ::${name}` : `the state :${name}`);
    }
  }
  return selector;
}

const lineages = new WeakMap<object, Set<string>>();

/** A type is the name of the widget's class or of a base, or its tag. */
export function isOfType(widget: QWidget, type: string | undefined): boolean {
  const key = widget.constructor;
  if (!lineages.has(key)) lineages.set(key, new Set(classNames(widget)));
  return !type || lineages.get(key)!.has(type) || type === widget.localName;
}

function fits(widget: QWidget, { type, tests }: Compound): boolean {
  return isOfType(widget, type) && tests.every((test) => test(widget));
}

export function matches({ compounds }: Selector, subject: QWidget): boolean {
  return fits(subject, compounds.at(-1)!) && (compounds.length < 2 || fitsAncestors(compounds, parentInQt(subject)));
}

/** Whether the compounds but the last fit a parent and its ancestors. */
export function fitsAncestors(compounds: Compound[], parent: QWidget | null): boolean {
  // Keeps every widget that the compounds so far can end at, so that nothing is tried twice.
  let parents = [parent];
  for (let index = compounds.length - 1; index > 0 && parents.length; index--) {
    const [nearest] = parents;
    const candidates = compounds[index].isChild || !nearest ? parents : [nearest, ...ancestorsOf(nearest)];
    parents = candidates.flatMap((each) => (each && fits(each, compounds[index - 1]) ? [parentInQt(each)] : []));
  }
  return parents.length > 0;
}

/** In Qt the content of a scroll area is a child of its viewport: `QScrollArea > QWidget > QWidget`. */
function parentInQt(widget: QWidget): QWidget | null {
  const parent = parentOf(widget) as (QWidget & { viewport(): QWidget }) | null;
  const isContent = parent && widget.parentNode === parent && isOfType(parent, 'QScrollArea') && !widget.isWindow();
  return isContent ? parent.viewport() : parent;
}

/** The nearest first. */
export function ancestorsOf(widget: QWidget): QWidget[] {
  const ancestors = [];
  for (let each = parentInQt(widget); each; each = parentInQt(each)) ancestors.push(each);
  return ancestors;
}
