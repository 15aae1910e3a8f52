import { expect } from 'chai';
import { QAbstractScrollArea, QPoint, QScrollBar, Qt } from 'cutelit';
import { click, key, move, press, release, wheel } from '../support/input.js';
import { embed } from '../support/page.js';

const next = (signal) => new Promise((resolve) => signal.connect(resolve));

describe('scrolling', () => {
  it('reaches both ends of a range longer than a browser lays out', async () => {
    const area = embed(new QAbstractScrollArea());
    const bar = area.verticalScrollBar();
    const scroller = () => area.shadowRoot.querySelector('[part=scroller]');
    bar.setRange(0, 1e9);
    const top = area.viewport().mapToGlobal(new QPoint()).y();
    scroller().scrollTop = 1e9;
    expect(await next(bar.valueChanged)).to.equal(1e9);
    expect(area.viewport().mapToGlobal(new QPoint()).y()).to.be.closeTo(top, 1);
    area.focus();
    await key('Up');
    expect(bar.value).to.equal(1e9 - 1);
    bar.value = 0;
    area.repaint();
    expect(scroller().scrollTop).to.equal(0);
  });

  it('moves a scroll bar by the handle, the track and the wheel', async () => {
    const bar = embed(new QScrollBar(Qt.Orientation.Horizontal));
    bar.resize(300, 14);
    await click(bar.mapToGlobal(new QPoint(60, 7)));
    expect(bar.value).to.be.oneOf([10, 20]);
    await press(bar.shadowRoot.querySelector('[part=handle]'));
    await move(bar.mapToGlobal(new QPoint(400, 7)));
    await release();
    expect(bar.value).to.equal(99);
    const changed = next(bar.valueChanged);
    await wheel(bar, -120);
    expect(await changed).to.be.within(89, 98);
  });
});
