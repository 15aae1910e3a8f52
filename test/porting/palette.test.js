import { expect } from 'chai';
import { QMainWindow, QPalette } from 'cutelit';
import { sleep } from '../support/input.js';
import { owned } from '../support/page.js';

describe('A window with a palette of its own', () => {
  it("writes its title and its status message in the palette's text colour, active or not", async () => {
    const windows = [owned(new QMainWindow()), owned(new QMainWindow())];
    for (const window of windows) {
      window.palette = new QPalette('navy');
      window.statusBar().showMessage('Ready');
      window.show();
    }
    for (const window of windows) {
      while (!window.shadowRoot?.querySelector('[part~=title-bar]')) await sleep();
      await window.statusBar().updateComplete;
      const colorOf = (widget, part) => getComputedStyle(widget.shadowRoot.querySelector(`[part~=${part}]`)).color;
      expect([colorOf(window, 'title-bar'), colorOf(window.statusBar(), 'message')]).to.eql(Array(2).fill('rgb(255, 255, 255)'));
    }
  });
});
