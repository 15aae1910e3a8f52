// What the browser and assistive technology are told about every widget.
import * as Qt from '../core/qt.js';
import { ALT, CTRL, KEY_BITS, META, SHIFT } from '../dispatch/keys/chord.js';
import type { QKeySequence } from '../dispatch/keys/key-sequence.js';
import { formatChord } from '../dispatch/keys/key-text.js';
import { isMac } from '../dispatch/keys/platform.js';
import { matchesSelector } from '../util/dom.js';
import { OnDemand } from '../util/on-demand.js';
import { internalsOf, setHostAttribute } from './element/host.js';
import { shownMessages } from './forms/touched.js';
import { stateOf } from './state.js';
import type { QWidget } from './widget.js';

const richText = new OnDemand(() => import('../util/rich-text.js'));

/** Gives a widget the name that it has while `accessibleName` is empty. `name` is asked at each render. */
export function setDefaultName(widget: QWidget, name: (() => string) | undefined): void {
  stateOf(widget).defaultName = name;
  widget.requestUpdate();
}

function plainToolTip(widget: QWidget): string | undefined {
  if (!/<|&lt;/.test(widget.toolTip)) return widget.toolTip;
  if (!richText.module) richText.use(() => widget.requestUpdate());
  return richText.module?.asPlainText(widget.toolTip);
}

/** Sets the tab index, the name and the description, on the widget or on the element that holds its focus. */
export function describeToBrowser(widget: QWidget): void {
  const { field, effectivelyEnabled, defaultName, anchorNode, focusPolicy, focusProxy } = stateOf(widget);
  const inTabOrder = effectivelyEnabled && focusPolicy & Qt.FocusPolicy.TabFocus && !focusProxy;
  const name = widget.accessibleName || (field && widget.ariaLabel) || defaultName?.() || '';
  const description = shownMessages.get(widget) || widget.accessibleDescription || plainToolTip(widget);
  if (field) {
    // Any write to the focused element's tabindex forces a layout.
    if (field.getAttribute('tabindex') !== (inTabOrder ? '0' : '-1')) field.tabIndex = inTabOrder ? 0 : -1;
    field.ariaLabel = name || null;
    field.ariaDescription = description || null;
    return;
  }
  // A negative tabindex takes the children out of the tab order too, so it lasts only while it is needed.
  const holdsFocus = widget.hasAttribute('tabindex') && matchesSelector(widget, ':focus');
  setHostAttribute(widget, 'tabindex', inTabOrder ? 0 : holdsFocus ? -1 : null);
  setHostAttribute(widget, 'aria-label', name || (anchorNode && widget.windowTitle));
  setHostAttribute(widget, 'aria-description', description);
  // Only what has a role may have a name. A class's own role is an attribute, which comes first.
  if (name) internalsOf(widget).role = 'group';
}

/** The value of `aria-keyshortcuts`, which has no way to write a sequence of several chords. */
export function ariaKeyShortcuts(sequences: readonly QKeySequence[]): string {
  const names: [number, string][] = [
    [isMac() ? META : CTRL, 'Control'],
    [isMac() ? CTRL : META, 'Meta'],
    [ALT, 'Alt'],
    [SHIFT, 'Shift'],
  ];
  const spell = (chord: number): string =>
    [...names.filter(([bit]) => chord & bit).map(([, name]) => name), formatChord(chord & KEY_BITS, false)].join('+');
  return sequences.flatMap((each) => (each.count() === 1 ? spell(each.at(0)) : [])).join(' ');
}
