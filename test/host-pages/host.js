// The page that the widgets under test are in, and real input aimed at it. It asks the toolkit for no position.
import { expect } from 'chai';
import * as cutelit from 'cutelit';
import 'cutelit/elements';
import { nextFrame } from '../support/clock.js';
import * as input from '../support/input.js';

export function loaded(frame, navigate) {
  return new Promise((resolve) => {
    frame.addEventListener('load', resolve, { once: true });
    navigate();
  });
}

/** The elements below `root` that match and are shown, in shadow roots too. */
export function findAll(root, selector) {
  return [...(root.shadowRoot?.children ?? []), ...root.children].flatMap((child) => [
    ...(child.matches(selector) && child.checkVisibility() ? [child] : []),
    ...findAll(child, selector),
  ]);
}

export const part = (root, name, index = 0) => findAll(root, `[part~=${name}]`)[index];

export class Host {
  /** The library as the page has loaded it. */
  cutelit = cutelit;
  /** The viewport's pixels to one of a widget's. */
  scale = 1;
  isMirrored = false;
  /** The element that scrolls the widgets, if the condition has one. */
  scroller = null;
  holder = null;
  #frame = null;
  #undo = [];

  constructor() {
    this.moveInto(window);
  }

  get window() {
    return this.holder.ownerDocument.defaultView;
  }

  atEnd(action) {
    this.#undo.push(action);
  }

  async end() {
    for (const action of this.#undo.reverse()) await action();
    scrollTo(0, 0);
  }

  #add(parent, tag, properties) {
    const element = parent.appendChild(Object.assign(parent.ownerDocument.createElement(tag), properties));
    this.atEnd(() => element.remove());
    return element;
  }

  moveInto(target) {
    this.holder?.remove();
    this.cutelit = target.cutelit ?? cutelit;
    this.holder = this.#add(target.document.body, 'main');
    this.holder.style.cssText = 'display: flex; flex-wrap: wrap; gap: 8px; align-items: start; max-width: 1000px;';
  }

  addStyles(textContent) {
    this.#add(document.head, 'style', { textContent });
  }

  /** Puts a new element around the widgets. */
  wrap(tag) {
    const wrapper = this.#add(document.body, tag);
    wrapper.append(this.holder);
    return wrapper;
  }

  async addFrame(width, src) {
    const frame = (this.#frame = document.createElement('iframe'));
    frame.style.cssText = `position: fixed; left: 50px; top: 40px; width: ${width}px; height: 800px; border: 0`;
    this.atEnd(() => frame.remove());
    await loaded(frame, () => document.body.append(Object.assign(frame, { src })));
    return frame;
  }

  /** Goes on in a frame that loads the library for itself. */
  async enterFrame(width) {
    const frame = await this.addFrame(width, '/test/pages/host.html');
    this.moveInto(frame.contentWindow);
    return frame;
  }

  /** A point of an element for the real mouse. The shares count from its top and from where its lines start. */
  pointOf(element, across = 0.5, down = 0.5) {
    const { x, y, width, height } = element.getBoundingClientRect();
    const origin = this.#frame?.getBoundingClientRect() ?? new DOMRect();
    return { x: origin.x + x + width * (this.isMirrored ? 1 - across : across), y: origin.y + y + height * down };
  }

  click(element, ...shares) {
    return input.click(this.pointOf(element, ...shares));
  }

  async drag(from, to) {
    await input.press(from);
    await input.move(to);
    await input.release();
  }

  /** Drags along the lines, by a widget's pixels. */
  dragBy(from, length) {
    return this.drag(from, { x: from.x + length * this.scale * (this.isMirrored ? -1 : 1), y: from.y });
  }

  expectOnScreen(element) {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const { innerWidth, innerHeight } = this.window;
    expect(Math.min(left, top, innerWidth - right, innerHeight - bottom), 'the room at the edges').to.be.above(-1);
  }

  /** The popup must touch its anchor, and where the page scrolls it must go on doing so. */
  async expectBy(popup, anchor, most = 4) {
    const check = () => {
      const [own, other] = [popup, anchor].map((each) => each.getBoundingClientRect());
      const distance = (...pairs) => Math.min(...pairs.map(([a, b]) => Math.abs(own[a] - other[b])));
      this.expectOnScreen(popup);
      expect(own.height, 'the height').to.be.above(10);
      expect(distance(['top', 'bottom'], ['bottom', 'top']), 'the gap').to.be.at.most(most);
      expect(distance(['left', 'left'], ['right', 'right']), 'the offset').to.be.at.most(most);
    };
    check();
    if (!this.scroller) return;
    this.scroller.scrollBy(-30, -30);
    await nextFrame();
    check();
    this.scroller.scrollBy(30, 30);
    await nextFrame();
  }
}
