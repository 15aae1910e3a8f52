import { expect } from 'chai';
import { QUiLoader } from 'cutelit';
import fc from 'fast-check';
import { parseXml } from '../../packages/util/xml.ts';
import { form, load, text, widget } from './forms.js';

const source = form(widget('QLabel', 'label', text('Café\nau lait')));
const units = (string) => [...string].map((char) => char.charCodeAt(0));
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${source}`;

describe('reading a form', () => {
  const variants = {
    'text with a byte order mark': `\uFEFF${source}`,
    CRLF: source.replaceAll('\n', '\r\n'),
    'UTF-8 with a mark': new TextEncoder().encode(`\uFEFF${declared('UTF-8')}`),
    'UTF-16, little-endian': new Uint16Array(units(`\uFEFF${declared('UTF-16')}`)).buffer,
    'UTF-16, big-endian': new Uint8Array(
      units(`\uFEFF${declared('UTF-8')}`).flatMap((unit) => [unit >> 8, unit & 255]),
    ),
    'declared Latin-1': new Uint8Array(units(declared('ISO-8859-1'))),
    'references, comments and CDATA': source.replace('Café', '<!-- a --><![CDATA[Caf]]>&#xe9;'),
  };
  for (const [name, variant] of Object.entries(variants))
    it(`takes ${name}`, () => expect(load(variant).label.text).to.equal('Café\nau lait'));

  const refusals = {
    'at line 3, </ui> does not close <widget> of line 2': '<ui>\n<widget>\n</ui>',
    'it ends before <string>': source.slice(0, source.indexOf('au')),
    'it has no element': '',
    'GTK interface': '<interface><object class="GtkWindow"/></interface>',
    'Qt 3': '<!DOCTYPE UI><UI version="3.3"><widget/></UI>',
    'its root is <html>': '<html></html>',
    'no <widget>': '<ui version="4.0"/>',
    '"<!DOCTYPE ui [': '<!DOCTYPE ui [<!ENTITY a "b">]><ui/>',
    'not UTF-8': new Uint8Array(units(source)),
    'more than 256 levels': '<a>'.repeat(1000),
    'more than 20000 widgets': '<widget />'.repeat(20001),
    'larger than 32 MB': new ArrayBuffer(32_000_001),
    'the text or the bytes': 12,
  };
  for (const [cause, bad] of Object.entries(refusals))
    it(`refuses with: ${cause}`, () => expect(() => new QUiLoader().load(bad)).to.throw(cause));

  it('reads what the browser writes', () => {
    const words = fc.string({ unit: fc.constantFrom(...'<>&"\' a]é😀;#') });
    const roundTrip = (value, content) => {
      const element = document.createElementNS(null, 'a');
      element.setAttribute('b', value);
      element.textContent = content;
      expect(parseXml(new XMLSerializer().serializeToString(element))).to.deep.include({
        attributes: { b: value },
        text: content,
      });
    };
    fc.assert(fc.property(words, words, roundTrip), { seed: 1 });
  });

  it('refuses a form that is cut short anywhere', () => {
    for (let length = 0; length < source.length; length++)
      expect(() => new QUiLoader().load(source.slice(0, length))).to.throw(SyntaxError, 'at line');
  });
});
