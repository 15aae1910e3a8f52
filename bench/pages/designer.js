import { check, now, painted } from './common.js';

const FIELDS = ['QLineEdit', 'QCheckBox', 'QComboBox', 'QPushButton', 'QSpinBox'];
const ROWS = 12;
/** A group box, and a label and a field in each row. */
const PER_GROUP = 1 + 2 * ROWS;

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const text = (name, value) => `<property name="${name}"><string>${value}</string></property>`;

function formOf(count) {
  const content = (type, name) =>
    type === 'QComboBox' ? `<item>${text('text', name)}</item>` : type === 'QSpinBox' ? '' : text('text', name);
  const row = (name, index, type = FIELDS[index % FIELDS.length]) => `
    <item row="${index}" column="0"><widget class="QLabel" name="label${name}">${text('text', `Label ${name}`)}
      <property name="buddy"><cstring>field${name}</cstring></property></widget></item>
    <item row="${index}" column="1"><widget class="${type}" name="field${name}">${content(type, name)}</widget></item>`;
  const group = (index) => `<item><widget class="QGroupBox" name="group${index}">${text('title', `Group ${index}`)}
    <layout class="QFormLayout">${repeat(ROWS, (each) => row(`${index}_${each}`, each))}</layout></widget></item>`;
  return `<ui version="4.0"><class>Form</class><widget class="QWidget" name="Form">
    <layout class="QVBoxLayout">${repeat(count / PER_GROUP, group)}</layout></widget></ui>`;
}

function htmlOf(count) {
  const fields = (name) => [
    `<input id="f${name}" value="${name}">`,
    `<label><input id="f${name}" type="checkbox">${name}</label>`,
    `<select id="f${name}"><option>${name}</option></select>`,
    `<button id="f${name}">${name}</button>`,
    `<input id="f${name}" type="number" value="0">`,
  ];
  const row = (name, index) => `<label for="f${name}">Label ${name}</label>${fields(name)[index % FIELDS.length]}`;
  const group = (index) => `<fieldset style="display:grid;grid-template-columns:auto 1fr;gap:6px">
    <legend>Group ${index}</legend>${repeat(ROWS, (each) => row(`${index}_${each}`, each))}</fieldset>`;
  return repeat(count / PER_GROUP, group);
}

/** Milliseconds from the text of a form with `count` widgets to its first paint, in a fresh page. */
export async function load(peer, count) {
  const source = peer.isNative ? htmlOf(count) : formOf(count);
  const host = document.body.appendChild(document.createElement('div'));
  await painted();
  const start = now();
  peer.load(source, host);
  await painted();
  const loadMs = now() - start;
  check(host.offsetHeight > count * 9, 'the form is not laid out');
  return { loadMs };
}
