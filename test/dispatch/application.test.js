// The order of signals and events, and the exit codes, are those that Qt 6.8 gives.
import { expect } from 'chai';
import {
  QApplication,
  QCoreApplication,
  QDesktopServices,
  QEvent,
  QFont,
  QGuiApplication,
  QIcon,
  QObject,
  QPoint,
  QSettings,
  QSignalBlocker,
  QSinglePointEvent,
  Qt,
  QTimer,
  QUrl,
  QWidget,
} from 'cutelit';
import { nextFrame, nextTask } from '../support/clock.js';
import { devTools, isChromium, press, release } from '../support/input.js';
import { afterTest, embed, emissions, owned, warnings } from '../support/page.js';

const app = QApplication.instance();
const box = (rect) => [rect.x(), rect.y(), rect.width(), rect.height()];

function shown(window = new QWidget(), x = 100) {
  owned(window).setGeometry(x, 100, 300, 200);
  window.show();
  return window;
}

async function partOf(window, name) {
  const find = () => window.shadowRoot.querySelector(`[part=${name}]`);
  do await nextFrame();
  while (!find());
  return find();
}

/** Lists these events of any object and these signals of the application, as they come. */
function logOf(types, signals = []) {
  const log = [];
  const filter = owned(new QObject());
  filter.eventFilter = (watched, event) => {
    const name = types.find((each) => QEvent.Type[each] === event.type());
    if (name) log.push(`${watched === app ? 'app' : 'widget'} ${name}`);
    return false;
  };
  app.installEventFilter(filter);
  for (const name of signals) app[name].connect(filter, () => log.push(name));
  return log;
}

function setForTest(name, value, before = app[name]) {
  afterTest(() => (app[name] = before));
  QApplication[`set${name[0].toUpperCase()}${name.slice(1)}`](value);
}

describe("QApplication's run", () => {
  const lifeLog = () => logOf(['Quit', 'Close'], ['lastWindowClosed', 'aboutToQuit']);
  afterEach(() => app.exit());

  it('closes the windows on quit(), and resolves with 0', async () => {
    const [window, log, run] = [shown(), lifeLog(), QCoreApplication.exec()];
    QGuiApplication.quit();
    expect(log).to.eql(['app Quit', 'widget Close', 'lastWindowClosed', 'aboutToQuit']);
    expect([await run, window.visible]).to.eql([0, false]);
  });

  it('leaves the windows on exit(), and resolves with the code', async () => {
    const [window, log, run] = [shown(), lifeLog(), app.exec()];
    QApplication.exit(3);
    expect([await run, window.visible, log]).to.eql([3, true, ['aboutToQuit']]);
    expect(() => app.exit('3')).to.throw('a whole number');
  });

  it('quits after the last window has closed', async () => {
    const [window, log, run] = [shown(), lifeLog(), app.exec()];
    window.close();
    expect(log).to.eql(['widget Close', 'lastWindowClosed']);
    expect([await run, log.slice(2)]).to.eql([0, ['app Quit', 'aboutToQuit']]);
  });

  it('goes on without quitOnLastWindowClosed', async () => {
    setForTest('quitOnLastWindowClosed', false);
    const [window, log] = [shown(), lifeLog()];
    app.exec();
    window.close();
    app.processEvents();
    expect(log).to.eql(['widget Close', 'lastWindowClosed']);
  });

  it('goes on when a window refuses, and waits for one that asks first', async () => {
    const [window, log, run] = [shown(), lifeLog(), app.exec()];
    window.closeEvent = async (event) => event.ignore();
    app.quit();
    await nextTask();
    expect([log, window.visible]).to.eql([['app Quit', 'widget Close'], true]);
    window.closeEvent = () => nextTask();
    app.quit();
    expect([await run, window.visible]).to.eql([0, false]);
  });
});

describe("QApplication's properties", () => {
  it('gives its names to QSettings', () => {
    setForTest('organizationName', 'Acme');
    setForTest('applicationName', 'Notes');
    const settings = owned(new QSettings());
    expect([settings.organizationName(), settings.applicationName()]).to.eql(['Acme', 'Notes']);
    expect(QCoreApplication.applicationName()).to.equal('Notes');
  });

  it('has a display name that follows its name until it is set, and ends the titles', async () => {
    const changes = emissions(app.applicationDisplayNameChanged);
    const window = shown();
    window.windowTitle = 'a.txt';
    setForTest('applicationName', 'x');
    expect(QApplication.applicationDisplayName()).to.equal('x');
    setForTest('applicationDisplayName', 'y', '');
    app.applicationName = 'z';
    expect([app.applicationDisplayName, changes.length]).to.eql(['y', 2]);
    expect((await partOf(window, 'title')).textContent).to.equal('a.txt — y');
  });

  it('gives its icon to the windows', async () => {
    const window = shown();
    const bar = await partOf(window, 'title-bar');
    const before = bar.querySelectorAll('svg').length;
    const log = logOf(['ApplicationWindowIconChange', 'WindowIconChange']);
    setForTest('windowIcon', QIcon.fromTheme('folder'));
    await nextFrame();
    expect(log).to.eql(['widget ApplicationWindowIconChange', 'widget WindowIconChange']);
    expect(bar.querySelectorAll('svg').length).to.equal(before + 1);
  });

  it('turns the widgets with its layout direction', () => {
    const window = shown();
    const log = logOf(['ApplicationLayoutDirectionChange', 'LayoutDirectionChange'], ['layoutDirectionChanged']);
    afterTest(() => document.documentElement.removeAttribute('dir'));
    QApplication.setLayoutDirection(Qt.LayoutDirection.RightToLeft);
    expect(log).to.eql([
      'layoutDirectionChanged',
      'widget ApplicationLayoutDirectionChange',
      'widget LayoutDirectionChange',
    ]);
    expect([window.isLeftToRight(), QApplication.isRightToLeft()]).to.eql([false, true]);
  });

  it('announces a new font', () => {
    shown();
    const log = logOf(['ApplicationFontChange'], ['fontChanged']);
    afterTest(() => QApplication.setFont(null));
    QApplication.setFont(new QFont('serif', 20));
    expect(log).to.eql(['app ApplicationFontChange', 'widget ApplicationFontChange', 'fontChanged']);
  });

  it('follows the state of the page', () => {
    const setHidden = (hidden) => {
      Object.defineProperty(document, 'hidden', { configurable: true, value: hidden });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    afterTest(() => delete document.hidden && delete document.hasFocus);
    document.hasFocus = () => true;
    setHidden(true);
    const log = logOf(['ApplicationActivate', 'ApplicationDeactivate', 'ApplicationStateChange']);
    const states = emissions(app.applicationStateChanged);
    expect(QApplication.applicationState()).to.equal(Qt.ApplicationState.ApplicationHidden);
    setHidden(false);
    expect(log).to.eql(['app ApplicationActivate', 'app ApplicationStateChange']);
    expect(states.flat()).to.eql([Qt.ApplicationState.ApplicationActive]);
  });
});

describe('QStyleHints', () => {
  const hints = QApplication.styleHints();
  const { Light, Dark } = Qt.ColorScheme;

  it("follows the page's scheme, unless it has been given one", async () => {
    const { style } = document.documentElement;
    afterTest(() => (style.removeProperty('color-scheme'), hints.unsetColorScheme()));
    style.colorScheme = 'light';
    hints.unsetColorScheme();
    const widget = embed(new QWidget());
    const [changes, log] = [emissions(hints.colorSchemeChanged), logOf(['ApplicationPaletteChange'])];
    hints.setColorScheme(Dark);
    expect([hints.colorScheme, getComputedStyle(widget).colorScheme]).to.eql([Dark, 'dark']);
    expect(log).to.eql(['app ApplicationPaletteChange', 'widget ApplicationPaletteChange']);
    hints.unsetColorScheme();
    style.colorScheme = 'dark';
    await nextTask();
    expect(changes.flat()).to.eql([Dark, Light, Dark]);
  });
});

describe('finding widgets', () => {
  it('finds the innermost widget of the topmost window, or of the page', () => {
    const inPage = embed(new QWidget());
    inPage.style.cssText = 'position:fixed;left:0;top:0;width:150px;height:150px';
    const [below, above] = [shown(), shown(new QWidget(), 200)];
    const [child, hidden] = [new QWidget(above), new QWidget(above)];
    child.setGeometry(10, 10, 50, 50);
    child.show();
    hidden.hide();
    const at = (x, y) => [inPage, below, above, child, null].indexOf(QApplication.widgetAt(x, y));
    expect([at(5, 5), at(120, 120), at(300, 120), at(220, 120), at(600, 5)]).to.eql([0, 1, 2, 3, 4]);
    expect(QApplication.topLevelAt(new QPoint(220, 120)) === above).to.equal(true);
    child.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents);
    expect(at(220, 120)).to.equal(2);
    const all = QApplication.allWidgets();
    expect([inPage, below, above, child, hidden].filter((each) => all.includes(each)).length).to.equal(5);
    expect(box(above.childrenRect)).to.eql([10, 10, 50, 50]);
  });

  it('has the viewport for a screen', () => {
    const screen = shown().screen();
    const { clientWidth, clientHeight } = document.documentElement;
    expect(box(screen.availableGeometry)).to.eql([0, 0, clientWidth, clientHeight]);
    expect([QApplication.primaryScreen(), app.primaryScreen, ...app.screens()]).to.eql([screen, screen, screen]);
    expect([app.screenAt(new QPoint(1, 1)) === screen, app.screenAt(new QPoint(-1, 1))]).to.eql([true, null]);
    const changes = emissions(screen.geometryChanged);
    dispatchEvent(new Event('resize'));
    expect(changes.flat().map(box)).to.eql([box(screen.geometry)]);
  });

  it('counts the title bar in frameGeometry', async () => {
    const window = shown();
    const { x, y, width, height } = (await partOf(window, 'frame')).getBoundingClientRect();
    expect(box(window.frameGeometry)).to.eql([x, y, width, height]);
  });

  it('keeps a window at the bottom', () => {
    const [plain, low] = [shown(), shown(new QWidget(null, Qt.WindowType.WindowStaysOnBottomHint))];
    low.raise();
    expect(QApplication.topLevelWidgets().map((each) => each === plain)).to.eql([false, true]);
  });
});

describe('pointer events', () => {
  it('knows the buttons that are down', async () => {
    const window = shown();
    let seen;
    window.mousePressEvent = (event) => {
      seen = [event instanceof QSinglePointEvent, event.x(), event.globalY(), event.isBeginEvent()];
    };
    await press(new QPoint(110, 120));
    const held = QApplication.mouseButtons();
    await release();
    expect([held, QApplication.mouseButtons(), seen]).to.eql([1, 0, [true, 10, 120, true]]);
  });

  for (const accepts of [true, false]) {
    it(`sends ${accepts ? 'no ' : ''}mouse events for a pen that is ${accepts ? 'accepted' : 'ignored'}`, async function () {
      if (!isChromium) this.skip();
      const log = [];
      class Canvas extends QWidget {
        tabletEvent(event) {
          log.push([event.type(), event.x(), event.pressure(), event.xTilt()]);
          event.setAccepted(accepts);
        }
        mousePressEvent() {
          log.push('mouse');
        }
      }
      shown(new Canvas());
      const pen = (type, x, force) =>
        devTools('Input.dispatchMouseEvent', {
          ...{ type, x, y: 150, force, tiltX: 20, pointerType: 'pen', button: 'left', clickCount: 1 },
          buttons: force ? 1 : 0,
        });
      await pen('mousePressed', 150, 0.5);
      await pen('mouseMoved', 160, 0.75);
      await pen('mouseReleased', 160, 0);
      const { TabletPress, TabletMove, TabletRelease } = QEvent.Type;
      const rest = [
        [TabletMove, 60, 0.75, 20],
        [TabletRelease, 60, 0, 20],
      ];
      expect(log).to.eql([[TabletPress, 50, 0.5, 20], ...(accepts ? rest : ['mouse'])]);
    });
  }
});

describe('QSignalBlocker', () => {
  const dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

  it('restores the state that it found', () => {
    const timer = new QTimer();
    const [outer, inner] = [new QSignalBlocker(timer), new QSignalBlocker(timer)];
    const steps = [inner[dispose].bind(inner), () => outer.unblock(), () => outer.reblock(), () => outer[dispose]()];
    expect(steps.map((step) => (step(), timer.signalsBlocked()))).to.eql([true, false, true, false]);
    outer.reblock();
    outer.dismiss();
    outer[dispose]();
    expect(timer.signalsBlocked()).to.equal(true);
    expect(() => new QSignalBlocker('timer')).to.throw('a QObject');
  });
});

describe('QDesktopServices', () => {
  let opened;
  beforeEach(() => {
    const { open } = window;
    afterTest(() => (window.open = open));
    opened = [];
    window.open = (...args) => void opened.push(args);
  });

  it('opens web and mail addresses, in a tab that cannot reach the page', () => {
    expect(QDesktopServices.openUrl(new QUrl('https://example.org/a b'))).to.equal(true);
    expect(QDesktopServices.openUrl('mailto:a@example.org')).to.equal(true);
    expect(opened[0]).to.eql(['https://example.org/a%20b', '_blank', 'noopener,noreferrer']);
  });

  it('refuses other schemes', () => {
    const said = warnings();
    const answers = ['javascript:1', 'JavaScript:1', 'data:text/html,a', 'file:///a', ''].map(QDesktopServices.openUrl);
    expect([answers.includes(true), opened]).to.eql([false, []]);
    expect(String(said)).to.contain('setUrlHandler');
  });

  it("calls a scheme's handler, which can pass an address on", () => {
    const receiver = {
      seen: [],
      show(url) {
        this.seen.push(url.path());
        QDesktopServices.openUrl(url);
      },
    };
    QDesktopServices.setUrlHandler('HTTPS', receiver, 'show');
    QDesktopServices.openUrl('https://example.org/a');
    QDesktopServices.unsetUrlHandler('https');
    QDesktopServices.openUrl('https://example.org/b');
    expect([receiver.seen, opened.length]).to.eql([['/a'], 2]);
  });
});
