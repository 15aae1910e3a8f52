import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { column, connections, form, widget } from '../designer/forms.js';
import { openDemo } from '../support/demo.js';
import { click, key } from '../support/input.js';

describe('the Designer demo', () => {
  it('works a form, keeps it open with its focus, and names what it shows', async () => {
    const page = await openDemo('designer', '#form > *');
    const $ = (selector) => page.document.querySelector(selector);
    const drop = async (name, text) => {
      const dataTransfer = new page.DataTransfer();
      dataTransfer.items.add(new page.File([text], name));
      const event = Object.assign(new page.Event('drop', { bubbles: true, cancelable: true }), { dataTransfer });
      $('h1').dispatchEvent(event);
      await QTest.qWaitFor(() => $('#status').textContent.startsWith(name));
    };

    await key('Alt+Q Right Tab');
    expect([$('qt-spin-box').value, $('qt-spin-box').hasFocus()]).to.eql([81, true]);
    const [ok] = $('qt-dialog-button-box').buttons();
    await click(ok);
    expect([$('#status').textContent, ok.hasFocus()]).to.eql(['The dialog was accepted.', true]);
    await key('Esc');
    expect([$('#status').textContent, ok.hasFocus()]).to.eql(['The dialog was rejected.', true]);

    const panel = widget('QWidget', 'root', column(widget('QPushButton', 'quit')));
    await drop('good.ui', form(panel, connections('quit clicked() root close()')));
    await click($('#form qt-push-button'));
    expect($('#form qt-push-button').hasFocus()).to.equal(true);
    await drop('broken.ui', '<ui><widget>');
    expect($('#status').textContent).to.match(/^broken\.ui: .* Still showing good\.ui\.$/);
    expect($('#name').textContent).to.equal('good.ui');
  });
});
