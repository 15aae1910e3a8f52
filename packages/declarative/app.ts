// The application's life: `App` and `runApp()`.
import { loop } from '../core/event-loop.js';
import { declareBuiltIn } from '../core/meta.js';
import * as Qt from '../core/qt.js';
import { QApplication } from '../dispatch/application.js';
import { endRun, isRunning, startRun } from '../dispatch/application/life.js';
import type { QWidget } from '../kernel/widget.js';
import { setColorScheme } from '../theme/color-scheme.js';
import { report, wrong } from '../util/errors.js';
import { at, checkOptions } from './errors.js';
import { applyStyleSheets, type StyleSheetOptions, type StyleSheetSource } from './style-sheet.js';

export interface SchemeOptions {
  darkMode?: boolean;
  lightMode?: boolean;
}

export interface AppOptions extends SchemeOptions {
  /** 'Application' unless it says otherwise. */
  name?: string;
  /** '1.0.0' unless it says otherwise. */
  version?: string;
}

const setups = new WeakMap<App, Promise<void>>();

export function applyScheme({ darkMode, lightMode }: SchemeOptions): void {
  if (darkMode && lightMode) throw new TypeError('darkMode and lightMode cannot both be true');
  if (darkMode || lightMode) setColorScheme(darkMode ? 'dark' : 'light');
}

/** Calls `setup()` once. The constructor cannot, because a subclass's fields do not exist yet. */
export function setUp(app: App): Promise<void> {
  if (!setups.has(app)) {
    setups.set(app, Promise.resolve());
    setups.set(app, (async () => app.setup())());
  }
  return setups.get(app)!;
}

/** Resolves with the exit code once the last window has closed, or the application is told to exit. */
export function runApp(app: QApplication = QApplication.instance()): Promise<number> {
  if (!(app instanceof QApplication)) wrong('a QApplication', app, 'runApp()');
  if (isRunning()) return startRun(app);
  const finished = startRun(app);
  const connection = app.lastWindowClosed.connect(() => app.quitOnLastWindowClosed && endRun(0));
  app.aboutToQuit.connect(() => connection.disconnect(), Qt.ConnectionType.SingleShotConnection);
  if (app instanceof App) void setUp(app);
  return finished;
}

/** An application with hooks: override `setup()` and `createWindow()`. */
export class App extends QApplication {
  static {
    declareBuiltIn(this, 'App');
  }

  constructor(options?: AppOptions);
  constructor(name: string, options?: AppOptions);
  // @ts-expect-error It calls super() only where it does not take over.
  constructor(...args: [(string | AppOptions)?, AppOptions?]) {
    const options = typeof args[0] === 'string' ? { ...args[1], name: args[0] } : (args[0] ?? {});
    at('App', () => checkOptions(options, ['name', 'version', 'darkMode', 'lightMode']));
    // An App that is not running makes way. The plain application of `instance()` becomes the App, with its filters.
    if (loop.application instanceof App && !isRunning()) loop.application = null;
    const plain = loop.application?.constructor === QApplication ? loop.application : undefined;
    const app = (
      plain ? Object.setPrototypeOf(plain, new.target.prototype) : Reflect.construct(QApplication, [], new.target)
    ) as App;
    app.applicationName = options.name ?? 'Application';
    app.applicationVersion = options.version ?? '1.0.0';
    applyScheme(options);
    const { createWindow } = app;
    app.createWindow = () => (void setUp(app), createWindow.call(app));
    queueMicrotask(() => void setUp(app).catch(report));
    return app;
  }

  /** Runs once: before `createWindow()` or `run()`, or else just after the code that constructed the application. */
  setup(): void | Promise<void> {}

  /** The window that `@entrypoint` shows. */
  createWindow(): QWidget | null | Promise<QWidget | null> {
    return null;
  }

  enableDarkMode(): void {
    setColorScheme('dark');
  }

  enableLightMode(): void {
    setColorScheme('light');
  }

  /** Replaces the application's style sheet. `qrcPath` is the `:/` path to use where `source` cannot be loaded. */
  async loadStylesheet(
    source: StyleSheetSource,
    options: StyleSheetOptions & { qrcPath?: string } = {},
  ): Promise<void> {
    try {
      await applyStyleSheets(this, [[source, options]]);
    } catch (error) {
      if (!options.qrcPath) throw error;
      await applyStyleSheets(this, [[options.qrcPath]]);
    }
  }

  override exec(): Promise<number> {
    return runApp(this);
  }

  /** Nothing blocks in a page, so this is `runAsync()`. */
  run(): Promise<number> {
    return this.runAsync();
  }

  /** Resolves with the exit code. */
  runAsync(): Promise<number> {
    return runApp(this);
  }

  /** Closes the windows, and ends the run unless one of them refuses. */
  override quit(): void {
    QApplication.closeAllWindows();
    if (!QApplication.topLevelWidgets().length) endRun(0);
  }

  /** Hides the windows without asking them, and ends the run with that code. */
  override exit(code = 0): void {
    endRun(code);
    for (const window of QApplication.topLevelWidgets().reverse()) window.hide();
  }
}
