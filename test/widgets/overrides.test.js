import { expect } from 'chai';
import {
  QFrame,
  QHeaderView,
  QLabel,
  QListWidget,
  QSize,
  QSlider,
  QSplitter,
  QSplitterHandle,
  Qt,
  QTableWidget,
  QToolButton,
} from 'cutelit';
import { until } from '../item-views/support.js';
import { click } from '../support/input.js';
import { embed, emissions } from '../support/page.js';

describe('a subclass', () => {
  it('draws and sizes the sections of a header', async () => {
    const boxes = [];
    class Marked extends QHeaderView {
      sectionSizeFromContents() {
        return new QSize(70, 60);
      }
      paintSection(painter, rect, logical) {
        boxes[logical] = [rect.x(), rect.y(), rect.width(), rect.height()];
        if (logical) super.paintSection(painter, rect, logical);
        painter.fillRect(rect.x(), 0, 4, 4, 'red');
      }
    }
    const [table, header] = [embed(new QTableWidget(1, 2)), new Marked(Qt.Orientation.Horizontal)];
    table.setHorizontalHeader(header);
    await until(() => boxes.length);
    const cells = [...header.shadowRoot.querySelectorAll('[part~=section]')];
    const corner = cells[1].querySelector('canvas').getContext('2d').getImageData(1, 1, 1, 1).data;
    expect([boxes[1], [...corner], header.sectionSizeHint(0)]).to.deep.equal([[100, 0, 100, 60], [255, 0, 0, 255], 70]);
    expect(cells.map((cell) => [cell.textContent, cell.style.color])).to.deep.equal([
      ['1', 'transparent'],
      ['2', ''],
    ]);
  });

  it('gives a splitter handles with children', async () => {
    class Buttoned extends QSplitter {
      createHandle() {
        const handle = new QSplitterHandle(this.orientation, this);
        new QToolButton(handle).setGeometry(0, 0, 20, 20);
        return handle;
      }
    }
    const splitter = embed(Object.assign(new Buttoned(), { handleWidth: 20 }));
    splitter.setFixedSize(220, 80);
    for (const text of 'ab') splitter.addWidget(new QLabel(text));
    const button = splitter.handle(1).findChild(QToolButton);
    const clicks = emissions(button.clicked);
    await click(button);
    expect([splitter.count(), clicks.length, splitter.handle(1).closestLegalPosition(999)]).to.deep.equal([2, 1, 200]);
  });

  it("hears of a slider's changes", () => {
    const changes = [];
    class Heard extends QSlider {
      sliderChange(change) {
        changes.push(change);
      }
    }
    const slider = embed(new Heard(Qt.Orientation.Vertical));
    changes.length = 0;
    slider.setRange(5, 9);
    Object.assign(slider, { pageStep: -3, orientation: Qt.Orientation.Horizontal });
    expect(changes).to.deep.equal([0, 3, 2, 1]);
  });

  it('sets the options of all items of a view', async () => {
    class Centered extends QListWidget {
      initViewItemOption(option) {
        super.initViewItemOption(option);
        option.decorationSize = new QSize(50, 50);
      }
    }
    const list = embed(new Centered());
    list.addItem('a');
    list.item(0).setIcon([['rect', { width: 24, height: 24 }]]);
    expect(list.sizeHintForIndex(list.model().index(0, 0)).height()).to.be.above(50);
  });
});

describe('the middle line of a frame', () => {
  it('widens a shaded box, and no plain one', () => {
    const frame = embed(Object.assign(new QFrame(), { frameShape: QFrame.Shape.Box, midLineWidth: 3 }));
    const plain = frame.frameWidth;
    frame.frameShadow = QFrame.Shadow.Sunken;
    frame.sizeHint();
    expect([plain, frame.frameWidth, frame.clientLeft]).to.deep.equal([1, 4, 4]);
  });
});
