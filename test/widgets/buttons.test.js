import { expect } from 'chai';
import 'cutelit/elements';
import { click, key } from '../support/input.js';
import { emissions, mount } from '../support/page.js';

describe('buttons in a page', () => {
  it('take their text and mnemonic from their content', async () => {
    const button = (await mount('<qt-push-button> &amp;Save </qt-push-button>'))('qt-push-button');
    const clicks = emissions(button.clicked);
    expect([button.text, `${button.shortcut}`]).to.deep.equal(['&Save', 'Alt+S']);
    await click(button);
    await key('Space');
    expect(clicks).to.deep.equal([[false], [false]]);
  });
});
