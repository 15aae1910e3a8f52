// A widget's locale is an attribute, so that what lies inside it inherits the locale as it does a `lang`.
import { EventType } from '../../core/event-type.js';
import type { QLocale } from '../../core/locale/locale.js';
import { markChanged } from '../../core/meta.js';
import { childWidgets } from '../tree/children.js';
import { setHostAttribute } from '../element/host.js';
import { localeOf } from '../../util/element-locale.js';
import { optionalClasses } from '../../util/optional-classes.js';
import { notifyWidget } from '../tree/notify.js';
import type { QWidget } from '../widget.js';

export function widgetLocale(widget: QWidget): QLocale {
  const type = optionalClasses.QLocale;
  if (!type) throw new Error('QLocale is not in the bundle. Import it, and write: new QLocale(widget.locale)');
  return new type(localeOf(widget));
}

export function setWidgetLocale(widget: QWidget, tag: string): void {
  const announce = (each: QWidget): void => {
    notifyWidget(each, EventType.LocaleChange);
    markChanged(each);
    for (const child of childWidgets(each)) if (localeOf(child) === localeOf(each)) announce(child);
  };
  const before = localeOf(widget);
  setHostAttribute(widget, 'data-qt-locale', tag || null);
  if (localeOf(widget) !== before) announce(widget);
}
