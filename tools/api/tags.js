// What each tag takes, for the framework typings. The built classes say it, so build the package first.
import { readdirSync, readFileSync } from 'node:fs';
import { kebab } from './model.js';

const built = (path) => import(`../../dist/${path}`);

export const capitalized = (name) => name[0].toUpperCase() + name.slice(1);
const quoted = (names) => names.map((name) => `'${name}'`).join(' | ');

/** The class and the module of each file in packages/elements. */
function elementSources() {
  return readdirSync('packages/elements')
    .filter((file) => file !== 'index.ts')
    .map((file) => {
      const source = readFileSync(`packages/elements/${file}`, 'utf8');
      const [, tag, className] = /'(qt-[\w-]+)': (\w+)/.exec(source);
      const [, module] = new RegExp(`import {[^}]*\\b${className}\\b[^}]*} from '\\.\\./([^']+)'`).exec(source);
      return { tag, className, module };
    });
}

/**
 * Returns `{ tags, enums }`. A tag is `{ tag, className, module, doc, members, collaborators }`, and a member
 * `{ name, doc, type, isSignal, isControllable, isOfWidget, enumName, areFlags }`. `enums` maps a name to its values' names.
 */
export async function readTags(manifest) {
  const [{ metaOf }, { propsOf }, { Qt, QWidget }] = await Promise.all(
    ['core/meta.js', 'react/props.js', 'index.js'].map(built),
  );
  const declarations = manifest.modules.flatMap((each) => each.declarations);
  const ofWidget = metaOf(QWidget.prototype).members;
  const enums = new Map();

  function nameOf(values, type, fallback) {
    const names = Object.keys(values);
    const twin = [...enums].find(([, others]) => `${others}` === `${names}`);
    if (twin) return twin[0];
    const scopes = [Qt];
    for (let base = type; base?.name?.startsWith('Q'); base = Object.getPrototypeOf(base)) scopes.push(base);
    const found = scopes.flatMap(Object.entries).find(([, each]) => each === values)?.[0] ?? capitalized(fallback);
    const name = enums.has(found) ? type.name + found : found;
    enums.set(name, names);
    return name;
  }

  const tags = [];
  for (const source of elementSources()) {
    const type = (await built(source.module))[source.className];
    const { properties, signals, controllable, collaborators } = propsOf(type.prototype);
    const declaration = declarations.find(({ tagName }) => tagName === source.tag);
    const members = [...properties.keys(), ...signals].map((name) => {
      const member = metaOf(type.prototype).members[name];
      const isSignal = signals.includes(name);
      const listed = isSignal
        ? declaration?.events.find((each) => each.name === kebab(name))
        : declaration?.members.find((each) => each.name === name);
      return {
        name,
        doc: listed?.description,
        type: listed?.type.text,
        isSignal,
        isControllable: controllable.has(name),
        isOfWidget: member === ofWidget[name] && !controllable.has(name),
        enumName: member.names && nameOf(member.names[0], type, name),
        areFlags: member.names?.[1],
      };
    });
    tags.push({ ...source, doc: declaration?.description, members, collaborators });
  }
  return { tags, enums };
}

export const comment = (doc) => (doc ? `/** ${doc.replaceAll('*/', '*\\/')} */\n` : '');

/**
 * Returns `{ base, propsOf }`: the type of what all widgets take, as `SharedProps`, and a function that gives a tag's.
 * `entriesOf(member, element)` gives a member's `[name, type]` pairs.
 */
export function propTypes(tags, entriesOf) {
  const body = (members, tag) =>
    members
      .flatMap((member) =>
        entriesOf(member, `HTMLElementTagNameMap['${tag}']`).map(
          ([name, type]) => `${comment(member.doc)}'${name}'?: ${type} | undefined;\n`,
        ),
      )
      .join('');
  const shared = tags.find(({ tag }) => tag === 'qt-widget').members;
  return {
    base: `interface SharedProps {\n${body(shared, 'qt-widget')}}`,
    propsOf({ tag, members }) {
      const own = members.filter(({ isOfWidget }) => !isOfWidget);
      const isWidget = members.some(({ name, isOfWidget }) => isOfWidget && name === 'focusPolicy');
      return isWidget ? `Over<SharedProps, {\n${body(own, tag)}}>` : `{\n${body(members, tag)}}`;
    },
  };
}

/** The types that each file of typings starts with. `spell` gives the ways to write an enum value's name. */
export function prelude(enums, spell = (name) => [name]) {
  return `import type { Signal } from './core/index.js';
import './elements/index.js';

type Over<Base, Own> = Own & Omit<Base, keyof Own>;
type ArgumentsOf<S> = S extends Signal<infer Args> ? Args : never;
${[...enums].map(([name, names]) => `type ${name}Name = ${quoted([...new Set(names.flatMap(spell))])};`).join('\n')}`;
}
