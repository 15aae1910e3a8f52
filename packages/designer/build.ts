// What the steps of loading one form share.
import type { QObject } from '../core/object.js';
import type { QWidget } from '../kernel/widget.js';
import { customClasses } from './read-form.js';
import type { FormText } from './retranslate.js';
import type { QUiLoader } from './ui-loader.js';
import { childText, type XmlElement } from '../util/xml.js';

/** Something in a form that was skipped or replaced. */
export interface UiWarning {
  line: number;
  /** The name of the object that it concerns, if it has one. */
  objectName: string;
  message: string;
}

export class Build {
  readonly loader: QUiLoader;
  readonly ui: XmlElement;
  /** The form's class, which is the context of its translations. */
  readonly context: string;
  readonly custom: Map<string, string>;
  readonly objects = new Map<string, QObject>();
  readonly warnings: UiWarning[] = [];
  /** Steps that need objects which may come later in the form. */
  readonly deferred: (() => void)[] = [];
  readonly texts: FormText[] = [];
  root!: QWidget;

  constructor(loader: QUiLoader, ui: XmlElement) {
    this.loader = loader;
    this.ui = ui;
    this.context = childText(ui, 'class');
    this.custom = customClasses(ui);
  }

  warn({ line }: XmlElement, objectName: string, message: string): void {
    this.warnings.push({ line, objectName, message });
  }

  /** Runs a step. If it fails, that is a warning and the rest of the form goes on. */
  attempt(element: XmlElement, objectName: string, step: () => unknown): void {
    try {
      step();
    } catch (error) {
      this.warn(element, objectName, (error as Error).message);
    }
  }

  defer(element: XmlElement, objectName: string, step: () => unknown): void {
    this.deferred.push(() => this.attempt(element, objectName, step));
  }

  name<T extends QObject>(object: T, { attributes: { name } }: XmlElement): T {
    if (name) object.objectName = name;
    if (name && !this.objects.has(name)) this.objects.set(name, object);
    return object;
  }

  find<T extends QObject>(name: string): T {
    if (!this.objects.has(name)) throw new Error(`The form has nothing named "${name}".`);
    return this.objects.get(name) as T;
  }
}
