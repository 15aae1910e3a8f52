import { expect } from 'chai';
import { click, key, type } from '../support/input.js';
import { until } from './support.js';

const example = (name) => document.querySelector(`#${name} .stage > *`);

/** Scrolls to a widget, and clicks it or a part of it. */
async function press(widget, part) {
  widget.scrollIntoView({ block: 'center' });
  await click(part ? widget.shadowRoot.querySelector(`[part=${part}]`) : widget);
}

async function fill(widget, text) {
  await press(widget);
  await key('Ctrl+A');
  await type(text);
}

async function run(name) {
  await press(example(name));
  return until(() => example(name).contentDocument?.querySelector(':popover-open'));
}

describe('the demo of the declarative layer', () => {
  before(async () => {
    document.head.append(Object.assign(document.createElement('base'), { href: '/demo/' }));
    document.body.append(document.createElement('main'));
    await import('../../demo/declarative.ts');
  });

  it('shows the source of each example', () => {
    const sources = [...document.querySelectorAll('.example pre')].map((each) => each.textContent);
    expect(sources).to.have.length(Object.keys(import.meta.glob('../../demo/declarative/*.ts')).length);
    for (const source of sources) expect(source).to.match(/^import .*from 'cutelit';/s);
  });

  it('counts laps', async () => {
    const { lap, shown } = example('stopwatch');
    await press(lap);
    await key('Space');
    expect(shown.text).to.equal('Laps: 2');
  });

  it('goes up, down and back', async () => {
    const { cooler, warmer, usual, shown } = example('thermostat');
    for (const button of [warmer, cooler, cooler]) await press(button);
    expect(shown.text).to.equal('19.5 °C');
    await press(usual);
    expect([shown.text, usual.enabled]).to.deep.equal(['20.0 °C', false]);
  });

  it('binds several fields', async () => {
    const { originEdit, summary } = example('ticket');
    await fill(originEdit, 'Voss');
    await key('Tab Tab Up Tab Space');
    expect(summary.text).to.equal('2 × Voss ⇄ Bergen');
  });

  it('computes and formats', async () => {
    const { amountBox, yearsBox, owed, growth } = example('loan');
    await fill(amountBox, '2000');
    await fill(yearsBox, '1');
    expect([owed.text, growth.text]).to.deep.equal(['Owed after 1 year: 2,090.00', 'That is 4% more']);
  });

  it('edits nested state', async () => {
    const { nameEdit, hire, summary } = example('ship');
    await fill(nameEdit, 'Gull');
    await key('Tab Down');
    await press(hire);
    expect(summary.text).to.equal('Gull: 17 m, crew of 2');
  });

  it('edits a record', async () => {
    const { species, advice } = example('plant');
    await fill(species, 'Cactus');
    await key('Tab End');
    expect(advice.text).to.equal('Cactus: water every 14 days');
  });

  it('validates', async () => {
    const { handle, mail, problems, join } = example('sign-up');
    await fill(handle, 'ada');
    expect([problems.text, join.enabled]).to.deep.equal(['An address has an @', false]);
    await fill(mail, 'a@b');
    expect([problems.text, join.enabled]).to.deep.equal(['', true]);
  });

  it('tracks what is unsaved', async () => {
    const { city, status, save } = example('profile');
    await fill(city, 'Rome');
    expect(status.text).to.equal('Changed: city');
    await press(save);
    expect([status.text, save.enabled]).to.deep.equal(['Up to date', false]);
  });

  it('undoes and redoes', async () => {
    const { words, back, forward } = example('headline');
    await fill(words, 'x');
    await press(back);
    expect([words.text, back.enabled]).to.deep.equal(['Ferry on time', false]);
    await press(forward);
    expect(words.text).to.equal('x');
  });

  it('follows an async slot', async () => {
    const { bar, boil } = example('kettle');
    await press(boil);
    await until(() => bar.value === 100);
    expect(boil.enabled).to.equal(true);
  });

  it('has a window with a menu', async () => {
    const { central } = example('logbook');
    await press(central);
    await key('Ctrl+E Alt+E L');
    expect([central.toPlainText(), central.readOnly]).to.deep.equal(['All is well.', true]);
  });

  it('starts from a function, a widget and an App', async () => {
    expect((await run('start-function')).text).to.match(/^Good/);
    const doorbell = await run('start-widget');
    doorbell.ring.click();
    expect(doorbell.answer.text).to.equal('Coming!');
    expect((await run('start-app')).text).to.equal('Almanac 2.1');
  });
});
