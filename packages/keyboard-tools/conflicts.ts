import { describeObject } from '../core/meta.js';
import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { isReserved } from '../dispatch/keys/chord.js';
import { QKeySequence } from '../dispatch/keys/key-sequence.js';
import { SequencePolicy, sequences } from '../dispatch/shortcuts/shortcut-map.js';
import { isWidget, isWithin, windowOf } from '../dispatch/state/widget-tree.js';
import { isToolOf } from '../dispatch/state/window-state.js';
import { hasCustomState } from '../kernel/element/host.js';
import type { QWidget } from '../kernel/widget.js';
import { anchorsOf, bindingsUnder, checkRoot, labelOf, lineage, menuMnemonics, widgetsUnder } from './survey.js';

export interface KeyConflict {
  kind: 'ambiguous' | 'prefix' | 'reserved';
  /** Portable text. For a prefix, the longer sequence that cannot be reached. */
  keys: string;
  /** For a prefix, the owner of the shorter sequence and then that of the longer. */
  owners: QObject[];
  message: string;
}

/** An owner's wish for a sequence. */
export interface Claim {
  owner: QObject;
  keys: QKeySequence;
  context: Qt.ShortcutContext;
}

/** Whether it is a page of a stack or a tab widget. */
function isPage(widget: QWidget | undefined): boolean {
  return !!widget && hasCustomState(widget, 'stacked');
}

function widgetLine(element: Element): QWidget[] {
  return lineage(element).filter(isWidget);
}

/** Two pages of one stack are never shown together. */
function areOnRivalPages(a: Element, b: Element): boolean {
  const [ours, theirs] = [widgetLine(a), widgetLine(b)];
  const branch = (line: QWidget[], other: QWidget[]): QWidget | undefined =>
    line.findLast((each) => !other.includes(each));
  const [first, second] = [branch(ours, theirs), branch(theirs, ours)];
  return isPage(first) && isPage(second) && first!.parentWidget() === second!.parentWidget();
}

/** Whether there is a place for the focus at which both claims hold. */
export function overlap(first: Claim, second: Claim): boolean {
  const { ApplicationShortcut, WindowShortcut, WidgetWithChildrenShortcut } = Qt.ShortcutContext;
  const contexts = [first.context, second.context];
  const [ours, theirs] = [anchorsOf(first.owner), anchorsOf(second.owner)];
  if (!ours.length || !theirs.length) return contexts.includes(ApplicationShortcut);
  const meet = (a: Element, b: Element): boolean => {
    if (areOnRivalPages(a, b)) return false;
    if (contexts.includes(ApplicationShortcut)) return true;
    if (first.context === WindowShortcut && isToolOf(windowOf(b), windowOf(a))) return true;
    if (second.context === WindowShortcut && isToolOf(windowOf(a), windowOf(b))) return true;
    if (windowOf(a) !== windowOf(b)) return false;
    if (contexts.includes(WindowShortcut) || a === b) return true;
    return (
      (first.context === WidgetWithChildrenShortcut && isWithin(b, a)) ||
      (second.context === WidgetWithChildrenShortcut && isWithin(a, b))
    );
  };
  return ours.some((a) => theirs.some((b) => meet(a, b)));
}

/** Whether the element is neither disabled nor hidden, other than as a window or as a page that is not current. */
function isAvailable(element: Element): boolean {
  return widgetLine(element).every(
    (widget) => widget.enabled && (!widget.hidden || widget.isWindow() || isPage(widget)),
  );
}

export function claimsUnder(root: Element, includeDisabled: boolean): Claim[] {
  return bindingsUnder(root)
    .filter(
      ({ enabled, owner }) =>
        includeDisabled || (enabled && (anchorsOf(owner).some(isAvailable) || !anchorsOf(owner).length)),
    )
    .flatMap(({ owner, keys, context }) => keys.map((each) => ({ owner, keys: each, context })));
}

function conflict(kind: KeyConflict['kind'], keys: unknown, owners: QObject[]): KeyConflict {
  const names = owners.map((owner) =>
    owner.objectName ? describeObject(owner) : `${describeObject(owner)} (${labelOf(owner)})`,
  );
  const problem = {
    ambiguous: `is shared by ${names.join(' and ')}`,
    prefix: `of ${names[1]} cannot be reached, because ${names[0]} takes its start`,
    reserved: `of ${names[0]} is kept by the browser`,
  };
  return { kind, keys: `${keys}`, owners, message: `${keys} ${problem[kind]}` };
}

/** The sets of claims that overlap, each as large as it gets. */
function rivalries(claims: Claim[]): Claim[][] {
  let groups: Claim[][] = [];
  for (const claim of claims) {
    const touched = groups.filter((group) =>
      group.some((other) => other.owner !== claim.owner && overlap(claim, other)),
    );
    groups = [...groups.filter((group) => !touched.includes(group)), [...touched.flat(), claim]];
  }
  return groups.filter((group) => group.length > 1);
}

function groupByKeys<T>(items: T[], keysOf: (item: T) => QKeySequence): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) if (!groups.get(`${keysOf(item)}`)?.push(item)) groups.set(`${keysOf(item)}`, [item]);
  return groups;
}

export function conflictsAmong(claims: Claim[]): KeyConflict[] {
  const found: KeyConflict[] = [];
  const byKeys = groupByKeys(claims, (claim) => claim.keys);
  for (const [keys, same] of byKeys) {
    for (const rivals of rivalries(same))
      found.push(conflict('ambiguous', keys, [...new Set(rivals.map(({ owner }) => owner))]));
  }
  const isKept = ({ keys }: Claim): boolean => isReserved(keys);
  const withWayIn = new Set(claims.filter((claim) => !isKept(claim)).map(({ owner }) => owner));
  for (const claim of claims) {
    if (!withWayIn.has(claim.owner)) found.push(conflict('reserved', claim.keys, [claim.owner]));
    const chords = sequences.policy === SequencePolicy.ActivateAtOnce ? [...claim.keys] : [];
    while (chords.pop() && chords.length) {
      for (const shorter of byKeys.get(`${new QKeySequence(...(chords as [number, number]))}`) ?? []) {
        if (overlap(shorter, claim)) found.push(conflict('prefix', claim.keys, [shorter.owner, claim.owner]));
      }
    }
  }
  return found;
}

/**
 * The keys under a widget or element that do not work as their owners expect. An empty list makes a good assertion.
 * What is disabled or hidden counts only with `includeDisabled`.
 */
export function findConflicts(root: Element = document.body, { includeDisabled = false } = {}): KeyConflict[] {
  checkRoot(root, 'findConflicts()');
  const inMenus = widgetsUnder(root).flatMap((menu) => {
    const items = menuMnemonics(menu).filter(([, action]) => includeDisabled || action.enabled);
    const shared = [...groupByKeys(items, ([keys]) => keys)].filter(([, same]) => same.length > 1);
    return shared.map(([keys, same]) =>
      conflict(
        'ambiguous',
        keys,
        same.map(([, action]) => action),
      ),
    );
  });
  return [...conflictsAmong(claimsUnder(root, includeDisabled)), ...inMenus];
}
