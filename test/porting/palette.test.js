import { expect } from 'chai';
import { QMainWindow, QPalette } from 'cutelit';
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
      await window.updateComplete;
      await window.statusBar().updateComplete;
      const colorOf = (widget, part) => getComputedStyle(widget.shadowRoot.querySelector(`[part~=${part}]`)).color;
      expect([colorOf(window, 'title'), colorOf(window.statusBar(), 'message')]).to.eql(Array(2).fill('rgb(255, 255, 255)'));
    }
  });
});
