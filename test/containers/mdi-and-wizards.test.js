import { expect } from 'chai';
import {
  QFormLayout,
  QLineEdit,
  QMdiArea,
  QPoint,
  QShortcut,
  QSize,
  Qt,
  QUiLoader,
  QWizard,
  QWizardPage,
} from 'cutelit';
import 'cutelit/elements';
import { nextFrame } from '../support/clock.js';
import { click, dblclick, isChromium, key, move, press, release, swipe, type } from '../support/input.js';
import { areCollected, embed, emissions, mount, owned } from '../support/page.js';

const part = (widget, name) => widget.shadowRoot.querySelector(`[part~=${name}]`);
const box = ({ x, y, width, height }) => [x, y, width, height];

async function documents() {
  const area = embed(new QMdiArea());
  area.resize(600, 400);
  const edits = ['One', 'Two', 'Three'].map((windowTitle) => Object.assign(new QLineEdit(), { windowTitle }));
  const windows = edits.map((edit, index) => {
    const window = area.addSubWindow(edit);
    window.setGeometry(20 + 30 * index, 20 + 110 * index, 240, 100);
    window.show();
    return window;
  });
  await nextFrame();
  return { area, edits, windows, last: windows[2] };
}

describe('QMdiArea', () => {
  it('switches, moves, resizes, minimises and closes by keyboard alone', async () => {
    const { area, edits, windows } = await documents();
    await key('Ctrl+Alt+PgDown A Alt+- M Right Shift+Down Return');
    expect(box(windows[0])).to.eql([25, 40, 240, 100]);
    await key('Alt+- S Shift+Right Down Return Alt+- M Shift+Right Esc');
    expect(box(windows[0])).to.eql([25, 40, 260, 105]);
    await key('Alt+- X');
    expect(box(windows[0])).to.eql([0, 0, 600, 400]);
    await key('Alt+- N');
    expect(box(windows[0])).to.eql([0, 368, 196, 32]);
    await key('Alt+- R B');
    expect([...box(windows[0]), edits[0].text]).to.eql([25, 40, 260, 105, 'ab']);
    await key('Ctrl+Alt+W C');
    expect([area.subWindowList().length, edits[1].text]).to.eql([2, 'c']);
  });

  it('lets Tab go through the windows in both directions', async () => {
    const { area, edits, windows } = await documents();
    await key('Shift+Tab Shift+Tab');
    expect([edits[0].hasFocus(), area.activeSubWindow() === windows[0]]).to.eql([true, true]);
    await key('Tab');
    expect(edits[1].hasFocus()).to.equal(true);
  });

  it('gives a shortcut only to the window that has the focus', async () => {
    const { edits } = await documents();
    const fired = edits.map((edit) => emissions(new QShortcut('F7', edit).activated));
    await key('F7 Ctrl+Alt+PgDown F7 F7');
    expect(fired.map((each) => each.length)).to.eql([2, 0, 1]);
  });

  it('moves and resizes by the mouse, and Esc cancels', async () => {
    const { area, windows, edits } = await documents();
    const drag = async (from, to, end) => {
      await press(area.mapToGlobal(new QPoint(...from)));
      await move(area.mapToGlobal(new QPoint(...to)));
      if (end) await key(end);
      await release();
    };
    await drag([100, 35], [150, 40]);
    expect([...box(windows[0]), edits[0].hasFocus()]).to.eql([70, 25, 240, 100, true]);
    await drag([69, 70], [49, 70]);
    await drag([170, 40], [300, 200], 'Esc');
    expect(box(windows[0])).to.eql([50, 25, 260, 100]);
    await dblclick(part(windows[0], 'title'));
    expect(windows[0].maximized).to.equal(true);
    await click(part(windows[0], 'close-button'));
    expect([area.subWindowList().length, area.activeSubWindow().maximized]).to.eql([2, true]);
  });

  it('moves by a finger', async function () {
    if (!isChromium) this.skip();
    const { last } = await documents();
    await swipe(part(last, 'title'), 60, -40);
    expect([last.x, last.y]).to.eql([140, 200]);
  });

  it('tiles, and follows its size', async () => {
    const { area, windows } = await documents();
    area.tileSubWindows();
    expect(windows.map(box)).to.eql([
      [300, 200, 300, 200],
      [300, 0, 300, 200],
      [0, 0, 300, 400],
    ]);
    area.size = new QSize(400, 400);
    await nextFrame();
    await nextFrame();
    expect(windows[0].width).to.equal(200);
  });

  it('scrolls to a window beyond its edge', async () => {
    const { area, last } = await documents();
    area.verticalScrollBarPolicy = Qt.ScrollBarPolicy.ScrollBarAsNeeded;
    last.move(0, 700);
    await nextFrame();
    area.verticalScrollBar().value = 1000;
    expect([area.verticalScrollBar().value, last.y]).to.eql([400, 300]);
  });

  it('shows tabs, and the old places afterwards', async () => {
    const { area, edits, windows } = await documents();
    area.viewMode = QMdiArea.ViewMode.TabbedView;
    await nextFrame();
    await click(part(part(area, 'tab-bar'), 'tab'));
    await type('a');
    expect([edits[0].text, edits[2].checkVisibility()]).to.eql(['a', false]);
    area.viewMode = QMdiArea.ViewMode.SubWindowView;
    expect(box(windows[0])).to.eql([20, 20, 240, 100]);
  });

  it('waits for a widget that asks before it closes', async () => {
    const { area, edits } = await documents();
    edits[1].closeEvent = async (event) => event.setAccepted(await false);
    await area.closeAllSubWindows();
    expect(area.subWindowList().map((window) => window.windowTitle)).to.eql(['Two']);
  });

  (isChromium ? it : it.skip)('lets a closed window be collected', async () => {
    const area = embed(new QMdiArea());
    const open = () => new WeakRef(area.addSubWindow(new QLineEdit()));
    const reference = open();
    await area.closeAllSubWindows();
    await nextFrame();
    expect(await areCollected([reference])).to.equal(true);
  });

  it('takes its windows from HTML, and leaves the focus to the page', async () => {
    const window = '<qt-mdi-sub-window window-title="A"><qt-line-edit></qt-line-edit></qt-mdi-sub-window>';
    const area = (await mount(`<qt-mdi-area>${window}${window}</qt-mdi-area>`))('qt-mdi-area');
    await nextFrame();
    const [first, second] = area.subWindowList();
    expect([first.geometry.intersects(second.geometry), area.matches(':focus-within')]).to.eql([false, false]);
  });
});

describe('QWizard', () => {
  function wizardOf(...names) {
    const wizard = owned(new QWizard());
    for (const name of names) {
      const [page, edit] = [new QWizardPage(), new QLineEdit()];
      new QFormLayout(page).addRow(name, edit);
      page.registerField(name, edit);
      wizard.addPage(page);
    }
    return wizard;
  }

  it('is filled in by keyboard alone', async () => {
    const wizard = wizardOf('name*', 'town');
    const result = wizard.exec();
    await key('Return A Return X Tab Space Return B Return');
    expect([await result, wizard.field('name'), wizard.field('town')]).to.eql([1, 'a', 'b']);
  });

  it('waits for an async validation, and branches', async () => {
    const wizard = wizardOf('a', 'b', 'c');
    Object.assign(wizard.page(0), { validatePage: async () => wizard.field('a') === 'y', nextId: () => 2 });
    wizard.show();
    await key('Return');
    expect(wizard.currentId).to.equal(0);
    await key('Y Return');
    expect(wizard.visitedIds()).to.eql([0, 2]);
  });

  it('names the cause of bad input', () => {
    const wizard = wizardOf('a');
    expect(() => wizard.page(0).registerField('a', new QLineEdit())).to.throw('field "a" already');
    expect(() => wizard.addPage(new QLineEdit())).to.throw('QWizardPage');
    expect(() => wizard.setButtonLayout([1, 1])).to.throw('each button once');
  });

  it('is built from a form, with a tool box and an area', () => {
    const wizard = owned(
      new QUiLoader().load(`<ui version="4.0"><widget class="QWizard" name="w">
        <widget class="QWizardPage" name="p"><attribute name="pageId"><string>4</string></attribute>
          <widget class="QToolBox" name="box"><widget class="QWidget" name="one">
            <attribute name="label"><string>One</string></attribute></widget></widget>
          <widget class="QMdiArea" name="area"><widget class="QWidget" name="sub"/></widget>
        </widget></widget></ui>`),
    );
    const [tools, area] = wizard.page(4).childObjects();
    expect([tools.itemText(0), area.subWindowList()[0].widget().objectName]).to.eql(['One', 'sub']);
  });
});

describe('QToolBox', () => {
  it('is used by keyboard alone', async () => {
    const page = (name) => `<qt-line-edit item-text="${name}"></qt-line-edit>`;
    const tools = (await mount(`<input><qt-tool-box>${page('A')}${page('B')}</qt-tool-box>`))('qt-tool-box');
    tools.previousElementSibling.focus();
    await key('Tab Tab Tab A Shift+Tab Space Tab B Ctrl+Alt+Up');
    expect([tools.currentIndex, tools.widget(0).text, tools.widget(1).text]).to.eql([0, 'a', 'b']);
    expect(tools.widget(0).hasFocus()).to.equal(true);
  });
});

describe('a subwindow that is added before its area is in the page', () => {
  it('keeps the size that it was given', async () => {
    const area = new QMdiArea();
    const window = area.addSubWindow(new QLineEdit());
    window.resize(200, 90);
    embed(area);
    await nextFrame();
    expect([window.width, window.height]).to.eql([200, 90]);
  });
});
