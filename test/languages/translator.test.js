import { expect } from 'chai';
import { QApplication, QEvent, QLocale, QObject, QResource, QTranslator, QUiLoader, QWidget } from 'cutelit';
import { owned } from '../support/page.js';

// The .ts file is kept as .xml, so that no tool takes it for TypeScript. lrelease made the .qm of it.
const [TS, QM] = ['app_ru.xml', 'app_ru.qm'].map((name) => `/test/languages/${name}`);
const text = await (await fetch(TS)).text();
const compiled = new Uint8Array(await (await fetch(QM)).arrayBuffer());

const answers = (translator) =>
  [['Open', 'adjective'], ['Open'], ['Two\nlines\there'], ['Gone'], ['%Ln file(s)', null, 22]].map((question) =>
    translator.translate('Form', ...question),
  );
const ANSWERS = ['Открыт', 'Открыть', 'Две\nстроки', '', '%Ln файла'];

describe('QTranslator', () => {
  const { warn } = console;
  let translator;
  beforeEach(() => {
    translator = new QTranslator();
    console.warn = () => {};
  });
  afterEach(() => {
    QApplication.removeTranslator(translator);
    console.warn = warn;
  });

  it('reads the same from a URL, a File, text and a .qm file', async () => {
    for (const source of [TS, new URL(TS, location), new File([text], 'a.ts'), text, QM]) {
      expect(await translator.load(source), translator.errorString()).to.equal(true);
      expect([translator.language(), ...answers(translator)]).to.eql(['ru_RU', ...ANSWERS]);
    }
  });

  it('finds the file for a locale or a long name, and is empty where there is none', async () => {
    QResource.registerResources({ ':/i18n/app_ru.ts': TS });
    expect(await translator.load(new QLocale('ru_UA'), 'app', '_', ':/i18n')).to.equal(true);
    expect(translator.filePath()).to.equal(':/i18n/app_ru.ts');
    expect(await translator.load('app_ru_RU', ':/i18n/')).to.equal(true);
    expect(await translator.load(new QLocale('fr'), 'app', '_', ':/i18n')).to.equal(false);
    expect(translator.errorString()).to.contain(':/i18n/app_fr.ts');
    expect(translator.isEmpty()).to.equal(true);
  });

  it('keeps the later of two loads', async () => {
    const slow = translator.load(TS);
    translator.load({ Form: { Name: 'Nom', '%n': ['un', 'plusieurs'] } }, 'fr');
    expect([await slow, translator.translate('Form', 'Name')]).to.eql([false, 'Nom']);
    expect(translator.translate('Form', '%n', null, 0)).to.equal('un');
  });

  it('says what is wrong with a file', () => {
    for (const [data, reason] of [
      ['export default 1', 'TypeScript'],
      ['<xliff/>', 'lconvert'],
      ['<!DOCTYPE TS [<!ENTITY a "b">]><TS>&a;</TS>', 'not expanded'],
      [text.replace('</source>', ''), 'line 10'],
      [text.replace('x9', 'tab'), '<byte>'],
      [compiled.subarray(0, 200), 'cut short'],
    ]) {
      expect(translator.loadFromData(data)).to.equal(false);
      expect(translator.errorString()).to.contain(reason);
    }
  });

  it('reads or refuses damaged files, and never fails otherwise', () => {
    let seed = 19;
    const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    for (let round = 0; round < 600; round++) {
      const bytes = round % 2 ? compiled.slice() : new TextEncoder().encode(text);
      bytes[random(bytes.length)] = random(256);
      if (!translator.loadFromData(bytes.subarray(0, random(4) ? Infinity : random(bytes.length))))
        expect(translator.errorString()).to.match(/^(It|The file|At line)/);
      for (const answer of answers(translator)) expect(answer).to.be.a('string');
    }
  });

  it('gives tr() plurals, and the texts of a base class', () => {
    class Form extends QObject {}
    class Special extends Form {}
    translator.loadFromData(text);
    QApplication.installTranslator(translator);
    expect(new Special().tr('%Ln file(s)', null, 1021)).to.equal('1,021 файл');
    expect(new Special().tr('%n left', null, 3)).to.equal('3 left');
  });

  describe('with a form', () => {
    const property = (name, value = 'Name', more = '') =>
      `<property name="${name}"><string ${more}>${value}</string></property>`;
    const widget = (type, name, inside) => `<widget class="${type}" name="${name}">${inside}</widget>`;
    const item = (value) => `<item>${property('text', value)}</item>`;
    const FORM = `<ui version="4.0"><class>Form</class>${widget(
      'QWidget',
      'form',
      [
        property('windowTitle'),
        widget('QLabel', 'label', property('text', 'Open', 'comment="adjective"')),
        widget('QLabel', 'fixed', property('text', 'Name', 'notr="true"')),
        widget('QLineEdit', 'edit', property('text') + property('placeholderText')),
        widget('QComboBox', 'box', `<property name="editable"><bool>true</bool></property>${item('Open')}${item()}`),
        widget('QListWidget', 'list', item('Open') + item()),
        widget('QTreeWidget', 'tree', `<column>${property('text')}</column>${item('Open')}`),
        widget('QTabWidget', 'tabs', widget('QWidget', 'page', property('title').replaceAll('property', 'attribute'))),
        `<action name="action">${property('text')}${property('toolTip', 'Open')}</action>`,
      ].join(''),
    )}</ui>`;

    function load() {
      const loader = new QUiLoader();
      owned(loader.load(FORM));
      translator.loadFromData(text);
      return loader.namedObjects();
    }

    it('translates it again, there and back, though it is not in the page', () => {
      const { form, label, fixed, edit, box, list, tree, tabs, action } = load();
      const texts = () =>
        [form.windowTitle, label.text, fixed.text, edit.text, box.currentText, list.item(1).text()]
          .concat(tree.headerItem().text(0), tree.topLevelItem(0).text(0), tabs.tabText(0), action.text, action.toolTip)
          .join(' ');
      const before = texts();
      QApplication.installTranslator(translator);
      expect(texts()).to.equal('Имя Открыт Name Имя Открыть Имя Имя Открыть Имя Имя Открыть');
      QApplication.removeTranslator(translator);
      expect(texts()).to.equal(before);
    });

    it('keeps what was typed, selected or moved', () => {
      const { edit, box, list } = load();
      edit.insert('!');
      box.setEditText('typed');
      box.insertItem(1, 'mine');
      box.setEditText('typed');
      list.setCurrentRow(1);
      QApplication.installTranslator(translator);
      expect([edit.text, edit.placeholderText, list.currentRow]).to.eql(['Name!', 'Имя', 1]);
      expect([box.currentText, box.itemText(1), box.itemText(2)]).to.eql(['typed', 'mine', 'Имя']);
    });

    it('has done so when the widget hears of the change', () => {
      const titles = [];
      class Own extends QWidget {
        changeEvent(event) {
          if (event.type() === QEvent.Type.LanguageChange) titles.push(this.windowTitle);
        }
      }
      owned(new QUiLoader().setupUi(new Own(), FORM));
      translator.loadFromData(text);
      QApplication.installTranslator(translator);
      expect(titles).to.eql(['Имя']);
    });
  });
});
