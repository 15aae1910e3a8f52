// The descriptions of all classes. They name classes and parts, and import none.
import { classNames } from '../../../core/meta.js';
import type { Description, Family } from '../description.js';
import { ITEM_STATES, POINTER_STATES } from '../states.js';
import { buttons } from './buttons.js';
import { fields } from './fields.js';
import { frames } from './frames.js';
import { ranges } from './ranges.js';
import { containers } from './containers.js';
import { mainWindow } from './main-window.js';
import { menus } from './menus.js';
import { scrolling } from './scrolling.js';
import { views } from './views.js';

const general: Family = {
  QWidget: {
    subControls: {
      item: { states: ITEM_STATES },
      section: { states: ITEM_STATES },
      tab: { states: ITEM_STATES },
      handle: { states: POINTER_STATES },
      'close-button': { states: POINTER_STATES },
    },
  },
  QDialog: { tintsParts: false },
};

const FAMILIES: Family[] = [general, buttons, fields, frames, ranges, scrolling, containers, menus, mainWindow, views];

const merged = new WeakMap<object, Description>();

function extend(base: Description, own: Description): Description {
  return {
    ...base,
    ...own,
    states: { ...base.states, ...own.states },
    subControls: { ...base.subControls, ...own.subControls },
    updated(widget, sheet) {
      base.updated?.(widget, sheet);
      own.updated?.(widget, sheet);
    },
    css: (look, sheet) => (base.css?.(look, sheet) ?? '') + (own.css?.(look, sheet) ?? ''),
  };
}

/** That of a widget's class, on top of those of its bases. */
export function descriptionOf(widget: object): Description {
  if (!merged.has(widget.constructor)) {
    const names = [...classNames(widget)].reverse();
    const all = names.flatMap((name) =>
      FAMILIES.flatMap((family) => (Object.hasOwn(family, name) ? family[name] : [])),
    );
    merged.set(widget.constructor, all.reduce(extend, {}));
  }
  return merged.get(widget.constructor)!;
}
