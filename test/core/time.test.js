import { expect } from 'chai';
import {
  QAbstractAnimation,
  QBasicTimer,
  QElapsedTimer,
  QObject,
  QParallelAnimationGroup,
  QPoint,
  QPropertyAnimation,
  QSequentialAnimationGroup,
  QTimeLine,
  QVariantAnimation,
  QWidget,
} from 'cutelit';
import { nextFrame, standInClock } from '../support/clock.js';
import { owned, reportedErrors } from '../support/page.js';

const { Stopped, Running } = QAbstractAnimation.State;

class Ticks extends QObject {
  ids = [];
  timerEvent(event) {
    this.ids.push(event.timerId());
  }
}

const animate = (target, name, endValue, duration = 1000) =>
  Object.assign(owned(new QPropertyAnimation(target, name)), { endValue, duration });
const counter = () => Object.assign(owned(new QObject()), { first: 0, second: 0 });

describe('timers and animations', () => {
  let clock;
  beforeEach(() => (clock = standInClock(window)));
  afterEach(() => clock.uninstall());

  const pass = async (milliseconds) => {
    await clock.advance(milliseconds);
    await nextFrame();
  };

  it('sends timer events until the timer is killed or the object is destroyed', async () => {
    const object = new Ticks();
    const [fast, slow] = [object.startTimer(10), object.startTimer(25)];
    await clock.advance(26);
    object.killTimer(fast);
    await clock.advance(26);
    object.deleteLater();
    await clock.advance(100);
    expect(object.ids).to.deep.equal([fast, fast, slow, slow]);
    expect(() => object.startTimer(-1)).to.throw(/milliseconds/);
  });

  it('sends a widget its timer events', async () => {
    const widget = owned(new QWidget());
    const ids = [];
    widget.timerEvent = (event) => ids.push(event.timerId());
    const id = widget.startTimer(10);
    await clock.advance(15);
    widget.killTimer(id);
    expect(ids).to.deep.equal([id]);
  });

  it('restarts and stops a QBasicTimer', async () => {
    const [object, timer] = [owned(new Ticks()), new QBasicTimer()];
    timer.start(10, object);
    timer.start(30, object);
    await clock.advance(35);
    expect([object.ids, timer.isActive()]).to.deep.equal([[timer.timerId()], true]);
    timer.stop();
    await clock.advance(35);
    expect([object.ids.length, timer.isActive()]).to.deep.equal([1, false]);
  });

  it('measures with a QElapsedTimer', async () => {
    const watch = new QElapsedTimer();
    expect(watch.isValid()).to.equal(false);
    watch.start();
    await clock.advance(40);
    expect([watch.hasExpired(39), watch.hasExpired(-1), watch.restart(), watch.elapsed()]).to.deep.equal([
      true,
      false,
      40,
      0,
    ]);
  });

  it('moves a property from where it is, and asks for no frame once it is over', async () => {
    const widget = owned(new QWidget());
    widget.move(10, 0);
    const animation = animate(widget, 'pos', new QPoint(110, 50));
    let ends = 0;
    animation.finished.connect(() => ends++);
    animation.start();
    await pass(500);
    expect([widget.x, widget.y, animation.state]).to.deep.equal([60, 25, Running]);
    await pass(600);
    expect([widget.x, animation.state, ends]).to.deep.equal([110, Stopped, 1]);
    await nextFrame();
    const request = window.requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (task) => (requests++, request(task));
    await pass(500).finally(() => (window.requestAnimationFrame = request));
    expect(requests, "only the test's own").to.equal(1);
  });

  it('counts no time while paused', async () => {
    const target = counter();
    const animation = animate(target, 'first', 100);
    animation.start();
    await pass(200);
    animation.pause();
    await pass(500);
    animation.resume();
    await pass(300);
    expect(target.first).to.equal(50);
  });

  it('runs groups within groups, forwards and back, and again', async () => {
    const target = counter();
    const [sequence, together] = [owned(new QSequentialAnimationGroup()), new QParallelAnimationGroup()];
    together.addAnimation(Object.assign(animate(target, 'first', 100, 200), { startValue: 0 }));
    together.addAnimation(Object.assign(animate(target, 'second', 100, 400), { startValue: 0 }));
    sequence.addPause(100);
    sequence.addAnimation(together);
    const seen = [];
    for (const direction of [0, 1, 0]) {
      sequence.direction = direction;
      sequence.start();
      for (const time of [300, 300]) seen.push(await pass(time).then(() => [target.first, target.second]));
    }
    expect(seen.join(' ')).to.equal('100,50 100,100 50,25 0,0 100,50 100,100');
  });

  it('stops the animation that was running on the same property', async () => {
    const target = counter();
    const [first, second] = [animate(target, 'first', 100), animate(target, 'first', -100)];
    first.start();
    second.start();
    await pass(1000);
    expect([first.state, target.first]).to.deep.equal([Stopped, -100]);
  });

  it('stops when its target is destroyed', async () => {
    const target = counter();
    const animation = Object.assign(animate(target, 'first', 100), { loopCount: -1 });
    animation.start();
    target.deleteLater();
    await pass(200);
    expect(animation.state).to.equal(Stopped);
  });

  it('names what it cannot animate', () => {
    expect(() => animate(counter(), 'third', 1).start()).to.throw(/no property "third"/);
    expect(() => Object.assign(owned(new QVariantAnimation()), { startValue: 'a', endValue: 'b' })).to.throw(
      /cannot animate/,
    );
  });

  it('stops, and reports once, when a setter throws', async () => {
    const target = Object.defineProperty(counter(), 'first', {
      get: () => 0,
      set(value) {
        if (value) throw new Error('No room');
      },
    });
    const animation = animate(target, 'first', 100);
    const errors = reportedErrors();
    animation.start();
    await pass(500);
    expect([errors.length, animation.state]).to.deep.equal([1, Stopped]);
  });

  it('runs a QTimeLine through its loops', async () => {
    const line = Object.assign(owned(new QTimeLine(400)), { loopCount: 2 });
    line.setFrameRange(0, 10);
    const seen = [];
    line.finished.connect(() => seen.push('end'));
    line.start();
    for (const time of [250, 400, 300]) seen.push(await pass(time).then(() => line.currentFrame()));
    expect(seen).to.deep.equal([6, 6, 'end', 10]);
  });
});
