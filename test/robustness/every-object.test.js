import { expect } from 'chai';
import * as cutelit from 'cutelit';
import { isChromium } from '../support/input.js';
import { areCollected } from '../support/page.js';

const { QApplication, QGraphicsEffect, QGraphicsItem, QObject, QWidget } = cutelit;

const isMadeByUsers = ([name, type]) =>
  /^Q(?!Abstract)/.test(name) &&
  [QObject, QGraphicsItem, QGraphicsEffect].some((base) => type.prototype instanceof base) &&
  !(type.prototype instanceof QWidget || type === QWidget) &&
  // A page has one of each of these.
  ![QApplication, cutelit.QClipboard, cutelit.QScreen, cutelit.QStyleHints].includes(type);

/** How to make those that need more than `new`. */
const MAKERS = {
  QDrag: (type) => new type(new QWidget()),
  QKeymap: (type) => new type(new QWidget(), null),
  QShortcut: (type) => new type('Ctrl+J', new QWidget()),
  QSettings: (type) => new type('Cutelit', 'Test'),
  QSyntaxHighlighter: (type) =>
    new (class extends type {
      highlightBlock() {}
    })(new cutelit.QTextDocument()),
};

(isChromium ? describe : describe.skip)('every object that is no widget', () => {
  it('is collected once nothing holds it', async () => {
    const references = Object.entries(cutelit)
      .filter(isMadeByUsers)
      .map(([name, type]) => [name, new WeakRef(MAKERS[name]?.(type) ?? new type())]);
    expect(references.length).to.be.above(50);
    await areCollected(references.map(([, reference]) => reference));
    expect(references.filter(([, reference]) => reference.deref()).map(([name]) => name)).to.deep.equal([]);
  });
});
