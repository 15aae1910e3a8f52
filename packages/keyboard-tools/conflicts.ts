import type { QObject } from '../core/object.js';
import * as Qt from '../core/qt.js';
import { QKeySequence } from '../dispatch/keys/key-sequence.js';
import { isReserved } from '../dispatch/keys/reserved-keys.js';
import { SequencePolicy, sequences } from '../dispatch/shortcuts/shortcut-map.js';
import { isWidget, isWithin, windowOf } from '../dispatch/state/widget-tree.js';
import { isToolOf } from '../dispatch/state/window-state.js';
import { hasCustomState } from '../kernel/element/host.js';
import type { QWidget } from '../kernel/widget.js';
import { isChosenByUser } from './keymap.js';
import { isEditChord, isUsualEditCommand, takesFirst } from './overrides.js';
import {
  anchorsOf,
  bindingsUnder,
  checkRoot,
  labelOf,
  lineage,
  menuMnemonics,
  widgetsUnder,
  windowTitleOf,
} from './survey.js';

export interface KeyConflict {
  kind: 'ambiguous' | 'prefix' | 'reserved' | 'overridden';
  /** Portable text. For a prefix, the longer sequence that cannot be reached. */
  keys: string;
  /** For a prefix, the owner of the shorter sequence and then that of the longer. For an overridden key, its owner and then the widgets. */
  owners: QObject[];
  message: string;
}

/** An owner's wish for a sequence. */
export interface Claim {
  owner: QObject;
  keys: QKeySequence;
  context: Qt.ShortcutContext;
  /** Whether the keys are the user's choice rather than the program's. */
  isChosen?: boolean;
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
    .flatMap(({ owner, keys, context }) =>
      keys.map((each) => ({ owner, keys: each, context, isChosen: isChosenByUser(owner, each) })),
    );
}

function conflict(kind: KeyConflict['kind'], keys: unknown, owners: QObject[]): KeyConflict {
  const names = owners.map((owner) => {
    const title = windowTitleOf(owner);
    return `“${labelOf(owner)}”${title && ` in “${title}”`}`;
  });
  const problem = {
    ambiguous: `is shared by ${names.join(' and ')}`,
    prefix: `of ${names[1]} cannot be reached, because ${names[0]} takes its start`,
    reserved: `of ${names[0]} is kept by the browser`,
    overridden: `of ${names[0]} does not work in ${names[1]}, which takes the key first`,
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
 * The claims whose key a widget under `root` takes first. A program may mean a key such as Home, Q or Ctrl+E to
 * work only outside its text fields. So that is a conflict only where the user chose it, or no other place is left.
 */
export function overriddenAmong(claims: Claim[], root: Element): KeyConflict[] {
  const widgets = widgetsUnder(root).filter(
    (widget) =>
      widget.focusPolicy & Qt.FocusPolicy.ClickFocus && isAvailable(widget) && !widget.inherits('QKeySequenceEdit'),
  );
  return claims.flatMap((claim) => {
    const { owner, keys, isChosen } = claim;
    if (isUsualEditCommand(owner, keys)) return [];
    const isPlace = (widget: QWidget): boolean =>
      overlap(claim, { owner: widget, keys, context: Qt.ShortcutContext.WidgetShortcut });
    const takers = widgets.filter((widget) => takesFirst(widget, keys.at(0)) && isPlace(widget));
    if (!takers.length) return [];
    const isMeant = !isChosen && !isEditChord(keys.at(0)) && widgets.filter(isPlace).length > takers.length;
    return isMeant ? [] : [conflict('overridden', keys, [owner, ...takers])];
  });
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
  const claims = claimsUnder(root, includeDisabled);
  return [...conflictsAmong(claims), ...overriddenAmong(claims, root), ...inMenus];
}
