import { send } from '../../core/event-loop.js';
import { EventType } from '../../core/event-type.js';
import type { QEvent } from '../../core/event.js';
import { QPoint } from '../../core/geometry.js';
import type { QObject } from '../../core/object.js';
import { translate } from '../../core/translate.js';
import { QAction } from '../../dispatch/actions/action.js';
import { QApplication } from '../../dispatch/application.js';
import type { QKeyEvent } from '../../dispatch/events/key-event.js';
import { QHelpEvent, type QMouseEvent } from '../../dispatch/events/pointer-events.js';
import { QShortcutEvent } from '../../dispatch/events/shortcut-event.js';
import { ToolkitFilter } from '../../dispatch/events/toolkit-filter.js';
import { isModifierKey } from '../../dispatch/keys/chord.js';
import { StandardKey } from '../../dispatch/keys/standard-keys.js';
import { focusWidget } from '../../dispatch/state/focus-state.js';
import { isWidget, parentInWindow } from '../../dispatch/state/widget-tree.js';
import { activeWindow } from '../../dispatch/state/window-state.js';
import type { QWidget } from '../../kernel/index.js';
import { hideTip, showTip } from '../../kernel/interfaces/popups.js';
import { QIcon } from '../../theme/icon.js';

/** While the mode is on: what undoes it. */
let leave: (() => void) | undefined;
/** The actions of `createAction()` that are checked. */
const switches = new Set<QAction>();

function showsMenus(object: QObject): boolean {
  return object.inherits('QMenu') || object.inherits('QMenuBar');
}

/** Ends the mode, and shows the help. */
export function explain(text: string, position: QPoint): void {
  QWhatsThis.leaveWhatsThisMode();
  QWhatsThis.showText(position, text);
}

/** Asks the widget and its parents with an event, and failing that takes the first `whatsThis` among them. */
function explainWidget(widget: QWidget, position: QPoint): void {
  const event = new QHelpEvent(EventType.WhatsThis, null, position);
  QWhatsThis.leaveWhatsThisMode();
  if (send(widget, event) && event.isAccepted()) return;
  let helper: QWidget | null = widget;
  while (helper && !helper.whatsThis) helper = parentInWindow(helper);
  explain(helper?.whatsThis ?? '', position);
}

function explainShortcut(owner: QObject): boolean {
  if (switches.has(owner as QAction)) return false;
  const { whatsThis = '' } = owner as { whatsThis?: string | (() => string) };
  const near = focusWidget() ?? activeWindow();
  const position = near?.mapToGlobal(near.rect.center()) ?? new QPoint(innerWidth / 2, innerHeight / 3);
  explain(typeof whatsThis === 'string' ? whatsThis : whatsThis.call(owner), position);
  return true;
}

/** Menus go on working, so that their items can be asked about. */
class ModeFilter extends ToolkitFilter {
  override eventFilter(watched: QObject, event: QEvent): boolean {
    if (showsMenus(watched)) return false;
    if (event instanceof QShortcutEvent) return explainShortcut(watched);
    if (event.type() === EventType.KeyPress) {
      if (!isModifierKey((event as QKeyEvent).key())) QWhatsThis.leaveWhatsThisMode();
      return true;
    }
    if (event.type() !== EventType.MouseButtonPress || !isWidget(watched)) return false;
    explainWidget(watched, (event as QMouseEvent).globalPos());
    // The click that follows the press is not for the page either.
    const swallow = (click: Event): void => (click.preventDefault(), click.stopPropagation());
    addEventListener('click', swallow, { capture: true, once: true });
    addEventListener('mouseup', () => setTimeout(() => removeEventListener('click', swallow, true)), {
      capture: true,
      once: true,
    });
    return true;
  }
}

/** What's This mode: the next click, shortcut or menu item shows its help, and does nothing else. */
export const QWhatsThis = {
  enterWhatsThisMode(): void {
    if (leave) return;
    const filter = new ModeFilter();
    const cursor = new CSSStyleSheet();
    cursor.replaceSync('*{cursor:help!important}');
    document.adoptedStyleSheets.push(cursor);
    QApplication.instance().installEventFilter(filter);
    leave = () => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== cursor);
      QApplication.instance().removeEventFilter(filter);
      leave = undefined;
      for (const action of switches) action.checked = false;
      switches.clear();
    };
  },

  leaveWhatsThisMode(): void {
    leave?.();
  },

  inWhatsThisMode(): boolean {
    return !!leave;
  },

  /** Shows help at a global position, until the next key or click. */
  showText(position: QPoint, text: string): void {
    showTip(position, text, 'help');
  },

  hideText(): void {
    hideTip('help');
  },

  /** An action that enters the mode, with Shift+F1 as its shortcut. */
  createAction(parent: QObject | null = null): QAction {
    const action = new QAction(
      QIcon.fromTheme('dialog-question'),
      translate('QWhatsThisAction', "What's This?"),
      parent,
    );
    action.checkable = true;
    action.setShortcut(StandardKey.WhatsThis);
    action.triggered.connect((checked) => {
      if (!checked) return QWhatsThis.leaveWhatsThisMode();
      switches.add(action);
      QWhatsThis.enterWhatsThisMode();
    });
    return action;
  },
};
