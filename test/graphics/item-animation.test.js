import { expect } from 'chai';
import { QGraphicsItemAnimation, QGraphicsRectItem, QPointF, QTimeLine } from 'cutelit';

/** From Qt 6.8: the step, the item's x and y, and its transform's m11, m12, m21, m22, dx and dy. */
const STEPS = [
  [0, 10, 20, 1, 0, 0.5, 1, 0, 0],
  [0.1, 30, 20, 1.372, 0.29, 0.272, 1.865, 0.989, -0.514],
  [0.5, 110, 20, 0.99, 1.838, -2.121, 2.121, 8.202, 3.111],
  [0.6, 90, 40, 0.69, 1.971, -2.427, 1.763, 9.138, 5.227],
  [0.9, 50, 80, -0.28, 2.069, -2.963, 0.469, 8.653, 13.209],
  [1, 50, 80, -0.6, 2, -3, 0, 7.2, 16],
];

function animated() {
  const [item, animation] = [new QGraphicsRectItem(), new QGraphicsItemAnimation()];
  item.setPos(10, 20);
  animation.setItem(item);
  animation.setPosAt(0.8, new QPointF(50, 80));
  animation.setPosAt(0.5, new QPointF(110, 20));
  return [item, animation];
}

describe('QGraphicsItemAnimation', () => {
  it('moves and transforms its item between the steps', () => {
    const [item, animation] = animated();
    animation.setRotationAt(1, 90);
    animation.setScaleAt(0.25, 2, 3);
    animation.setShearAt(0, 0.5, 0);
    animation.setShearAt(0.5, 0, 0.2);
    animation.setTranslationAt(1, 8, -4);
    for (const [step, ...wanted] of STEPS) {
      animation.setStep(step);
      const matrix = ['m11', 'm12', 'm21', 'm22', 'dx', 'dy'].map((name) => item.transform()[name]());
      [item.x(), item.y(), ...matrix].forEach((value, at) => expect(value).to.be.closeTo(wanted[at], 0.001));
    }
    expect(animation.posList().map(([step]) => step)).to.eql([0.5, 0.8]);
    expect(() => animation.setRotationAt(2, 0)).to.throw('a step from 0 to 1');
  });

  it('follows its time line', () => {
    const [item, animation] = animated();
    const line = new QTimeLine(1000);
    animation.setTimeLine(line);
    line.currentTime = 500;
    animation.setTimeLine(null);
    line.currentTime = 900;
    expect(item.x()).to.be.closeTo(110, 0.001);
  });
});
