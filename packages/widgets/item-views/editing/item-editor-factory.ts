import { QDate, QDateTime, QTime } from '../../../core/date-time.js';
import type { QWidget } from '../../../kernel/index.js';
import { wrong } from '../../../util/errors.js';
import { QCheckBox } from '../../buttons/check-box.js';
import { QDateEdit, QDateTimeEdit, QTimeEdit } from '../../inputs/date-time-edit.js';
import { QDoubleSpinBox } from '../../inputs/double-spin-box.js';
import { QSpinBox } from '../../inputs/spin-box.js';
import { QLineEdit } from '../../line-edit/line-edit.js';
import { provideEditorSupport } from './editor-support.js';
import { EditorValues } from './editor-values.js';

/** Makes an editor inside `parent`. */
export type ItemEditorCreator = (parent: QWidget) => QWidget;

function bare<T extends QWidget>(type: new (parent: QWidget) => T, properties: Partial<T> = {}): ItemEditorCreator {
  return (parent) => Object.assign(new type(parent), { frame: false }, properties);
}

function standardCreator(type: string): ItemEditorCreator {
  const creators: Record<string, ItemEditorCreator> = {
    boolean: (parent) => new QCheckBox('', parent),
    int: bare(QSpinBox, { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 }),
    double: bare(QDoubleSpinBox, { minimum: -Number.MAX_VALUE, maximum: Number.MAX_VALUE }),
    Date: bare(QDateTimeEdit),
    QDateTime: bare(QDateTimeEdit),
    QDate: bare(QDateEdit),
    QTime: bare(QTimeEdit),
  };
  // A cell's text may be longer than a line edit's usual limit.
  return Object.hasOwn(creators, type) ? creators[type] : bare(QLineEdit, { maxLength: 2 ** 30 });
}

let defaultFactory: QItemEditorFactory | undefined;

/** Chooses an editor by the type of an item's value. */
export class QItemEditorFactory {
  static {
    provideEditorSupport(new EditorValues(() => QItemEditorFactory.defaultFactory()));
  }

  static defaultFactory(): QItemEditorFactory {
    return (defaultFactory ??= new QItemEditorFactory());
  }

  static setDefaultFactory(factory: QItemEditorFactory | null): void {
    if (factory && !(factory instanceof QItemEditorFactory))
      wrong('a QItemEditorFactory', factory, 'setDefaultFactory()');
    defaultFactory = factory ?? undefined;
  }

  readonly #creators = new Map<string, ItemEditorCreator>();
  readonly #properties = new Map<string, string | undefined>();

  /** `type` is what `typeOf()` gives. `valueProperty` names the editor's property that holds the value. */
  registerEditor(type: string, creator: ItemEditorCreator, valueProperty?: string): void {
    if (typeof creator !== 'function') wrong('a function that makes the editor', creator, 'registerEditor()');
    this.#creators.set(type, creator);
    this.#properties.set(type, valueProperty);
  }

  /** 'int' or 'double' for a number, the name of its class for an object, else `typeof`. An empty item is a 'string'. */
  typeOf(value: unknown): string {
    if (typeof value === 'number') return value === (value | 0) ? 'int' : 'double';
    if (value === null || typeof value !== 'object') return typeof (value ?? '');
    const known = Object.entries({ QDate, QTime, QDateTime }).find(([, type]) => value instanceof type);
    return known?.[0] ?? value.constructor?.name ?? 'Object';
  }

  createEditor(type: string, parent: QWidget): QWidget | null {
    return (this.#creators.get(type) ?? standardCreator(type))(parent);
  }

  /** The name that was registered for the type, if any. */
  valuePropertyName(type: string): string | undefined {
    return this.#properties.get(type);
  }
}
