import { expect } from 'chai';
import { QApplication, QMainWindow, QVBoxLayout, QWidget } from 'cutelit';
import { floatsAlways, makeWidget, widgetClasses } from '../support/every-widget.js';
import { extrasFor } from '../support/extras.js';
import { isChromium, key, sleep } from '../support/input.js';
import { afterTest, areCollected, embed, mount, reportedErrors } from '../support/page.js';

const inPage = widgetClasses.filter(([, type]) => !floatsAlways(makeWidget(type)));

describe('every widget', () => {
  for (const [name, type] of widgetClasses) {
    it(`${name} can be made by its tag`, async () => {
      const [tag, errors] = [customElements.getName(type), reportedErrors()];
      const made = [embed(document.createElement(tag)), (await mount(`<${tag}></${tag}>`))(tag)];
      expect([made.map((each) => each instanceof type), errors]).to.deep.equal([[true, true], []]);
    });

    (isChromium ? it : it.skip)(`${name} is collected after removal`, async () => {
      async function useOne(hasExtras) {
        const widget = makeWidget(type);
        if (hasExtras) for (const addExtra of extrasFor(widget)) addExtra(widget);
        if (floatsAlways(widget)) widget.show();
        else document.body.append(widget);
        widget.setFocus();
        await sleep();
        widget.remove();
        return new WeakRef(widget);
      }
      const references = [await useOne(false), await useOne(true)];
      // The browser itself remembers where the focus and the selection last were.
      embed(document.createElement('input')).focus();
      expect(await areCollected(references)).to.equal(true);
    });
  }

  for (const [name, type] of inPage) {
    it(`${name} lets the keyboard out of an embedded window`, async () => {
      const [window, widget] = [new QMainWindow(), makeWidget(type)];
      const $ = await mount('<input id="before"><div></div><input id="after">');
      window.setCentralWidget(widget);
      $('div').append(window);
      $('#before').focus();
      for (let count = 0; count < 15 && document.activeElement !== $('#after'); count++) await key('Esc Tab');
      expect([document.activeElement.id, QApplication.activeWindow()]).to.deep.equal(['after', null]);
    });
  }

  it('runs no timers or frames in a page where nothing happens', async () => {
    const pane = embed(new QWidget());
    const layout = new QVBoxLayout(pane);
    for (const [, type] of inPage) layout.addWidget(makeWidget(type));
    const wait = sleep(2500);
    await sleep(1000);
    const calls = [];
    for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) {
      const original = window[name];
      window[name] = (...args) => (calls.push(name), original(...args));
      afterTest(() => (window[name] = original));
    }
    await wait;
    expect(calls).to.deep.equal([]);
  });
});
