// Style sheets from a text, a URL, a resource or the Vite plugin.
import { propertyOf } from '../core/meta.js';
import { QObject } from '../core/object.js';
import { Signal } from '../core/signal.js';
import { QResource } from '../theme/resource.js';
import { decodeText } from '../util/decode-text.js';
import { report, wrong } from '../util/errors.js';
import { chainOf, type Class, hasPlan } from './declare.js';
import { checkOptions, classNameOf, located } from './errors.js';
import { isPlain } from './state.js';

/** What the Vite plugin puts in the place of a file's name. It calls `changed` after each edit. */
export interface CompiledStyleSheet {
  text: string;
  changed?: () => void;
}

/** QSS or CSS itself, or the URL or `:/` path of a file. Under the Vite plugin the file may be SCSS. */
export type StyleSheetSource = string | URL | CompiledStyleSheet;

export interface StyleSheetOptions {
  /** Whether edits apply at once under Vite's development server. They do unless this is false. */
  watchStylesheet?: boolean;
  /** Folders where the Vite plugin looks for partials. */
  scssSearchPaths?: readonly string[];
}

type Entry = [source: StyleSheetSource, options?: StyleSheetOptions];

const LOCATION = /^(?![^]*[{;\n])(:?\/|\.\.?\/|(blob|qrc):|\w+:\/\/|.*\.(qss|css|s[ac]ss)([?#]|$))/i;

const edits = new WeakMap<CompiledStyleSheet, Signal>();
/** The texts that make up an object's style sheet. A later call replaces the list, which ends the earlier one's say. */
const applied = new WeakMap<QObject, string[]>();
const classSheets = new WeakMap<object, Entry[]>();

async function download(location: string): Promise<string> {
  if (/\.s[ac]ss([?#]|$)/i.test(location))
    throw new Error(
      'a browser cannot compile SCSS. Add the plugin of cutelit/vite, and write the path as a plain string',
    );
  const url = /^(qrc)?:/.test(location) ? QResource.url(location) : location;
  if (!url) throw new Error('there is no such resource. Give it a URL with QResource.registerResources()');
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // A development server answers for a missing file with its index page.
  if (response.headers.get('content-type')?.includes('html')) throw new Error('the server sent a page of HTML');
  return decodeText(new Uint8Array(await response.arrayBuffer())).text;
}

/** Gives an object the style sheet that the entries make together. What needs no download applies at once. */
export async function applyStyleSheets(target: QObject, entries: Entry[]): Promise<void> {
  const texts = entries.map(() => '');
  applied.set(target, texts);
  const load = async ([source, options]: Entry, index: number): Promise<void> => {
    const put = (text: string): void => {
      texts[index] = text;
      if (applied.get(target) === texts) target.setProperty('styleSheet', texts.join('\n'));
    };
    if (source instanceof URL || (typeof source === 'string' && LOCATION.test(source))) {
      const fail = (error: unknown): never => {
        throw located(`${classNameOf(target)} cannot load the style sheet ${String(source)}`, error);
      };
      return put(await download(String(source)).catch(fail));
    }
    if (typeof source === 'string') return put(source);
    if (typeof source?.text !== 'string') wrong('a style sheet, its URL or its :/ path', source, classNameOf(target));
    put(source.text);
    if (options?.watchStylesheet !== false) editsOf(source).connect(target, () => put(source.text));
  };
  await Promise.all(entries.map(load));
}

function editsOf(sheet: CompiledStyleSheet): Signal {
  if (!edits.has(sheet)) {
    const edited = new Signal();
    edits.set(sheet, edited);
    sheet.changed = () => edited.emit();
  }
  return edits.get(sheet)!;
}

/** Applies the sheets that `@stylesheet` gave an object's class and its bases, and then `own`. */
export function styleFromClass(target: QObject, own?: StyleSheetSource, options?: StyleSheetOptions): void {
  const chain = chainOf(Object.getPrototypeOf(target) as object).reverse();
  const entries = chain.flatMap((each) => classSheets.get(each) ?? []);
  if (own !== undefined) entries.push([own, options]);
  if (entries.length) applyStyleSheets(target, entries).catch(report);
}

/** Gives each widget of a class, or an application, a style sheet. It goes before or after `@widget`, or alone. */
export function stylesheet(
  source: StyleSheetSource,
  options: StyleSheetOptions = {},
): <C extends Class>(type: C, context?: ClassDecoratorContext<C>) => C {
  if (typeof source !== 'string' && !(source instanceof URL) && !isPlain(source))
    wrong('a style sheet, its URL or its :/ path', source, '@stylesheet');
  checkOptions(options, ['watchStylesheet', 'scssSearchPaths']);
  return (type, context) => {
    const prototype = type.prototype as QObject;
    if (!(prototype instanceof QObject) || !propertyOf(prototype, 'styleSheet'))
      wrong('a class that extends QWidget or App', type.name, '@stylesheet');
    let styled = type;
    if (!hasPlan(prototype)) {
      const Styled = class extends (type as unknown as new (...args: unknown[]) => QObject) {
        constructor(...args: unknown[]) {
          super(...args);
          if (!hasPlan(new.target.prototype)) styleFromClass(this);
        }
      };
      styled = Object.defineProperty(Styled, 'name', { value: context?.name ?? type.name }) as never;
    }
    classSheets.set(styled.prototype as object, [
      ...(classSheets.get(styled.prototype as object) ?? []),
      [source, options],
    ]);
    return styled;
  };
}
