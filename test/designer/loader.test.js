import { expect } from 'chai';
import { QApplication, QDialog, QFrame, QLineEdit, QUiLoader, Qt } from 'cutelit';
import 'cutelit/elements';
import sample from '../../demo/export.ui?raw';
import { key } from '../support/input.js';
import { mount, owned, reportedErrors } from '../support/page.js';
import { attribute, column, connections, form, item, load, property, text, widget } from './forms.js';

const dialog = (...inside) => widget('QDialog', 'root', ...inside);
const rect = (x, y, width, height) =>
  property('geometry', 'rect', `<x>${x}</x><y>${y}</y><width>${width}</width><height>${height}</height>`);

describe('QUiLoader', () => {
  it('loads the sample whole, and it works', async () => {
    const ui = load(sample);
    expect(ui.problems).to.eql([]);
    ui.ExportDialog.show();
    const clicked = new Promise((resolve) => ui.somePages.clicked.connect(resolve));
    await key('Alt+Q Right Alt+T');
    await clicked;
    expect([ui.percent.value, ui.rangeGroup.checkedButton().objectName, ui.pages.enabled]).to.eql([
      81,
      'somePages',
      true,
    ]);
    expect([ui.format.currentText, ui.tabs.tabText(1)]).to.eql(['JPEG', '&Layers']);
    expect(ui.layers.topLevelItem(0).child(0).text(1)).to.equal('Shape');
  });

  it('makes separators in menus and tool bars', () => {
    const actions = '<addaction name="open"/><addaction name="separator"/>';
    const holders = [widget('QMenu', 'menu', actions), widget('QToolBar', 'bar', actions)];
    const { menu, bar } = load(form(widget('QMainWindow', 'root', '<action name="open"/>', ...holders)));
    for (const each of [menu, bar]) expect(each.actions().map((action) => action.isSeparator())).to.eql([false, true]);
  });

  it('paints nothing with NoBrush', () => {
    const color = '<color alpha="255"><red>0</red><green>0</green><blue>0</blue></color>';
    const brush = (style) =>
      item(`<property name="background"><brush brushstyle="${style}">${color}</brush></property>`);
    const { list, problems } = load(form(widget('QListWidget', 'list', brush('NoBrush'), brush('SolidPattern'))));
    expect([0, 1].map((row) => !!list.item(row).data(Qt.ItemDataRole.BackgroundRole))).to.eql([false, true]);
    expect(problems).to.eql([]);
  });

  it('stops at a button box that has a focus policy', async () => {
    const policy = property('focusPolicy', 'enum', 'Qt::StrongFocus');
    const buttons = widget('QDialogButtonBox', 'box', policy, property('standardButtons', 'set', 'Close'));
    const { root, box } = load(form(dialog(column(widget('QLineEdit', 'edit'), buttons))));
    root.show();
    await key('Tab');
    expect(QApplication.focusWidget() === box).to.equal(true);
    await key('Tab');
    expect(box.buttons()[0].hasFocus()).to.equal(true);
  });

  it('reads the three spellings of an enum', () => {
    const slider = (name, value) => widget('QSlider', name, property('orientation', 'enum', value));
    const spellings = ['Horizontal', 'Qt::Horizontal', 'Qt::Orientation::Horizontal'];
    const { s0, s1, s2 } = load(form(dialog(...spellings.map((each, index) => slider(`s${index}`, each)))));
    for (const each of [s0, s1, s2]) expect(each.orientation).to.equal(Qt.Orientation.Horizontal);
  });

  it('reads fonts, policies, dates, lines and dynamic properties', () => {
    const policy = '<sizepolicy hsizetype="Fixed" vsizetype="Expanding"><horstretch>2</horstretch></sizepolicy>';
    const { date, line, problems } = load(
      form(
        dialog(
          widget(
            'QDateEdit',
            'date',
            property('font', 'font', '<pointsize>14</pointsize><bold>true</bold>'),
            property('date', 'date', '<year>2024</year><month>2</month><day>29</day>'),
            `<property name="sizePolicy">${policy}</property><property name="level" stdset="0"><double>1.5</double></property>`,
          ),
          widget('Line', 'line', property('orientation', 'enum', 'Qt::Vertical')),
        ),
      ),
    );
    expect([date.font.pointSize(), date.font.bold(), date.date.day(), date.property('level')]).to.eql([
      14,
      true,
      29,
      1.5,
    ]);
    expect([date.sizePolicy.verticalPolicy(), date.sizePolicy.horizontalStretch()]).to.eql([7, 2]);
    expect([line.frameShape, problems]).to.eql([QFrame.Shape.VLine, []]);
  });

  it('places by geometry, and by a grid with spans and stretch', () => {
    const grid = `<layout class="QGridLayout" columnstretch="1,3">${property('spacing', 'number', 0)}
      <item row="0" column="1">${widget('QFrame', 'b')}</item>
      <item row="1" column="0" colspan="2">${widget('QFrame', 'c')}</item></layout>`;
    const { root, holder, b, c } = load(
      form(dialog(rect(0, 0, 400, 300), widget('QWidget', 'holder', rect(10, 20, 200, 100), grid))),
    );
    root.show();
    expect([root.width, holder.x, holder.y, b.x, b.width, c.width]).to.eql([400, 10, 20, 50, 150, 200]);
  });

  it('follows the tab stops', async () => {
    const stops = `<tabstops>${[...'cab'].map((name) => `<tabstop>${name}</tabstop>`).join('')}</tabstops>`;
    const { root, c } = load(form(dialog(column(...[...'abc'].map((name) => widget('QLineEdit', name)))), stops));
    root.show();
    c.setFocus();
    await key('Tab Tab');
    expect(QApplication.focusWidget().objectName).to.equal('b');
  });

  it('builds menus, tool bars and actions', async () => {
    const add = (...names) => names.map((name) => `<addaction name="${name}"/>`).join('');
    const save = `<action name="save">${text('&amp;Save')}${property('shortcut', 'string', 'Ctrl+S')}</action>`;
    const menu = widget('QMenu', 'file', property('title', 'string', '&amp;File'), add('save', 'separator', 'sizes'));
    const calls = [];
    const ui = load(
      form(
        widget(
          'QMainWindow',
          'root',
          widget('QWidget', 'centre'),
          widget('QMenuBar', 'bar', menu, add('file')),
          widget('QToolBar', 'tools', attribute('toolBarArea', 'enum', 'LeftToolBarArea'), add('save')),
          save,
          '<actiongroup name="sizes"><action name="small"/><action name="large"/></actiongroup>',
        ),
        connections('save triggered() root saveFile()'),
      ),
      { saveFile: (...args) => calls.push(args) },
    );
    ui.root.show();
    await key('Ctrl+S');
    expect([ui.problems, calls, ui.file.actions().length, ui.small.actionGroup()]).to.eql([[], [[]], 4, ui.sizes]);
    expect([ui.root.centralWidget(), ui.bar.actions()[0].text, ui.root.toolBarArea(ui.tools)]).to.eql([
      ui.centre,
      '&File',
      1,
    ]);
  });

  it('fills lists and tables', () => {
    const { list, table, problems } = load(
      form(
        dialog(
          widget(
            'QListWidget',
            'list',
            property('currentRow', 'number', 1),
            item(text('a')),
            item(text('b'), property('checkState', 'enum', 'Checked')),
          ),
          widget(
            'QTableWidget',
            'table',
            attribute('verticalHeaderVisible', 'bool', false),
            `<row/><column>${text('Head')}</column><item row="0" column="0">${text('cell')}</item>`,
          ),
        ),
      ),
    );
    expect([problems, list.currentItem().text(), list.item(1).checkState()]).to.eql([[], 'b', 2]);
    expect([table.horizontalHeaderItem(0).text(), table.item(0, 0).text()]).to.eql(['Head', 'cell']);
    expect(table.verticalHeader().isHidden()).to.equal(true);
  });

  it('uses the class that is registered, else the one that it extends', () => {
    class Search extends QLineEdit {
      delay = 0;
    }
    const source = form(
      dialog(widget('Search', 'search', property('delay', 'number', 5))),
      '<customwidgets><customwidget><class>Search</class><extends>QLineEdit</extends></customwidget></customwidgets>',
    );
    const [plain, loader] = [load(source), new QUiLoader()];
    expect(plain.search.constructor).to.equal(QLineEdit);
    expect(plain.problems[0]).to.equal('No class is registered for Search. A QLineEdit stands in.');
    loader.registerCustomWidget(Search);
    const { search, problems } = load(source, {}, loader);
    expect([search.constructor, search.delay, problems]).to.eql([Search, 5, []]);
  });

  it('asks its hooks for icons and translations', () => {
    const loader = new QUiLoader();
    const asked = [];
    loader.createIcon = (...args) => asked.push(args) && (() => document.createElement('i'));
    loader.translate = (context, source) => `${context}:${source}`;
    const icon = '<property name="icon"><iconset theme="go"><normaloff>:/go.png</normaloff></iconset></property>';
    const tip = '<property name="toolTip"><string notr="true">tip</string></property>';
    const { go } = load(form(widget('QPushButton', 'go', text('Go'), icon, tip)), {}, loader);
    expect([go.text, go.toolTip, go.icon.isNull(), asked]).to.eql(['Form:Go', 'tip', false, [[':/go.png', 'go']]]);
  });

  it('builds into a widget whose methods are the slots', () => {
    class Mine extends QDialog {
      calls = [];
      check(value) {
        this.calls.push(value);
      }
      on_name_textChanged() {
        this.calls.push('by name');
      }
    }
    const source = form(
      dialog(widget('QLineEdit', 'name')),
      connections('name textChanged(QString) root check(QString)'),
    );
    const mine = new QUiLoader().setupUi(owned(new Mine()), source);
    mine.findChild(QLineEdit).text = 'x';
    expect(mine.calls).to.eql(['x', 'by name']);
  });

  it('lists what it skips with its place, and goes on', () => {
    const loader = new QUiLoader();
    const label = widget('QLabel', 'label', '\n', property('alignment', 'set', 'Qt::Askew'), text('kept'));
    expect(load(form(dialog(label), connections('gone clicked() root accept()')), {}, loader).label.text).to.equal(
      'kept',
    );
    expect(loader.warnings().map(({ line, objectName }) => [line, objectName])).to.eql([
      [3, 'label'],
      [4, 'gone'],
    ]);
  });

  it("keeps the DOM's own members from a form", () => {
    const { root, edit, problems } = load(
      form(
        dialog(property('innerHTML', 'string', '&lt;img&gt;'), widget('QLineEdit', 'edit')),
        connections('edit textChanged(QString) root setHTMLUnsafe(QString)', 'edit textChanged(QString) root _leave()'),
      ),
    );
    edit.text = '<img>';
    expect([root.querySelector('img'), problems.length]).to.eql([null, 3]);
  });
});

describe('<qt-ui>', () => {
  const urlOf = (source) => URL.createObjectURL(new Blob([source]));
  const next = (element, type) =>
    new Promise((resolve) => element.addEventListener(type, ({ detail }) => resolve(detail)));

  it('shows a form in the page, and keeps it when the next is broken', async () => {
    const errors = reportedErrors();
    const element = (await mount('<qt-ui></qt-ui>'))('qt-ui');
    element.setAttribute('src', urlOf(form(dialog(column(widget('QLineEdit', 'edit'))))));
    const [loaded, warnings] = await next(element, 'loaded');
    expect([loaded.isWindow(), loaded.findChild(QLineEdit).visible, warnings]).to.eql([false, true, []]);
    expect(loaded.width).to.equal(element.width);
    element.src = urlOf('<interface/>');
    await next(element, 'failed');
    expect(errors.join()).to.contain('GTK');
    expect(element.form()).to.equal(loaded);
  });
});
