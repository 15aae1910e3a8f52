import { bool, int, oneOf, readOnly, signal, text } from '../../core/members.js';
import * as Qt from '../../core/qt.js';
import type { QFont } from '../../paint/font.js';
import { icon } from '../../theme/icon.js';
import type { QKeySequence } from '../keys/key-sequence.js';
import type { QScreen } from '../screen.js';
import { SequencePolicy, sequences } from '../shortcuts/shortcut-map.js';
import type { Widget } from '../state/widget-tree.js';

/** The properties that Qt reads and sets through static functions. */
export const staticMembers = {
  applicationName: text(),
  applicationVersion: text(),
  /** It ends the titles of floating windows. Until it is set, reading it gives `applicationName`. */
  applicationDisplayName: text(),
  /** With `applicationName`, it says whose settings `new QSettings()` opens. */
  organizationName: text(),
  /** Stands in for an empty `organizationName`. */
  organizationDomain: text(),
  /** The icon of the floating windows that have none of their own. */
  windowIcon: icon(),
  /** The `dir` of the page. */
  layoutDirection: oneOf(Qt.LayoutDirection, Qt.LayoutDirection.LayoutDirectionAuto),
  /** Whether `lastWindowClosed` ends `exec()`. */
  quitOnLastWindowClosed: bool(true),
  primaryScreen: readOnly<QScreen>(),
};

export const members = {
  ...staticMembers,
  /** A Qt style sheet for every widget. */
  styleSheet: text(),
  /** What happens when a complete sequence also starts a longer one. */
  sequencePolicy: oneOf(SequencePolicy, SequencePolicy.ActivateAtOnce),
  /** How many milliseconds `WaitForNextKey` waits. */
  sequenceTimeout: int(sequences.timeout),
  /** The chords typed so far of a sequence that is not complete yet. */
  pendingSequence: readOnly<QKeySequence>(),
  /** Emitted as a sequence starts and grows, and with an empty one as it ends. */
  pendingSequenceChanged: signal<[sequence: QKeySequence]>(),
  /** Emitted when the last floating window without a parent has been closed. */
  lastWindowClosed: signal(),
  /** Emitted just before `exec()` resolves. */
  aboutToQuit: signal(),
  focusChanged: signal<[old: Widget | null, now: Widget | null]>(),
  applicationNameChanged: signal(),
  applicationVersionChanged: signal(),
  applicationDisplayNameChanged: signal(),
  organizationNameChanged: signal(),
  organizationDomainChanged: signal(),
  applicationStateChanged: signal<[state: Qt.ApplicationState]>(),
  layoutDirectionChanged: signal<[direction: Qt.LayoutDirection]>(),
  fontChanged: signal<[font: QFont]>(),
};
