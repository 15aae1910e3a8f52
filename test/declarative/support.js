import { expect } from 'chai';
import { QTest } from 'cutelit/testing';
import { embed } from '../support/page.js';

/** Waits for `condition` to give something, and returns that. */
export async function until(condition) {
  expect(await QTest.qWaitFor(condition, 50_000), `${condition}`).to.equal(true);
  return condition();
}

export function openFrame(src) {
  return embed(Object.assign(document.createElement('iframe'), { src, width: 1300, height: 900 }));
}

export const colorOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element).color;
