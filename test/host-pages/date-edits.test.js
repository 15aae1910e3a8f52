import { expect } from 'chai';
import { QApplication } from 'cutelit';
import 'cutelit/elements';
import { nextFrame } from '../support/clock.js';
import { click, key } from '../support/input.js';
import { afterTest, emissions, mount } from '../support/page.js';

describe("where the browser refuses its calendar, as in a cross-origin frame, a date edit's own", () => {
  let edit;
  const day = (date) => QApplication.activePopupWidget().shadowRoot.getElementById(`day-${date}`);

  beforeEach(async () => {
    const { showPicker } = HTMLInputElement.prototype;
    afterTest(() => (HTMLInputElement.prototype.showPicker = showPicker));
    HTMLInputElement.prototype.showPicker = () => {
      throw new DOMException('Called from a cross-origin frame', 'SecurityError');
    };
    const find = await mount(
      '<qt-date-edit value="2030-01-15" maximum-date="2030-02-20" calendar-popup></qt-date-edit>',
    );
    edit = find('qt-date-edit');
    edit.focus();
  });

  it('is worked by keys, within the range', async () => {
    const changes = emissions(edit.dateChanged);
    await key('F4 Right Esc F4 Down PgDown Left Return');
    expect([edit.value, changes.length, edit.hasFocus()]).to.deep.equal(['2030-02-19', 1, true]);
    expect(QApplication.activePopupWidget()).to.equal(null);
  });

  it('stands under its edit in a zoomed page, follows it, and closes once it is out of sight', async () => {
    afterTest(() => document.body.style.removeProperty('zoom'));
    document.body.style.zoom = 0.8;
    await key('F4');
    const popup = QApplication.activePopupWidget();
    for (const translate of ['0 0', '90px 60px']) {
      edit.style.translate = translate;
      await nextFrame();
      const [box, calendar] = [edit, popup].map((each) => each.getBoundingClientRect());
      expect(calendar.left).to.be.closeTo(box.left, 1);
      expect(calendar.top).to.be.closeTo(box.bottom + 2, 1);
    }
    edit.style.translate = '0 -500px';
    await nextFrame();
    expect(QApplication.activePopupWidget()).to.equal(null);
  });

  it('is worked by the mouse', async () => {
    await click(edit.shadowRoot.querySelector('[part=drop-down-button]'));
    await click(QApplication.activePopupWidget().shadowRoot.querySelector('[aria-label="Next month"]'));
    await click(day('2030-02-21'));
    await click(day('2030-02-03'));
    expect([edit.value, QApplication.activePopupWidget()]).to.deep.equal(['2030-02-03', null]);
  });
});

describe('right to left', () => {
  it("a date's sections keep their order, at the right of the field", async () => {
    const edit = (
      await mount('<p dir="rtl"><qt-date-edit value="2030-01-31" style="width: 300px"></qt-date-edit></p>')
    )('qt-date-edit');
    const input = edit.shadowRoot.querySelector('[part=editor]').shadowRoot.querySelector('input');
    const { right, top, height } = input.getBoundingClientRect();
    const positions = [];
    for (const fromRight of [70, 45, 16]) {
      await click({ x: right - fromRight, y: top + height / 2 });
      positions.push(edit.currentSectionIndex);
    }
    expect(positions).to.deep.equal([0, 1, 2]);
  });
});
