import { expect } from 'chai';
import { QFont, QPainterPath, QPointF, QPolygon, QPolygonF, QRect, QRectF, QRegion, Qt, QTransform } from 'cutelit';

const coordinates = (point) => [point.x(), point.y()].map((each) => Math.round(each * 1000) / 1000 || 0);

describe('shapes', () => {
  it('maps any four points onto any other four', () => {
    const [from, to] = [new QPolygonF([0, 0, 9, 1, 8, 7, 1, 9]), new QPolygonF([5, 5, 30, 0, 40, 40, 0, 20])];
    const [transform, ok] = QTransform.quadToQuad(from, to);
    expect([ok, transform.isAffine()]).to.deep.equal([true, false]);
    expect(transform.map(from).map(coordinates)).to.deep.equal(to.map(coordinates));
  });

  it('treats a polygon as an array', () => {
    const polygon = new QPolygon([1, 2, 3, 4]);
    expect([Array.isArray(polygon), polygon.map((point) => point.x())]).to.deep.equal([true, [1, 3]]);
    expect(() => polygon.point(2)).to.throw(/2 points has none at 2/);
    expect(() => new QPolygon([1, 2, 3])).to.throw(/pairs/);
  });

  it("lists a region's rectangles from the top left", () => {
    const region = new QRegion(0, 0, 30, 30).subtracted(new QRect(10, 10, 10, 10));
    expect([...region].map((rect) => rect.getRect()).join(' ')).to.equal('0,0,30,10 0,10,10,10 20,10,10,10 0,20,30,10');
  });

  it('leaves out of a path the points that are not finite', () => {
    const path = new QPainterPath(new QPointF(1, 2));
    path.lineTo(NaN, 3);
    expect([path.isEmpty(), coordinates(path.pointAtPercent(0.5)), path.angleAtPercent(0.5)]).to.deep.equal([
      true,
      [1, 2],
      0,
    ]);
    expect(() => path.pointAtPercent(50)).to.throw(/from 0 to 1/);
  });

  it('keeps a copy of a path apart from it', () => {
    const path = new QPainterPath();
    path.addRect(0, 0, 10, 10);
    const copy = new QPainterPath(path);
    path.boundingRect();
    copy.addRect(20, 0, 10, 10);
    expect([path.boundingRect().width(), copy.boundingRect().width()]).to.deep.equal([10, 30]);
  });

  it('finds the place at a length along curves', () => {
    const path = new QPainterPath(new QPointF(0, 0));
    path.cubicTo(0, 0, 0, 0, 100, 0);
    expect(path.pointAtPercent(path.percentAtLength(25)).x()).to.be.closeTo(25, 0.01);
  });

  it('joins the subpaths that overlap into one polygon to fill', () => {
    const path = new QPainterPath();
    for (const x of [0, 50, 5]) path.addRect(new QRectF(x, 0, 10, 10));
    expect(path.toFillPolygons().map((polygon) => polygon.boundingRect().width())).to.deep.equal([15, 10]);
  });

  it('outlines text, with its holes, by either fill rule', () => {
    const font = new QFont('sans-serif');
    font.setPixelSize(100);
    const path = new QPainterPath();
    path.addText(200, 100, font, 'O');
    const box = path.boundingRect();
    expect(box.bottom()).to.be.closeTo(101, 2);
    expect(box.left()).to.be.within(200, 210);
    expect(path.toSubpathPolygons()).to.have.length(2);
    for (const rule of Object.values(Qt.FillRule)) {
      path.setFillRule(rule);
      const onStroke = new QPointF(box.left() + 3, box.center().y());
      expect([path.contains(box.center()), path.contains(onStroke)]).to.deep.equal([false, true]);
    }
  });
});
