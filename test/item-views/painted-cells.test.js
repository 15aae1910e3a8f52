import { expect } from 'chai';
import { html, QListView, QSize, QStyle, QStyledItemDelegate, QTableView } from 'cutelit';
import { frames, shown, standard, until } from './support.js';

const all = (view, selector) => [...view.shadowRoot.querySelectorAll(selector)];
const pixel = (canvas, x, y) => [...canvas.getContext('2d').getImageData(x, y, 1, 1).data];

async function painted(Type, rows, paintItem) {
  const view = await shown(Type, standard(rows));
  view.setItemDelegate(Object.assign(new QStyledItemDelegate(view), { paintItem }));
  await until(() => all(view, 'canvas').length);
  await frames();
  return view;
}

describe("a delegate's paintItem()", () => {
  it('draws the cells in view, and again when their state or size changes', async () => {
    const rows = Array.from({ length: 1000 }, (_, row) => `a${row}|b`);
    const view = await painted(QTableView, rows, (painter, option) => {
      painter.fillRect(option.rect, option.state & QStyle.StateFlag.State_Selected ? 'red' : 'blue');
    });
    expect(all(view, 'canvas').length).to.be.within(10, 80);
    const canvas = all(view, 'canvas')[3];
    expect([pixel(canvas, 0, 0), canvas.ariaLabel]).to.eql([[0, 0, 255, 255], 'b']);
    view.selectRow(1);
    view.setColumnWidth(1, 150);
    await frames();
    const widened = all(view, 'canvas')[3];
    expect(widened.width).to.equal(view.visualRect(view.model().index(1, 1)).width());
    expect(pixel(widened, widened.width - 1, widened.height - 1)).to.eql([255, 0, 0, 255]);
    view.setItemDelegate(null);
    await frames();
    expect(all(view, 'canvas')).to.eql([]);
  });

  it('shows the standard content between what is drawn before and after it', async () => {
    const view = await painted(QListView, ['one'], function (painter, option, index) {
      painter.fillRect(option.rect, option.palette.highlight());
      QStyledItemDelegate.prototype.paintItem.call(this, painter, option, index);
      painter.fillRect(option.rect.x(), option.rect.y(), option.fontMetrics.height(), 2, 'red');
    });
    const [under, over] = all(view, 'canvas');
    expect(all(view, '[part=text]')[0].textContent).to.equal('one');
    expect([pixel(under, 5, 9)[3], pixel(over, 5, 9)[3], pixel(over, 5, 1)]).to.eql([255, 0, [255, 0, 0, 255]]);
  });
});

it("gives a delegate's content the room of its size hint", async () => {
  class Bar extends QStyledItemDelegate {
    paint = () => html`<span class="content" .style=${'flex: 1'}></span>`;
    sizeHint = () => new QSize(120, 30);
  }
  const view = await shown(QTableView, standard(['a']));
  view.setItemDelegate(new Bar(view));
  view.resizeColumnsToContents();
  await frames();
  expect(all(view, '.content')[0].offsetWidth).to.be.within(120, 123);
});
