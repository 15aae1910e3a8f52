// Records the way of each key.
import { loop } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import type { QEvent } from '../core/event.js';
import type { QObject } from '../core/object.js';
import { setKeyObserver, startDispatcher } from '../dispatch/dispatcher.js';
import { QKeyEvent } from '../dispatch/events/key-event.js';
import { QShortcutEvent } from '../dispatch/events/shortcut-event.js';
import { ToolkitFilter } from '../dispatch/events/toolkit-filter.js';
import { isModifierKey } from '../dispatch/keys/chord.js';
import { QKeySequence } from '../dispatch/keys/key-sequence.js';
import type { Stroke } from '../dispatch/keys/key-translation.js';
import { isHiddenByPage } from '../dispatch/shortcuts/shortcut-context.js';
import { isActive, isSequencePending, sequences } from '../dispatch/shortcuts/shortcut-map.js';
import type { ChordNode, ShortcutBinding } from '../dispatch/shortcuts/shortcut-registry.js';
import { widgetAt } from '../dispatch/state/widget-tree.js';
import { isBlockedByModal } from '../dispatch/state/window-state.js';
import { report, wrong } from '../util/errors.js';
import { anchorsOf } from './survey.js';

/** Why a shortcut that matches a key did or did not fire. */
export type ShortcutOutcome =
  | 'activated'
  | 'ambiguous'
  | 'pending'
  | 'overridden'
  | 'passed-over'
  | 'disabled'
  | 'hidden'
  | 'out-of-context'
  | 'blocked';

export interface KeyTrace {
  browserEvent: KeyboardEvent;
  /** The key as Qt has it, in portable text. */
  keys: string;
  /** What it may match, in ranks. A later rank counts only where the earlier ones are unbound. */
  candidates: string[][];
  /** The chords that were pending before it. */
  pending: string;
  /** The widget, event filter or native editor that took the key from the shortcuts. */
  overriddenBy: QObject | Element | null;
  /** The shortcuts that the key completes or starts. */
  shortcuts: { keys: string; owner: QObject; outcome: ShortcutOutcome }[];
  /** In order. A visit with a `filter` is that filter's look at the event on its way to `receiver`. */
  visits: {
    event: 'ShortcutOverride' | 'Shortcut' | 'KeyPress';
    receiver: QObject;
    filter: QObject | null;
    accepted: boolean;
  }[];
  defaultPrevented: boolean;
}

const VISITED: Record<number, KeyTrace['visits'][number]['event']> = {
  [EventType.ShortcutOverride]: 'ShortcutOverride',
  [EventType.Shortcut]: 'Shortcut',
  [EventType.KeyPress]: 'KeyPress',
};

const listeners = new Set<(trace: KeyTrace) => void>();
let current: { trace: KeyTrace; unsettled: Map<number, KeyTrace['shortcuts']>; starts: Set<object> } | undefined;

const textOf = (...chords: number[]): string => `${new QKeySequence(...(chords as [number, number]))}`;

function whyInactive(binding: ShortcutBinding): ShortcutOutcome {
  const anchors = anchorsOf(binding.owner);
  const all = (test: (anchor: Element) => unknown): boolean => anchors.length > 0 && anchors.every(test);
  if (!binding.enabled || all((anchor) => widgetAt(anchor)?.enabled === false)) return 'disabled';
  if (all((anchor) => !anchor.isConnected || widgetAt(anchor)?.visible === false || isHiddenByPage(anchor)))
    return 'hidden';
  return all((anchor) => isBlockedByModal(anchor)) ? 'blocked' : 'out-of-context';
}

function begin({ native, key, modifiers, candidates }: Stroke): void {
  finish();
  if (isModifierKey(key)) return;
  const trace: KeyTrace = {
    browserEvent: native,
    keys: textOf(key | modifiers),
    candidates: candidates.map((rank) => rank.map((chord) => textOf(chord))),
    pending: textOf(...sequences.typed),
    overriddenBy: null,
    shortcuts: [],
    visits: [],
    defaultPrevented: false,
  };
  const { unsettled, starts } = (current = {
    trace,
    unsettled: new Map<number, KeyTrace['shortcuts']>(),
    starts: new Set<object>(),
  });
  const note = (node: ChordNode, isLonger: boolean): void => {
    for (const binding of node.bindings.flatMap((ref) => ref.deref() ?? [])) {
      const outcome = isActive(binding) ? 'passed-over' : whyInactive(binding);
      const entry = { keys: `${node.sequence}`, owner: (binding as ShortcutBinding).owner, outcome } as const;
      trace.shortcuts.push(entry);
      if (outcome === 'passed-over') unsettled.set(binding.id, [...(unsettled.get(binding.id) ?? []), entry]);
      if (isLonger) starts.add(entry);
    }
    node.next?.forEach((next) => note(next, true));
  };
  for (const from of sequences.nodes) {
    for (const node of new Set(candidates.flat().flatMap((chord) => from.next?.get(chord) ?? []))) note(node, false);
  }
  queueMicrotask(finish);
}

function watch(event: QEvent, receiver: QObject, handled: boolean, filter?: QObject): void {
  const name = VISITED[event.type()];
  if (!current || !name || (event instanceof QKeyEvent && event.nativeEvent() !== current.trace.browserEvent)) return;
  const { trace, unsettled, starts } = current;
  const accepted = name === 'ShortcutOverride' ? event.isAccepted() : handled && event.isAccepted();
  if (filter instanceof ToolkitFilter && !handled) return;
  if (receiver !== loop.application || filter)
    trace.visits.push({ event: name, receiver, filter: filter ?? null, accepted });
  if (name === 'ShortcutOverride' && accepted) trace.overriddenBy ??= filter ?? receiver;
  if (!(event instanceof QShortcutEvent) || filter) return;
  for (const entry of unsettled.get(event.shortcutId()) ?? []) {
    if (!starts.has(entry)) entry.outcome = event.isAmbiguous() ? 'ambiguous' : 'activated';
  }
}

function finish(): void {
  if (!current) return;
  const { trace, starts } = current;
  current = undefined;
  trace.defaultPrevented = trace.browserEvent.defaultPrevented;
  const wasAmbiguous = trace.shortcuts.some(({ outcome }) => outcome === 'ambiguous');
  for (const entry of trace.shortcuts.filter(({ outcome }) => outcome === 'passed-over')) {
    if (trace.overriddenBy) entry.outcome = 'overridden';
    else if (wasAmbiguous && !starts.has(entry)) entry.outcome = 'ambiguous';
    else if (isSequencePending()) entry.outcome = 'pending';
  }
  for (const listener of [...listeners]) {
    try {
      listener(trace);
    } catch (error) {
      report(error);
    }
  }
}

function overrideAnswered(isOverridden: boolean, target: Element): void {
  if (current) current.trace.overriddenBy = isOverridden ? (current.trace.overriddenBy ?? target) : null;
}

/** Calls `listener` with the way of each key from now on, modifier keys aside. Returns the function that stops it. */
export function traceKeys(listener: (trace: KeyTrace) => void): () => void {
  if (typeof listener !== 'function') wrong('a function', listener, 'traceKeys()');
  startDispatcher();
  setKeyObserver({ pressed: begin, overrideAnswered });
  loop.watch = watch;
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size) return;
    setKeyObserver(undefined);
    loop.watch = current = undefined;
  };
}
