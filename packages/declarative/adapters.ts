// Which property `bind` stands for on each class. The toolkit's classes go by name, so that none has to be imported.
import { isBuiltIn, metaOf } from '../core/meta.js';
import type { QObject } from '../core/object.js';
import { wrong } from '../util/errors.js';
import type { ClassOf } from '../util/types.js';

/** The property that `bind` sets, and the signal that says the user has changed it. Without one it is one-way. */
export interface BindingAdapter<T = Record<string, unknown>> {
  property: keyof T & string;
  signal?: keyof T & string;
}

/** Some classes have two candidates, and the type of the bound value decides. */
type Choice = BindingAdapter | ((widget: QObject, value: unknown) => BindingAdapter);

const VALUE = { property: 'value', signal: 'valueChanged' };
const PAGE = { property: 'currentIndex', signal: 'currentChanged' };
const PLAIN_TEXT = { property: 'plainText', signal: 'textChanged' };

function checkedOr(property: string): Choice {
  return (widget, value) =>
    widget.property('checkable') && typeof value !== 'string'
      ? { property: 'checked', signal: 'toggled' }
      : { property };
}

/** ISO 8601 text goes through `value`. */
function moment(property: string): Choice {
  return (_, value) => ({ property: typeof value === 'string' ? 'value' : property, signal: 'dateTimeChanged' });
}

const BUILT_IN: Record<string, Choice | undefined> = {
  QLabel: { property: 'text' },
  QMenu: { property: 'title' },
  QProgressBar: { property: 'value' },
  QLineEdit: { property: 'text', signal: 'textChanged' },
  QTextEdit: PLAIN_TEXT,
  QPlainTextEdit: PLAIN_TEXT,
  QKeySequenceEdit: { property: 'keySequence', signal: 'keySequenceChanged' },
  QSpinBox: VALUE,
  QDoubleSpinBox: VALUE,
  QAbstractSlider: VALUE,
  QTabBar: PAGE,
  QTabWidget: PAGE,
  QStackedWidget: PAGE,
  QListWidget: { property: 'currentRow', signal: 'currentRowChanged' },
  QAbstractButton: /* @__PURE__ */ checkedOr('text'),
  QAction: /* @__PURE__ */ checkedOr('text'),
  QGroupBox: /* @__PURE__ */ checkedOr('title'),
  QDateTimeEdit: /* @__PURE__ */ moment('dateTime'),
  QDateEdit: /* @__PURE__ */ moment('date'),
  QTimeEdit: /* @__PURE__ */ moment('time'),
  QComboBox: (_, value) =>
    typeof value === 'number'
      ? { property: 'currentIndex', signal: 'currentIndexChanged' }
      : { property: 'currentText', signal: 'currentTextChanged' },
};

const registered = new WeakMap<object, BindingAdapter>();

/** Teaches `bind` a class and its subclasses: `registerBinding(Stars, { property: 'rating', signal: 'rated' })`. */
export function registerBinding<T extends QObject>(type: ClassOf<T>, adapter: BindingAdapter<NoInfer<T>>): void {
  if (!metaOf(type?.prototype)) wrong('a class that extends QObject', type, 'registerBinding()');
  if (typeof adapter?.property !== 'string') wrong('{ property, signal }', adapter, 'registerBinding()');
  registered.set(type.prototype as object, adapter as BindingAdapter);
}

export function adapterOf(widget: QObject, value?: unknown): BindingAdapter | undefined {
  for (let each: object = widget; (each = Object.getPrototypeOf(each) as object);) {
    const choice = registered.get(each) ?? (isBuiltIn(each) ? BUILT_IN[metaOf(each)!.className] : undefined);
    if (choice) return typeof choice === 'function' ? choice(widget, value) : choice;
  }
  return undefined;
}
