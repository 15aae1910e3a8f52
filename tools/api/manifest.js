// The Custom Elements Manifest, and the framework typings that are made from it.

function withInherited(api, item) {
  const base = api.find(({ name, kind }) => name === item.base && kind === 'class');
  const members = item.members.filter(({ isStatic }) => !isStatic);
  return base
    ? [...members, ...withInherited(api, base).map((each) => ({ inheritedFrom: { name: base.name }, ...each }))]
    : members;
}

export function toManifest(api) {
  const modules = api
    .filter(({ tag }) => tag)
    .map((item) => {
      const all = withInherited(api, item);
      const described = ({ doc, inheritedFrom }, text) => ({
        description: doc || undefined,
        inheritedFrom,
        type: { text },
      });
      const declaration = {
        kind: 'class',
        name: item.name,
        description: item.doc,
        customElement: true,
        tagName: item.tag,
        superclass: { name: item.base ?? 'LitElement' },
        members: all
          .filter(({ kind }) => kind === 'property')
          .map((each) => ({ kind: 'field', name: each.name, ...described(each, each.type) })),
        attributes: all
          .filter(({ attribute }) => attribute)
          .map((each) => ({ name: each.attribute, fieldName: each.name, ...described(each, each.type) })),
        events: all
          .filter(({ event }) => event)
          .map((each) => ({ name: each.event, ...described(each, `CustomEvent<${each.type}>`) })),
      };
      const path = `dist/${item.module.replace(/ts$/, 'js')}`;
      const reference = { name: item.name, module: path };
      const exports = [
        { kind: 'js', name: item.name, declaration: reference },
        { kind: 'custom-element-definition', name: item.tag, declaration: reference },
      ];
      return { kind: 'javascript-module', path, declarations: [declaration], exports };
    });
  return { schemaVersion: '2.1.0', modules };
}

const camel = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** One line for each tag. `handlerName` gives a framework's name for the listener of an event. */
function tagLines(manifest, handlerName, wrap) {
  return manifest.modules.map(({ declarations: [{ tagName, attributes, events }] }) => {
    const element = `HTMLElementTagNameMap['${tagName}']`;
    const props = [
      ...attributes.flatMap(({ name, fieldName }) =>
        [...new Set([name, fieldName])].map((each) => `'${each}'?: ${element}['${fieldName}'] | string`),
      ),
      ...events.map(({ name }) => `'${handlerName(name)}'?: Listener<${element}['${camel(name)}']>`),
    ];
    return `    '${tagName}': ${wrap(element, `{ ${props.join('; ')} }`)};`;
  });
}

const PRELUDE = `import type { Signal } from './core/index.js';
import './elements/index.js';

type Listener<S> = S extends Signal<infer Args> ? (event: CustomEvent<Args>) => void : never;`;

export function toJsxTypings(manifest) {
  const lines = tagLines(
    manifest,
    (name) => `on${name}`,
    (element, props) => `Props<${element}, ${props}>`,
  );
  return `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${PRELUDE}
type Props<E, Own> = Own & Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof Own>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${lines.join('\n')}
    }
  }
}
`;
}

export function toVueTypings(manifest) {
  const lines = tagLines(
    manifest,
    (name) => camel(`on-${name}`),
    (_, props) => `Tag<${props}>`,
  );
  return `import type { HTMLAttributes, PublicProps } from 'vue';
${PRELUDE}
type Tag<Own> = new () => { $props: Own & Omit<HTMLAttributes, keyof Own> & PublicProps };

declare module 'vue' {
  interface GlobalComponents {
${lines.join('\n')}
  }
}
`;
}
