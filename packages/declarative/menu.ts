// `@menu`, `@action` and `separator()`.
import { QAction } from '../dispatch/actions/action.js';
import type { KeySequenceLike } from '../dispatch/keys/key-sequence.js';
import { isWidget } from '../dispatch/state/widget-tree.js';
import type { QMenu } from '../widgets/menus/menu.js';
import type { Target } from './binding.js';
import { type Class, declare, decorate, type Decorator, withoutSuffix } from './declare.js';
import { type IconOption, toIcon } from './icon.js';
import { make } from './make.js';
import { styleFromClass } from './style-sheet.js';

export interface MenuOptions {
  /** The title. Otherwise it comes from the class's name. */
  text?: string;
  icon?: IconOption;
}

export interface ActionOptions extends MenuOptions {
  shortcut?: KeySequenceLike;
  /** Both the tool tip and the status tip. */
  tooltip?: string;
  checkable?: boolean;
}

type Arguments<Options> = [options?: Options] | [text: string, options?: Omit<Options, 'text'>];

/** A line between the entries of a menu. */
export function separator(): QAction {
  const line = make(QAction);
  line.setSeparator(true);
  return line;
}

function declareMenu(type: Class<QMenu>, { text, icon }: MenuOptions, className: string): Class {
  return declare(type, {
    className,
    prepare(menu) {
      menu.title ||= text ?? withoutSuffix(className, 'Menu');
      if (icon !== undefined) menu.icon = toIcon(icon);
    },
    arrange(menu, children) {
      styleFromClass(menu);
      for (const { field, object } of children) {
        if (field[0] === '_') continue;
        if (object instanceof QAction) menu.addAction(object);
        else if (isWidget(object) && object.inherits('QMenu')) menu.addMenu(object as unknown as QMenu);
      }
    },
  });
}

function declareAction(type: Class<QAction>, options: ActionOptions, className: string): Class {
  const { text, icon, shortcut, tooltip, checkable } = options;
  return declare(type, {
    className,
    prepare(action) {
      action.text ||= text ?? withoutSuffix(className, 'Action');
      if (icon !== undefined) action.icon = toIcon(icon);
      if (shortcut !== undefined) action.setShortcut(shortcut);
      if (tooltip !== undefined) action.toolTip = action.statusTip = tooltip;
      if (checkable) action.checkable = true;
    },
    arrange(action) {
      const { onTriggered, onToggled } = action as unknown as Target;
      if (onTriggered) action.triggered.connect(action, onTriggered as () => void);
      if (onToggled) action.toggled.connect(action, onToggled as () => void);
    },
  });
}

/** Makes a menu of a class's fields: its actions, separators and submenus, in order. */
export const menu = ((...args: unknown[]) =>
  decorate(
    { name: 'menu', base: 'QMenu', shorthand: 'text', options: ['text', 'icon'], apply: declareMenu },
    args,
  )) as Decorator<QMenu, Arguments<MenuOptions>>;

/** Sets an action up, and connects its signals to the methods `onTriggered()` and `onToggled()`. */
export const action = ((...args: unknown[]) => {
  const options = ['text', 'icon', 'shortcut', 'tooltip', 'checkable'];
  return decorate({ name: 'action', base: 'QAction', shorthand: 'text', options, apply: declareAction }, args);
}) as Decorator<QAction, Arguments<ActionOptions>>;
