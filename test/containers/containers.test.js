import { expect } from 'chai';
import {
  QScrollArea,
  QSplitter,
  QStackedWidget,
  QTabBar,
  QTabWidget,
  QToolBox,
  QTreeView,
  QVBoxLayout,
  QWidget,
} from 'cutelit';
import 'cutelit/elements';
import fc from 'fast-check';
import { share } from '../../packages/widgets/containers/splitter-sizes.ts';
import { click, key, move, press, release, sleep } from '../support/input.js';
import { embed, emissions, mount, owned, Probe } from '../support/page.js';

const TABS = `<qt-tab-widget current-index="1" tabs-closable>
  <qt-widget tab-text="&amp;One"><input id="a"><div style="height: 300px"></div></qt-widget>
  <qt-widget tab-text="Two"><input id="b"></qt-widget>
</qt-tab-widget>`;

const textsOf = (tabs) => Array.from({ length: tabs.count }, (_, index) => tabs.tabText(index));

describe('tabs', () => {
  it('come from HTML, and follow the DOM', async () => {
    const tabs = (await mount(TABS))('qt-tab-widget');
    const [one, two] = tabs.children;
    expect([textsOf(tabs), tabs.currentIndex, one.visible, two.visible]).to.deep.equal([
      ['&One', 'Two'],
      1,
      false,
      true,
    ]);
    two.insertAdjacentHTML('beforebegin', '<qt-widget tab-text="New"></qt-widget>');
    one.setAttribute('tab-text', 'First');
    tabs.append(one);
    await sleep();
    expect(textsOf(tabs)).to.deep.equal(['New', 'Two', 'First']);
    two.remove();
    expect([textsOf(tabs), tabs.currentWidget() === one]).to.deep.equal([['New', 'First'], true]);
  });

  it('keep the size of the largest page, and turn by keys that reach a browser tab', async () => {
    const find = await mount(TABS);
    const tabs = find('qt-tab-widget');
    const { height } = tabs;
    find('#b').focus();
    await key('Ctrl+Alt+PgDown');
    expect([tabs.currentIndex, document.activeElement.id, tabs.height]).to.deep.equal([0, 'a', height]);
    await key('Ctrl+Alt+PgUp');
    expect([tabs.currentIndex, document.activeElement.id]).to.deep.equal([1, 'b']);
  });

  it('are at least as wide as a page needs', async () => {
    const find = await mount(`<qt-tab-widget style="width: min-content">
      <qt-widget tab-text="One"></qt-widget><qt-widget tab-text="Two"><div style="width: 400px"></div></qt-widget>
    </qt-tab-widget>`);
    expect(find('qt-tab-widget').width).to.be.within(400, 410);
  });

  it('scroll at the side too, where they lack room', async () => {
    const pages = '<qt-widget tab-text="A long name"></qt-widget>'.repeat(9);
    const find = await mount(`<qt-tab-widget tab-position="west" style="height: 170px">${pages}</qt-tab-widget>`);
    expect(find('qt-tab-widget').tabBar().height).to.be.within(150, 170);
  });

  it('ask to be closed by mouse and by key', async () => {
    const tabs = (await mount(TABS))('qt-tab-widget');
    const requests = emissions(tabs.tabCloseRequested);
    await click(tabs.tabBar().shadowRoot.querySelector('[part=close-button]'));
    tabs.focus();
    await key('Del');
    expect(requests).to.deep.equal([[0], [1]]);
  });

  it('move by mouse and by key', async () => {
    const bar = embed(new QTabBar());
    bar.movable = true;
    for (const text of 'ABC') bar.addTab(text);
    await press(bar.mapToGlobal(bar.tabRect(0).center()));
    await move(bar.mapToGlobal(bar.tabRect(2).center()));
    await release();
    expect(textsOf(bar).join('')).to.equal('BCA');
    bar.focus();
    await key('Ctrl+Shift+Left');
    expect(textsOf(bar).join('')).to.equal('BAC');
  });

  it('of a bare bar and a stack come from HTML too', async () => {
    const find = await mount(`<qt-tab-bar current-index="1"><b>A</b><b>B</b></qt-tab-bar>
      <qt-stacked-widget current-index="1"><qt-label>A</qt-label><qt-label>B</qt-label></qt-stacked-widget>`);
    expect([textsOf(find('qt-tab-bar')), find('qt-tab-bar').currentIndex]).to.deep.equal([['A', 'B'], 1]);
    expect(find('qt-stacked-widget').currentWidget().text).to.equal('B');
  });
});

describe('a view that is a page', () => {
  for (const type of [QTabWidget, QStackedWidget, QToolBox, QSplitter]) {
    it(`of ${type.name} has its hint, and gives way in a smaller window`, () => {
      const [window, container, view] = [owned(new QWidget()), new type(), new QTreeView()];
      (container.addTab ?? container.addItem ?? container.addWidget).call(container, view, 'Page');
      new QVBoxLayout(window).addWidget(container);
      window.show();
      expect(view.height).to.be.at.least(192);
      window.resize(300, 170);
      expect(window.height).to.equal(170);
      expect(view.getBoundingClientRect().bottom).to.be.below(window.getBoundingClientRect().bottom);
    });
  }
});

describe('QGroupBox', () => {
  it('starts unchecked from HTML, and is checked by a click on its title', async () => {
    const find = await mount(
      '<qt-group-box title="Proxy" checkable checked="false"><qt-line-edit></qt-line-edit></qt-group-box>',
    );
    expect(find('qt-line-edit').enabled).to.equal(false);
    await click(find('qt-group-box').shadowRoot.querySelector('[role=checkbox]'));
    expect(find('qt-line-edit').enabled).to.equal(true);
  });
});

describe('QScrollArea', () => {
  it('stretches a resizable widget, and scrolls a child into view', () => {
    const area = embed(new QScrollArea());
    const page = new QWidget();
    const layout = new QVBoxLayout(page);
    const rows = Array.from({ length: 40 }, () => new Probe());
    for (const row of rows) layout.addWidget(row);
    area.setFixedSize(300, 200);
    area.widgetResizable = true;
    area.setWidget(page);
    area.ensureWidgetVisible(rows[30]);
    expect(page.width).to.be.within(280, 298);
    expect(rows[30].getBoundingClientRect().y - area.getBoundingClientRect().y).to.be.within(0, 176);
  });
});

describe('QSplitter', () => {
  function twoPanes() {
    const splitter = embed(new QSplitter());
    const panes = [new Probe(splitter), new Probe(splitter)];
    splitter.setFixedSize(404, 100);
    splitter.setSizes([200, 200]);
    return [splitter, panes];
  }

  it('follows a drag, and restores a saved state', async () => {
    const [splitter] = twoPanes();
    const state = splitter.saveState();
    const { x, y } = splitter.handle(1).getBoundingClientRect();
    await press({ x: x + 2, y: y + 50 });
    await move({ x: x + 52, y: y + 50 });
    await release();
    expect(splitter.sizes()).to.deep.equal([250, 150]);
    const refused = ['', 'null', '{"version":2,"sizes":[1,1]}', '{"version":1,"sizes":["a"]}'];
    expect(refused.filter((each) => splitter.restoreState(each))).to.deep.equal([]);
    expect([splitter.restoreState(state), splitter.sizes()]).to.deep.equal([true, [200, 200]]);
  });

  it('is worked by key, and gives the focus back', async () => {
    const [splitter, [, second]] = twoPanes();
    second.focus();
    await key('F8 Right');
    expect(splitter.sizes()).to.deep.equal([216, 184]);
    await key('Home');
    expect(splitter.sizes()).to.deep.equal([0, 400]);
    await key('Right Esc');
    expect([splitter.sizes(), second.hasFocus()]).to.deep.equal([[60, 340], true]);
  });

  it('gives new room to the widget with a stretch factor', () => {
    const [splitter] = twoPanes();
    splitter.setStretchFactor(1, 1);
    splitter.setFixedWidth(604);
    expect(splitter.sizes()).to.deep.equal([200, 400]);
  });

  it('keeps the total, and each pane within its limits or collapsed', () => {
    const pane = fc
      .tuple(fc.nat(100), fc.nat(200), fc.nat(900), fc.boolean())
      .map(([least, over, spare, collapsible]) => ({
        least,
        size: least + over,
        most: least + over + spare,
        collapsible,
      }));
    const total = (sizes) => sizes.reduce((a, b) => a + b);
    const holds = (panes, at, room) => {
      const sizes = share(panes, 1 + (at % (panes.length - 1)), room);
      const fits = ({ least, most, collapsible }, index) =>
        (sizes[index] >= least && sizes[index] <= most) || (collapsible && !sizes[index]);
      return total(sizes) === total(panes.map(({ size }) => size)) && panes.every(fits);
    };
    fc.assert(
      fc.property(fc.array(pane, { minLength: 2, maxLength: 5 }), fc.nat(), fc.integer({ min: -50, max: 1500 }), holds),
      { seed: 1, numRuns: 500 },
    );
  });
});
