// Makes .ui files modules, and writes their typings beside them.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { customClasses, lineageOf, readForm } from '../designer/read-form.js';
import { child, type XmlElement } from '../util/xml.js';
import * as widgets from '../widgets/index.js';

const HEADER = '// Written by cutelit/vite from the form beside it. Changes here are lost.';
const CLASSES = new Map([
  ['action', 'QAction'],
  ['actiongroup', 'QActionGroup'],
  ['buttongroup', 'QButtonGroup'],
  ['spacer', 'QSpacerItem'],
]);

function typingsOf(ui: XmlElement): string {
  const custom = customClasses(ui);
  const classOf = ({ tag, attributes }: XmlElement): string | undefined => {
    const name = attributes.class ?? '';
    if (tag === 'layout') return name in widgets ? name : 'QLayout';
    return tag === 'widget' ? lineageOf(name, custom).find((each) => each in widgets) : CLASSES.get(tag);
  };
  const members = new Map<string, string>();
  const visit = (element: XmlElement): void => {
    const [name, type] = [element.attributes.name, classOf(element)];
    if (name && type && !members.has(name)) members.set(name, `  ${JSON.stringify(name)}: cutelit.${type};\n`);
    element.children.forEach(visit);
  };
  visit(ui);
  const root = `cutelit.${classOf(child(ui, 'widget')!)}`;
  return `${HEADER}
import type * as cutelit from 'cutelit';

export interface Ui {
${[...members.values()].join('')}}

export const source: string;

/** Builds the form into \`widget\`, or else into a new one, and returns its named objects. */
export default function setupUi(widget?: ${root} | null, slots?: object, loader?: cutelit.QUiLoader): Ui;
`;
}

function moduleOf(text: string): string {
  return `import { QUiLoader } from 'cutelit/designer';
export const source = ${JSON.stringify(text)};
export default function setupUi(widget, slots, loader = new QUiLoader()) {
  if (widget) loader.setupUi(widget, source, slots);
  else loader.load(source, null, slots);
  return loader.namedObjects();
}
`;
}

/** Leaves alone a file that someone else wrote, and one that is right, whose change would wake watchers. */
function writeTypings(path: string, ui: XmlElement): void {
  const [target, typings] = [`${path}.d.ts`, typingsOf(ui)];
  const old = existsSync(target) ? readFileSync(target, 'utf8') : HEADER;
  if (old !== typings && old.startsWith(HEADER) && !path.includes('node_modules')) writeFileSync(target, typings);
}

export function forms(typings: boolean): Plugin {
  return {
    name: 'cutelit:forms',
    load(id) {
      if (!id.endsWith('.ui') || !existsSync(id)) return null;
      this.addWatchFile(id);
      try {
        const { ui, text } = readForm(readFileSync(id));
        if (typings) writeTypings(id, ui);
        return { code: moduleOf(text), moduleType: 'js' };
      } catch (error) {
        return this.error(`${id}: ${(error as Error).message}`);
      }
    },
  };
}
