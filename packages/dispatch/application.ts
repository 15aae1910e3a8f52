import { loop, post, runPosted, send } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import { QEvent } from '../core/event.js';
import { int, type Members, oneOf, readOnly, signal, text } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { QObject } from '../core/object.js';
import type * as Qt from '../core/qt.js';
import { installTranslator, removeTranslator, translate, type Translator } from '../core/translate.js';
import { inheritFont, QFont, setDefaultFont } from '../paint/font.js';
import type { QPalette } from '../paint/palette.js';
import { wrong } from '../util/errors.js';
import { optionalClass } from '../util/optional-classes.js';
import { QCursor } from './cursor.js';
import { QClipboard } from './clipboard-object.js';
import { startDispatcher } from './dispatcher.js';
import { attachDocument, detachDocument } from './documents.js';
import { learnKeyNames } from './keys/key-names.js';
import { QKeySequence } from './keys/key-sequence.js';
import { RARE_KEYS } from './keys/rare-key-names.js';
import { overrideCursors, showOverrideCursor } from './override-cursors.js';
import { configureSequences, sequenceChanged, SequencePolicy, sequences } from './shortcuts/shortcut-map.js';
import { applicationLook, applicationLookChanged, applicationStyleChanged } from './state/application-style.js';
import { dragStart } from './state/drag-start.js';
import { focusWidget } from './state/focus-state.js';
import { currentModifiers } from './state/key-state.js';
import type { Widget } from './state/widget-tree.js';
import { activePopup, activeWindow, openWindows, topLevelWidgets } from './state/window-state.js';

const members = {
  applicationName: text(),
  applicationVersion: text(),
  /** With `applicationName`, it says whose settings `new QSettings()` opens. */
  organizationName: text(),
  /** Stands in for an empty `organizationName`. */
  organizationDomain: text(),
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
  focusChanged: signal<[old: Widget | null, now: Widget | null]>(),
};

let clipboard: QClipboard | undefined;

function checkDelivery(receiver: unknown, event: unknown): void {
  if (!(receiver instanceof QObject)) wrong('a QObject to receive the event', receiver, 'QApplication');
  if (!(event instanceof QEvent)) wrong('a QEvent', event, 'QApplication');
}

type Statics = Omit<
  typeof QApplication,
  'prototype' | 'instance' | 'SequencePolicy' | symbol | keyof Members<typeof members>
>;
export interface QApplication extends Members<typeof members>, Statics {}

/** The one application of a page. Its event filters see every event. The static methods work on it too. */
export class QApplication extends QObject {
  static readonly SequencePolicy = SequencePolicy;

  static {
    function configure(this: QApplication): void {
      configureSequences(this.sequencePolicy, this.sequenceTimeout);
    }
    learnKeyNames(RARE_KEYS);
    declareBuiltIn(this, 'QApplication', members, {
      styleSheet: () => applicationStyleChanged.emit(),
      sequencePolicy: configure,
      sequenceTimeout: configure,
    });
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(this))) {
      if (typeof descriptor.value === 'function') Object.defineProperty(this.prototype, name, descriptor);
    }
  }

  /** The application, which is created when first asked for. */
  static instance(): QApplication {
    return (loop.application as QApplication | null) ?? new QApplication();
  }

  static setApplicationName(value: string): void {
    QApplication.instance().applicationName = value;
  }

  static setApplicationVersion(value: string): void {
    QApplication.instance().applicationVersion = value;
  }

  static setOrganizationName(value: string): void {
    QApplication.instance().organizationName = value;
  }

  static setOrganizationDomain(value: string): void {
    QApplication.instance().organizationDomain = value;
  }

  /** Delivers an event now, and returns whether it was handled. */
  static sendEvent(receiver: QObject, event: QEvent): boolean {
    checkDelivery(receiver, event);
    event._spontaneous = false;
    return send(receiver, event);
  }

  /** Delivers an event once the current one is over, and before the next key or click. */
  static postEvent(receiver: QObject, event: QEvent): void {
    checkDelivery(receiver, event);
    post(() => QApplication.sendEvent(receiver, event), receiver);
  }

  /** Delivers the posted events, queued slots and deferred deletions now. */
  static processEvents(): void {
    runPosted();
  }

  static focusWidget(): Widget | null {
    return focusWidget();
  }

  /** Null while the page's own window is active. */
  static activeWindow(): Widget | null {
    return activeWindow();
  }

  static activePopupWidget(): Widget | null {
    return activePopup();
  }

  static activeModalWidget(): Widget | null {
    return openWindows().findLast((window) => window.windowModality) ?? null;
  }

  /** The floating windows and popups that are shown, topmost last. */
  static topLevelWidgets(): Widget[] {
    return topLevelWidgets();
  }

  /** Closes the floating windows, topmost first, until one refuses. */
  static async closeAllWindows(): Promise<void> {
    for (const window of openWindows().toReversed()) {
      const closes = window.close();
      if (!(closes === true || (await closes))) break;
    }
  }

  /** The translator installed last is asked first. */
  static installTranslator(translator: Translator): boolean {
    return installTranslator(translator);
  }

  static removeTranslator(translator: Translator): boolean {
    return removeTranslator(translator);
  }

  static translate(context: string, source: string): string {
    return translate(context, source);
  }

  static font(): QFont {
    return inheritFont(applicationLook.font ?? null, new QFont());
  }

  /** Every widget inherits the traits that are set in it. Null takes it back. */
  static setFont(font: QFont | null): void {
    if (font !== null && !(font instanceof QFont)) wrong('a QFont', font, 'QApplication.setFont()');
    applicationLook.font = font ? new QFont(font) : undefined;
    setDefaultFont(null);
    setDefaultFont(font);
    applicationLookChanged.emit(EventType.FontChange);
  }

  static palette(): QPalette {
    return optionalClass('QPalette').resolveAt(null, applicationLook.palette);
  }

  /** Every widget inherits the brushes that are set in it. Null takes it back. */
  static setPalette(palette: QPalette | null): void {
    const { type } = optionalClass('QPalette');
    if (palette !== null && !(palette instanceof type)) wrong('a QPalette', palette, 'QApplication.setPalette()');
    applicationLook.palette = palette ? new type(palette) : undefined;
    applicationLookChanged.emit(EventType.PaletteChange);
  }

  static overrideCursor(): QCursor | null {
    return overrideCursors.length ? new QCursor(overrideCursors.at(-1)) : null;
  }

  /** Shows a cursor over the whole page, until a `restoreOverrideCursor()` for each call. */
  static setOverrideCursor(cursor: QCursor | Qt.CursorShape): void {
    overrideCursors.push(new QCursor(cursor));
    showOverrideCursor();
  }

  /** Replaces the override cursor, if there is one. */
  static changeOverrideCursor(cursor: QCursor | Qt.CursorShape): void {
    if (overrideCursors.length) overrideCursors.splice(-1, 1, new QCursor(cursor));
    showOverrideCursor();
  }

  static restoreOverrideCursor(): void {
    overrideCursors.pop();
    showOverrideCursor();
  }

  static clipboard(): QClipboard {
    return (clipboard ??= new QClipboard());
  }

  /** The Manhattan length that a pressed pointer is to move before a drag starts. */
  static startDragDistance(): number {
    return dragStart.distance;
  }

  static setStartDragDistance(pixels: number): void {
    dragStart.distance = int().convert(pixels);
  }

  /** The milliseconds that a press is to last, for widgets that start a drag by time. */
  static startDragTime(): number {
    return dragStart.time;
  }

  static setStartDragTime(milliseconds: number): void {
    dragStart.time = int().convert(milliseconds);
  }

  static keyboardModifiers(): number {
    return currentModifiers();
  }

  /** Lets the keys and clicks in a same-origin frame take part in the application. */
  static attachDocument(document: Document): void {
    if (document?.nodeType !== 9) wrong('the contentDocument of a same-origin frame', document, 'attachDocument()');
    attachDocument(document);
  }

  static detachDocument(document: Document): void {
    detachDocument(document);
  }

  constructor() {
    if (loop.application) throw new Error('There is a QApplication already: get it with QApplication.instance()');
    super();
    loop.application = this;
    sequenceChanged.connect(() => this.pendingSequenceChanged.emit(this.pendingSequence));
    startDispatcher();
  }

  get pendingSequence(): QKeySequence {
    return new QKeySequence(...(sequences.typed as [number, number]));
  }

  /** Every event passes through here once, before any filter. */
  notify(receiver: QObject, event: QEvent): boolean {
    return event._route(receiver);
  }
}
