import { expect } from 'chai';
import { QMainWindow, Qt } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { key, release } from '../support/input.js';
import { embed } from '../support/page.js';
import { BOTTOM, box, drag, hold, LEFT, makeDock, part, RIGHT, spot, TOP, workbench } from './support.js';

const versionOne = await (await fetch(new URL('state-1.json', import.meta.url))).text();
const isSeen = (dock) => dock.edit.visible;
const picture = (docks) => docks.map((dock) => [dock.isHidden(), dock.floating, isSeen(dock) && `${dock.geometry}`]);

describe("a main window's state", () => {
  it('of version 1 is still read, and written alike', () => {
    const { window, docks } = workbench([TOP, TOP, TOP, TOP]);
    const [a, b, c, d] = docks;
    const [edit, file] = ['edit', 'file'].map((name) => Object.assign(window.addToolBar(name), { objectName: name }));
    expect(window.restoreState(versionOne, 3)).to.equal(true);
    expect([a.width, a.y >= file.y + file.height, isSeen(a), isSeen(b), window.tabifiedDockWidgets(a)]).to.eql([
      310,
      true,
      true,
      false,
      [b],
    ]);
    expect([c.isHidden(), window.dockWidgetArea(c), d.floating, d.x, d.y]).to.eql([true, BOTTOM, true, 400, 200]);
    expect([window.toolBarArea(edit), edit.isHidden(), window.toolBarBreak(edit)]).to.eql([RIGHT, true, true]);
    expect(JSON.parse(window.saveState(3))).to.eql(JSON.parse(versionOne));
  });

  it('that is broken changes nothing', () => {
    const { window } = workbench([TOP, TOP, TOP, TOP]);
    const before = window.saveState();
    const broken = [undefined, null, 3, {}, '', 'null', '[]', versionOne.slice(0, -20), versionOne + ' '.repeat(1e6)];
    const spoil = (holder, state) => {
      for (const [name, value] of Object.entries(holder)) {
        for (const wrong of [null, 0.5, [[]]]) {
          holder[name] = wrong;
          broken.push(JSON.stringify(state));
        }
        holder[name] = value;
        if (typeof value === 'object') spoil(value, state);
      }
    };
    const state = JSON.parse(versionOne);
    spoil(state, state);
    expect(broken.filter((each) => window.restoreState(each, 3))).to.eql([]);
    expect(window.restoreState(versionOne)).to.equal(false);
    expect(window.saveState()).to.equal(before);
  });

  it('keeps the places of docks that come later, even in a window that has none yet', () => {
    const window = embed(new QMainWindow());
    window.restoreState(versionOne, 3);
    expect(JSON.parse(window.saveState()).docks).to.eql(JSON.parse(versionOne).docks);
    const [a, b, d, stranger] = ['a', 'b', 'd', 'stranger'].map((name) => makeDock(name));
    expect([b, a, d, stranger].map((dock) => window.restoreDockWidget(dock))).to.eql([true, true, true, false]);
    expect([window.tabifiedDockWidgets(a), d.floating, d.visible]).to.eql([[b], true, true]);
  });

  it('leaves the docks that it does not name in their areas', () => {
    const { window, docks } = workbench([TOP, TOP, TOP, TOP, RIGHT, RIGHT]);
    window.tabifyDockWidget(docks[4], docks[5]);
    window.restoreState(versionOne, 3);
    expect([window.dockWidgetArea(docks[4]), window.tabifiedDockWidgets(docks[4])]).to.eql([RIGHT, [docks[5]]]);
    expect(isSeen(docks[5])).to.equal(true);
  });

  it('from a larger screen leaves room for everything', () => {
    const large = workbench([LEFT, RIGHT, BOTTOM, TOP], [3000, 1800]);
    large.window.resizeDocks(large.docks.slice(0, 2), [900, 700], Qt.Orientation.Horizontal);
    large.window.resizeDocks([large.docks[2]], [700], Qt.Orientation.Vertical);
    large.docks[3].floating = true;
    large.docks[3].move(2600, 1700);
    const { window, central, docks } = workbench([TOP, TOP, TOP, TOP], [800, 600]);
    window.restoreState(large.window.saveState());
    expect([central.width, central.height]).to.eql([200, 150]);
    expect([box(docks[1]).right, box(docks[2]).bottom]).to.eql([box(window).right, box(window).bottom]);
    expect([box(docks[3]).right <= innerWidth, box(docks[3]).bottom <= innerHeight]).to.eql([true, true]);
  });

  for (const seed of [1, 2, 3]) {
    it(`survives random drags, floats, closes and restores (seed ${seed})`, async function () {
      this.timeout(60_000);
      let state = seed * 7919;
      const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
      const pick = (list) => list[Math.floor(random() * list.length)];
      const { window, docks } = workbench([LEFT, LEFT, RIGHT, BOTTOM, BOTTOM, TOP], [1300, 1000]);
      const anywhere = () => spot(window, random(), 0.04 + random() * 0.95);
      const orientation = () => pick([Qt.Orientation.Horizontal, Qt.Orientation.Vertical]);
      const saves = [];
      const save = () => saves.push([window.saveState(), picture(docks)]);
      const byMouse = [
        (dock) => isSeen(dock) && drag(part(dock, 'title'), anywhere()),
        (dock) => isSeen(dock) && drag(part(dock, 'title'), spot(pick(docks.filter(isSeen)), random(), random())),
        () => drag(pick([...window.shadowRoot.querySelectorAll('[part=separator]')]) ?? anywhere(), anywhere()),
        async (dock) => {
          if (!isSeen(dock)) return;
          await hold(part(dock, 'title'), anywhere());
          await key('Esc');
          await release();
        },
      ];
      const byCode = [
        (dock) => (dock.floating = !dock.floating),
        (dock) => (dock.floating = false),
        (dock) => dock.close(),
        (dock) => dock.show(),
        (dock) => dock.toggleViewAction().trigger(),
        (dock) => dock.raise(),
        (dock) => window.tabifyDockWidget(pick(docks), dock),
        (dock) => window.splitDockWidget(pick(docks), dock, orientation()),
        (dock) => window.addDockWidget(pick([LEFT, RIGHT, TOP, BOTTOM]), dock, orientation()),
        (dock) => window.resizeDocks([dock], [100 + random() * 300], orientation()),
        save,
        () => {
          const [text, before] = pick(saves);
          expect(window.restoreState(text)).to.equal(true);
          expect(window.saveState()).to.equal(text);
          expect(picture(docks)).to.eql(before);
        },
      ];
      window.dockNestingEnabled = true;
      await nextFrame();
      save();
      for (let step = 0; step < 160; step++) {
        await pick(step % 8 ? byCode : byMouse)(pick(docks));
        for (const dock of docks) {
          expect([dock.parentNode, window.dockWidgetArea(dock) > 0]).to.eql([window, true]);
          if (dock.isHidden()) continue;
          const inFront = [dock, ...window.tabifiedDockWidgets(dock)].filter(isSeen);
          expect(inFront, `step ${step}`).to.have.length(1);
          expect(inFront[0].width > 0 && inFront[0].checkVisibility(), `step ${step}`).to.equal(true);
        }
      }
    });
  }
});
