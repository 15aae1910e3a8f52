import { type IconShapes, QAction, QIcon, type QKeySequence, type QMenu } from 'cutelit';

type Keys = (typeof QKeySequence.StandardKey)[keyof typeof QKeySequence.StandardKey] | string;

/** Adds a command to a menu. Its name, by which a keymap knows it, is made from its text. */
export function addAction(
  menu: QMenu,
  text: string,
  icon: IconShapes | string,
  keys: Keys,
  run: (checked: boolean) => unknown,
): QAction {
  const action = new QAction(text, menu);
  action.objectName = text.replace(/[&…]/g, '');
  action.icon = typeof icon === 'string' ? QIcon.fromTheme(icon) : new QIcon(icon);
  if (keys !== '') action.setShortcuts(typeof keys === 'string' ? [keys] : keys);
  action.triggered.connect(run);
  menu.addAction(action);
  return action;
}
