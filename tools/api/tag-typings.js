// The types of the plain tags in React, Vue and Svelte.
import { kebab } from './model.js';
import { capitalized, prelude, propTypes } from './tags.js';

/** An attribute takes a name in any letter case, and with hyphens or spaces. These are the ways that people write. */
const spell = (name) => [
  name,
  name.toLowerCase(),
  name.toUpperCase(),
  name[0].toLowerCase() + name.slice(1),
  kebab(name),
  kebab(name).replaceAll('-', ' '),
];

const TYPES = `/** The first of several names is checked. */
type Flags<Name extends string> = Name | \`\${Name}\${'' | ' '}|\${string}\`;
// As a method's, its parameter may be narrower: a listener can name the type of a view's items.
type Listener<S> = { listen(event: CustomEvent<ArgumentsOf<S>>): void }['listen'];`;

/** `listenerNames` gives a framework's names for the listener of a signal. */
function typingsOf({ tags, enums }, listenerNames, { hasDefaults = false } = {}) {
  const { base, propsOf } = propTypes(tags, ({ name, isSignal, isControllable, enumName, areFlags }, element) => {
    if (isSignal) return listenerNames(name).map((each) => [each, `Listener<${element}['${name}']>`]);
    const names = areFlags ? `Flags<${enumName}Name>` : `${enumName}Name`;
    const type = `${element}['${name}'] | ${enumName ? `${names} | \`\${number}\`` : 'string'}`;
    const defaults = hasDefaults && isControllable ? [`default${capitalized(name)}`] : [];
    return [...new Set([name, kebab(name), ...defaults])].map((each) => [each, type]);
  });
  const lines = (wrap) =>
    tags.map((each) => `'${each.tag}': ${wrap(`HTMLElementTagNameMap['${each.tag}']`, propsOf(each))};`).join('\n');
  return { head: `${prelude(enums, spell)}\n${TYPES}\n${base}`, lines };
}

export function toJsxTypings(described) {
  const { head, lines } = typingsOf(described, (name) => [`on${kebab(name)}`], { hasDefaults: true });
  return `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${head}
type Props<E, Own> = Over<DetailedHTMLProps<HTMLAttributes<E>, E>, Own>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${lines((element, props) => `Props<${element}, ${props}>`)}
    }
  }
}
`;
}

export function toVueTypings(described) {
  const { head, lines } = typingsOf(described, (name) => [`on${capitalized(name)}`]);
  return `import type { HTMLAttributes, PublicProps } from 'vue';
${head}
type Tag<Own> = new () => { $props: Over<HTMLAttributes, Own> & PublicProps };

declare module 'vue' {
  interface GlobalComponents {
${lines((_, props) => `Tag<${props}>`)}
  }
}
`;
}

export function toSvelteTypings(described) {
  const { head, lines } = typingsOf(described, (name) => [`on${kebab(name)}`, `on:${kebab(name)}`]);
  return `import type { HTMLAttributes } from 'svelte/elements';
${head}
/** What a child tells the layout or container around it. */
interface ChildAttributes {
  [name: \`\${'layout' | 'tab' | 'item'}-\${string}\`]: unknown;
  area?: string;
  break?: boolean;
  'button-role'?: string;
  'page-id'?: number | string;
}
type Props<E extends EventTarget, Own> = Over<HTMLAttributes<E>, Own> & ChildAttributes;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
${lines((element, props) => `Props<${element}, ${props}>`)}
  }
}
`;
}
