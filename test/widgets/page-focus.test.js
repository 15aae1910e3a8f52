import { expect } from 'chai';
import { QApplication, QPushButton, Qt, QWidget } from 'cutelit';
import 'cutelit/elements';
import { click, key, sleep } from '../support/input.js';
import { embed, mount, Probe } from '../support/page.js';

function focused() {
  let element = document.activeElement;
  while (!element.id && element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element.id;
}

async function visits(chord, times) {
  const ids = [];
  while (ids.length < times) {
    await key(chord);
    ids.push(focused());
  }
  return ids.join(' ');
}

const button = (id) => `<qt-push-button id="${id}">${id}</qt-push-button>`;
const named = (id, widget) => Object.assign(widget, { id });

describe('the focus in a page', () => {
  it('is not taken by loading', async () => {
    await mount(`<qt-widget>${button('a')}</qt-widget>`);
    expect([document.activeElement, QApplication.focusWidget()]).to.have.ordered.members([document.body, null]);
  });

  it('goes through widgets and native controls in the order of the page', async () => {
    const $ = await mount(
      `<input id="a">${button('b')}<qt-widget>${button('c')}<input id="d">${button('e')}</qt-widget><input id="f">`,
    );
    $('#a').focus();
    expect(await visits('Tab', 5)).to.equal('b c d e f');
    expect(QApplication.focusWidget()).to.equal(null);
    expect(await visits('Shift+Tab', 4)).to.equal('e d c b');
    expect(QApplication.focusWidget()).to.equal($('#b'));
  });

  it('follows setTabOrder(), and still leaves at the ends', async () => {
    const $ = await mount(
      `<input id="in"><qt-widget>${button('a')}${button('b')}${button('c')}</qt-widget><input id="out">`,
    );
    QWidget.setTabOrder($('#a'), $('#c'), $('#b'));
    $('#in').focus();
    expect(await visits('Tab', 4)).to.equal('a c b out');
  });

  it('takes in a widget that the DOM adds in the middle', async () => {
    const pane = embed(new QWidget());
    const [a, c] = ['a', 'c'].map((id) => named(id, new Probe(pane)));
    pane.insertBefore(named('b', new Probe()), c);
    a.setFocus();
    expect(await visits('Tab', 2)).to.equal('b c');
  });

  it("is followed inside another component's shadow root", async () => {
    const root = (await mount('<div></div>'))('div').attachShadow({ mode: 'open' });
    root.innerHTML = `${button('a')}<input id="b">${button('c')}`;
    await sleep();
    root.firstChild.focus();
    await key('Tab X');
    expect([root.querySelector('input').value, QApplication.focusWidget()]).to.deep.equal(['x', null]);
    await key('Tab');
    expect(QApplication.focusWidget()).to.equal(root.lastChild);
  });

  it('is cleared by a click on the page, and by removal', async () => {
    const probe = embed(new Probe());
    probe.setFocus();
    await click({ x: 5, y: 700 });
    await key('X');
    expect([probe.hasFocus(), probe.keys]).to.deep.equal([false, []]);
    probe.focus();
    probe.remove();
    expect(QApplication.focusWidget()).to.equal(null);
  });
});

describe('the focus in a floating window', () => {
  it('wraps through native controls too, and goes back to the page at the end', async () => {
    const $ = await mount('<input id="page">');
    $('#page').focus();
    const window = new QWidget();
    named('a', new QPushButton('A', window));
    window.append(named('b', document.createElement('input')));
    window.show();
    expect([focused(), await visits('Tab', 3), await visits('Shift+Tab', 2)]).to.deep.equal(['a', 'b a b', 'a b']);
    window.close();
    expect([focused(), window.isConnected]).to.deep.equal(['page', false]);
  });

  it('stays when there is only one stop', async () => {
    await mount('<input>');
    const window = new QWidget();
    named('only', new Probe(window));
    window.show();
    expect(await visits('Tab', 2)).to.equal('only only');
  });

  it('gives the keys to a popup, which a press outside closes', async () => {
    const probe = embed(new Probe());
    const popup = new QWidget(probe, Qt.WindowType.Popup);
    popup.setGeometry(300, 300, 100, 100);
    probe.setFocus();
    popup.show();
    await key('X');
    await click(probe);
    await key('Y');
    expect([popup.visible, probe.keys]).to.deep.equal([false, ['Y']]);
  });
});
