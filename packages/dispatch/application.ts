import { loop, post, runPosted, send } from '../core/event-loop.js';
import { EventType } from '../core/event-type.js';
import { QEvent } from '../core/event.js';
import { int, type Members } from '../core/members.js';
import { declareBuiltIn, markChanged } from '../core/meta.js';
import { QObject } from '../core/object.js';
import { QPoint } from '../core/point.js';
import * as Qt from '../core/qt.js';
import { installTranslator, removeTranslator, translate, type Translator } from '../core/translate.js';
import { inheritFont, QFont, setDefaultFont } from '../paint/font.js';
import type { QPalette } from '../paint/palette.js';
import type { IconSource, QIcon } from '../theme/icon.js';
import { valueOf } from '../util/arguments.js';
import { wrong } from '../util/errors.js';
import { optionalClass } from '../util/optional-classes.js';
import { allWidgets, outerWidgets, topLevelAt, widgetAtPoint } from './application/find-widgets.js';
import { applicationState, closeAndEnd, endRun, startRun, watchState } from './application/life.js';
import { members, staticMembers } from './application/members.js';
import { QStyleHints, USUAL } from './application/style-hints.js';
import { QCursor } from './cursor.js';
import { QClipboard } from './clipboard-object.js';
import { startDispatcher } from './dispatcher.js';
import { attachDocument, detachDocument } from './documents.js';
import { learnKeyNames } from './keys/key-names.js';
import { QKeySequence } from './keys/key-sequence.js';
import { RARE_KEYS } from './keys/rare-key-names.js';
import { overrideCursors, showOverrideCursor } from './override-cursors.js';
import { type QScreen, screenOf } from './screen.js';
import { configureSequences, sequenceChanged, SequencePolicy, sequences } from './shortcuts/shortcut-map.js';
import {
  applicationLook,
  applicationLookChanged,
  applicationStyleChanged,
  applicationTitle,
} from './state/application-style.js';
import { dragStart } from './state/drag-start.js';
import { focusWidget } from './state/focus-state.js';
import { currentModifiers } from './state/key-state.js';
import { currentButtons } from './state/pointer-state.js';
import type { Widget } from './state/widget-tree.js';
import { activePopup, activeWindow, openWindows, topLevelWidgets } from './state/window-state.js';

type PointArguments = [QPoint] | [x: number, y: number];

let clipboard: QClipboard | undefined;
let styleHints: QStyleHints | undefined;

/** Tells the application and its windows of a change to its font or palette. */
function announce(type: number): void {
  for (const receiver of [loop.application, ...outerWidgets()]) if (receiver) send(receiver, new QEvent(type));
}

function checkDelivery(receiver: unknown, event: unknown): void {
  if (!(receiver instanceof QObject)) wrong('a QObject to receive the event', receiver, 'QApplication');
  if (!(event instanceof QEvent)) wrong('a QEvent', event, 'QApplication');
}

type Statics = Omit<
  typeof QApplication,
  'prototype' | 'instance' | 'SequencePolicy' | 'exec' | 'quit' | 'exit' | symbol | keyof Members<typeof members>
>;
export interface QApplication extends Members<typeof members>, Statics {}

/** The one application of a page. Its event filters see every event. The static methods work on it too. */
export class QApplication extends QObject {
  static readonly SequencePolicy = SequencePolicy;

  declare static applicationName: () => string;
  declare static setApplicationName: (name: string) => void;
  declare static applicationVersion: () => string;
  declare static setApplicationVersion: (version: string) => void;
  declare static applicationDisplayName: () => string;
  declare static setApplicationDisplayName: (name: string) => void;
  declare static organizationName: () => string;
  declare static setOrganizationName: (name: string) => void;
  declare static organizationDomain: () => string;
  declare static setOrganizationDomain: (domain: string) => void;
  declare static windowIcon: () => QIcon;
  declare static setWindowIcon: (icon: QIcon | IconSource) => void;
  declare static layoutDirection: () => Qt.LayoutDirection;
  declare static setLayoutDirection: (direction: Qt.LayoutDirection) => void;
  declare static quitOnLastWindowClosed: () => boolean;
  declare static setQuitOnLastWindowClosed: (quit: boolean) => void;
  declare static primaryScreen: () => QScreen;

  static {
    function configure(this: QApplication): void {
      configureSequences(this.sequencePolicy, this.sequenceTimeout);
    }
    learnKeyNames(RARE_KEYS);
    declareBuiltIn(this, 'QApplication', members, {
      styleSheet: () => applicationStyleChanged.emit(),
      sequencePolicy: configure,
      sequenceTimeout: configure,
      applicationName() {
        this.applicationNameChanged.emit();
        if (!applicationTitle.name) this.applicationDisplayNameChanged.emit();
      },
      applicationVersion() {
        this.applicationVersionChanged.emit();
      },
      organizationName() {
        this.organizationNameChanged.emit();
      },
      organizationDomain() {
        this.organizationDomainChanged.emit();
      },
      windowIcon() {
        applicationTitle.icon = this.windowIcon;
        for (const widget of outerWidgets()) {
          send(widget, new QEvent(EventType.ApplicationWindowIconChange));
          if (widget.windowIcon.isNull()) send(widget, new QEvent(EventType.WindowIconChange));
        }
        openWindows().forEach(markChanged);
      },
    });
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(this))) {
      if (typeof descriptor.value === 'function' && !Object.hasOwn(this.prototype, name))
        Object.defineProperty(this.prototype, name, descriptor);
    }
    for (const [name, member] of Object.entries(staticMembers)) {
      Reflect.set(this, name, () => QApplication.instance().property(name));
      const set = (value: unknown): void => void Reflect.set(QApplication.instance(), name, value);
      if (member.convert) Reflect.set(this, `set${name[0].toUpperCase()}${name.slice(1)}`, set);
    }
  }

  /** The application, which is created when first asked for. */
  static instance(): QApplication {
    return (loop.application as QApplication | null) ?? new QApplication();
  }

  static exec(): Promise<number> {
    return QApplication.instance().exec();
  }

  static quit(): void {
    QApplication.instance().quit();
  }

  static exit(code = 0): void {
    QApplication.instance().exit(code);
  }

  /** Hidden while the page's tab is, and otherwise active while the page has the keyboard. */
  static applicationState(): Qt.ApplicationState {
    return applicationState();
  }

  static isLeftToRight(): boolean {
    return !QApplication.isRightToLeft();
  }

  static isRightToLeft(): boolean {
    return QApplication.layoutDirection() === Qt.LayoutDirection.RightToLeft;
  }

  /** A page has one screen, its viewport. */
  static screens(): QScreen[] {
    return [screenOf(document)];
  }

  static screenAt(point: QPoint): QScreen | null {
    return QApplication.screens().find((screen) => screen.geometry.contains(point)) ?? null;
  }

  static devicePixelRatio(): number {
    return devicePixelRatio;
  }

  static styleHints(): QStyleHints {
    if (!styleHints) {
      styleHints = new QStyleHints();
      styleHints.colorSchemeChanged.connect(() => announce(EventType.ApplicationPaletteChange));
    }
    return styleHints;
  }

  /** The widgets in the page and their descendants, hidden ones included. */
  static allWidgets(): Widget[] {
    return allWidgets();
  }

  /** The innermost widget at a point of the viewport. */
  static widgetAt(...point: PointArguments): Widget | null {
    return widgetAtPoint(valueOf(QPoint, point));
  }

  /** The window at a point of the viewport, or the outermost widget of the page there. */
  static topLevelAt(...point: PointArguments): Widget | null {
    return topLevelAt(valueOf(QPoint, point));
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

  /** The topmost open menu or other popup. */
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

  static translate(context: string, source: string, disambiguation?: string | null, n?: number): string {
    return translate(context, source, disambiguation, n);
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
    announce(EventType.ApplicationFontChange);
    applicationLookChanged.emit(EventType.FontChange);
    (loop.application as QApplication | null)?.fontChanged.emit(QApplication.font());
  }

  static palette(): QPalette {
    return optionalClass('QPalette').resolveAt(null, applicationLook.palette);
  }

  /** Every widget inherits the brushes that are set in it. Null takes it back. */
  static setPalette(palette: QPalette | null): void {
    const { type } = optionalClass('QPalette');
    if (palette !== null && !(palette instanceof type)) wrong('a QPalette', palette, 'QApplication.setPalette()');
    applicationLook.palette = palette ? new type(palette) : undefined;
    announce(EventType.ApplicationPaletteChange);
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

  /** Takes back the latest `setOverrideCursor()`. */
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

  /** Which of Shift, Ctrl, Alt and Meta were held at the latest input. */
  static keyboardModifiers(): number {
    return currentModifiers();
  }

  /** A page knows the modifiers only from its events, so this is `keyboardModifiers()`. */
  static queryKeyboardModifiers(): number {
    return currentModifiers();
  }

  /** The buttons that were down at the last mouse event. */
  static mouseButtons(): number {
    return currentButtons();
  }

  static doubleClickInterval(): number {
    return USUAL.doubleClickInterval;
  }

  /** The pause, in milliseconds, after which typing to find an item starts afresh. */
  static keyboardInputInterval(): number {
    return USUAL.keyboardInputInterval;
  }

  /** The milliseconds of one blink of a text cursor. */
  static cursorFlashTime(): number {
    return USUAL.cursorFlashTime;
  }

  static wheelScrollLines(): number {
    return USUAL.wheelLines;
  }

  /** Lets the keys and clicks in a same-origin frame take part in the application. */
  static attachDocument(document: Document): void {
    if (document?.nodeType !== 9) wrong('the contentDocument of a same-origin frame', document, 'attachDocument()');
    attachDocument(document);
  }

  /** Undoes `attachDocument()`. */
  static detachDocument(document: Document): void {
    detachDocument(document);
  }

  constructor() {
    if (loop.application) throw new Error('There is a QApplication already: get it with QApplication.instance()');
    super();
    loop.application = this;
    sequenceChanged.connect(() => this.pendingSequenceChanged.emit(this.pendingSequence));
    startDispatcher();
    if (typeof document === 'undefined') return;
    QApplication.styleHints();
    watchState(QApplication.instance);
  }

  /** Resolves with the exit code, after `quit()` or `exit()`, or once the last window has closed. */
  exec(): Promise<number> {
    return startRun(this);
  }

  /** Closes the windows, and ends `exec()` with 0 unless one of them refuses. */
  quit(): void {
    send(this, new QEvent(EventType.Quit));
  }

  /** Ends `exec()` with that code. The windows are not asked, and stay. */
  exit(code = 0): void {
    endRun(code);
  }

  override event(event: QEvent): boolean {
    if (event.type() !== EventType.Quit) return super.event(event);
    void closeAndEnd();
    return true;
  }

  get applicationDisplayName(): string {
    return applicationTitle.name || this.applicationName;
  }

  set applicationDisplayName(name: string) {
    const before = this.applicationDisplayName;
    applicationTitle.name = name;
    openWindows().forEach(markChanged);
    if (this.applicationDisplayName !== before) this.applicationDisplayNameChanged.emit();
  }

  get layoutDirection(): Qt.LayoutDirection {
    return globalThis.document?.dir === 'rtl' ? Qt.LayoutDirection.RightToLeft : Qt.LayoutDirection.LeftToRight;
  }

  set layoutDirection(direction: Qt.LayoutDirection) {
    const isRightToLeft = direction === Qt.LayoutDirection.RightToLeft;
    if (isRightToLeft === QApplication.isRightToLeft()) return;
    const before = new Map(allWidgets().map((widget) => [widget, widget.layoutDirection]));
    document.dir = isRightToLeft ? 'rtl' : 'ltr';
    const turned = [...before.keys()].filter((widget) => widget.layoutDirection !== before.get(widget));
    this.layoutDirectionChanged.emit(this.layoutDirection);
    for (const widget of outerWidgets()) send(widget, new QEvent(EventType.ApplicationLayoutDirectionChange));
    for (const widget of turned.reverse()) {
      send(widget, new QEvent(EventType.LayoutDirectionChange));
      markChanged(widget);
    }
  }

  get primaryScreen(): QScreen {
    return screenOf(document);
  }

  /** The keys typed so far of a shortcut that has several. */
  get pendingSequence(): QKeySequence {
    return new QKeySequence(...(sequences.typed as [number, number]));
  }

  /** Every event passes through here once, before any filter. */
  notify(receiver: QObject, event: QEvent): boolean {
    return event._route(receiver);
  }
}
