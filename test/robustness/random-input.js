import { expect } from 'chai';
import { QApplication, QShortcut } from 'cutelit';
import { isChromium, key } from '../support/input.js';
import { afterTest, emissions, owned, warnings } from '../support/page.js';
import { Mischief, runMonkey } from './monkey.js';

const STEPS = 5000;
/** 100,000 steps in Chromium, and a tenth of them in Firefox. */
const SEEDS = isChromium ? 20 : 2;
const PARTS = 4;

/** Declares one part of the seeds. The parts are files of their own, so that they run side by side. */
export function testRandomInput(part) {
  for (let seed = part; seed <= SEEDS; seed += PARTS) {
    it(`random keys, clicks and changes of the tree leave the toolkit sound, with seed ${seed}`, async function () {
      this.timeout(600_000);
      const [errors, { reportError }] = [new Set(), window];
      window.reportError = (error) =>
        error instanceof Mischief || errors.add(error.stack.split('\n').slice(0, 4).join('\n'));
      afterTest(() => (window.reportError = reportError));
      warnings();
      const { signals, classes } = await runMonkey(seed, STEPS);
      const fired = emissions(owned(new QShortcut('F7', document.body)).activated);
      await key('F7');
      expect([[...errors], QApplication.topLevelWidgets().length, fired.length]).to.deep.equal([[], 0, 1]);
      // A run that a dialog had blocked all along would prove nothing.
      expect(signals).to.be.above(STEPS / 20);
      expect(classes).to.be.above(20);
    });
  }
}
