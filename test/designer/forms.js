// Writes small forms.
import { QUiLoader } from 'cutelit';
import { owned } from '../support/page.js';

export const property = (name, type, value) => `<property name="${name}"><${type}>${value}</${type}></property>`;
export const attribute = (name, type, value) => `<attribute name="${name}"><${type}>${value}</${type}></attribute>`;
export const text = (value) => property('text', 'string', value);
export const widget = (type, name, ...inside) => `<widget class="${type}" name="${name}">${inside.join('')}</widget>`;
export const item = (...inside) => `<item>${inside.join('')}</item>`;
export const column = (...items) => `<layout class="QVBoxLayout">${items.map((each) => item(each)).join('')}</layout>`;
export const form = (root, ...more) => `<ui version="4.0"><class>Form</class>\n${root}\n${more.join('\n')}</ui>`;

export function connections(...lines) {
  const tags = ['sender', 'signal', 'receiver', 'slot'];
  const fields = (line) => line.split(' ').map((word, index) => `<${tags[index]}>${word}</${tags[index]}>`);
  return `<connections>${lines.map((line) => `<connection>${fields(line).join('')}</connection>`).join('')}</connections>`;
}

/** The form's objects by name, and the messages of its warnings. */
export function load(source, slots, loader = new QUiLoader()) {
  owned(loader.load(source, null, slots));
  return { ...loader.namedObjects(), problems: loader.warnings().map(({ message }) => message) };
}
