// From a file's text or bytes to the XML of a Designer form.
import { xmlTextOf } from '../util/xml-source.js';
import { wrong } from '../util/errors.js';
import { child, children, childText, parseXml, type XmlElement } from '../util/xml.js';

export type FormSource = string | ArrayBuffer | ArrayBufferView;

const MAX_WIDGETS = 20_000;

function textOf(source: FormSource): string {
  const isBytes = source instanceof ArrayBuffer || ArrayBuffer.isView(source);
  if (!isBytes && typeof source !== 'string') wrong('the text or the bytes of a .ui file', source, 'QUiLoader');
  return xmlTextOf(source, 'The form');
}

/** The form's `<ui>` element and its text. Throws for what is no form, or is too large. */
export function readForm(source: FormSource): { ui: XmlElement; text: string } {
  const text = textOf(source);
  if ((text.match(/<widget\s/g)?.length ?? 0) > MAX_WIDGETS)
    throw new RangeError(`The form has more than ${MAX_WIDGETS} widgets.`);
  const ui = parseXml(text);
  const refuse = (reason: string): never => {
    throw new SyntaxError(`It is not a form that can be loaded: ${reason}.`);
  };
  if (/^(glade-)?interface$/.test(ui.tag)) refuse('it is a GTK interface, not a Qt Designer form');
  if (ui.tag === 'UI' || Number.parseFloat(ui.attributes.version!) < 4)
    refuse('it is from Qt 3. Save it with a newer Designer');
  if (ui.tag !== 'ui') refuse(`its root is <${ui.tag}>, where a Qt Designer form has <ui>`);
  if (!child(ui, 'widget')) refuse('it has no <widget>');
  return { ui, text };
}

/** From each custom widget's class to the one that it extends. */
export function customClasses(ui: XmlElement): Map<string, string> {
  const declared = children(child(ui, 'customwidgets'), 'customwidget');
  return new Map(declared.map((each) => [childText(each, 'class'), childText(each, 'extends')]));
}

/** What stands in for the classes of Qt's that the toolkit may lack. */
const SUBSTITUTES = new Map([
  ['Line', 'QFrame'],
  ['QColumnView', 'QListView'],
  ['QGraphicsView', 'QScrollArea'],
  ['QKeySequenceEdit', 'QLineEdit'],
]);

/** A class's name, and then those that can stand in for it, down to QWidget. */
export function lineageOf(name: string, custom: Map<string, string>): string[] {
  const names = new Set([name]);
  for (const each of names) names.add(custom.get(each) || (SUBSTITUTES.get(each) ?? 'QWidget'));
  return [...names.add('QWidget')];
}
