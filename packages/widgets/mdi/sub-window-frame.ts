// A sub-window's title bar and system menu, which offer the same commands.
import { html, nothing } from 'lit';
import { addPart } from '../../authoring/api.js';
import { QSize, Qt } from '../../core/index.js';
import { translate } from '../../core/translate.js';
import { QAction, QKeySequence } from '../../dispatch/index.js';
import { QToolButton } from '../buttons/tool-button.js';
import { QMenu } from '../menus/menu.js';
import { strokeIcon } from '../shared/stroke-icon.js';
import type { QMdiSubWindow } from './mdi-sub-window.js';

const EDGES = ['n', 's', 'w', 'e', 'nw', 'ne', 'sw', 'se'];
const ICONS = {
  Menu: strokeIcon('M4 7h16M4 12h16M4 17h16'),
  Shade: strokeIcon('M6 15l6-6 6 6'),
  Minimize: strokeIcon('M5 18h14'),
  Maximize: strokeIcon('M5 5h14v14H5z'),
  Restore: strokeIcon('M4 9h11v11H4zM9 4h11v11'),
  Close: strokeIcon('M5 5l14 14M19 5L5 19'),
};

const tr = (source: string): string => translate('QMdiSubWindow', source);

/** The title as it shows, with the modified mark in its place. */
export function shownTitle(window: QMdiSubWindow): string {
  return window.windowTitle.replace(/\[\*\](\[\*\])?/g, (_, twice) =>
    twice ? '[*]' : window.windowModified ? '*' : '',
  );
}

export class SubWindowFrame {
  readonly #window: QMdiSubWindow;
  readonly #arrange: (edge: string) => void;
  readonly #close: QAction;
  readonly #buttons = new Map<string, QToolButton>();
  #menu: QMenu | null | undefined;

  constructor(window: QMdiSubWindow, arrange: (edge: string) => void) {
    this.#window = window;
    this.#arrange = arrange;
    this.#close = new QAction(tr('&Close'), window);
    this.#close.setShortcuts(QKeySequence.StandardKey.Close);
    this.#close.triggered.connect(() => this.#has(Qt.WindowType.WindowCloseButtonHint) && this.#closeByUser());
    window.addAction(this.#close);
  }

  get menu(): QMenu | null {
    if (this.#menu === undefined) this.#menu = this.#createMenu();
    return this.#menu;
  }

  set menu(menu: QMenu | null) {
    if (menu === this.#menu) return;
    menu?.setParent(this.#window, menu.windowFlags());
    this.#menu?.deleteLater();
    this.#menu = menu;
  }

  get canResize(): boolean {
    const { minimumSize, maximumSize, maximized } = this.#window;
    return !maximized && !this.#window.isMinimized() && !minimumSize.equals(maximumSize);
  }

  /** What a double click on the title does. */
  toggle(): void {
    const window = this.#window;
    if (window.maximized || window.isMinimized()) window.showNormal();
    else if (this.#has(Qt.WindowType.WindowShadeButtonHint)) window.showShaded();
    else if (this.#has(Qt.WindowType.WindowMaximizeButtonHint)) window.showMaximized();
  }

  render(): unknown {
    const window = this.#window;
    const { WindowShadeButtonHint, WindowMinimizeButtonHint, WindowMaximizeButtonHint, WindowCloseButtonHint } =
      Qt.WindowType;
    const isIcon = window.isMinimized() && !window.isShaded();
    const isMaximized = window.maximized && !window.isMinimized();
    const restoreOr = (restores: boolean, show: () => void) => () => (restores ? window.showNormal() : show());
    const button = (part: string, hint: number, name: keyof typeof ICONS, command: () => unknown): QToolButton =>
      Object.assign(this.#button(part, command), {
        icon: name === 'Menu' && !window.windowIcon.isNull() ? window.windowIcon : ICONS[name],
        accessibleName: tr(name),
        toolTip: tr(name),
        hidden: !this.#has(hint),
      });
    return html`<div part="title-bar">
        ${button('menu', Qt.WindowType.WindowSystemMenuHint, 'Menu', () => window.showSystemMenu())}
        <span part="title">${shownTitle(window)}</span>
        ${button(
          'shade',
          WindowShadeButtonHint,
          window.isShaded() ? 'Restore' : 'Shade',
          restoreOr(window.isShaded(), () => window.showShaded()),
        )}
        ${button(
          'minimize',
          WindowMinimizeButtonHint,
          isIcon ? 'Restore' : 'Minimize',
          restoreOr(isIcon, () => window.showMinimized()),
        )}
        ${button(
          'maximize',
          WindowMaximizeButtonHint,
          isMaximized ? 'Restore' : 'Maximize',
          restoreOr(isMaximized, () => window.showMaximized()),
        )}
        ${button('close', WindowCloseButtonHint, 'Close', () => this.#closeByUser())}
      </div>
      ${this.canResize ? EDGES.map((edge) => html`<div data-edge=${edge}></div>`) : nothing}`;
  }

  /** The user is not left without an active window. */
  #closeByUser(): void {
    const area = this.#window.mdiArea();
    const goOn = (): void => void (area?.currentSubWindow() ?? area?.activatePreviousSubWindow());
    const answer = this.#window.close();
    if (answer instanceof Promise) void answer.then(goOn);
    else goOn();
  }

  #has(hint: number): boolean {
    return !!(this.#window.windowFlags() & hint);
  }

  #button(part: string, command: () => unknown): QToolButton {
    let button = this.#buttons.get(part);
    if (!button) {
      button = addPart(this.#window, new QToolButton());
      Object.assign(button, { part: `${part}-button`, autoRaise: true, iconSize: new QSize(14, 14) });
      button.focusPolicy = Qt.FocusPolicy.NoFocus;
      this.#buttons.set(part, button);
    }
    button.clicked.disconnect();
    button.clicked.connect(() => void command());
    return button;
  }

  #createMenu(): QMenu {
    const window = this.#window;
    const { WindowMinimizeButtonHint, WindowMaximizeButtonHint, WindowStaysOnTopHint, WindowCloseButtonHint } =
      Qt.WindowType;
    const menu = new QMenu(window);
    const rows: [text: string, isEnabled: () => boolean, command: () => void][] = [
      ['&Restore', () => window.maximized || window.isMinimized(), () => window.showNormal()],
      ['&Move', () => !window.maximized, () => this.#arrange('')],
      ['&Size', () => this.canResize, () => this.#arrange('se')],
      ['Mi&nimize', () => this.#has(WindowMinimizeButtonHint) && !window.isMinimized(), () => window.showMinimized()],
      ['Ma&ximize', () => this.#has(WindowMaximizeButtonHint) && !window.maximized, () => window.showMaximized()],
      ['Stay on &Top', () => true, () => window.setWindowFlag(WindowStaysOnTopHint, !this.#has(WindowStaysOnTopHint))],
    ];
    const actions = rows.map(([text, , command]) => menu.addAction(tr(text), command));
    actions.at(-1)!.checkable = true;
    menu.addSeparator();
    menu.addAction(this.#close);
    const update = (): void => {
      const isTab = !!window.mdiArea()?.viewMode;
      rows.forEach(([text, isEnabled], index) =>
        Object.assign(actions[index], { text: tr(text), visible: !isTab, enabled: isEnabled() }),
      );
      actions.at(-1)!.checked = this.#has(WindowStaysOnTopHint);
      Object.assign(this.#close, { text: tr('&Close'), visible: this.#has(WindowCloseButtonHint) });
    };
    menu.aboutToShow.connect(update);
    update();
    return menu;
  }
}
