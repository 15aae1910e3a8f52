// The values of properties.
import { QDate, QDateTime, QTime } from '../core/date-time.js';
import { QPoint, QRect, QSize } from '../core/geometry.js';
import { QLocale } from '../core/locale/locale.js';
import { kebab } from '../kernel/element/define.js';
import { type Policy, QSizePolicy } from '../kernel/geometry/size-policy.js';
import { QFont } from '../paint/font.js';
import { QPalette } from '../paint/palette.js';
import { QIcon } from '../theme/icon.js';
import { toNumber } from '../util/numbers.js';
import type { Build } from './build.js';
import { child, children, childText, type XmlElement } from '../util/xml.js';

/** `Qt::Orientation::Horizontal`, `Qt::Horizontal` and `Horizontal` are one name. Properties take enums by name. */
export function enumNames(text: string): string {
  return text.replace(/\w+::|\s/g, '');
}

function numbers(element: XmlElement, ...tags: string[]): number[] {
  return tags.map((tag) => toNumber(childText(element, tag) || 0));
}

export function isTranslatable({ tag, text, attributes }: XmlElement): boolean {
  return (tag === 'stringlist' || (tag === 'string' && !!text)) && !/^(true|yes)$/.test(attributes.notr ?? '');
}

function readString(element: XmlElement, { loader, context }: Build): string {
  const { text, attributes } = element;
  const isFinal = !isTranslatable(element) || !loader.isTranslationEnabled();
  return isFinal ? text : loader.translate(context, text, attributes.comment ?? '');
}

function readLocale({ attributes: { language = '', country = '' } }: XmlElement): QLocale {
  if (!Object.hasOwn(QLocale.Language, language)) throw new Error(`There is no language "${language}".`);
  return new QLocale(QLocale.Language[language as 'C'], QLocale.Territory[country as 'World']);
}

function readFont(element: XmlElement): QFont {
  const font = new QFont(childText(element, 'family'), Number(childText(element, 'pointsize') || -1));
  const setters = {
    bold: 'setBold',
    italic: 'setItalic',
    underline: 'setUnderline',
    strikeout: 'setStrikeOut',
  } as const;
  for (const [tag, setter] of Object.entries(setters))
    if (child(element, tag)) font[setter](childText(element, tag) === 'true');
  const weight = QFont.Weight[enumNames(childText(element, 'fontweight')) as 'Bold'];
  if (weight) font.setWeight(weight);
  return font;
}

function readSizePolicy(element: XmlElement): QSizePolicy {
  const type = (name: string): Policy => enumNames(element.attributes[name] ?? childText(element, name)) as never;
  const policy = new QSizePolicy(type('hsizetype'), type('vsizetype'));
  const [horizontal, vertical] = numbers(element, 'horstretch', 'verstretch');
  policy.setHorizontalStretch(horizontal);
  policy.setVerticalStretch(vertical);
  return policy;
}

function readIcon(element: XmlElement, build: Build): QIcon {
  const path = (childText(element, 'normaloff') || element.text.trim()).replace(/^\.$/, '');
  const theme = kebab(element.attributes.theme?.replace(/.*::/, '') ?? '');
  const icon = createIcon(path, theme, build);
  for (const [modeName, mode] of Object.entries(QIcon.Mode)) {
    for (const [stateName, state] of Object.entries(QIcon.State)) {
      const tag = `${modeName}${stateName}`.toLowerCase();
      const file = childText(element, tag);
      if (!file || tag === 'normaloff' || icon.name()) continue;
      const source = build.loader.createIcon(file, '') ?? missing(file);
      icon.addPixmap(source instanceof QIcon ? () => source.toElement()! : source, mode, state);
    }
  }
  return icon;
}

function missing(name: string): never {
  throw new Error(`There is no picture for "${name}". Register the resource, or supply createIcon().`);
}

function createIcon(path: string, theme: string, build: Build): QIcon {
  return new QIcon(path || theme ? (build.loader.createIcon(path, theme) ?? missing(path || theme)) : '');
}

function readColor(element: XmlElement): string {
  return `rgb(${numbers(element, 'red', 'green', 'blue').join(' ')} / ${Number(element.attributes.alpha ?? 255) / 255})`;
}

function readPalette(element: XmlElement): QPalette {
  const palette = new QPalette();
  for (const name of ['Active', 'Inactive', 'Disabled'] as const) {
    const group = child(element, name.toLowerCase());
    for (const entry of group ? children(group, 'colorrole') : []) {
      const role = QPalette.ColorRole[enumNames(entry.attributes.role ?? '') as 'Text'];
      const brush = child(entry, 'brush');
      const color = brush && child(brush, 'color');
      if (color && typeof role === 'number') palette.setColor(QPalette.ColorGroup[name], role, readColor(color));
    }
  }
  return palette;
}

function readMoment(element: XmlElement): QDate | QTime | QDateTime {
  const [year, month, day, hour, minute, second] = numbers(element, 'year', 'month', 'day', 'hour', 'minute', 'second');
  const [date, time] = [new QDate(year, month, day), new QTime(hour, minute, second)];
  return element.tag === 'date' ? date : element.tag === 'time' ? time : new QDateTime(date, time);
}

/** The value inside a `<property>` or an `<attribute>`. */
export function readValue(property: XmlElement, build: Build): unknown {
  const [element] = property.children;
  switch (element?.tag.toLowerCase()) {
    case 'string':
      return readString(element, build);
    case 'stringlist':
      return children(element, 'string').map((each) => readString({ ...each, attributes: element.attributes }, build));
    case 'cstring':
    case 'cursorshape':
      return element.text.trim();
    case 'url':
      return childText(element, 'string');
    case 'char':
      return String.fromCharCode(...numbers(element, 'unicode'));
    case 'bool':
      return element.text.trim().toLowerCase() === 'true';
    case 'number':
    case 'double':
    case 'float':
    case 'uint':
    case 'longlong':
    case 'ulonglong':
      return toNumber(element.text);
    case 'enum':
    case 'set':
      return enumNames(element.text) || 0;
    case 'point':
    case 'pointf':
      return new QPoint(...(numbers(element, 'x', 'y') as [number, number]));
    case 'size':
    case 'sizef':
      return new QSize(...(numbers(element, 'width', 'height') as [number, number]));
    case 'rect':
    case 'rectf':
      return new QRect(...(numbers(element, 'x', 'y', 'width', 'height') as [number, number, number, number]));
    case 'sizepolicy':
      return readSizePolicy(element);
    case 'font':
      return readFont(element);
    case 'locale':
      return readLocale(element);
    case 'palette':
      return readPalette(element);
    case 'color':
      return readColor(element);
    case 'brush':
      // Designer writes a colour even for a brush that paints nothing.
      return enumNames(element.attributes.brushstyle ?? '') === 'NoBrush' ? undefined : readValue(element, build);
    case 'iconset':
    case 'pixmap':
      return readIcon(element, build);
    case 'date':
    case 'time':
    case 'datetime':
      return readMoment(element);
    default:
      throw new Error(
        `${property.attributes.name ?? property.tag}: a value of <${element?.tag ?? ''}> is not supported.`,
      );
  }
}

/** The values of an element's properties or attributes, by name. Those that cannot be read are warnings. */
export function readValues(element: XmlElement, tag: string, build: Build): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const each of children(element, tag))
    build.attempt(each, element.attributes.name ?? '', () => values.set(each.attributes.name!, readValue(each, build)));
  return values;
}
