import { expect } from 'chai';
import { QDialog, QFormLayout, QGridLayout, QGroupBox, QHBoxLayout, QLabel, QLayout, QMenuBar } from 'cutelit';
import { QPushButton, QScrollArea, QSize, QSizePolicy, QSplitter, QStackedLayout, QStackedWidget } from 'cutelit';
import { QUiLoader, QVBoxLayout, QWidget, QWidgetItem, Qt } from 'cutelit';
import 'cutelit/elements';
import { nextFrame } from '../support/clock.js';
import { floatsAlways, makeWidget, widgetClasses } from '../support/every-widget.js';
import { areCollected, embed, mount, owned, reportedErrors } from '../support/page.js';
import { Flow, Headed, Hinted } from './own-layouts.js';

const { Fixed } = QSizePolicy.Policy;
const pair = (size) => [size.width(), size.height()];
const box = (widget) => [widget.x, widget.y, widget.width, widget.height];

function laidOut(Layout, width = 200, height = 200) {
  const widget = embed(new QWidget());
  widget.resize(width, height);
  const layout = new Layout(widget);
  layout.setContentsMargins(0);
  return layout;
}

function fill(layout, count, make = () => new Hinted()) {
  const widgets = Array.from({ length: count }, make);
  for (const widget of widgets) layout.addWidget(widget);
  return widgets;
}

describe('the hints of built-in widgets', () => {
  it('are the same before and after showing, and asking shows nothing', () => {
    let shown = 0;
    const button = new (class extends QPushButton {
      showEvent() {
        shown++;
      }
    })('A rather long caption');
    const before = pair(button.sizeHint());
    expect([shown, button.isConnected]).to.eql([0, false]);
    embed(button).resize(400, 100);
    expect(before[0]).to.be.within(100, 200);
    expect(pair(button.sizeHint())).to.eql(before);
    expect(pair(button.size)).to.eql([400, 100]);
    button.text += ', and longer';
    expect(button.sizeHint().width()).to.be.above(before[0]);
  });

  it('can be asked of every class, and are no less than its minimum', () => {
    for (const [name, type] of widgetClasses) {
      const widget = owned(makeWidget(type));
      const [hint, least] = [widget.sizeHint(), widget.minimumSizeHint()];
      expect(pair(hint.expandedTo(least)), name).to.eql(pair(hint));
      expect(Math.max(...pair(hint)), name).to.be.below(1000);
      expect(widget.isConnected || widget.visible, name).to.equal(false);
    }
  });

  it('give way to an override in every class', () => {
    const wrong = [];
    for (const [name, type] of widgetClasses) {
      const widget = owned(makeWidget(type));
      if (floatsAlways(widget) || widget.isWindow()) continue;
      widget.sizeHint = () => new QSize(333, 222);
      widget.setSizePolicy(Fixed, Fixed);
      laidOut(QHBoxLayout, 600, 400).addWidget(widget);
      const wanted = new QWidgetItem(widget).sizeHint();
      if (!widget.size.equals(wanted)) wrong.push(`${name} ${pair(widget.size)}`);
    }
    expect(wrong).to.eql([]);
  });

  it("include a group box's frame and title", () => {
    const group = new QGroupBox('Title');
    fill(new QVBoxLayout(group), 1, () => new Hinted(150, 50));
    const hint = pair(group.sizeHint());
    expect(hint[1]).to.be.above(80);
    embed(group).style.width = 'fit-content';
    expect(group.width).to.be.closeTo(hint[0], 1);
    expect(group.height).to.be.closeTo(hint[1], 1);
  });

  it('give a wrapping label a height for a width', () => {
    const label = Object.assign(new QLabel('word '.repeat(40)), { wordWrap: true });
    expect(label.hasHeightForWidth()).to.equal(true);
    expect(label.heightForWidth(100)).to.be.above(2 * label.heightForWidth(400));
  });

  it('leave scroll positions and the focus alone', () => {
    const area = embed(new QScrollArea());
    area.resize(100, 100);
    area.setWidget(new Hinted(300, 300));
    const button = new QPushButton('Here', area.widget());
    button.setFocus();
    const focus = document.activeElement;
    area.verticalScrollBar().value = 190;
    const { y } = area.widget();
    area.sizeHint();
    expect(y).to.be.below(-180);
    expect([area.widget().y, document.activeElement]).to.eql([y, focus]);
  });
});

describe('an overridden size hint', () => {
  it('sizes a widget in a plain page, and is asked again on updateGeometry()', () => {
    const widget = embed(new Hinted(120, 70));
    expect(pair(widget.size)).to.eql([120, 70]);
    widget.hint = new QSize(60, 90);
    widget.updateGeometry();
    expect(pair(widget.size)).to.eql([60, 90]);
  });

  it('can build on that of a built-in, and follows its text', () => {
    class Roomy extends QPushButton {
      sizeHint() {
        return super.sizeHint().plus(new QSize(30, 10));
      }
    }
    const layout = laidOut(QHBoxLayout, 700);
    const [plain, roomy] = [new QPushButton('Text'), new Roomy('Text')];
    for (const each of [plain, roomy]) layout.addWidget(each);
    layout.addStretch(1);
    for (const text of ['Text', 'A much longer text than before']) {
      plain.text = roomy.text = text;
      expect(pair(roomy.size)).to.eql(pair(plain.sizeHint().plus(new QSize(30, 10))));
    }
  });

  for (const Layout of [QVBoxLayout, QGridLayout, QFormLayout, QStackedLayout]) {
    it(`sizes a window through a ${Layout.name}, which shrinks to the minimum hint`, () => {
      const dialog = owned(new QDialog());
      const inner = new QWidget();
      const widget = new Hinted(300, 200, new QSize(180, 60));
      for (const [layout, child] of [
        [new QHBoxLayout(dialog), inner],
        [new Layout(inner), widget],
      ]) {
        layout.setContentsMargins(0);
        layout.addWidget(child);
      }
      expect(pair(dialog.sizeHint())).to.eql([300, 200]);
      dialog.show();
      expect(pair(dialog.size)).to.eql([300, 200]);
      dialog.resize(10, 10);
      expect([pair(dialog.size), pair(widget.size)]).to.eql([
        [180, 60],
        [180, 60],
      ]);
    });
  }

  it('counts in splitters and stacks', () => {
    const [splitter, stack] = [new QSplitter(), new QStackedWidget()];
    for (const each of [splitter, stack]) {
      each.addWidget(new Hinted(100, 50, new QSize(30, 10)));
      each.addWidget(new Hinted(200, 40, new QSize(40, 20)));
    }
    expect([splitter.sizeHint(), splitter.minimumSizeHint()].flatMap(pair)).to.eql([304, 50, 74, 20]);
    expect([stack.sizeHint(), stack.minimumSizeHint()].flatMap(pair)).to.eql([200, 50, 40, 20]);
    embed(splitter).resize(304, 50);
    expect(splitter.sizes()).to.eql([100, 200]);
    splitter.childrenCollapsible = false;
    splitter.moveSplitter(0, 1);
    expect(splitter.sizes()).to.eql([30, 270]);
  });

  it('counts in a scroll area, which shrinks a resizable widget to its minimum hint', () => {
    const area = embed(new QScrollArea());
    area.resize(100, 100);
    area.setWidget(new Hinted(400, 300, new QSize(150, 120)));
    expect(pair(area.widget().size)).to.eql([400, 300]);
    area.widgetResizable = true;
    expect(pair(area.widget().size)).to.eql([150, 120]);
  });

  it('may give a height for a width', async () => {
    const errors = reportedErrors();
    class Half extends QWidget {
      hasHeightForWidth() {
        return true;
      }

      heightForWidth(width) {
        return width / 2;
      }

      resizeEvent() {}
    }
    const layout = laidOut(QVBoxLayout, 200, 400);
    const [half] = fill(layout, 1, () => new Half());
    layout.addStretch(1);
    expect([half.height, layout.heightForWidth(80)]).to.eql([100, 40]);
    await nextFrame();
    layout.parentWidget().style.width = '300px';
    await nextFrame();
    await nextFrame();
    expect([half.offsetHeight, errors]).to.eql([150, []]);
  });

  it('is reported once when it is no QSize', () => {
    const errors = reportedErrors();
    const widget = Object.assign(new Hinted(), { hint: 7 });
    laidOut(QVBoxLayout).addWidget(widget);
    widget.size;
    const count = errors.length;
    widget.updateGeometry();
    widget.size;
    expect(errors).to.have.length(count);
    expect(String(errors[0])).to.include('Hinted.sizeHint() must return a QSize');
  });
});

describe('a layout', () => {
  it('keeps its widget at the hint under SetFixedSize', () => {
    const layout = laidOut(QVBoxLayout);
    layout.spacing = 0;
    layout.sizeConstraint = QLayout.SizeConstraint.SetFixedSize;
    const [first] = fill(layout, 2);
    expect(pair(layout.parentWidget().size)).to.eql([40, 40]);
    first.hide();
    expect(pair(layout.parentWidget().size)).to.eql([40, 20]);
  });

  it('has its menu bar above it, and can be aligned', () => {
    const layout = laidOut(QVBoxLayout);
    const bar = new QMenuBar();
    bar.addMenu('File');
    layout.setMenuBar(bar);
    const [widget] = fill(layout, 1);
    expect([layout.count(), widget.y, widget.height]).to.eql([1, bar.height, 200 - bar.height]);
    layout.setAlignment(Qt.AlignmentFlag.AlignBottom);
    expect(box(widget)).to.eql([0, 180, 200, 20]);
  });

  it('keeps the room of a hidden widget that retains its size', () => {
    const [first, second] = fill(laidOut(QHBoxLayout), 2);
    const { sizePolicy } = first;
    sizePolicy.setRetainSizeWhenHidden(true);
    first.sizePolicy = sizePolicy;
    const before = box(second);
    first.hide();
    expect([box(second), getComputedStyle(first).visibility]).to.eql([before, 'hidden']);
  });
});

describe('QStackedLayout', () => {
  it('takes its pages from HTML, and can show them all', async () => {
    await mount(
      '<qt-widget><qt-stacked-layout current-index="1"><qt-label>A</qt-label><qt-label>B</qt-label></qt-stacked-layout></qt-widget>',
    );
    const layout = document.querySelector('qt-stacked-layout');
    const shown = () => [0, 1].map((index) => layout.widget(index).visible);
    expect(shown()).to.eql([false, true]);
    layout.stackingMode = QStackedLayout.StackingMode.StackAll;
    layout.currentIndex = 0;
    layout.activate();
    const { x, y } = layout.getBoundingClientRect();
    expect([shown(), document.elementFromPoint(x + 2, y + 2)]).to.eql([[true, true], layout.widget(0)]);
  });

  it('comes from a Designer form', () => {
    const pages = ['a', 'b'].map((name) => `<item><widget class="QLabel" name="${name}"/></item>`).join('');
    const current = '<property name="currentIndex"><number>1</number></property>';
    const form = owned(
      new QUiLoader().load(
        `<ui version="4.0"><widget class="QWidget" name="w"><layout class="QStackedLayout">${current}${pages}</layout></widget></ui>`,
      ),
    );
    expect(form.layout().currentWidget().objectName).to.equal('b');
  });
});

describe('a layout that places its own items', () => {
  it('wraps them anew when the page resizes it, with no loop', async () => {
    const errors = reportedErrors();
    const layout = laidOut(Flow, 100, -1);
    const widgets = fill(layout, 3);
    const owner = layout.parentWidget();
    expect([box(widgets[1]), box(widgets[2]), owner.height]).to.eql([[50, 0, 40, 20], [0, 30, 40, 20], 50]);
    await nextFrame();
    owner.style.width = '150px';
    await nextFrame();
    await nextFrame();
    expect([widgets[2].offsetLeft, owner.offsetHeight, errors]).to.eql([100, 20, []]);
  });

  it('loses widgets that are removed, moved or destroyed', async () => {
    const layout = laidOut(Flow);
    const widgets = fill(layout, 6);
    layout.removeWidget(widgets[0]);
    widgets[1].setParent(null);
    expect(layout.count()).to.equal(4);
    widgets[2].remove();
    widgets[3].deleteLater();
    layout.takeAt(layout.indexOf(widgets[4]));
    await nextFrame();
    expect([layout.count(), widgets[5].x, widgets[4].parentWidget()]).to.eql([1, 0, layout.parentWidget()]);
  });

  it('follows the text of a built-in, and takes children from the DOM', () => {
    const layout = laidOut(Flow, 600);
    const [first, second] = [new QPushButton('One'), new QPushButton('Two')];
    layout.append(first, second);
    layout.activate();
    expect(second.x).to.equal(first.sizeHint().width() + 10);
    first.text = 'A much longer text than before';
    expect(second.x).to.equal(first.sizeHint().width() + 10);
  });

  it('adopts the widgets of its list, inside another layout', () => {
    const outer = laidOut(QVBoxLayout);
    outer.setContentsMargins(10);
    const layout = new Headed();
    const [head, body] = fill(layout, 2);
    outer.addLayout(layout);
    outer.activate();
    expect([box(head), box(body)]).to.eql([
      [10, 10, 180, 20],
      [10, 30, 180, 160],
    ]);
  });

  it('places a built-in layout', () => {
    const layout = laidOut(Headed);
    const row = new QHBoxLayout();
    fill(layout, 1);
    const [inner] = fill(row, 1);
    layout.addItem(row);
    layout.activate();
    expect(box(inner)).to.eql([0, 20, 200, 180]);
  });

  it('makes a resizable scroll area scroll', () => {
    const area = embed(Object.assign(new QScrollArea(), { widgetResizable: true }));
    area.resize(120, 100);
    area.setWidget(new QWidget());
    fill(new Flow(area.widget()), 20);
    expect(area.widget().height).to.equal(290);
  });

  it('asks each item a fixed number of times', () => {
    const asked = (count) => {
      let calls = 0;
      const make = () => Object.assign(new Hinted(), { sizeHint: () => new QSize(10, Math.sign(++calls)) });
      fill(laidOut(Flow), count, make)[0].size;
      return calls;
    };
    expect(asked(400)).to.be.at.most(asked(100) * 4);
  });

  it('can be collected', async function () {
    if (!globalThis.gc) this.skip();
    const references = (() => {
      const owner = document.body.appendChild(new QWidget());
      const widgets = fill(new Flow(owner), 2);
      owner.size;
      owner.remove();
      return [owner, ...widgets].map((each) => new WeakRef(each));
    })();
    await nextFrame();
    expect(await areCollected(references)).to.equal(true);
  });
});
