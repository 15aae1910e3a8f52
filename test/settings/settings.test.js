import { expect } from 'chai';
import * as lib from 'cutelit';
import { afterTest, warnings } from '../support/page.js';

const { QApplication, QColor, QDate, QDateTime, QFont, QKeySequence, QPoint, QPointF, QRect, QSettings, QTime } = lib;
const { AccessError, FormatError, NoError } = QSettings.Status;

function open(application = 'Notes') {
  const settings = new QSettings('Tests', application);
  afterTest(() => settings.clear());
  return settings;
}

const itemOf = (settings, key) => `${settings.fileName()}/${key}`;

describe('QSettings', () => {
  it('gives each value back with its type', () => {
    const settings = open();
    const font = new QFont('Serif', 14);
    font.setItalic(true);
    const values = [
      new QPoint(1, -2),
      new QPointF(0.5, 2),
      new lib.QSize(3, 4),
      new lib.QSizeF(3.5, 4),
      new QRect(1, 2, 3, 4),
      new lib.QRectF(1, 2, 3, 4.25),
      new QColor('#80123456'),
      QColor.fromHsv(123, 45, 67),
      QColor.fromHsl(-1, 0, 67),
      QColor.fromCmyk(1, 2, 3, 4, 5),
      new QColor(),
      new QDate(2024, 2, 29),
      new QDate(),
      new QTime(1, 2, 3, 4),
      new QDateTime(new QDate(1999, 12, 31), new QTime(23, 59)),
      new QKeySequence('Ctrl+K, Ctrl+,'),
      new lib.QUrl('https://example.org/a b?c#d'),
    ];
    for (const value of [...values, font]) {
      settings.setValue('key', value);
      const back = open().value('key');
      expect(back.constructor).to.equal(value.constructor);
      expect(value === font ? `${back}` === `${font}` : back.equals(value), `${value}`).to.equal(true);
    }
    const plain = [
      ...['', '12', 0, -1.5, NaN, -Infinity, 2n ** 70n, false, null, new Date(5), [1, ['a']]],
      ...[{ QPoint: [1, 2] }, JSON.parse('{"__proto__":1}'), new Map([[1, new Set('ab')]])],
      ...[Uint8Array.from({ length: 200_000 }, (_, at) => at), new ArrayBuffer(3)],
    ];
    for (const value of plain) {
      settings.setValue('key', value);
      expect(settings.value('key', 'default')).to.eql(value);
    }
    expect(settings.status()).to.equal(NoError);
  });

  it('refuses what it could not give back, and keeps the old value', () => {
    const settings = open();
    const circle = [];
    circle.push(circle);
    settings.setValue('key', 1);
    expect(() => settings.setValue('key', [() => {}])).to.throw('but got a Function');
    expect(() => settings.setValue('key', new lib.QPen())).to.throw('plain data');
    expect(() => settings.setValue('key', circle)).to.throw('contains itself');
    expect(() => settings.setValue('/', 1)).to.throw('not empty');
    expect(settings.value('key')).to.equal(1);
  });

  it('reads version 1', async () => {
    const settings = open();
    const items = await (await fetch('/test/settings/settings-v1.json')).json();
    for (const [key, item] of Object.entries(items)) localStorage.setItem(itemOf(settings, key), JSON.stringify(item));
    const [{ day }, bytes] = settings.value('mixed');
    expect([settings.value('text'), settings.value('box').bottom(), settings.value('color').name()]).to.eql([
      'Grüße',
      41,
      '#ff0000',
    ]);
    expect([day.dayOfWeek(), ...bytes]).to.eql([4, 0, 255]);
  });

  it("takes the application's names, and keeps names apart", () => {
    const app = QApplication.instance();
    afterTest(() => Object.assign(app, { organizationName: '', applicationName: '' }));
    QApplication.setOrganizationName('Tests');
    app.setApplicationName('Notes');
    open().setValue('a/b', 1);
    expect([new QSettings().value('a/b'), open('Notes/a').allKeys()]).to.eql([1, []]);
    expect(new QSettings('notes.ini', QSettings.Format.IniFormat).allKeys()).to.eql([]);
  });

  it('shares its keys with another tab, and erases none of them', () => {
    const settings = open();
    const frame = document.body.appendChild(document.createElement('iframe'));
    afterTest(() => frame.remove());
    settings.setValue('mine', 1);
    frame.contentWindow.localStorage.setItem(itemOf(settings, 'theirs'), '{"version":1,"value":2}');
    settings.setValue('mine', 3);
    settings.sync();
    expect(settings.allKeys().map((key) => settings.value(key))).to.eql([3, 2]);
  });

  it('gives the default for a damaged item, and leaves the item alone', () => {
    const warned = warnings();
    const wrongValues = ['{"QPoint":[1]}', '{"QPoint":["1",2]}', '{"constructor":1}', '{"QDate":"soon"}', '{}'];
    const texts = ['', '{', 'null', '7', '{"version":2,"value":1}', '{"version":1}'];
    for (const text of [...texts, ...wrongValues.map((value) => `{"version":1,"value":${value}}`)]) {
      const settings = open();
      localStorage.setItem(itemOf(settings, 'key'), text);
      expect([settings.value('key', 5), settings.status()], text).to.eql([5, FormatError]);
      expect(localStorage.getItem(itemOf(settings, 'key'))).to.equal(text);
    }
    expect(warned).to.have.length(1);
  });

  it('reports full storage once, and stores the value when there is room again', () => {
    const [warned, settings] = [warnings(), open()];
    afterTest(() => localStorage.removeItem('filler'));
    let length = 0;
    for (let step = 2 ** 23; step > 500; step /= 2) {
      try {
        localStorage.setItem('filler', 'x'.repeat(length + step));
        length += step;
      } catch {
        // That was too much.
      }
    }
    for (const key of 'ab') settings.setValue(key, key.repeat(5000));
    expect([settings.status(), open().value('a').length, open().allKeys()]).to.eql([AccessError, 5000, ['a', 'b']]);
    expect([warned.length, /is full/.test(warned[0]), localStorage.getItem(itemOf(settings, 'a'))]).to.eql([
      1,
      true,
      null,
    ]);
    localStorage.removeItem('filler');
    settings.sync();
    expect(localStorage.getItem(itemOf(settings, 'a'))).to.include('aaa');
  });

  it('works from memory where storage is blocked', () => {
    const warned = warnings();
    const own = Object.getOwnPropertyDescriptor(window, 'localStorage');
    const refuse = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { configurable: true, get: refuse });
    try {
      const settings = open();
      settings.setValue('a/b', 1);
      settings.setValue('c', 2);
      settings.remove('a');
      expect([open().allKeys(), open().value('c'), settings.status()]).to.eql([['c'], 2, AccessError]);
      expect([settings.isWritable(), warned.length, /is blocked/.test(warned[0])]).to.eql([false, 1, true]);
    } finally {
      Object.defineProperty(window, 'localStorage', own);
    }
  });
});
