import { expect } from 'chai';
import {
  QApplication,
  QCheckBox,
  QEvent,
  QLabel,
  QObject,
  QPushButton,
  QShortcut,
  QSize,
  Qt,
  QToolTip,
  QVBoxLayout,
  QWidget,
} from 'cutelit';
import 'cutelit/elements';
import { QTest } from 'cutelit/testing';
import { html } from 'lit';
import { click, isChromium, key, move, sleep, wheel } from '../support/input.js';
import { afterTest, areCollected, embed, emissions, mount, owned, reportedErrors, warnings } from '../support/page.js';

describe('a widget as an element', () => {
  it('finds its parent through plain elements and shadow roots, attached or not', () => {
    const [outer, plain, inner] = [new QWidget(), document.createElement('div'), new QPushButton()];
    outer.append(plain);
    plain.attachShadow({ mode: 'open' }).append(inner);
    outer.enabled = false;
    expect([inner.parentWidget(), outer.findChild(QPushButton), inner.enabled]).to.have.ordered.members([
      outer,
      inner,
      false,
    ]);
    inner.setParent(null);
    expect([inner.parentNode, inner.enabled]).to.deep.equal([null, true]);
  });

  it('hears of moves that the DOM makes', async () => {
    const $ = await mount(
      '<qt-widget id="a"><qt-label>Moved</qt-label></qt-widget><qt-widget id="b" hidden></qt-widget>',
    );
    const [label, seen] = [$('qt-label'), []];
    label.installEventFilter(
      Object.assign(new QObject(label), { eventFilter: (_, event) => !seen.push(event.type()) }),
    );
    $('#b').append(label);
    expect([label.parentWidget().id, label.visible, seen]).to.deep.equal([
      'b',
      false,
      [QEvent.Type.ParentChange, QEvent.Type.Hide],
    ]);
    $('#b').show();
    expect([label.visible, label.checkVisibility()]).to.deep.equal([true, true]);
  });

  it('reads attributes in any letter case, and goes back to the default without them', async () => {
    const widget = (
      await mount('<qt-widget focus-policy="strongfocus" minimum-size="80 24" size-policy="expanding fixed">')
    )('qt-widget');
    expect([
      widget.focusPolicy,
      widget.minimumWidth,
      widget.height,
      widget.sizePolicy.horizontalPolicy(),
    ]).to.deep.equal([11, 80, 24, 7]);
    widget.removeAttribute('focus-policy');
    expect(widget.focusPolicy).to.equal(Qt.FocusPolicy.NoFocus);
  });

  it('reports a wrong attribute with its element, and goes on working', async () => {
    const errors = reportedErrors();
    const button = (await mount('<qt-push-button id="go" shortcut="Crtl+G" checkable>Go</qt-push-button>'))('#go');
    await click(button);
    expect([errors.length, button.checked]).to.deep.equal([1, true]);
    expect(errors[0]).to.match(/<qt-push-button id="go" shortcut>.*"Crtl"/);
  });

  it('keeps a property that was set before its tag was defined', async () => {
    const early = Object.assign((await mount('<late-box></late-box>'))('late-box'), { checked: true, text: 'Early' });
    customElements.define('late-box', class extends QCheckBox {});
    expect([early.isChecked(), early.text, Object.hasOwn(early, 'checked')]).to.deep.equal([true, 'Early', false]);
  });

  it('becomes the parent of children that were upgraded before it', async () => {
    const $ = await mount('<late-pane disabled><qt-push-button>Go</qt-push-button></late-pane>');
    customElements.define('late-pane', class extends QWidget {});
    expect($('qt-push-button').matches(':state(disabled)')).to.equal(true);
  });

  it('can be subclassed without a tag, with fields, a template and a parent in the page', async () => {
    class Greeting extends QWidget {
      #name = 'Ada';
      calls = [];
      connectedCallback() {
        super.connectedCallback();
        this.calls.push(this.#name);
      }
      showEvent() {
        this.calls.push('shown');
      }
      render() {
        return html`Hello, ${this.#name}`;
      }
    }
    const greeting = new Greeting(embed(new QWidget()));
    await sleep(10);
    expect([greeting.calls, greeting.shadowRoot.textContent, greeting.inherits('Greeting')]).to.deep.equal([
      ['Ada', 'shown'],
      'Hello, Ada',
      true,
    ]);
  });

  it('shares a page with a second copy of the library', async () => {
    const messages = warnings();
    const copy = await import(/* @vite-ignore */ `${location.origin}/dist/cutelit.js`);
    const fired = [QShortcut, copy.QShortcut].map((Shortcut) =>
      emissions(owned(new Shortcut('F7', document.body)).activated),
    );
    const button = embed(new copy.QPushButton('Second'));
    const clicks = emissions(button.clicked);
    await key('F7');
    await click(button);
    expect([...fired, clicks, messages].map((list) => list.length)).to.deep.equal([1, 1, 1, 1]);
  });

  (isChromium ? it : it.skip)('is collected after removal, a thousand times over', async () => {
    const fill = () => {
      const pane = document.body.appendChild(new QWidget());
      const layout = new QVBoxLayout(pane);
      const widgets = Array.from(
        { length: 1000 },
        (_, index) => new [QPushButton, QCheckBox, QLabel][index % 3]('&Item'),
      );
      for (const widget of widgets) {
        layout.addWidget(widget);
        new QShortcut('F6', widget, () => widget.hide());
      }
      widgets[0].setFocus();
      queueMicrotask(() => pane.remove());
      return [pane, ...widgets].map((each) => new WeakRef(each));
    };
    expect(await areCollected(fill())).to.equal(true);
  });
});

describe("a widget's other events", () => {
  it('tell of a new size', async () => {
    const sizes = [];
    class Canvas extends QWidget {
      resizeEvent(event) {
        sizes.push([event.oldSize().width(), event.size().width()]);
      }
    }
    const canvas = embed(new Canvas());
    for (const [index, width] of [100, 200].entries()) {
      canvas.resize(new QSize(width, 50));
      await QTest.qWaitFor(() => sizes.length > index);
    }
    expect(sizes).to.deep.equal([
      [-1, 100],
      [100, 200],
    ]);
  });

  it('climb from the wheel, in the coordinates of each widget', async () => {
    const turns = [];
    class Zoom extends QWidget {
      wheelEvent(event) {
        turns.push([Math.sign(event.angleDelta().y()), event.position().y() > 50]);
      }
    }
    const zoom = embed(new Zoom());
    zoom.style.paddingTop = '50px';
    await wheel(new QLabel('Inside', zoom), -120);
    await QTest.qWaitFor(() => turns.length);
    expect(turns).to.deep.equal([[1, true]]);
  });

  it('ask for a context menu, in place of the browser', async () => {
    const label = Object.assign(embed(new QLabel('Text')), { contextMenuPolicy: 'CustomContextMenu' });
    const [requests, prevented] = [emissions(label.customContextMenuRequested), []];
    addEventListener('contextmenu', (event) => prevented.push(event.defaultPrevented), { once: true });
    await click(label, 'right');
    expect([requests.length, prevented]).to.deep.equal([1, [true]]);
  });

  it('show a tool tip where the pointer rests, until a key is pressed', async () => {
    const button = Object.assign(embed(new QPushButton('Run')), { toolTip: 'Runs the job' });
    afterTest(() => QToolTip.hideText());
    await move(button);
    expect(await QTest.qWaitFor(QToolTip.isVisible, 20_000)).to.equal(true);
    expect([QToolTip.text(), button.ariaDescription]).to.deep.equal(['Runs the job', 'Runs the job']);
    await key('X');
    expect([QToolTip.isVisible(), QApplication.keyboardModifiers()]).to.deep.equal([false, 0]);
  });
});
