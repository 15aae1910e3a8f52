import { expect } from 'chai';
import { QApplication, QDockWidget, QLineEdit, QMainWindow, QTabBar, QTabWidget, Qt } from 'cutelit';
import 'cutelit/elements';
import { nextFrame } from '../support/clock.js';
import { click, isChromium, key } from '../support/input.js';
import { areCollected, emissions, mount, owned, warnings } from '../support/page.js';
import { BOTTOM, box, LEFT, makeDock, part, RIGHT, TOP, workbench } from './support.js';

const { Horizontal, Vertical } = Qt.Orientation;

describe('QDockWidget', () => {
  it('is declared in HTML, and follows its attributes', async () => {
    const warned = warnings();
    const $ = await mount(`<qt-main-window style="height: 400px">
      <qt-dock-widget id="a" area="right" window-title="A"><p>Plain <b>HTML</b></p></qt-dock-widget>
      <qt-dock-widget id="b" area="right" tabbed window-title="B"><qt-line-edit></qt-line-edit></qt-dock-widget>
      <qt-dock-widget id="c" area="middle"><qt-label slot="title-bar">C</qt-label><qt-label>D</qt-label></qt-dock-widget>
      <qt-dock-widget id="d" floating window-title="D"><qt-label>D</qt-label></qt-dock-widget>
      <qt-text-edit></qt-text-edit></qt-main-window>`);
    const [window, a, b, c, d] = ['qt-main-window', '#a', '#b', '#c', '#d'].map($);
    expect(window.centralWidget()).to.equal($('qt-text-edit'));
    expect([window.tabifiedDockWidgets(a), $('p').checkVisibility(), b.widget().visible]).to.eql([[b], true, false]);
    expect([c.titleBarWidget().text, c.widget().text, window.dockWidgetArea(c)]).to.eql(['C', 'D', LEFT]);
    expect([d.floating, d.visible, d.checkVisibility()]).to.eql([true, true, true]);
    expect(warned.join()).to.include('"middle"');
    a.setAttribute('area', 'bottom');
    await nextFrame();
    expect([a.y + a.height, b.widget().visible]).to.eql([window.height, true]);
    b.remove();
    await nextFrame();
    expect(box(window.centralWidget()).right).to.be.closeTo(box(window).right, 0.01);
  });

  it('splits, fills corners and takes sizes', () => {
    const { window, central, docks } = workbench([LEFT, LEFT, TOP, BOTTOM]);
    const [a, b, c, d] = docks;
    window.splitDockWidget(c, d, Vertical);
    expect([d.x, d.y]).to.eql([0, c.height + 6]);
    window.addDockWidget(BOTTOM, d);
    window.setCorner(Qt.Corner.TopLeftCorner, LEFT);
    window.setCorner(Qt.Corner.BottomLeftCorner, LEFT);
    window.resizeDocks([a], [300], Horizontal);
    window.resizeDocks([a, c, d], [250, 180, 190], Vertical);
    expect([a.y, a.height, b.height, c.x, c.height, d.height, central.x]).to.eql([0, 250, 444, 306, 180, 190, 306]);
    window.style.width = '900px';
    expect([a.width, central.width]).to.eql([300, 594]);
  });

  it('takes sizes before it is shown, and floats together with its window', async () => {
    const window = owned(new QMainWindow());
    const [a, b] = [makeDock('a'), makeDock('b')];
    window.setCentralWidget(new QLineEdit());
    window.addDockWidget(LEFT, a);
    window.addDockWidget(RIGHT, b);
    window.resizeDocks([a], [333], Horizontal);
    b.floating = true;
    window.resize(800, 500);
    expect(b.visible).to.equal(false);
    for (let round = 0; round < 2; round++) {
      window.show();
      await nextFrame();
      expect([a.width, b.visible, b.checkVisibility(), b.parentNode]).to.eql([333, true, true, window]);
      const { x, y } = box(b.edit);
      expect(b.contains(document.elementFromPoint(x + 5, y + 5))).to.equal(true);
      window.hide();
      expect(b.visible).to.equal(false);
    }
  });

  it('has tabs on the chosen side, and says which dock is in front', async () => {
    const { window, docks } = workbench([LEFT, LEFT]);
    const [a, b] = docks;
    const [seen, activated] = [emissions(a.visibilityChanged), emissions(window.tabifiedDockWidgetActivated)];
    window.tabifyDockWidget(a, b);
    window.setTabPosition(LEFT, QTabWidget.TabPosition.North);
    b.windowTitle = 'R&&D';
    expect(b.y).to.be.above(20);
    const bar = window.findChild(QTabBar);
    expect(bar.shadowRoot.textContent).to.include('R&D');
    await click(bar.mapToGlobal(bar.tabRect(0).center()));
    expect([seen, activated]).to.eql([[[false], [true]], [[a]]]);
    expect([b.visible, b.isHidden(), b.toggleViewAction().checked, b.edit.visible]).to.eql([true, false, true, false]);
    a.close();
    expect([b.edit.visible, b.y]).to.eql([true, 0]);
    a.toggleViewAction().trigger();
    expect(a.edit.visible).to.equal(true);
  });

  it('stays open and checked when closeEvent() refuses', () => {
    const [a] = workbench([LEFT]).docks;
    a.closeEvent = (event) => event.ignore();
    a.toggleViewAction().trigger();
    expect([a.visible, a.toggleViewAction().checked]).to.eql([true, true]);
  });

  it("has the window's menu on its title", async () => {
    const [a, b] = workbench([LEFT, RIGHT]).docks;
    await click(part(a, 'title'), 'right');
    await key('Down Down Return');
    expect([a.isHidden(), b.isHidden()]).to.eql([false, true]);
  });

  it('names the cause of bad input', () => {
    const { window, central, docks } = workbench([LEFT]);
    expect(() => window.addDockWidget(LEFT | RIGHT, docks[0])).to.throw('one Qt.DockWidgetArea');
    expect(() => window.addDockWidget(LEFT, central)).to.throw('a QDockWidget');
    expect(() => window.resizeDocks(docks, [NaN], Vertical)).to.throw('a size of at least 1');
    expect(() => window.splitDockWidget(docks[0], new QDockWidget(), 'up')).to.throw('a Qt.Orientation');
    expect(() => window.setCorner(Qt.Corner.TopLeftCorner, RIGHT)).to.throw('touches the corner');
  });

  it('moves to another main window', () => {
    const [one, two] = [workbench([LEFT]), workbench([])];
    two.window.addDockWidget(TOP, one.docks[0]);
    expect([one.window.dockWidgetArea(one.docks[0]), one.central.x, two.central.y > 0]).to.eql([0, 0, true]);
  });

  if (isChromium) {
    it('can be collected once it is destroyed', async () => {
      const { window, docks } = workbench([LEFT, LEFT, LEFT]);
      window.tabifyDockWidget(docks[0], docks[1]);
      docks[2].floating = true;
      await nextFrame();
      const references = docks.splice(0).map((dock) => (dock.deleteLater(), new WeakRef(dock)));
      await nextFrame();
      expect(await areCollected(references)).to.equal(true);
    });
  }
});

describe('docks by keyboard', () => {
  it('F6 goes through the central widget and the docks, floating or behind a tab', async () => {
    const { window, central, docks } = workbench([LEFT, LEFT, RIGHT, BOTTOM]);
    const [a, b, c, d] = docks;
    window.tabifyDockWidget(a, b);
    c.floating = true;
    d.close();
    central.focus();
    for (const widget of [a.edit, b.edit, c.edit, central]) {
      await key('F6');
      expect(QApplication.focusWidget()).to.equal(widget);
    }
    await key('Shift+F6 Tab F6 Shift+F6');
    expect(QApplication.focusWidget()).to.equal(c.list);
  });

  it('the menu moves, stacks, floats and closes a dock', async () => {
    const { window, docks } = workbench([LEFT, RIGHT]);
    const [a, b] = docks;
    a.edit.focus();
    await key('Ctrl+F10 B');
    expect(window.dockWidgetArea(a)).to.equal(BOTTOM);
    await key('Ctrl+F10 W Return');
    expect(window.tabifiedDockWidgets(b)).to.eql([a]);
    await key('Ctrl+F10 F');
    expect([a.floating, a.edit.hasFocus()]).to.eql([true, true]);
    await key('Ctrl+F10 L');
    expect([a.floating, window.dockWidgetArea(a), a.edit.hasFocus()]).to.eql([false, LEFT, true]);
    await key('Ctrl+F10 C');
    expect(a.isHidden()).to.equal(true);
  });

  it("the arrows move a dock's edges after Resize", async () => {
    const [a] = workbench([LEFT, LEFT]).docks;
    const [width, height] = [a.width, a.height];
    a.edit.focus();
    await key('Ctrl+F10 S Right Shift+Right Up Return');
    expect([a.width, a.height, a.edit.hasFocus()]).to.eql([width + 60, height - 10, true]);
  });
});
