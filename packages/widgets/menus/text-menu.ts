// The standard context menu of text fields.
import { translate } from '../../core/translate.js';
import { QKeySequence } from '../../dispatch/keys/key-sequence.js';
import { StandardKey } from '../../dispatch/keys/standard-keys.js';
import type { QWidget } from '../../kernel/index.js';
import { QIcon } from '../../theme/icon.js';
import { QMenu } from './menu.js';

type Command = 'undo' | 'redo' | 'cut' | 'copy' | 'paste' | 'delete' | 'selectAll';

/** What a field can do. A command that is missing gets no item. */
export type TextCommands = Partial<Record<Command, [enabled: boolean, run: () => unknown]>>;

const GROUPS: [Command, text: string, key?: keyof typeof StandardKey][][] = [
  [
    ['undo', '&Undo', 'Undo'],
    ['redo', '&Redo', 'Redo'],
  ],
  [
    ['cut', 'Cu&t', 'Cut'],
    ['copy', '&Copy', 'Copy'],
    ['paste', '&Paste', 'Paste'],
    ['delete', 'Delete'],
  ],
  [['selectAll', 'Select All', 'SelectAll']],
];

export function createTextMenu(field: QWidget, commands: TextCommands): QMenu {
  const menu = new QMenu(field);
  menu.objectName = 'qt_edit_menu';
  for (const group of GROUPS.map((items) => items.filter(([command]) => commands[command]))) {
    if (group.length && !menu.isEmpty()) menu.addSeparator();
    for (const [command, text, key] of group) {
      const [enabled, run] = commands[command]!;
      const keys = key
        ? `\t${new QKeySequence(StandardKey[key]).toString(QKeySequence.SequenceFormat.NativeText)}`
        : '';
      const name = command === 'selectAll' ? 'select-all' : `edit-${command}`;
      const action = menu.addAction(QIcon.fromTheme(name), translate('QLineEdit', text) + keys, () => run());
      Object.assign(action, { enabled, objectName: name });
    }
  }
  return menu;
}
