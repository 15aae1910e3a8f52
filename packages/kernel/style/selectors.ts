// Qt's selectors. What speaks of widgets is matched here; what changes under the pointer becomes CSS.
import { classNames, propertyOf } from '../../core/meta.js';
import { parentOf } from '../../dispatch/state/widget-tree.js';
import type { QWidget } from '../widget.js';
import { unsupported } from './problems.js';

export type Test = (widget: QWidget) => boolean;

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
  /** The selector of CSS within the widget's shadow root. All have one specificity, above that of the widget's own. */
  css: string;
  isSubControl: boolean;
}

const SUB_CONTROLS =
  'chunk close-button down-button drop-down groove handle icon indicator item menu-indicator pane section ' +
  'separator sub-page tab tab-bar text title up-button';
/** The parts whose names are not those of their sub-controls. */
const PARTS: Record<string, string> = { 'drop-down': 'drop-down-button', 'menu-indicator': 'menu-arrow' };
/** A widget has many of these, each with states of its own. */
const ITEMS = /^(item|section|tab)$/;

const CSS_STATES: Record<string, string> = {
  hover: ':hover:not(:state(disabled))',
  focus: ':focus',
  'focus-visible': ':focus-visible',
  'focus-within': ':focus-within',
  disabled: ':state(disabled)',
  enabled: ':not(:state(disabled))',
};

const has =
  (name: string, value: unknown = true): Test =>
  (widget) =>
    widget.property(name) === value;
const isOn: Test = (widget) => !!widget.property('checked') && !isPartly(widget);
const isOff: Test = has('checked', false);
const isPartly: Test = (widget) => (widget as { checkState?(): number }).checkState?.() === 1;

const PROPERTY_STATES: Record<string, Test> = {
  checked: isOn,
  on: isOn,
  unchecked: isOff,
  off: isOff,
  indeterminate: isPartly,
  pressed: (widget) => !!(widget.property('down') ?? widget.property('sliderDown')),
  default: has('default'),
  flat: has('flat'),
  editable: has('editable'),
  'read-only': has('readOnly'),
  'no-frame': has('frame', false),
  horizontal: has('orientation', 1),
  vertical: has('orientation', 2),
};

const DISABLED_ITEM = '[part~=disabled],[aria-disabled=true]';
const ITEM_STATES: Record<string, string> = {
  hover: ':hover',
  pressed: ':active',
  selected: '[part~=selected],[part~=active]',
  focus: '[part~=current]',
  checked: '[aria-checked=true]',
  unchecked: '[aria-checked=false]',
  disabled: DISABLED_ITEM,
  enabled: `:not(${DISABLED_ITEM})`,
  open: '[part~=open]',
  closed: '[part~=closed]',
  alternate: '[part~=alternate] *',
  first: ':nth-child(1 of [part~=tab],[part~=item],[part~=section])',
  last: ':nth-last-child(1 of [part~=tab],[part~=item],[part~=section])',
};

const PIECE =
  /(\s*>\s*|\s+)|(#|\.|::|:!?)?([\p{L}\w-]+|\*)|\[\s*([\w-]+)\s*(?:([~|^$*]?)=\s*("[^"]*"|'[^']*'|[^\]\s]*)\s*)?\]/uy;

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
  const compounds: Compound[] = [{ tests: [], isChild: false }];
  let [specificity, host, part, partStates] = [0, '', '', ''];
  let hasStates = false;
  for (PIECE.lastIndex = 0; PIECE.lastIndex < text.length || !text;) {
    const match = PIECE.exec(text);
    if (!match || (match[1] && hasStates)) return unsupported(`the selector "${text}"`);
    const [, combinator, mark, name, property, operator, value] = match;
    const compound = compounds.at(-1)!;
    if (combinator) {
      compounds.push({ tests: [], isChild: combinator.includes('>') });
      continue;
    }
    specificity += mark === '#' ? 1e4 : mark === '::' || !(mark || property) ? Number(name !== '*') : 100;
    hasStates ||= mark?.[0] === ':';
    if (property) compound.tests.push(propertyTest(property, operator, value));
    else if (mark === '#') compound.tests.push((widget) => (widget.objectName || widget.id) === name);
    else if (mark === '.') compound.tests.push(propertyTest('class', '~', name));
    else if (!mark) compound.type = name === '*' ? undefined : name;
    else if (mark === '::') {
      if (part || !SUB_CONTROLS.split(' ').includes(name)) return unsupported(`the sub-control ::${name}`);
      part = name;
    } else {
      const isNegated = mark === ':!';
      const wrap = (css: string): string => `:${isNegated ? 'not' : 'is'}(${css})`;
      const isOfPart = ITEMS.test(part) || (/button|handle|drop/.test(part) && /hover|pressed/.test(name));
      if (isOfPart && Object.hasOwn(ITEM_STATES, name)) partStates += wrap(ITEM_STATES[name]);
      else if (Object.hasOwn(CSS_STATES, name)) host += wrap(CSS_STATES[name]);
      else if (!Object.hasOwn(PROPERTY_STATES, name)) return unsupported(`the state :${name}`);
      else compound.tests.push((widget) => PROPERTY_STATES[name](widget) !== isNegated);
    }
  }
  const parts = `:is([part~=${part}],[part~=${PARTS[part] ?? part}])`;
  const css = `:host(:not(#_):where(*${host}))${part && ` :where(${parts}${partStates})`}`;
  return { compounds, specificity, css, isSubControl: !!part };
}

const lineages = new WeakMap<object, Set<string>>();

/** A type is the name of the widget's class or of a base, or its tag. */
function isOfType(widget: QWidget, type: string | undefined): boolean {
  const key = widget.constructor;
  if (!lineages.has(key)) lineages.set(key, new Set(classNames(widget)));
  return !type || lineages.get(key)!.has(type) || type === widget.localName;
}

export function matches({ compounds }: Selector, subject: QWidget): boolean {
  const fits = (widget: QWidget, { type, tests }: Compound): boolean =>
    isOfType(widget, type) && tests.every((test) => test(widget));
  if (!fits(subject, compounds.at(-1)!)) return false;
  // Keeps every widget that the compounds so far can end at, so that nothing is tried twice.
  let reached = [subject];
  for (let index = compounds.length - 1; index > 0 && reached.length; index--) {
    const candidates = compounds[index].isChild ? reached.map(parentOf) : ancestorsOf(reached[0]);
    reached = candidates.filter((each): each is QWidget => !!each && fits(each, compounds[index - 1]));
  }
  return reached.length > 0;
}

/** The nearest first. */
export function ancestorsOf(widget: QWidget): QWidget[] {
  const ancestors = [];
  for (let each = parentOf(widget); each; each = parentOf(each)) ancestors.push(each);
  return ancestors;
}
