import {
  QApplication,
  QCheckBox,
  QDate,
  QIntValidator,
  QKeySequence,
  type QLabel,
  QLineEdit,
  type QPushButton,
  type QRadioButton,
  QShortcut,
  Qt,
} from 'cutelit';
import 'cutelit/elements';
import { html, render } from 'lit';
import { highlight } from './highlight.js';
import './keys.scss';
import './site.js';

const SOURCE = `<qt-label for="name">&Name:</qt-label>
<qt-line-edit id="name" clear-button-enabled></qt-line-edit>
<qt-push-button id="book" default>&Book</qt-push-button>

book.clicked.connect(() => status.setText('Booked'));
new QShortcut('Ctrl+J, U', form, shout);`;
render(highlight(SOURCE), document.querySelector<HTMLElement>('#source')!);

const { WidgetShortcut, WidgetWithChildrenShortcut, ApplicationShortcut } = Qt.ShortcutContext;

const form = document.querySelector('qt-widget')!;
const [name, date, seats] = form.findChildren(QLineEdit);
const status = document.querySelector<QLabel>('#status')!;
const book = document.querySelector<QPushButton>('#book')!;
const say = (text: string) => (): void => status.setText(text);

seats.setValidator(new QIntValidator(1, 12, seats));

function refuse(field: QLineEdit, reason: string): void {
  status.setText(reason);
  field.setFocus();
  field.selectAll();
}

book.clicked.connect(() => {
  // A ticket without a date is an open one.
  const isDateWrong = /\d/.test(date.text) && !QDate.fromString(date.text, 'yyyy-MM-dd').isValid();
  if (isDateWrong) refuse(date, 'There is no such date. Write year, month and day.');
  else if (!seats.acceptableInput) refuse(seats, 'Book from 1 to 12 seats.');
  else status.setText(`Booked ${Number(seats.text)} for ${name.text || 'nobody'}.`);
});
document.querySelector<QPushButton>('#reset')!.clicked.connect(() => {
  name.clear();
  date.clear();
  seats.setText('2');
  document.querySelector<QRadioButton>('#second')!.setChecked(true);
  for (const extra of form.findChildren(QCheckBox)) extra.setCheckState(Qt.CheckState.Unchecked);
  status.setText('Ready.');
});
QApplication.instance().pendingSequenceChanged.connect((keys) => {
  status.setText(keys.isEmpty() ? 'Ready.' : `${keys.toString(QKeySequence.SequenceFormat.NativeText)}, and then…`);
});

function today(): void {
  date.text = new Date().toLocaleDateString('sv');
}

const shortcuts: [name: string, shortcut: QShortcut, explanation: string][] = [
  [
    'book',
    new QShortcut(QKeySequence.StandardKey.Save, form, () => book.animateClick()),
    'A standard key: books, from anywhere on the page.',
  ],
  ['today', new QShortcut('F2', date, today, WidgetShortcut), 'Only in the departure field: fills in today.'],
  [
    'leave',
    new QShortcut('Esc', form, () => book.setFocus(), WidgetWithChildrenShortcut),
    'Only inside the form: goes to Book.',
  ],
  [
    'shout',
    new QShortcut('Ctrl+J, U', form, () => name.setText(name.text.toUpperCase())),
    'A sequence: puts the name in capitals.',
  ],
  [
    'goToName',
    new QShortcut('G, N', document.body, () => name.setFocus(), ApplicationShortcut),
    'Goes to the name, unless a field takes the letters as text.',
  ],
  [
    'firstOwner',
    new QShortcut('F4', form, null, say('The first owner of F4 had its turn.')),
    'Ambiguous: its two owners take turns.',
  ],
  ['secondOwner', new QShortcut('F4', form, null, say('The second owner of F4 had its turn.')), ''],
];
for (const [objectName, shortcut] of shortcuts) shortcut.objectName = objectName;

const row = (keys: QKeySequence, explanation: string): unknown =>
  html`<dt><kbd>${keys.toString(QKeySequence.SequenceFormat.NativeText)}</kbd></dt>
    <dd>${explanation}</dd>`;
const mnemonic = QKeySequence.mnemonic('&Name');
render(
  [
    ...shortcuts.filter(([, , explanation]) => explanation).map(([, { key }, explanation]) => row(key, explanation)),
    mnemonic.isEmpty() ? '' : row(mnemonic, 'A mnemonic: each underlined letter is one.'),
  ],
  document.querySelector<HTMLElement>('#shortcuts')!,
);
