import { QTextCharFormat } from 'cutelit';

/** A format whose text has one colour on a light page and another on a dark one. */
export function ink(light: string, dark: string, traits: { bold?: boolean; italic?: boolean } = {}): QTextCharFormat {
  const format = new QTextCharFormat();
  format.setForeground(`light-dark(${light}, ${dark})`);
  if (traits.bold) format.setFontWeight(700);
  if (traits.italic) format.setFontItalic(true);
  return format;
}
