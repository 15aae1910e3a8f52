import { QDate, QDateTime, QTime } from '../../../core/date-time.js';
import type { QWidget } from '../../../kernel/index.js';
import { wrong } from '../../../util/errors.js';
import { QCheckBox } from '../../buttons/check-box.js';
import { QDateEdit, QDateTimeEdit, QTimeEdit } from '../../inputs/date-time-edit.js';
import { QDoubleSpinBox } from '../../inputs/double-spin-box.js';
import { QSpinBox } from '../../inputs/spin-box.js';
import { QLineEdit } from '../../line-edit/line-edit.js';
import { localeOf } from '../../../util/element-locale.js';
import type { DateParts } from '../cell-text.js';
import { displayFormatOf } from './display-format.js';
import { provideEditorSupport } from './editor-support.js';
import { EditorValues } from './editor-values.js';

/** Makes an editor inside `parent`. */
export type ItemEditorCreator = (parent: QWidget) => QWidget;

type Creator<T> = (parent: QWidget) => T;

function bare<T extends QWidget>(type: new (parent: QWidget) => T, properties: Partial<T> = {}): Creator<T> {
  return (parent) => Object.assign(new type(parent), { frame: false }, properties);
}

/** JavaScript has one type of number, so a whole one does not mean that the next must be whole. */
function numberEditor(create: Creator<QSpinBox | QDoubleSpinBox>): ItemEditorCreator {
  return (parent) => {
    const box = create(parent);
    box._takesAnyNumber = true;
    box.setRange(-Number.MAX_VALUE, Number.MAX_VALUE);
    return box;
  };
}

function dateEditor(create: Creator<QDateTimeEdit>, parts: DateParts): ItemEditorCreator {
  return (parent) => {
    const edit = create(parent);
    edit.minimumDate = new QDate(100, 1, 1);
    edit.displayFormat = displayFormatOf(localeOf(parent), parts);
    edit.style.minWidth = 'max-content';
    return edit;
  };
}

function standardCreator(type: string): ItemEditorCreator {
  const creators: Record<string, ItemEditorCreator> = {
    boolean: (parent) => new QCheckBox('', parent),
    int: numberEditor(bare(QSpinBox)),
    double: numberEditor(bare(QDoubleSpinBox, { decimals: 100 })),
    Date: dateEditor(bare(QDateTimeEdit), 'both'),
    QDateTime: dateEditor(bare(QDateTimeEdit), 'both'),
    QDate: dateEditor(bare(QDateEdit), 'date'),
    QTime: dateEditor(bare(QTimeEdit), 'time'),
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
