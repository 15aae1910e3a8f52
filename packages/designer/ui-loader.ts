import { declareBuiltIn } from '../core/meta.js';
import { QObject } from '../core/object.js';
import { translate } from '../core/translate.js';
import { isWidget } from '../dispatch/state/widget-tree.js';
import { kebab } from '../kernel/element/define.js';
import { type Parent, QWidget } from '../kernel/widget.js';
import { type IconSource, QIcon } from '../theme/icon.js';
import { QResource } from '../theme/resource.js';
import { QGraphicsView } from '../graphics/view/view.js';
import { wrong } from '../util/errors.js';
import * as families from '../widgets/index.js';
import { Build, type UiWarning } from './build.js';
import { buildConnections } from './connections.js';
import { type FormSource, readForm } from './read-form.js';
import { retranslateOnLanguageChange } from './retranslate.js';
import { applyTabStops, createWidget, fillWidget } from './widgets.js';
import { child } from '../util/xml.js';

const widgets = { ...families, QGraphicsView };

export type WidgetClass = new () => QWidget;

function isWidgetClass(type: unknown): type is WidgetClass {
  return type === QWidget || (type as WidgetClass | undefined)?.prototype instanceof QWidget;
}

/** Makes widgets from the forms of Qt Designer. Override or assign `createWidget`, `createIcon` and `translate`. */
export class QUiLoader extends QObject {
  static {
    declareBuiltIn(this, 'QUiLoader');
  }

  readonly #classes = new Map<string, WidgetClass>();
  #directory: string | undefined;
  #translates = true;
  #retranslates = true;
  #warnings: UiWarning[] = [];
  #objects: Record<string, QObject> = {};

  /**
   * Returns the form's widget. Throws for what is no form; anything less is skipped, and listed by `warnings()`.
   * `slots` has the functions that the form's connections name and its widgets lack.
   */
  load(source: FormSource, parent: Parent = null, slots: object = {}): QWidget {
    const build = new Build(this, readForm(source).ui);
    const root = this.#build(build, createWidget(child(build.ui, 'widget')!, build), slots);
    if (parent) root.setParent(parent, root.inherits('QDialog') ? root.windowFlags() : 0);
    return root;
  }

  /** Builds the form into a widget of your own, whose methods then serve as its slots. */
  setupUi<T extends QWidget>(widget: T, source: FormSource, slots: object = {}): T {
    if (!isWidget(widget)) wrong('a widget', widget, 'setupUi()');
    return this.#build(new Build(this, readForm(source).ui), widget, slots);
  }

  /** What the last form had that was skipped or replaced, in the order of its lines. */
  warnings(): UiWarning[] {
    return [...this.#warnings];
  }

  /** The last form's widgets, layouts, actions and groups, by name. */
  namedObjects(): Record<string, QObject> {
    return { ...this.#objects };
  }

  /** Uses the class where a form names it. Give the name if a minifier may change the class's own. */
  registerCustomWidget(type: WidgetClass, className = type?.name): void {
    if (!isWidgetClass(type)) wrong('a subclass of QWidget', type, 'registerCustomWidget()');
    this.#classes.set(className, type);
  }

  availableWidgets(): string[] {
    const own = Object.entries(widgets).flatMap(([name, type]) => (isWidgetClass(type) ? name : []));
    return [...new Set([...own, ...this.#classes.keys()])].sort();
  }

  /** Null for a class that it does not know. */
  createWidget(className: string, parent: Parent = null, name = ''): QWidget | null {
    const type =
      this.#classes.get(className) ??
      widgets[className as keyof typeof widgets] ??
      (className[0] === 'Q' && customElements.get(`qt-${kebab(className.slice(1))}`));
    if (!isWidgetClass(type)) return null;
    const widget = new type();
    // Nobody can listen yet, and the signal's DOM event is a cost in a large form.
    widget.blockSignals(true);
    widget.objectName = name;
    widget.blockSignals(false);
    if (parent) widget.setParent(parent, widget.windowFlags());
    return widget;
  }

  /** The picture for a theme's name, a `:/` resource or a path from the working directory. Null where there is none. */
  createIcon(path: string, theme: string): QIcon | IconSource | null {
    if (QIcon.hasThemeIcon(theme)) return QIcon.fromTheme(theme);
    if (/^(qrc)?:/.test(path)) return QResource.url(path) || null;
    if (this.#directory === undefined || !/^[\w.][^:\\]*$/.test(path)) return null;
    return new URL(path, new URL(this.#directory, document.baseURI)).href;
  }

  /** By default the application's translators answer. The context is the form's class. */
  translate(context: string, text: string, comment: string): string {
    return translate(context, text, comment);
  }

  isTranslationEnabled(): boolean {
    return this.#translates;
  }

  setTranslationEnabled(enabled: boolean): void {
    this.#translates = enabled;
  }

  /** Whether its forms are translated again when the language changes. Unlike in Qt, they are by default. */
  isLanguageChangeEnabled(): boolean {
    return this.#retranslates;
  }

  setLanguageChangeEnabled(enabled: boolean): void {
    this.#retranslates = enabled;
  }

  workingDirectory(): string {
    return this.#directory ?? '';
  }

  /** The URL of the folder that relative paths start from. */
  setWorkingDirectory(url: string | URL): void {
    this.#directory = String(url).replace(/(?<=[^/])$/, '/');
  }

  #build<T extends QWidget>(build: Build, root: T, slots: object): T {
    const element = child(build.ui, 'widget')!;
    build.root = build.name(root, element);
    fillWidget(root, element, build);
    for (const step of build.deferred) step();
    applyTabStops(build);
    buildConnections(build, slots);
    retranslateOnLanguageChange(build);
    this.#warnings = build.warnings.sort((a, b) => a.line - b.line);
    this.#objects = Object.fromEntries(build.objects);
    return root;
  }
}
