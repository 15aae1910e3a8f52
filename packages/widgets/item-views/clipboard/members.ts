// What every view has of `rangeClipboard`. The rest loads when that is switched on, well before anybody copies.
import { bool, signal } from '../../../core/members.js';
import { pasteByEvent, pasteByKey } from '../../../dispatch/clipboard.js';
import type { KeyBinding } from '../../../dispatch/keys/key-table.js';
import { StandardKey } from '../../../dispatch/keys/standard-keys.js';
import { focusWidget } from '../../../dispatch/state/focus-state.js';
import type { QModelIndex } from '../../../models/model-index.js';
import { matchesSelector } from '../../../util/dom.js';
import { OnDemand } from '../../../util/on-demand.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { contextOf } from '../view-context.js';

/** A pasted value that was not stored. */
export interface RefusedCell {
  /** Where it was to go. It is invalid for a value that fell outside the view's rows or columns. */
  index: QModelIndex;
  text: string;
  cause: 'invalid' | 'read-only' | 'outside';
  /** The reason in the user's language. */
  reason: string;
}

export interface ClipboardRefusal {
  action: 'copy' | 'paste';
  /** What the user is told. */
  message: string;
  /** Empty where the whole range was refused for its size. */
  cells: RefusedCell[];
}

export const rangeModule = new OnDemand(() => import('./range-clipboard.js'));

export const clipboardMembers = {
  /** Whether a list, table or tree copies its selected range and pastes one, as a spreadsheet does. */
  rangeClipboard: bool(),
  /** Some or all of a range could not be copied or pasted. */
  clipboardRefused: signal<[refusal: ClipboardRefusal]>(),
};

const takesRanges = (view: QAbstractItemView): boolean =>
  view.rangeClipboard && 'geometry' in contextOf(view).surface && !contextOf(view).editors.isEditing;

export const clipboardKeys: KeyBinding<QAbstractItemView>[] = [
  {
    keys: StandardKey.Copy,
    description: 'Copy the selected cells',
    when: takesRanges,
    overrides: true,
    command: (view) => view.copyRange(),
  },
  {
    keys: StandardKey.Paste,
    description: 'Paste into the cells',
    when: takesRanges,
    overrides: true,
    command: (view, event) => pasteByKey(event, () => view.pasteRange()),
  },
];

/** Where nothing is editable, browsers send these events to the text selection or the body, and not to the focus. */
function onClipboardEvent(event: ClipboardEvent): void {
  const view = focusWidget() as QAbstractItemView | null;
  if (event.defaultPrevented || !view || !takesRanges(view)) return;
  if (!matchesSelector(contextOf(view).frame.field, ':focus')) return;
  if (event.type === 'paste') return pasteByEvent(event, () => view.pasteRange());
  event.preventDefault();
  rangeModule.need(({ copyRange }) => copyRange(view, event));
}

export function rangeClipboardChanged(this: QAbstractItemView): void {
  const listen = (): void => {
    for (const type of ['copy', 'paste'] as const) this.ownerDocument.addEventListener(type, onClipboardEvent);
  };
  listen();
  // The view may have gone to another document since.
  contextOf(this).frame.field.onfocus = listen;
  rangeModule.need(() => {});
}
