// Runs the program of docs/porting.md, as it stands there.
import { expect } from 'chai';
import * as cutelit from 'cutelit';
import { key, sleep, type } from '../support/input.js';
import { afterTest, owned, warnings } from '../support/page.js';

const { QApplication, QSettings } = cutelit;

async function start() {
  const guide = await (await fetch('/docs/porting.md')).text();
  // The guide says that these two are all that is not JavaScript.
  const program = /```ts\n(.*?)```/s.exec(guide)[1].replace('<[count: number]>', '').replace(')!.', ').');
  new Function('cutelit', program.replace(/^import (\{.*?\}) from 'cutelit'/s, 'const $1 = cutelit'))(cutelit);
  const window = owned(QApplication.activeWindow());
  await window.updateComplete;
  return window;
}

describe("The porting guide's program", () => {
  it('adds errands, keeps them, and asks before it clears them', async () => {
    afterTest(() => new QSettings('Acme', 'Errands').clear());
    const warned = warnings();
    const first = await start();
    await type('milk');
    await key('Return');
    await key('Return');
    expect(first.windowTitle).to.equal('Errands: 1');
    first.close();

    const second = await start();
    expect(second.items.item(0).text()).to.equal('milk');
    for (const [answer, title] of [
      ['N', 'Errands: 1'],
      ['Y', 'Errands: 0'],
    ]) {
      const clear = second.findChild(cutelit.QPushButton);
      clear.click();
      const finished = new Promise((resolve) => QApplication.activeModalWidget().finished.connect(resolve));
      await key(`Alt+${answer}`);
      await finished;
      await sleep();
      expect(second.windowTitle).to.equal(title);
    }
    expect(warned).to.eql([]);
  });
});
