// The editors and index widgets that are open in a view.
import { deliver, post } from '../../../core/event-loop.js';
import { EventType } from '../../../core/event-type.js';
import type { QEvent } from '../../../core/event.js';
import { QRect } from '../../../core/geometry.js';
import { markChanged } from '../../../core/meta.js';
import { QObject } from '../../../core/object.js';
import * as Qt from '../../../core/qt.js';
import { QKeyEvent } from '../../../dispatch/events/key-event.js';
import type { QWidget } from '../../../kernel/index.js';
import { deepestProxy, followInTabOrder } from '../../../kernel/interfaces/views.js';
import type { QAbstractProxyModel } from '../../../models/abstract-proxy-model.js';
import { SelectionFlag } from '../../../models/item-selection.js';
import { childOn } from '../../../models/model-change.js';
import { noIndex, type QModelIndex, snapshot } from '../../../models/model-index.js';
import { QPersistentModelIndex, release } from '../../../models/persistent-model-index.js';
import { textOf } from '../../../models/values.js';
import type { QDateTimeEdit } from '../../inputs/date-time-edit.js';
import type { QAbstractItemDelegate } from '../abstract-item-delegate.js';
import type { QAbstractItemView } from '../abstract-item-view.js';
import { CursorAction, EditTrigger, EndEditHint } from '../enums.js';
import { behaviorFlag } from '../input/selection-command.js';
import { placedOption } from '../item-sizes.js';
import type { Uses } from '../view-context.js';
import { editorChecks, holdsFocus, isAcceptable } from './editor-events.js';
import { editorSupport } from './editor-support.js';
import { followTrail, type Trail, trailOf } from './item-trail.js';

interface Open {
  widget: QWidget;
  index: QModelIndex;
  /** The item behind any proxies, which outlives a filter. */
  source: QModelIndex;
  /** An index widget has none. */
  delegate?: QAbstractItemDelegate;
  isPersistent: boolean;
  /** The editor's value when it last agreed with the model. */
  settled?: unknown;
  /** Whether a key has reached it since then. */
  isTouched?: boolean;
  /** Set during a reset. */
  trail?: Trail;
}

let lastId = 0;

function sourceOf(index: QModelIndex): QModelIndex {
  for (let proxy; (proxy = index.model() as Partial<QAbstractProxyModel> | null)?.mapToSource;)
    index = proxy.mapToSource(index);
  return new QPersistentModelIndex(index);
}

export class ItemEditors extends QObject {
  readonly #context: Uses<'frame' | 'surface'>;
  readonly #view: QAbstractItemView;
  readonly #open = new Map<QWidget, Open>();
  #committing: QWidget | undefined;
  /** The open ones by row and column, until they change or move. */
  #byPlace: Map<string, Open[]> | undefined;

  constructor(context: Uses<'frame' | 'surface'>) {
    super();
    this.#context = context;
    this.#view = context.view;
  }

  get isEditing(): boolean {
    for (const { isPersistent } of this.#open.values()) if (!isPersistent) return true;
    return false;
  }

  find(index: QModelIndex): QWidget | undefined {
    return this.#entry(index)?.widget;
  }

  /** Whether an editor stands in for the item's own content. */
  covers(index: QModelIndex): boolean {
    return !!this.#entry(index)?.delegate;
  }

  /** Opens an editor, or takes the one that is open, and gives it the focus and the keys. */
  edit(index: QModelIndex, keys: QKeyEvent[]): void {
    const editor = this.open(index, false);
    if (!editor) return;
    this.#view.scrollTo(index);
    this.place();
    editor.setFocus();
    // The focus selects one section, but what is typed is to replace the whole date.
    if (editor.inherits('QDateTimeEdit')) (editor as QDateTimeEdit).selectAll();
    for (const key of keys) {
      const copy = new QKeyEvent(EventType.KeyPress, key.key(), key.modifiers(), key.text());
      const target = deepestProxy(editor);
      if (!deliver(target, copy) || !copy.isAccepted()) deliver(this.#view, copy);
    }
  }

  open(index: QModelIndex, isPersistent: boolean): QWidget | null {
    const view = this.#view;
    const old = this.#entry(index);
    if (old) old.isPersistent ||= isPersistent;
    if (old || !index.isValid()) return old?.widget ?? null;
    const delegate = view.itemDelegateForIndex(index);
    const editor = delegate.createEditor(view.viewport(), placedOption(this.#context, index), index);
    if (!editor) return null;
    editor.installEventFilter(delegate);
    editor.accessibleName ||= textOf(index.model()!.headerData(index.column(), Qt.Orientation.Horizontal, 0));
    editor.classList.add('editor');
    this.#load(this.#add(editor, index, isPersistent, delegate));
    followInTabOrder(editor, view);
    (deepestProxy(editor) as { selectAll?(): void }).selectAll?.();
    return editor;
  }

  setWidget(index: QModelIndex, widget: QWidget | null): void {
    const old = this.#entry(index);
    if (old?.widget === widget) return;
    if (old) this.#drop(old);
    if (widget) this.#add(widget, index, true);
  }

  closePersistent(index: QModelIndex): void {
    const entry = this.#entry(index);
    if (entry) this.#drop(entry);
  }

  commit(editor: QWidget): void {
    const entry = this.#open.get(editor);
    const index = entry?.index.isValid() ? entry.index : entry?.source;
    if (!entry?.delegate || !index?.isValid() || this.#committing) return;
    this.#committing = editor;
    try {
      entry.delegate.setModelData(editor, index.model()!, snapshot(index));
      this.#settle(entry);
    } finally {
      this.#committing = undefined;
    }
  }

  close(editor: QWidget, hint: EndEditHint): void {
    const view = this.#view;
    const entry = this.#open.get(editor);
    // The model's answer to a commit may have closed it already.
    if (entry && !entry.isPersistent) this.#drop(entry);
    else if (entry && editor.hasFocus()) {
      if (hint === EndEditHint.RevertModelCache) this.#load(entry);
      editor.removeEventFilter(entry.delegate!);
      view.setFocus();
      editor.installEventFilter(entry.delegate!);
    } else if (!entry && editor.parentWidget() !== view.viewport()) return;
    if (hint === EndEditHint.SubmitModelCache) view.model()?.submit();
    else if (hint === EndEditHint.RevertModelCache) view.model()?.revert();
    else if (hint) {
      const index = view.moveCursor(
        hint === EndEditHint.EditNextItem ? CursorAction.MoveNext : CursorAction.MovePrevious,
        0,
      );
      if (!index.isValid()) return;
      const command = view.selectionMode ? SelectionFlag.ClearAndSelect | behaviorFlag(view) : SelectionFlag.NoUpdate;
      view.selectionModel()!.setCurrentIndex(index, command);
      if (!(view.editTriggers & EditTrigger.CurrentChanged)) view.edit(view.currentIndex());
    }
  }

  /** The current item has moved on from `previous`. */
  leave(previous: QModelIndex, current: QModelIndex): void {
    const entry = this.#entry(previous.model()?.buddy(previous) ?? noIndex);
    if (!entry || entry.isPersistent) return;
    if (isAcceptable(entry.widget)) this.#view.commitData(entry.widget);
    else if (editorChecks.has(entry.widget)) return post(() => entry.widget.setFocus(), entry.widget);
    this.#view.closeEditor(
      entry.widget,
      current.row() === previous.row() ? EndEditHint.NoHint : EndEditHint.SubmitModelCache,
    );
  }

  /** Editors take new data, unless that would replace what the user has typed. */
  dataChanged(topLeft: QModelIndex, bottomRight: QModelIndex): void {
    for (const entry of this.#open.values()) {
      const { index } = entry;
      const inRows = index.row() >= topLeft.row() && index.row() <= bottomRight.row();
      const inside = inRows && index.column() >= topLeft.column() && index.column() <= bottomRight.column();
      if (!inside || !entry.delegate || entry.widget === this.#committing || this.#isEdited(entry)) continue;
      if (index.parent().equals(topLeft.parent())) this.#load(entry);
    }
  }

  /** Any item may have new data. */
  reload(): void {
    for (const { index } of this.#open.values()) if (index.isValid()) this.dataChanged(index, index);
  }

  /** Closes some editors, and stores what was typed into them. */
  finish(isAffected: (index: QModelIndex) => boolean): void {
    for (const entry of [...this.#open.values()])
      if (entry.index.isValid() && isAffected(entry.index)) this.#rescue(entry);
  }

  /** Rows that leave a proxy live on in its source, so they get what was typed. */
  removing(parent: QModelIndex, first: number, last: number, axis: 'row' | 'column'): void {
    for (const entry of [...this.#open.values()]) {
      const at = childOn(entry.index, parent)[axis]();
      if (at >= first && at <= last) this.#rescue(entry);
    }
  }

  /** Notes which item is being typed into, to find it again in the new data. */
  resetting(): void {
    for (const entry of this.#open.values()) {
      if (!entry.isPersistent && this.#isEdited(entry)) entry.trail = trailOf(entry.index);
    }
  }

  /** Closes every editor, but for one whose item is still there. */
  reset(): void {
    const view = this.#view;
    for (const entry of [...this.#open.values()]) {
      const index = entry.trail ? followTrail(view.model()!, entry.trail) : noIndex;
      entry.trail = this.#byPlace = undefined;
      if (!index.isValid()) this.#rescue(entry);
      else {
        Object.assign(entry, { index: new QPersistentModelIndex(index), source: sourceOf(index) });
        // The selection model has yet to hear of the reset.
        post(() => entry.index.isValid() && view.setCurrentIndex(snapshot(entry.index)), view);
      }
    }
  }

  /** Says that indexes may have moved. */
  moved(): void {
    this.#byPlace = undefined;
  }

  /** Puts each widget over its item. One that is out of view stays in the DOM, unseen, and keeps its text and focus. */
  place(): void {
    const view = this.#view;
    const height = this.#context.frame.size[1];
    for (const entry of [...this.#open.values()]) {
      const { widget, delegate, index } = entry;
      if (!index.isValid()) {
        if (!entry.trail) post(() => this.#rescue(entry), view);
        continue;
      }
      const option = placedOption(this.#context, index);
      const isAway = option.rect.isEmpty() || option.rect.bottom() < 0 || option.rect.top() >= height;
      widget.classList.toggle('away', isAway);
      widget.style.clipPath = this.#context.surface.clipOf?.(index) ?? '';
      if (isAway) option.rect = new QRect(0, 0, option.rect.width(), option.rect.height());
      if (delegate) delegate.updateEditorGeometry(widget, option, snapshot(index));
      else widget.setGeometry(option.rect);
    }
  }

  override eventFilter(watched: QObject, event: QEvent): boolean {
    const entry = this.#open.get(watched as QWidget);
    const view = this.#view;
    if (!entry) return false;
    if (event.type() === EventType.KeyPress) entry.isTouched = true;
    if (event.type() === EventType.FocusIn && !entry.index.equals(view.currentIndex()))
      view.setCurrentIndex(snapshot(entry.index));
    const isCovered = entry.widget.classList.contains('away') || entry.widget.style.clipPath;
    if (event.type() === EventType.KeyPress && isCovered) view.scrollTo(entry.index);
    return false;
  }

  #entry(index: QModelIndex): Open | undefined {
    const keyOf = (each: QModelIndex): string => `${each.row()} ${each.column()}`;
    if (!this.#open.size || !index.isValid()) return undefined;
    this.#byPlace ??= Map.groupBy(this.#open.values(), (each) => keyOf(each.index));
    return this.#byPlace.get(keyOf(index))?.find((each) => each.index.equals(index));
  }

  #add(widget: QWidget, index: QModelIndex, isPersistent: boolean, delegate?: QAbstractItemDelegate): Open {
    const entry = { widget, index: new QPersistentModelIndex(index), source: sourceOf(index), isPersistent, delegate };
    this.#open.set(widget, entry);
    widget.setParent(this.#view.viewport());
    widget.id ||= `qt-editor-${++lastId}`;
    widget.installEventFilter(this);
    widget.destroyed.connect(this, () => this.#forget(widget));
    widget.show();
    this.moved();
    markChanged(this.#view);
    return entry;
  }

  /** Closes an editor whose item has left the view, and stores what was typed if the item still exists. */
  #rescue(entry: Open): void {
    if (this.#isEdited(entry) && isAcceptable(entry.widget)) this.commit(entry.widget);
    this.#drop(entry);
  }

  #forget(widget: QWidget): void {
    this.#open.delete(widget);
    this.moved();
    markChanged(this.#view);
  }

  #drop({ widget, delegate, index }: Open): void {
    if (!this.#open.has(widget)) return;
    this.#forget(widget);
    if (delegate) widget.removeEventFilter(delegate);
    if (holdsFocus(widget)) this.#view.setFocus();
    widget.hide();
    if (delegate) delegate.destroyEditor(widget, snapshot(index));
    else widget.deleteLater();
    release(index);
  }

  #valueOf({ widget }: Open): unknown {
    return editorSupport()?.peek(widget);
  }

  #load(entry: Open): void {
    entry.delegate!.setEditorData(entry.widget, snapshot(entry.index));
    this.#settle(entry);
  }

  #settle(entry: Open): void {
    entry.settled = this.#valueOf(entry);
    entry.isTouched = false;
  }

  /** An editor whose value cannot be read counts as edited while it has the focus. */
  #isEdited(entry: Open): boolean {
    if (!entry.delegate) return false;
    const value = this.#valueOf(entry);
    return value === undefined
      ? holdsFocus(entry.widget)
      : !!entry.isTouched || textOf(value) !== textOf(entry.settled);
  }
}
