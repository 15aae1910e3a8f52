import { expect } from 'chai';
import { QLabel, QMainWindow } from 'cutelit';
import { QTest } from 'cutelit/testing';
import { nextFrame } from '../support/clock.js';
import { embed, mount } from '../support/page.js';

const NAME = `${'report_'.repeat(17)}.txt`;
const part = (widget, name) => widget.shadowRoot.querySelector(`[part~=${name}]`);

describe('at 360 px', () => {
  const DIALOGS = {
    QMessageBox: { text: `Save ${NAME}?`, icon: 2, standardButtons: 'Save|SaveAll|Discard|Cancel|Help' },
    QInputDialog: { labelText: NAME },
    QProgressDialog: { labelText: NAME },
  };
  for (const [name, properties] of Object.entries(DIALOGS)) {
    it(`a ${name} with a long file name fits`, async () => {
      const frame = embed(
        Object.assign(document.createElement('iframe'), { src: '/test/pages/form.html', width: 360, height: 640 }),
      );
      await new Promise((resolve) => (frame.onload = resolve));
      const classes = await frame.contentWindow.eval('import("/dist/cutelit.js")');
      const dialog = Object.assign(new classes[name](), properties);
      dialog.show();
      await QTest.qWaitFor(() => part(dialog, 'title-bar'), 5000);
      await nextFrame();
      const inside = [...dialog.shadowRoot.querySelectorAll('qt-label, qt-dialog-button-box')];
      const pieces = inside.flatMap((each) => [...each.shadowRoot.querySelectorAll('[part=text], qt-push-button')]);
      const boxes = [dialog, ...pieces].map((each) => each.getBoundingClientRect());
      expect(boxes.filter(({ left, right }) => left < 0 || right > 360)).to.deep.equal([]);
      for (const label of inside) expect(label.scrollWidth).to.be.at.most(label.clientWidth + 1);
    });
  }

  for (const method of ['addWidget', 'addPermanentWidget']) {
    it(`a status bar elides a long label from ${method}(), and its message can be read`, async () => {
      const find = await mount('<div style="display: flex; width: 360px"></div>');
      const window = new QMainWindow(find('div'));
      window.style.flex = '1';
      const [bar, long, short] = [window.statusBar(), new QLabel(NAME), new QLabel('Ln 1')];
      bar[method](long);
      bar.addPermanentWidget(short);
      await nextFrame();
      expect(window.offsetWidth).to.equal(360);
      for (const label of [long, short])
        expect(label.getBoundingClientRect().right).to.be.below(window.getBoundingClientRect().right);
      const isElided = (text) => text.scrollWidth > text.clientWidth;
      expect([long, short].map((label) => isElided(part(label, 'text')))).to.deep.equal([true, false]);
      bar.showMessage('Saved the file');
      await nextFrame();
      expect(isElided(part(bar, 'message'))).to.equal(false);
    });
  }
});
