import { expect } from 'chai';
import { QAbstractItemView, QApplication, QDialog, QListView, QStringListModel, Qt, QTreeView } from 'cutelit';
import 'cutelit/elements';
import { center, Numbers, shown, standard, until } from '../item-views/support.js';
import { isChromium, swipe, tap } from '../support/input.js';
import { emissions, mount, owned } from '../support/page.js';

const part = (widget, name, index = 0) => widget.shadowRoot.querySelectorAll(`[part~=${name}]`)[index];
const one = async (html) => (await mount(html))(':scope > *');

(isChromium ? describe : describe.skip)('a finger', () => {
  it('clicks a button once, and checks a box', async () => {
    const find = await mount('<qt-push-button>Go</qt-push-button> <qt-check-box>Keep</qt-check-box>');
    const clicks = emissions(find('qt-push-button').clicked);
    await tap(find('qt-push-button'));
    await tap(find('qt-check-box'));
    await until(() => find('qt-check-box').checked);
    expect(clicks).to.have.length(1);
  });

  it('steps a spin box, and turns a tab', async () => {
    const find = await mount('<qt-spin-box></qt-spin-box><qt-tab-bar><span>A</span><span>B</span></qt-tab-bar>');
    await tap(part(find('qt-spin-box'), 'up-button'));
    await tap(part(find('qt-tab-bar'), 'tab', 1));
    await until(() => find('qt-tab-bar').currentIndex);
    expect(find('qt-spin-box').value).to.equal(1);
  });

  it('chooses from a combo box', async () => {
    const box = await one('<qt-combo-box><option>A</option><option>B</option></qt-combo-box>');
    await tap(box);
    await until(() => box.view().visible);
    await tap(center(box.view(), box.model().index(1, 0)));
    await until(() => !QApplication.activePopupWidget());
    expect(box.currentText).to.equal('B');
  });

  it('drags a slider and a splitter', async () => {
    const slider = await one('<qt-slider orientation="horizontal" style="width: 216px"></qt-slider>');
    await swipe(part(slider, 'handle'), 100, 0);
    expect(slider.value).to.be.within(45, 55);
    const splitter = await one(
      '<qt-splitter style="width: 400px; height: 99px"><qt-frame></qt-frame><qt-frame></qt-frame></qt-splitter>',
    );
    const [before] = splitter.sizes();
    await swipe(splitter.handle(1), 60, 0);
    expect(splitter.sizes()[0] - before).to.be.within(55, 65);
  });

  it('scrolls a list without selecting, and then selects', async () => {
    const view = await shown(QListView, new Numbers(1000));
    await swipe(view, 0, -120);
    await until(() => view.verticalScrollBar().value > 2);
    expect(view.selectedIndexes()).to.have.length(0);
    await tap(view);
    await until(() => view.selectedIndexes().length);
  });

  describe('that rests on a view first', () => {
    const hold = 500;
    async function list(properties, model = new QStringListModel([...'abcdef'])) {
      const view = Object.assign(await shown(QListView, model), properties);
      const at = (row) => center(view, model.index(row, 0));
      return { view, model, at, step: view.visualRect(model.index(0, 0)).height() };
    }
    const moves = { dragDropMode: QAbstractItemView.DragDropMode.InternalMove };
    const extended = { selectionMode: QAbstractItemView.SelectionMode.ExtendedSelection };

    it('drags an item to another place', async () => {
      const { model, at, step } = await list(moves);
      await swipe(at(0), 0, 3.3 * step, { hold });
      await until(() => model.stringList()[0] !== 'a');
      expect(model.stringList().join('')).to.equal('bcdaef');
    });

    it('drops nothing where the system takes the touch away', async () => {
      const { view, model, at, step } = await list(moves);
      await swipe(at(2), 0, 2.3 * step, { hold, end: 'touchCancel' });
      expect([model.stringList().join(''), view.state()]).to.deep.equal(['abcdef', QAbstractItemView.State.NoState]);
    });

    it('drags a selection without scrolling, and scrolls again the next time', async () => {
      const { view, at, step } = await list(extended, new Numbers(1000));
      await swipe(at(5), 0, -3 * step, { hold });
      expect(view.selectedIndexes().map((index) => index.row())).to.have.members([2, 3, 4, 5]);
      expect(view.verticalScrollBar().value).to.equal(0);
      await swipe(view, 0, -120);
      await until(() => view.verticalScrollBar().value > 2);
      expect(view.selectedIndexes()).to.have.length(4);
    });

    it('asks for the context menu once it lifts, and does not click', async () => {
      const { view, at } = await list({ ...extended, contextMenuPolicy: Qt.ContextMenuPolicy.CustomContextMenu });
      const [menus, clicks] = [view.customContextMenuRequested, view.clicked].map(emissions);
      for (const milliseconds of [hold, 1500]) await swipe(at(1), 0, 0, { hold: milliseconds });
      await until(() => menus.length > 1);
      expect([menus.length, clicks.length, view.currentIndex().row()]).to.deep.equal([2, 0, 1]);
    });
  });

  it('lets go of a slider where the system takes the touch away', async () => {
    const slider = await one('<qt-slider orientation="horizontal" style="width: 216px"></qt-slider>');
    await swipe(part(slider, 'handle'), 100, 0, { end: 'touchCancel' });
    expect(slider.sliderDown).to.equal(false);
    expect(slider.value).to.be.within(45, 55);
  });

  it('opens a branch, and widens a column', async () => {
    const view = await shown(QTreeView, standard(['a|b', ['c']]));
    const { x, y, height } = part(view, 'item').getBoundingClientRect();
    await tap({ x: x + 10, y: y + height / 2 });
    await until(() => view.isExpanded(view.model().index(0, 0)));
    const before = view.columnWidth(0);
    await swipe(view.header().shadowRoot.querySelector('.grip'), 40, 0);
    expect(view.columnWidth(0) - before).to.be.within(35, 45);
  });

  it('moves a window by its title bar', async () => {
    const dialog = owned(new QDialog());
    dialog.show();
    await until(() => part(dialog, 'title-bar'));
    const { x } = dialog;
    await swipe(part(dialog, 'title-bar'), 80, 0);
    expect(dialog.x - x).to.be.within(75, 85);
  });
});
