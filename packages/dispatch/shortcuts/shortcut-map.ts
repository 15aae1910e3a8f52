// Matches keys against the bound sequences, and remembers one that is under way.
import { send } from '../../core/event-loop.js';
import { describeObject } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import { Signal } from '../../core/signal.js';
import { warnOnce } from '../../util/errors.js';
import { QShortcutEvent } from '../events/shortcut-event.js';
import { CTRL, isModifierKey, KEY_BITS } from '../keys/chord.js';
import { isTabKey } from '../state/key-state.js';
import { type ChordNode, root, type ShortcutBinding } from './shortcut-registry.js';

/** What happens when a complete sequence also starts a longer one. */
export const SequencePolicy = {
  /** It is activated, and the longer one cannot be reached. This is what Qt does. */
  ActivateAtOnce: 0,
  /** It is activated ambiguously, and the longer one can still be finished. This is what Qt's manual says. */
  ActivateAmbiguously: 1,
  /** It is activated after `sequenceTimeout`, or before a key that does not go on with the longer one. */
  WaitForNextKey: 2,
} as const;

/** The chords that one key may stand for, in ranks. A later rank counts only where the earlier ones are unbound. */
export type Candidates = readonly (readonly number[])[];

const state = {
  policy: SequencePolicy.ActivateAtOnce as number,
  timeout: 1000,
  /** The chords typed so far, and where they lead. */
  typed: [] as readonly number[],
  nodes: [root] as readonly ChordNode[],
};

export const sequences: Readonly<typeof state> = state;
export const sequenceChanged = new Signal();

export function configureSequences(policy: number, timeout: number): void {
  Object.assign(state, { policy, timeout });
}

interface Match {
  binding: ShortcutBinding;
  node: ChordNode;
}

/** Set while the pending chords are a complete sequence too: what is left to do for it, if anything. */
let complete: { finish?: () => void; timer?: ReturnType<typeof setTimeout> } | undefined;
let lastNode: ChordNode | undefined;
let turn = 0;

export function isSequencePending(): boolean {
  return sequences.typed.length > 0;
}

function setPending(typed: number[], nodes: ChordNode[]): void {
  clearTimeout(complete?.timer);
  complete = undefined;
  Object.assign(state, { typed, nodes });
  sequenceChanged.emit();
}

export function dropSequence(): void {
  if (isSequencePending()) setPending([], [root]);
}

function finishSequence(): void {
  const finish = complete?.finish;
  dropSequence();
  finish?.();
}

export function isActive(binding: ShortcutBinding | undefined): binding is ShortcutBinding {
  return !!binding?.enabled && binding.isReachable(binding.context);
}

function isReachable(binding: ShortcutBinding | undefined): binding is ShortcutBinding {
  return !!binding?.isReachable(binding.context);
}

function leadsOn(node: ChordNode, counts = isActive): boolean {
  for (const child of node.next?.values() ?? []) {
    if (child.bindings.some((ref) => counts(ref.deref())) || leadsOn(child, counts)) return true;
  }
  return false;
}

/** The first rank of candidates that completes or continues a shortcut that counts. */
function lookUp(
  candidates: Candidates,
  counts = isActive,
): { chord: number; nodes: ChordNode[]; matches: Match[] } | undefined {
  for (const rank of candidates) {
    const nodes: ChordNode[] = [];
    const matches: Match[] = [];
    for (const from of sequences.nodes) {
      for (const chord of rank) {
        const node = from.next?.get(chord);
        if (!node) continue;
        nodes.push(node);
        for (const ref of node.bindings) {
          const binding = ref.deref();
          if (counts(binding) && !matches.some((each) => each.binding === binding)) matches.push({ binding, node });
        }
      }
    }
    if (matches.length || nodes.some((node) => leadsOn(node, counts))) return { chord: rank[0], nodes, matches };
  }
  return undefined;
}

/** Whether the key would fire or start a shortcut. */
export function hasActiveShortcut(candidates: Candidates): boolean {
  return !!lookUp(candidates);
}

/**
 * Whether a shortcut in context has the key, even a disabled one. The browser is then not to reload or save the page
 * in its place. Tab and Copy stay the browser's, so that the focus can leave and the page's text can be copied.
 */
export function isKeptFromBrowser(candidates: Candidates): boolean {
  const chord = candidates[0][0];
  return !!lookUp(candidates, isReachable) && !isTabKey(chord & KEY_BITS) && chord !== (CTRL | Qt.Key.Key_C);
}

/** Activates one owner. Several take turns. */
function activate(matches: Match[], isRepeat: boolean, ambiguous = matches.length > 1): void {
  if (lastNode !== matches[0].node) turn = 0;
  lastNode = matches[0].node;
  const { binding, node } = matches[turn] ?? matches.at(-1);
  turn = turn + 1 < matches.length ? turn + 1 : 0;
  if (isRepeat && !binding.autoRepeat) return;
  if (ambiguous && !matches.some((each) => each.binding.hearsAmbiguity())) {
    const owners = matches.map(({ binding: { owner } }) =>
      [owner, owner.parent() ?? []].flat().map(describeObject).join(' in '),
    );
    warnOnce(`${node.sequence} is ambiguous. Change the key or context of ${owners.join('; ')}.`);
  }
  send(binding.owner, new QShortcutEvent(node.sequence!, binding.id, ambiguous));
}

/**
 * Ends a pending sequence that was complete in itself, if this key does not go on with it.
 * The key is then a new one, and so is asked about with ShortcutOverride.
 */
export function finishSequenceBefore(candidates: Candidates): void {
  if (complete && !isModifierKey(candidates[0][0] & KEY_BITS) && !lookUp(candidates)) finishSequence();
}

/** Returns whether the key belongs to the shortcuts, and so is not for any widget. */
export function matchShortcut(candidates: Candidates, isRepeat: boolean): boolean {
  const wasPending = isSequencePending();
  if (isModifierKey(candidates[0][0] & KEY_BITS)) return wasPending;
  const found = lookUp(candidates);
  if (!found) {
    if (!wasPending) return false;
    // The key that breaks a sequence is swallowed, unless it completes one that is only disabled.
    const refs = sequences.nodes.flatMap((from) =>
      candidates.flat().flatMap((chord) => from.next?.get(chord)?.bindings ?? []),
    );
    dropSequence();
    return !refs.some((ref) => isReachable(ref.deref()));
  }

  const { chord, nodes, matches } = found;
  if (matches.length && !(sequences.policy && nodes.some((node) => leadsOn(node)))) {
    dropSequence();
    activate(matches, isRepeat);
    return true;
  }
  setPending([...sequences.typed, chord], nodes);
  if (matches.length && sequences.policy === SequencePolicy.ActivateAmbiguously) {
    complete = {};
    activate(matches, isRepeat, true);
  } else if (matches.length) {
    const finish = (): void => {
      const remaining = matches.filter((each) => isActive(each.binding));
      if (remaining.length) activate(remaining, isRepeat);
    };
    complete = { finish, timer: setTimeout(finishSequence, sequences.timeout) };
  }
  return true;
}
