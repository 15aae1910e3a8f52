import { expect } from 'chai';
import {
  App,
  entrypoint,
  make,
  QApplication,
  QLabel,
  QLineEdit,
  QPushButton,
  QResource,
  QWidget,
  setColorScheme,
  stylesheet,
  widget,
} from 'cutelit';
import { QtDriver } from 'cutelit/testing';
import Stopwatch from '../../demo/declarative/stopwatch.ts';
import { sleep } from '../support/input.js';
import { afterTest, embed, emissions, reportedErrors } from '../support/page.js';
import { colorOf, openFrame, until } from './support.js';

const SHEET = '/test/declarative/pages/sheet.qss';
const schemeOf = (element) => getComputedStyle(element).getPropertyValue('--qt-color-scheme');
const urlOf = (bytes, type = '') => URL.createObjectURL(new Blob([bytes], { type }));

async function open(scenario) {
  const frame = openFrame(`/test/declarative/pages/entry.html?${scenario}`);
  return until(() => frame.contentWindow.page);
}

describe('@entrypoint', () => {
  it('starts the last entry point after its module, with its options', async () => {
    const page = await open('options');
    const window = await until(() => page.QApplication.topLevelWidgets()[0]);
    expect(page.log).to.deep.equal(['function', 'module']);
    expect([window.windowTitle, window.ownerDocument.title, window.width]).to.deep.equal(['Hello', 'Hello', 300]);
    expect(schemeOf(window)).to.equal('dark');
    await until(() => colorOf(window) === 'rgb(1, 2, 3)');
  });

  it('sets an App up before its window, and quits with that', async () => {
    const page = await open('app');
    (await until(() => page.QApplication.topLevelWidgets()[0])).close();
    expect(page.log).to.deep.equal(['', 'ready', true, 'window', 'quit']);
  });

  for (const scenario of ['running', 'testing']) {
    it(`starts nothing while ${scenario}`, async () => {
      const page = await open(scenario);
      await sleep(50);
      expect(page.QApplication.topLevelWidgets()).to.deep.equal([]);
    });
  }

  it('reports what is no window, and refuses a misspelt option', async () => {
    const page = await open('failing');
    expect(await until(() => page.log[0])).to.include('expected a widget to show');
    expect(() => entrypoint({ titel: '' })).to.throw('"titel"');
  });
});

describe('App', () => {
  it('has a name, a version and a colour scheme', () => {
    afterTest(() => setColorScheme('system'));
    expect([new App().applicationName, QApplication.instance().applicationVersion]).to.deep.equal([
      'Application',
      '1.0.0',
    ]);
    const app = new App('Atlas', { version: '2', darkMode: true });
    expect([QApplication.instance() === app, app.applicationName, schemeOf(document.body)]).to.deep.equal([
      true,
      'Atlas',
      'dark',
    ]);
    app.enableLightMode();
    expect(schemeOf(document.body)).to.equal('light');
  });

  it('runs until its last window closes, or it exits', async () => {
    class Atlas extends App {
      steps = [];

      setup() {
        this.steps.push('setup');
      }

      createWindow() {
        this.steps.push('window');
        return new QLabel('Atlas');
      }
    }
    const app = new Atlas();
    const window = app.createWindow();
    const quits = emissions(app.aboutToQuit);
    window.show();
    const run = app.run();
    expect(() => new App()).to.throw('There is a QApplication already');
    app.quit();
    expect([await run, app.steps]).to.deep.equal([0, ['setup', 'window']]);
    window.show();
    const again = app.runAsync();
    app.exit(3);
    expect([await again, window.visible, quits.length]).to.deep.equal([3, false, 2]);
  });

  it('loads a style sheet, and keeps it when another cannot be loaded', async () => {
    const app = new App();
    afterTest(() => (app.styleSheet = ''));
    const label = embed(new QLabel('Text'));
    await app.loadStylesheet(SHEET);
    await until(() => colorOf(label) === 'rgb(1, 2, 3)');
    const failure = (source) => app.loadStylesheet(source).catch(({ message }) => message);
    expect(await failure('/test/declarative/pages/none.qss')).to.match(/none\.qss: the server answered 404/);
    expect(await failure('look.scss')).to.include('cutelit/vite');
    expect(await failure(urlOf('<p>', 'text/html'))).to.include('a page of HTML');
    expect(await failure(urlOf(new Uint8Array([137, 80, 0, 0])))).to.include('not text');
    expect(app.styleSheet).to.include('rgb(1, 2, 3)');
  });

  it('loads a style sheet from a resource, also as a fallback', async () => {
    const app = new App();
    afterTest(() => (app.styleSheet = ''));
    QResource.registerResources({ ':/look.qss': SHEET });
    for (const args of [[':/look.qss'], ['/test/none.qss', { qrcPath: ':/look.qss' }]]) {
      app.styleSheet = '';
      await app.loadStylesheet(...args);
      expect(app.styleSheet).to.include('rgb(1, 2, 3)');
    }
    expect(await app.loadStylesheet(':/none.qss').catch(String)).to.include('registerResources()');
  });

  it('reads a style sheet with a byte-order mark', async () => {
    const app = new App();
    afterTest(() => (app.styleSheet = ''));
    const text = '#é { color: red; }';
    const wide = new Uint16Array([...`\ufeff${text}`].map((char) => char.charCodeAt(0)));
    for (const bytes of [`\ufeff${text}`, wide]) {
      app.styleSheet = '';
      await app.loadStylesheet(urlOf(bytes));
      expect(app.styleSheet).to.equal(text);
    }
  });
});

describe('@stylesheet', () => {
  it('styles the widgets of its class alone, before or after @widget or without it', async () => {
    class Card extends QWidget {
      heading = make(QLabel, 'Text');
    }
    const red = stylesheet('#heading { color: rgb(200, 0, 0); }');
    const cards = [red(widget(Card)), widget(red(Card)), widget({ stylesheet: SHEET })(Card)].map((type) =>
      embed(new type()),
    );
    const plain = embed(new (stylesheet(SHEET)(class extends QLabel {}))('Text'));
    const other = embed(new (widget(Card))());
    const colors = () => [...cards.map(({ heading }) => heading), plain].map(colorOf).join();
    await until(() => colors() === 'rgb(200, 0, 0),rgb(200, 0, 0),rgb(1, 2, 3),rgb(1, 2, 3)');
    expect(colors()).not.to.include(colorOf(other.heading));
  });

  it('reports a file that is missing', async () => {
    const errors = reportedErrors();
    new (widget({ stylesheet: '/test/none.qss' })(class Card extends QWidget {}))();
    expect(await until(() => errors[0])).to.match(/^Card cannot load the style sheet \/test\/none\.qss/);
  });
});

describe('QtDriver', () => {
  it('clicks, types and cleans up', () => {
    const qt = new QtDriver();
    const [edit, button] = [new QLineEdit(), new QPushButton()];
    const watch = qt.track(new Stopwatch(), edit, button);
    const [destroyed, presses] = [emissions(edit.destroyed), emissions(button.pressed)];
    qt.click(watch.lap);
    qt.type(edit, 'Hi there');
    qt.doubleClick(button);
    expect([watch.shown.text, edit.text, presses.length]).to.deep.equal(['Laps: 1', 'Hi there', 2]);
    qt.cleanUp();
    expect(destroyed).to.have.length(1);
  });
});
