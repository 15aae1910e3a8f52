// `cutelit/react`: a component for each tag, and their types.
import { capitalized, comment, prelude, propTypes } from './tags.js';

/** `qt-line-edit` is LineEdit. */
const componentName = (tag) => tag.split('-').slice(1).map(capitalized).join('');

/** From path in dist to code. Each component has a module, so that any bundler can drop those that are not used. */
export function toReactModules({ tags }) {
  const pathOf = (tag) => `react/components/${tag.slice(3)}.js`;
  const components = tags.map(({ tag, className, module }) => [
    pathOf(tag),
    `'use client';
import { ${className} } from '../../${module}';
import { createComponent } from '../component.js';

export const ${componentName(tag)} = createComponent('${tag}', ${className});
`,
  ]);
  const index = `'use client';
export { createComponent } from './react/component.js';
${tags.map(({ tag }) => `export { ${componentName(tag)} } from './${pathOf(tag)}';`).join('\n')}
`;
  return new Map([['react.js', index], ...components]);
}

/** The members of a view whose types follow from that of its items. */
const ITEM_PROPERTIES = {
  items: 'readonly Item[] | null',
  columns: 'readonly ItemColumn<NoInfer<Item>>[] | null',
  itemKey: 'ItemKeySource<NoInfer<Item>> | null',
  selectedKeys: 'readonly ItemKey[]',
};
const ITEM_SIGNALS = /^(selectedKeysChanged|currentKeyChanged|rowActivated|items?Edited|editRefused)$/;

function typeOf({ name, type, enumName, areFlags }, element) {
  if (enumName) return `${element}['${name}'] | ${areFlags ? `Flags<${enumName}Name>` : `${enumName}Name`}`;
  if (/^(string|number|boolean)$/.test(type)) return type;
  // Icons, keys, dates and sizes can be given as text.
  return ITEM_PROPERTIES[name] ?? `${element}['${name}'] | Taken<${element}['set${capitalized(name)}']> | string`;
}

export function toReactTypings({ tags, enums }) {
  const { base, propsOf } = propTypes(tags, (member, element) => {
    const { name, isSignal, isControllable } = member;
    if (isSignal) {
      const args = ITEM_SIGNALS.test(name)
        ? `ItemViewEvents<NoInfer<Item>>['${name}']`
        : `ArgumentsOf<${element}['${name}']>`;
      return [[`on${capitalized(name)}`, `((...args: ${args}) => void)`]];
    }
    return [name, ...(isControllable ? [`default${capitalized(name)}`] : [])].map((each) => [
      each,
      typeOf(member, element),
    ]);
  });
  const components = tags.map((each) => {
    const [name, element] = [componentName(each.tag), `HTMLElementTagNameMap['${each.tag}']`];
    const isView = each.members.some((member) => member.name === 'items');
    const [declared, used] = isView ? ['<Item = unknown>', '<Item>'] : ['', ''];
    const objects = each.collaborators.map((key) => `${key}?: Taken<${element}['set${capitalized(key)}']> | undefined`);
    const own = [propsOf(each), ...(objects.length ? [`{ ${objects.join('; ')} }`] : [])].join(' & ');
    return `export type ${name}Props${declared} = ComponentProps<${element}, ${own}>;
${comment(each.doc)}export declare const ${name}: ${declared}(props: ${name}Props${used}) => ReactElement;`;
  });
  return `import type { ReactElement } from 'react';
import type { ComponentProps } from './react/index.js';
import type { ItemColumn, ItemKey, ItemKeySource, ItemViewEvents } from './widgets/index.js';
${prelude(enums)}
/** One name, two joined by \`|\`, or any number in an array. */
type Flags<Name extends string> = Name | \`\${Name}|\${Name}\` | readonly Name[];
type Taken<Setter extends (...args: never) => unknown> = Parameters<Setter> extends [infer Value] ? Value : never;
${base}

export * from './react/index.js';
${components.join('\n')}
export {};
`;
}
