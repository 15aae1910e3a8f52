// The first line of a message has no name in it, so the message is never taken for HTML.
import { QMessageBox, type QWidget } from 'cutelit';

export const { Save, SaveAll, Discard, Cancel, Yes } = QMessageBox.StandardButton;

export function complain(parent: QWidget, what: string, name: string, reason: unknown): Promise<unknown> {
  return QMessageBox.critical(
    parent,
    'Workbench',
    `${what}\n${name}\n\n${reason instanceof Error ? reason.message : reason}`,
  );
}

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
