import type { QObject } from '../core/object.js';
import { register } from '../kernel/element/define.js';
import type { QWidget } from '../kernel/widget.js';
import { report, wrong } from '../util/errors.js';
import { type Child, type Class, declare, decorate, type Decorator, substitutes, withoutSuffix } from './declare.js';
import { checkLayout, checkPlacement, layOut, type LayoutOptions } from './layouts.js';
import { addClasses } from './make.js';
import { addModelMethods, type ModelOptions, ModelWidget, prepareModel, startModel } from './model-widget.js';
import { styleFromClass, type StyleSheetSource } from './style-sheet.js';

/** What `@widget` and `@window` have in common. */
export interface ElementOptions extends ModelOptions {
  /** The `objectName`. Otherwise it comes from the class's name. */
  name?: string;
  /** For style sheets, Qt's and the page's. */
  classes?: readonly string[];
  /** A tag under which HTML and `createElement()` can make it. */
  tag?: string;
  stylesheet?: StyleSheetSource;
}

export interface WidgetOptions extends ElementOptions, LayoutOptions {}

export const ELEMENT_OPTIONS = ['name', 'classes', 'tag', 'stylesheet', 'model', 'undo', 'undoMax', 'undoDebounceMs'];

interface ElementPlan<T> {
  className: string;
  suffix: string;
  prepare?(widget: T): void;
  check?(widget: T, children: Child[]): void;
  arrange(widget: T, children: Child[]): void;
}

/** `createElement()` forbids a constructor to add children, so an element that it makes gets them once it is connected. */
function whenConnected(widget: QWidget, finish: () => void): void {
  const controller = {
    hostConnected(): void {
      widget.removeController(controller);
      try {
        finish();
      } catch (error) {
        report(error);
      }
    },
  };
  widget.addController(controller);
}

export function declareElement<T extends QWidget>(
  type: Class<T>,
  options: ElementOptions,
  plan: ElementPlan<T>,
): Class<T> {
  const { className } = plan;
  const {
    name = withoutSuffix(className, plan.suffix),
    classes,
    tag,
    stylesheet,
    undoMax = 0,
    undoDebounceMs = 0,
  } = options;
  const keepsRecord =
    type.prototype instanceof ModelWidget || !!options.model || !!(options.undo ?? (undoMax || undoDebounceMs));
  if (!(undoMax >= 0 && undoDebounceMs >= 0)) wrong('undoMax and undoDebounceMs to be 0 or more', options);
  /** The class that the tag stands for, and whether it is `new` that is constructing one. */
  let Tagged: (new (...args: unknown[]) => QObject) | undefined = undefined;
  let byCode = false;

  const Declared = declare(type, {
    className,
    reserved: keepsRecord ? ModelWidget.prototype : undefined,
    prepare(widget) {
      widget.objectName = name;
      if (keepsRecord) prepareModel(widget, options);
      plan.prepare?.(widget);
    },
    start: (widget) => (keepsRecord ? startModel(widget, options) : undefined),
    check: plan.check,
    arrange(widget, children) {
      if (classes) addClasses(widget, classes);
      styleFromClass(widget, stylesheet);
      plan.arrange(widget, children);
    },
    schedule(widget, finish) {
      if (widget.constructor === Tagged && !byCode) whenConnected(widget, finish);
      else finish();
    },
  });
  if (keepsRecord) addModelMethods(Declared.prototype as object);
  if (tag === undefined || !globalThis.customElements) return Declared;

  // A constructor cannot tell `new` from `createElement()`, so the tag gets a subclass that `new` turns to.
  Tagged = Object.defineProperty(class extends (Declared as Class) {}, 'name', {
    value: className,
  }) as new () => QObject;
  substitutes.set(Declared, (args) => {
    const outer = byCode;
    byCode = true;
    try {
      return new Tagged!(...args);
    } finally {
      byCode = outer;
    }
  });
  register(tag, Tagged as never);
  return Declared;
}

function declareWidget(type: Class<QWidget>, options: WidgetOptions, className: string): Class {
  checkLayout(options);
  return declareElement(type, options, {
    className,
    suffix: 'Widget',
    check: (owner, children) => checkPlacement(owner, children, options),
    arrange(owner, children) {
      layOut(owner, children, options);
      // An action's shortcut works only once a widget has the action.
      for (const { object, field } of children)
        if (object.inherits('QAction') && field[0] !== '_') owner.addAction(object as never);
    },
  });
}

/** Makes a widget of a class's fields: it lays them out in order, binds and connects them, and calls `setup()`. */
export const widget = ((...args: unknown[]) => {
  const options = ['layout', 'margins', 'spacing', ...ELEMENT_OPTIONS];
  return decorate({ name: 'widget', base: 'QWidget', options, apply: declareWidget }, args);
}) as Decorator<QWidget, [options?: WidgetOptions]>;
