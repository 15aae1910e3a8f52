import { type FormSource, QDialog, QUiLoader, type QWidget } from 'cutelit';
import 'cutelit/elements/push-button';
import { html, render } from 'lit';
import './site.js';
import './designer.scss';

const $ = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const picker = $<HTMLInputElement>('file');
const loader = new QUiLoader();
let form: QWidget | undefined;
let shownName = '';

function say(message: string, isFailure = false): void {
  $('status').textContent = message;
  $('status').classList.toggle('failed', isFailure);
}

function show(name: string, source: FormSource): void {
  const loaded = loader.load(source);
  form?.deleteLater();
  form = loaded;
  // With no window flags, even a dialog stands in the page.
  loaded.setParent($('form'));
  loaded.style.minWidth = loaded.style.minHeight = 'min-content';
  // The form never closes, so it keeps the focus.
  if (loaded instanceof QDialog) loaded.done = (result) => say(`The dialog was ${result ? 'accepted' : 'rejected'}.`);
  loaded.closeEvent = (event) => {
    event.ignore();
    say('The form asked to close.');
  };
  $('name').textContent = shownName = name;
  const rows = loader
    .warnings()
    .map(({ line, objectName, message }) => html`<li>Line ${line}, <code>${objectName}</code>: ${message}</li>`);
  render(rows, $('warnings'));
  say(`${name} has ${Object.keys(loader.namedObjects()).length} named objects.`);
}

async function open(name: string, file: Blob | Response): Promise<void> {
  try {
    show(name, await file.arrayBuffer());
  } catch (error) {
    const reason = (error as Error).message.replace(/\.?$/, '.');
    say(`${name}: ${reason}${form ? ` Still showing ${shownName}.` : ''}`, true);
  }
}

$('open').addEventListener('click', () => picker.click());
picker.addEventListener('change', () => {
  const [file] = picker.files!;
  if (file) void open(file.name, file);
  picker.value = '';
});

for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dragging', type === 'dragover');
    const [file] = event.dataTransfer.files;
    if (type === 'drop' && file) void open(file.name, file);
  });
}

void fetch(new URL('./export.ui?no-inline', import.meta.url)).then((response) => open('export.ui', response));
