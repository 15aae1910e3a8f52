// Keeps one element in line with its React props. Components and plain tags both use it.
import { describeObject } from '../core/meta.js';
import type { QObject } from '../core/object.js';
import { isSame } from '../core/value.js';
import { kebab } from '../kernel/element/define.js';
import { warnOnce } from '../util/errors.js';
import type { QAbstractButton } from '../widgets/index.js';
import { amend, uncheck } from './amend.js';
import { type ClassProps, prefixed, type Props, propsOf, valueFor } from './props.js';

export type LinkedElement = QObject & HTMLElement & Record<string, unknown>;

/** How a signal's listener is named and called. */
export interface Dialect {
  listenerName(signal: string): string;
  argumentsOf(event: CustomEvent<unknown[]>): unknown[];
}

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

function isEqual(first: unknown, second: unknown): boolean {
  if (!Array.isArray(first) || !Array.isArray(second)) return isSame(first, second);
  // The only arrays that state controls are sets of keys.
  const keys = new Set(second);
  return first.length === keys.size && first.every((key) => keys.has(key));
}

/** The link that is writing its props. What that causes is no news to the state. */
let writer: Link | undefined;

/**
 * React renders at once only after the DOM events that it knows to be discrete, and goes by `window.event`. Without
 * this, the next key could arrive before the state has answered the last.
 */
function asDiscreteEvent(action: () => void): void {
  const target = new EventTarget();
  target.addEventListener('change', action);
  target.dispatchEvent(new Event('change'));
}

export class Link {
  readonly #element: LinkedElement;
  readonly #dialect: Dialect;
  readonly #class: ClassProps;
  /** From DOM event to signal. */
  readonly #heard = new Map<string, string>();
  #props: Props;
  #isFirst = true;
  /** Whether the widget has changed, and the state has yet to answer. */
  #awaitsAnswer = false;
  /** A change of the current page. React may be adding pages, and be about to say which one is current. */
  #heldEvent: CustomEvent<unknown[]> | undefined;
  #turn = 0;

  /** `applied` has the props that the element has been given already. */
  constructor(element: LinkedElement, dialect: Dialect, applied: Props = {}) {
    this.#element = element;
    this.#dialect = dialect;
    this.#class = propsOf(element);
    this.#props = applied;
  }

  get awaitsAnswer(): boolean {
    return this.#awaitsAnswer && writer !== this;
  }

  /** Runs after each render. */
  update(props: Props): void {
    const old = this.#props;
    const { properties, collaborators, controllable } = this.#class;
    this.#props = props;
    if (props.currentIndex !== old.currentIndex) this.#heldEvent = undefined;
    this.#write(() => {
      for (const name of collaborators)
        if (props[name] !== old[name])
          (this.#element[prefixed('set', name)] as (to: unknown) => void)(props[name] ?? null);
      for (const [name, member] of properties) {
        if (Object.is(props[name], old[name])) continue;
        if (!controllable.has(name)) this.#element[name] = valueFor(member, props[name]);
        else if (isGiven(props[name])) this.#enforce(name);
        else if (props[name] === null && isGiven(old[name])) this.#element[name] = null;
      }
      if (this.#isFirst) this.#applyDefaults();
    });
    this.#isFirst = false;
    this.#listen();
    if (this.#controlled().length) this.#settleSoon();
  }

  handleEvent(event: CustomEvent<unknown[]>): void {
    if (event.target !== this.#element) return;
    const signal = this.#heard.get(event.type)!;
    const changed = this.#controlled().filter((name) => this.#class.controllable.get(name)!.includes(signal));
    if (writer && (writer === this ? this.#isChange(signal) : changed.length)) return;
    if (changed.includes('currentIndex') && signal === 'currentChanged') this.#heldEvent = event;
    else this.#tell(event);
    if (!changed.length) return;
    this.#awaitsAnswer = true;
    this.#settleSoon();
  }

  #controlled(): string[] {
    return [...this.#class.controllable.keys()].filter((name) => isGiven(this.#props[name]));
  }

  #isChange(signal: string): boolean {
    return [...this.#class.controllable.values()].some((signals) => signals.includes(signal));
  }

  #listenerOf(signal: string): ((...args: unknown[]) => void) | undefined {
    const listener = this.#props[this.#dialect.listenerName(signal)];
    return typeof listener === 'function' ? (listener as () => void) : undefined;
  }

  #listen(): void {
    for (const signal of this.#class.signals) {
      if (!this.#listenerOf(signal) && !this.#isChange(signal)) continue;
      this.#heard.set(kebab(signal), signal);
      this.#element.addEventListener(kebab(signal), this as EventListenerObject);
    }
  }

  #tell(event: CustomEvent<unknown[]>): void {
    const listener = this.#listenerOf(this.#heard.get(event.type)!);
    if (listener) asDiscreteEvent(() => listener(...this.#dialect.argumentsOf(event)));
  }

  #write(action: () => void): void {
    const outer = writer;
    writer = this;
    try {
      action();
    } finally {
      writer = outer;
    }
  }

  /** A form's reset goes back to the attribute. */
  #applyDefaults(): void {
    for (const name of this.#class.controllable.keys()) {
      const value = this.#props[prefixed('default', name)];
      if (!isGiven(value) || isGiven(this.#props[name])) continue;
      if (value && typeof value !== 'object') this.#element.setAttribute(kebab(name), value === true ? '' : `${value}`);
      this.#element[name] = value;
    }
  }

  /** Returns whether the widget held something else. */
  #enforce(name: string): boolean {
    const element = this.#element;
    const given = this.#props[name];
    const held = element[name];
    if (this.#holds(name, given)) return false;
    if (name === 'checked' && !given) uncheck(element as unknown as QAbstractButton);
    else if (!this.#awaitsAnswer || !amend(element, name, given)) element[name] = given;
    return !isEqual(held, element[name]);
  }

  #holds(name: string, value: unknown): boolean {
    try {
      return isEqual(this.#class.properties.get(name)!.convert!(value), this.#element[name]);
    } catch {
      // The assignment throws again, and names the widget and the property.
      return false;
    }
  }

  /** React renders in a microtask, which a listener may queue after the first of these. */
  #settleSoon(): void {
    const turn = ++this.#turn;
    queueMicrotask(() => queueMicrotask(() => turn === this.#turn && this.#settle()));
  }

  #settle(): void {
    const held = this.#heldEvent;
    this.#heldEvent = undefined;
    if (held) {
      this.#tell(held);
      return this.#settleSoon();
    }
    if (this.#element.isConnected)
      this.#write(() => {
        for (const name of this.#controlled()) if (this.#enforce(name) && this.#awaitsAnswer) this.#warnIfDeaf(name);
      });
    this.#awaitsAnswer = false;
  }

  #warnIfDeaf(name: string): void {
    if (Object.keys(this.#props).some((key) => key.startsWith('on'))) return;
    const listener = this.#dialect.listenerName(this.#class.controllable.get(name)![0]);
    warnOnce(
      `${describeObject(this.#element)} has the prop ${name} and no listener, so the user cannot change it. ` +
        `Add ${listener}, or use ${prefixed('default', name)}.`,
    );
  }
}
