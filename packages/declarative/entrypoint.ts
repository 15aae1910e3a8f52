import { loop } from '../core/event-loop.js';
import { QApplication } from '../dispatch/application.js';
import { isRunning } from '../dispatch/application/life.js';
import { isWidget } from '../dispatch/state/widget-tree.js';
import { QWidget } from '../kernel/widget.js';
import { report, wrong } from '../util/errors.js';
import { App, applyScheme, runApp, type SchemeOptions, setUp } from './app.js';
import type { Class } from './declare.js';
import { at, checkOptions, checkSize } from './errors.js';
import { isPlain } from './state.js';
import { styleFromClass, type StyleSheetOptions, type StyleSheetSource } from './style-sheet.js';

export interface EntrypointOptions extends SchemeOptions, StyleSheetOptions {
  /** Of the window, and of the page where that has none. */
  title?: string;
  size?: readonly [width: number, height: number];
  /** For the whole application. */
  stylesheet?: StyleSheetSource;
  /** The class of the window, where the function or the App gives none. */
  window?: new () => QWidget;
}

type Result = QWidget | null | void;

/** A widget class, an App subclass, or a function that may return the window. */
export type Entry = (new () => QWidget | App) | (() => Result | Promise<Result>);

const OPTIONS = [
  'darkMode',
  'lightMode',
  'title',
  'size',
  'stylesheet',
  'watchStylesheet',
  'scssSearchPaths',
  'window',
];

let timer: ReturnType<typeof setTimeout> | undefined;

async function windowOf(entry: Entry, app: QApplication): Promise<unknown> {
  if (entry.prototype instanceof QWidget) return new (entry as new () => QWidget)();
  if (!(app instanceof App && entry.prototype instanceof App)) return (entry as () => unknown)();
  // A setup() that fails has been reported, and leaves the application without a window.
  return setUp(app).then(
    () => app.createWindow(),
    () => app.exit(1),
  );
}

async function start(entry: Entry, options: EntrypointOptions): Promise<void> {
  if (!document.body) await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve, { once: true }));
  if (isRunning() || Symbol.for('cutelit.testing') in globalThis) return;
  const { title, size, stylesheet } = options;
  const isApp = entry.prototype instanceof App;
  const app = isApp ? new (entry as new () => App)() : loop.application ? QApplication.instance() : new App();
  applyScheme(options);
  if (stylesheet !== undefined) styleFromClass(app, stylesheet, options);
  void runApp(app);
  const given = await windowOf(entry, app);
  if (!isRunning()) return;
  const window = given ?? (options.window && new options.window());
  if (!window) return;
  if (!isWidget(window)) wrong('a widget to show', window, '@entrypoint');
  if (title !== undefined) window.windowTitle = title;
  if (size) window.resize(...size);
  document.title ||= window.windowTitle;
  window.show();
}

/**
 * Starts an application once the module has run: it makes the window and shows it.
 * Nothing starts where an application is running already, under Node, or once `cutelit/testing` is loaded.
 */
export function entrypoint<T extends Entry>(entry: T, context?: ClassDecoratorContext<Class>): T;
export function entrypoint(
  options?: EntrypointOptions,
): <T extends Entry>(entry: T, context?: ClassDecoratorContext<Class>) => T;
export function entrypoint(given: Entry | EntrypointOptions = {}): unknown {
  if (typeof given === 'function') return entrypoint()(given);
  at('@entrypoint', () => {
    if (!isPlain(given)) wrong('a class, a function or an object of options', given);
    checkOptions(given, OPTIONS);
    checkSize(given.size);
  });
  return (entry: Entry) => {
    if (typeof entry !== 'function') wrong('a class or a function', entry, '@entrypoint');
    // A module runs after those that it imports, so the last entry point is the page's own.
    clearTimeout(timer);
    if (globalThis.document) timer = setTimeout(() => start(entry, given).catch(report));
    return entry;
  };
}
