import { expect } from 'chai';
import { QComboBox, QCompleter, QLabel, QLineEdit, QPushButton, QTableWidget } from 'cutelit';
import { QTest } from 'cutelit/testing';
import { key } from '../support/input.js';
import { embed } from '../support/page.js';

async function expectSoon(read, expected) {
  await QTest.qWaitFor(() => read() === expected, 2000);
  expect(read()).to.equal(expected);
}

function activeOption() {
  let focused = document.activeElement;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused.getRootNode().getElementById(focused.getAttribute('aria-activedescendant'))?.textContent.trim();
}

describe('what assistive technology is told', () => {
  it('has a rich tool tip as plain text', async () => {
    const button = embed(new QPushButton('Save'));
    button.toolTip = '<html><head><style>p { color: red }</style></head><p>Caf&eacute; <b>me</b>nu</p><p>&lt;2</p>';
    await expectSoon(() => button.getAttribute('aria-description'), 'Café menu <2');
    button.toolTip = 'a <= b &amp; c';
    await expectSoon(() => button.getAttribute('aria-description'), 'a <= b &amp; c');
  });

  it('has a rich label as plain text', async () => {
    const [label, edit] = [new QLabel('<b>A &amp; &B</b>'), new QLineEdit()].map(embed);
    label.setBuddy(edit);
    await expectSoon(() => edit.shadowRoot?.querySelector('input')?.ariaLabel, 'A & B');
  });

  it("has a table's row titles while they show", async () => {
    const table = embed(new QTableWidget(2, 1));
    const all = (role) => [...(table.shadowRoot?.querySelectorAll(`[role=row] > [role=${role}]`) ?? [])];
    const titles = () => `${all('rowheader').map((cell) => cell.textContent)}`;
    await expectSoon(titles, '1,2');
    table.setVerticalHeaderLabels(['Mars', 'Venus']);
    await expectSoon(titles, 'Mars,Venus');
    const title = () => table.horizontalHeader().shadowRoot.querySelector('[role=columnheader]');
    expect([all('gridcell')[0].ariaColIndex, title().ariaColIndex]).to.eql(['2', '2']);
    table.verticalHeader().hide();
    await expectSoon(titles, '');
    await expectSoon(() => `${all('gridcell')[0].ariaColIndex} ${title().ariaColIndex}`, '1 1');
  });

  it("has the highlighted item of an editable combo box's list on what has the focus", async () => {
    const box = embed(new QComboBox());
    box.editable = true;
    box.addItems(['alpha', 'beta']);
    box.setFocus();
    await key('F4 Down');
    await expectSoon(activeOption, 'beta');
    await key('Esc');
    await expectSoon(activeOption, undefined);
  });

  it('has the highlighted completion on the field', async () => {
    const edit = embed(new QLineEdit());
    edit.setCompleter(new QCompleter(['alpha', 'alto'], edit));
    edit.setFocus();
    await key('A Down Down');
    await expectSoon(activeOption, 'alto');
    await key('Esc');
    await expectSoon(activeOption, undefined);
  });
});
