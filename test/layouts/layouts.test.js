import { expect } from 'chai';
import { QApplication, QFormLayout, QGridLayout, QHBoxLayout, QLabel, QPushButton, QSizePolicy } from 'cutelit';
import { QSpacerItem, QVBoxLayout, QWidget, Qt } from 'cutelit';
import 'cutelit/elements';
import { key, sleep } from '../support/input.js';
import { embed, mount, reportedErrors } from '../support/page.js';

const { Expanding, Fixed, Preferred } = QSizePolicy.Policy;

/** A widget whose hint is 40 by 20. */
function block(horizontal = Preferred, vertical = Preferred) {
  const widget = new QWidget();
  Object.assign(widget.appendChild(document.createElement('div')).style, { width: '40px', height: '20px' });
  widget.setSizePolicy(horizontal, vertical);
  return widget;
}

function laidOut(Layout, width = 310, height = 110) {
  const widget = embed(new QWidget());
  widget.resize(width, height);
  const layout = new Layout(widget);
  layout.setContentsMargins(0, 0, 0, 0);
  layout.spacing = 10;
  return layout;
}

const box = (widget) => [widget.x, widget.y, widget.width, widget.height];

describe('box layouts', () => {
  it('share room by stretch, then by expansion', () => {
    const [layout, a, b] = [laidOut(QHBoxLayout), block(), block(Expanding)];
    layout.addWidget(a);
    layout.addWidget(b);
    expect([a.width, b.width]).to.eql([40, 260]);
    layout.setStretch(0, 2);
    layout.setStretch(1, 1);
    expect([a.width, b.width]).to.eql([200, 100]);
  });

  it('make buttons equally wide', () => {
    const layout = laidOut(QHBoxLayout);
    const buttons = ['OK', 'Cancel it all'].map((text) => new QPushButton(text));
    for (const button of buttons) layout.addWidget(button);
    expect(buttons.map((button) => button.width)).to.eql([150, 150]);
  });

  it('put no spacing beside a spacer', () => {
    const [layout, a, b] = [laidOut(QHBoxLayout), block(), block()];
    layout.addSpacing(25);
    layout.addWidget(a);
    layout.addStretch();
    layout.addWidget(b);
    expect([a.x, a.width, b.x]).to.eql([25, 40, 270]);
  });

  it('align, and hand their spacing to the layouts inside', () => {
    const [layout, inner, a, b, c] = [laidOut(QVBoxLayout), new QHBoxLayout(), block(), block(), block()];
    layout.addWidget(a, 0, Qt.AlignmentFlag.AlignRight);
    layout.addLayout(inner);
    inner.addWidget(b);
    inner.addWidget(c);
    expect([a.x, b.width, c.x]).to.eql([270, 150, 160]);
  });

  it('leave no style on a widget that is taken out', () => {
    const [layout, a] = [laidOut(QHBoxLayout), block(Fixed, Fixed)];
    layout.addWidget(a);
    expect(a.y).to.equal(45);
    layout.removeWidget(a);
    expect(a.style.length).to.equal(0);
  });
});

describe('QGridLayout', () => {
  it('stretches, spans and skips unused rows', () => {
    const [grid, a, b, c] = [laidOut(QGridLayout), block(), block(), block(Preferred, Fixed)];
    grid.addWidget(a, 0, 0);
    grid.addWidget(b, 0, 1);
    grid.addWidget(c, 5, 0, 1, -1);
    grid.setColumnStretch(0, 1);
    grid.setColumnStretch(1, 2);
    expect([a, b, c].map(box)).to.eql([
      [0, 0, 100, 80],
      [110, 0, 200, 80],
      [0, 90, 310, 20],
    ]);
    expect([grid.rowCount(), grid.columnCount(), grid.getItemPosition(2)]).to.eql([6, 2, [5, 0, 1, 2]]);
    expect(grid.itemAtPosition(5, 1).widget()).to.equal(c);
  });

  it('keeps minimums, and gives spare room to spacers', () => {
    const [grid, a] = [laidOut(QGridLayout), block()];
    grid.addWidget(a, 0, 1);
    grid.setColumnMinimumWidth(0, 30);
    grid.addItem(new QSpacerItem(0, 0, Expanding, Expanding), 1, 2);
    expect(box(a)).to.eql([40, 0, 40, 20]);
  });

  it('closes the row of a hidden widget', () => {
    const [grid, a, b] = [laidOut(QGridLayout), block(), block()];
    grid.addWidget(a);
    grid.addWidget(b);
    expect(b.y).to.equal(60);
    a.hide();
    expect(box(b)).to.eql([0, 0, 310, 110]);
  });

  it('refuses a place that is none', () => {
    expect(() => laidOut(QGridLayout).addWidget(block(), -1, 0)).to.throw('row or column from 0 to 9998, but got -1');
  });

  it('is written in HTML, and follows its attributes', async () => {
    const errors = reportedErrors();
    const $ = await mount(`<qt-widget size="320 100">
      <qt-grid-layout column-stretches="1 2" contents-margins="5" horizontal-spacing="10">
        <qt-label id="a">a</qt-label><qt-label id="b">b</qt-label>
        <qt-label id="c" layout-column-span="2" layout-row-span="many">c</qt-label>
      </qt-grid-layout></qt-widget>`);
    expect([$('#a').x, $('#a').width, $('#b').width, $('#c').width]).to.eql([5, 100, 200, 310]);
    $('#c').setAttribute('layout-column-span', '1');
    await sleep();
    expect($('#c').width).to.equal(100);
    expect(errors).to.eql(['<qt-label layout-row-span> expected a number, but got "many"']);
  });
});

describe('QFormLayout', () => {
  it('makes labels that are buddies', async () => {
    const [form, first, second] = [laidOut(QFormLayout), new QPushButton('1'), new QPushButton('2')];
    form.addRow('&One', first);
    form.addRow('&Two', second);
    first.focus();
    await key('Alt+T');
    expect(QApplication.focusWidget()).to.equal(second);
    expect(form.labelForField(second)).to.be.instanceOf(QLabel);
  });

  it('grows fields by its policy, and keeps rows at the top', () => {
    const [form, label, field, wide] = [laidOut(QFormLayout), block(), block(), block()];
    form.addRow(label, field);
    form.addRow(wide);
    expect([field, wide].map(box)).to.eql([
      [50, 0, 260, 20],
      [0, 30, 310, 20],
    ]);
    form.fieldGrowthPolicy = QFormLayout.FieldGrowthPolicy.ExpandingFieldsGrow;
    expect(field.width).to.equal(40);
    form.rowWrapPolicy = QFormLayout.RowWrapPolicy.WrapAllRows;
    expect(box(field)).to.eql([0, 30, 40, 20]);
  });

  it('inserts, hides and removes rows', () => {
    const [form, a, b] = [laidOut(QFormLayout), block(), block()];
    form.addRow('a', a);
    form.insertRow(0, 'b', b);
    expect([form.rowCount(), form.getWidgetPosition(a), a.y]).to.eql([2, [1, 1], 30]);
    form.setRowVisible(b, false);
    expect([form.isRowVisible(0), a.y]).to.eql([false, 0]);
    form.removeRow(0);
    expect([form.rowCount(), form.count(), form.getWidgetPosition(a), b.parent()]).to.eql([1, 2, [0, 1], null]);
    expect(() => form.setWidget(0, QFormLayout.ItemRole.FieldRole, block())).to.throw('taken');
  });

  it('pairs its children in HTML', async () => {
    const $ = await mount(`<qt-form-layout><qt-label>a</qt-label><input><qt-label layout-column-span="2">b</qt-label>
      <qt-label layout-column="1">c</qt-label><qt-label>d</qt-label><input></qt-form-layout>`);
    const form = $('qt-form-layout');
    const positions = [0, 1, 2, 3, 4, 5].map((index) => form.getItemPosition(index).join());
    expect(positions).to.eql(['0,0', '0,1', '1,2', '2,1', '3,0', '3,1']);
  });
});
