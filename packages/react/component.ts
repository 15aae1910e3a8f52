// Makes a React component of a widget class.
import {
  createElement,
  type FunctionComponent,
  type Ref,
  type SyntheticEvent,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { isBuiltIn, metaOf } from '../core/meta.js';
import type { QObject } from '../core/object.js';
import { defineElement, defineElements, kebab } from '../kernel/element/define.js';
import { wrong } from '../util/errors.js';
import { type Dialect, Link, type LinkedElement } from './link.js';
import {
  BY_COMPONENT,
  CHILD_PROP,
  type ClassProps,
  type ComponentProps,
  prefixed,
  type Props,
  propsOf,
  valueFor,
} from './props.js';

const dialect: Dialect = {
  listenerName: (signal) => prefixed('on', signal),
  argumentsOf: (event) => event.detail,
};

const never = (): (() => void) => () => {};

/** True on a server, and while its HTML is being hydrated. */
function useIsMarkup(): boolean {
  return useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
}

/** What a new element gets before it is connected. A window is shown only once it is in its place. */
function firstProperties({ properties, controllable }: ClassProps, props: Props): Props {
  const first: Record<string, unknown> = {};
  for (const [name, member] of properties) {
    const value = props[name] ?? (controllable.has(name) ? props[prefixed('default', name)] : undefined);
    if (value !== undefined && value !== null && !(name === 'visible' && value)) first[name] = valueFor(member, value);
  }
  return first;
}

/** React leaves out what is false, so that is spelt out, except where HTML goes by the attribute's presence. */
function asAttributes(properties: Props): Props {
  return Object.fromEntries(
    Object.entries(properties)
      .filter(([, value]) => Object(value) !== value)
      .map(([name, value]) => [
        kebab(name),
        value === false && !/^(hidden|disabled|checked)$/.test(name) ? 'false' : value,
      ]),
  );
}

/** The props that are React's to handle. */
function elementProps(props: Props, own: Set<string>, isControl: boolean): Props {
  const { onChange, onInput } = props as Record<string, ((event: SyntheticEvent) => void) | undefined>;
  const rest = Object.entries(props)
    .filter(([name]) => !own.has(name))
    .map(([name, value]) => [CHILD_PROP.test(name) ? kebab(name) : name, value]);
  // In React, `onChange` comes with each edit.
  const changes = isControl &&
    onChange && {
      onChange: undefined,
      onInput(event: SyntheticEvent): void {
        onInput?.(event);
        onChange(event);
      },
    };
  return { ...Object.fromEntries(rest), ...changes };
}

/** Makes a component of a widget class of your own. It defines the tag when it is first rendered in a browser. */
export function createComponent<E extends QObject & HTMLElement>(
  tag: string,
  type: new (...args: never[]) => E,
): FunctionComponent<ComponentProps<E>> {
  const prototype = type?.prototype as object;
  if (!metaOf(prototype)) wrong('a widget class', type, 'createComponent()');
  const described = propsOf(prototype);
  const own = new Set([
    ...described.properties.keys(),
    ...described.collaborators,
    ...described.signals.map(dialect.listenerName),
    ...[...described.controllable.keys()].map((name) => prefixed('default', name)),
  ]);
  const define = (): void => (isBuiltIn(prototype) ? defineElements(type as never) : defineElement(tag, type));

  function Component(props: Props): unknown {
    const element = useRef<LinkedElement>(null);
    const link = useRef<Link>(null);
    const isMarkup = useIsMarkup();
    // React sets these once. From then on the link does, in the right order and with regard to the user's edits.
    const [first] = useState(() => {
      const properties = firstProperties(described, props);
      return isMarkup
        ? { rendered: asAttributes(properties), applied: {} }
        : { rendered: properties, applied: pick(props, properties) };
    });
    // A defined element changes its attributes, and those of its children, which hydration would take for a mismatch.
    if (!isMarkup) define();
    useInsertionEffect(define, []);
    useLayoutEffect(() => (link.current ??= new Link(element.current!, dialect, first.applied)).update(props));
    useImperativeHandle(props.ref as Ref<unknown>, () => element.current, []);
    return createElement(tag, {
      ...first.rendered,
      ...elementProps(props, own, 'formAssociated' in type),
      ref: element,
      [BY_COMPONENT]: undefined,
      // Part of a page may be hydrated after another has defined the tag.
      suppressHydrationWarning: true,
    });
  }
  Component.displayName = metaOf(prototype)!.className.replace(/^Q(?=[A-Z])/, '');
  return Component as never;
}

function pick(props: Props, names: Props): Props {
  return Object.fromEntries(Object.keys(names).map((name) => [name, props[name]]));
}
