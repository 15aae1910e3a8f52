import { expect } from 'chai';
import { QMainWindow, QPalette } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { owned } from '../support/page.js';

describe('A window with a palette of its own', () => {
  it("writes its title and its status message in the palette's text colour, active or not", async () => {
    const windows = [owned(new QMainWindow()), owned(new QMainWindow())];
    for (const window of windows) {
      window.palette = new QPalette('navy');
      window.statusBar().showMessage('Ready');
      window.show();
    }
    const colorOf = (widget, part) => {
      const element = widget.shadowRoot?.querySelector(`[part~=${part}]`);
      return element && getComputedStyle(element).color;
    };
    const colors = () => windows.flatMap((each) => [colorOf(each, 'title-bar'), colorOf(each.statusBar(), 'message')]);
    // The frame and the style engine load on first use.
    const white = Array(4).fill('rgb(255, 255, 255)');
    for (let frame = 0; frame < 300 && `${colors()}` !== `${white}`; frame++) await nextFrame();
    expect(colors()).to.eql(white);
  });
});
