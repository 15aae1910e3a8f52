// Does for `<qt-line-edit>` in JSX what React leaves undone for custom elements: it neither restores a controlled value
// nor, when it hydrates, sets properties or adds listeners. It has no API for this, so the props are read from where
// React 19 keeps them, `__reactProps$…` on the element. The components need none of it.
import { kebab } from '../kernel/element/define.js';
import { connectWatch, QObjectElement } from '../kernel/element/object-element.js';
import { isText } from './amend.js';
import { type Dialect, Link, type LinkedElement } from './link.js';
import { BY_COMPONENT, type Props, propsOf } from './props.js';

const [PROPS, CONTAINER] = ['__reactProps$', '__reactContainer$'];

const dialect: Dialect = {
  listenerName: (signal) => `on${kebab(signal)}`,
  argumentsOf: (event) => [event],
};

const adopted = new WeakSet<Element>();

const keyOf = (node: Node, prefix: string): string | undefined =>
  Object.keys(node).find((key) => key.startsWith(prefix));

/** The key under which React will put the props, if the element is in a root that it is hydrating. */
function comingKey(element: Element): string | undefined {
  for (let node = element.parentNode; node; node = node.parentNode) {
    const key = keyOf(node, CONTAINER);
    if (key) return key.replace(CONTAINER, PROPS);
  }
}

/** React assigns a text before it notes the props. That would cost the cursor and the history, so the link does it. */
function guardText(element: LinkedElement, link: Link, name: string): void {
  const prototype = Object.getPrototypeOf(element) as object;
  Object.defineProperty(element, name, {
    configurable: true,
    get: () => Reflect.get(prototype, name, element),
    set: (value) => link.awaitsAnswer || Reflect.set(prototype, name, value, element),
  });
}

/** Follows each set of props that React gives the element. */
function adopt(element: LinkedElement, key: string): void {
  const { signals, controllable } = propsOf(element);
  const link = new Link(element, dialect);
  let current = element[key] as Props | undefined;
  const follow = (props: Props): void => {
    current = props;
    if (BY_COMPONENT in props) return;
    for (const signal of signals) {
      const listener = props[dialect.listenerName(signal)];
      if (typeof listener === 'function') element.removeEventListener(kebab(signal), listener as () => void);
    }
    for (const name of controllable.keys())
      if (name in props && isText(element, name) && !Object.hasOwn(element, name)) guardText(element, link, name);
    link.update(props);
  };
  adopted.add(element);
  Object.defineProperty(element, key, { configurable: true, enumerable: true, get: () => current, set: follow });
  if (current) follow(current);
}

/** Wraps a getter that all elements have, for the toolkit's elements alone. */
function wrapGetter(name: string, base: object, get: (element: LinkedElement, value: unknown) => unknown): void {
  Object.defineProperty(QObjectElement.prototype, name, {
    configurable: true,
    get(this: LinkedElement) {
      return get(this, Reflect.get(base, name, this));
    },
  });
}

export function adoptPlainTags(): void {
  if (!globalThis.document) return;
  connectWatch.connected = (element) => {
    const key = keyOf(element, PROPS);
    // React may still be setting its props.
    if (key) queueMicrotask(() => adopted.has(element) || adopt(element as unknown as LinkedElement, key));
  };

  /** The element that React has just matched with a tag of the JSX. */
  let matched: Element | undefined;
  // Reading the name is the first that React does to an element that it hydrates.
  wrapGetter('nodeName', Node.prototype, (element, name) => {
    const key = !keyOf(element, PROPS) && comingKey(element);
    if (key) adopt(element, key);
    if (key && !matched) queueMicrotask(() => (matched = undefined));
    if (key) matched = element;
    return name;
  });
  // Next, in development, it warns of attributes that the server did not send, such as the widget's own `role`.
  wrapGetter('attributes', Element.prototype, (element, attributes) => {
    if (element !== matched) return attributes;
    matched = undefined;
    return [];
  });
}
