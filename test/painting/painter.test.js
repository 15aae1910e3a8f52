import { expect } from 'chai';
import {
  QColor,
  QFont,
  QFontDatabase,
  QFontInfo,
  QFontMetrics,
  QFontMetricsF,
  QImage,
  QPainter,
  QPen,
  QRect,
  QRectF,
  Qt,
  QTransform,
  QWidget,
} from 'cutelit';
import { owned } from '../support/page.js';

function drawn(width, height, draw, ratio = 1) {
  const image = new QImage(width, height, QImage.Format.Format_ARGB32);
  image.fill(new QColor('white'));
  image.setDevicePixelRatio(ratio);
  const painter = new QPainter(image);
  draw(painter);
  painter.end();
  const mark = (x, y) => ({ 0: '#', 255: '.' })[image.pixelColor(x, y).red()] ?? '+';
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => mark(x, y)).join(''));
}

describe('QPainter', () => {
  it('sets the pixels that Qt sets for thin lines and rectangles', () => {
    expect(drawn(13, 5, (p) => p.drawLine(1, 1, 11, 4))).to.eql([
      '.............',
      '.####........',
      '.....###.....',
      '........###..',
      '...........#.',
    ]);
    expect(drawn(6, 4, (p) => p.drawRect(1, 0, 3, 2))).to.eql(['.####.', '.#..#.', '.####.', '......']);
    expect(drawn(14, 1, (p) => (p.setPen(Qt.PenStyle.DashLine), p.drawLine(0, 0, 13, 0)))).to.eql(['####..####..##']);
    expect(drawn(5, 1, (p) => p.drawLine(-1e12, 0, 1e12, 0))).to.eql(['#####']);
  });

  for (const ratio of [1.25, 1.5, 2, 3]) {
    it(`blurs no straight line at a pixel ratio of ${ratio}`, () => {
      const draw = (p) => {
        p.drawRect(1, 1, 9, 7);
        p.drawLine(0, 3, 11, 10);
        p.fillRect(3, 3, 3, 3, 'black');
        p.setPen(new QPen('black', 3));
        p.drawLine(2, 13, 9, 13);
      };
      const pixels = drawn(48, 48, draw, ratio).join('');
      expect(pixels).to.contain('#').and.not.contain('+');
    });
  }

  it('restores its tools, transform and clip', () => {
    const rows = drawn(4, 1, (p) => {
      p.save();
      p.setPen('red');
      p.setClipRect(0, 0, 1, 1);
      p.translate(-2, 0);
      expect(p.clipBoundingRect().getRect()).to.eql([2, 0, 1, 1]);
      expect(p.clipRegion().boundingRect().getRect()).to.eql([2, 0, 1, 1]);
      p.fillRect(0, 0, 9, 9, 'black');
      p.restore();
      expect([p.pen().color().name(), p.hasClipping(), p.transform().isIdentity()]).to.eql(['#000000', false, true]);
      p.drawPoint(3, 0);
    });
    expect(rows).to.eql(['#..#']);
  });

  it('aligns, wraps and clips text', () => {
    const rows = drawn(80, 60, (p) => {
      const [rect, metrics] = [new QRectF(0, 0, 60, 40), p.fontMetrics()];
      const bounds = p.drawText(
        rect,
        Qt.AlignmentFlag.AlignRight | Qt.TextFlag.TextWordWrap,
        'Hello world, how are things',
      );
      expect(bounds.right()).to.be.closeTo(60, 0.01);
      expect(bounds.height()).to.be.at.least(3 * metrics.height());
    });
    expect(rows.slice(0, 40).join('')).to.match(/[#+]/);
    expect(rows.slice(40).join('')).to.match(/^\.+$/);
  });

  it('names the cause of a mistake', () => {
    expect(() => new QPainter(owned(new QWidget()))).to.throw('paintEvent()');
    expect(() => new QPainter(new QImage())).to.throw('null');
    expect(() => new QPainter().drawRect(0, 0, 1, 1)).to.throw('not active');
    drawn(1, 1, (p) => {
      expect(() => p.drawRect(1, 2)).to.throw('expected a number');
      expect(() => p.setPen('reddish')).to.throw('reddish');
      expect(() => p.drawImage(0, 0, 'a.png')).to.throw('a QImage');
      expect(() => p.setTransform(new QTransform(1, 0, 0.1, 0, 1, 0, 0, 0, 1))).to.throw('perspective');
    });
  });
});

describe('fonts', () => {
  it("reads and writes Qt's text", () => {
    const font = new QFont();
    expect(font.fromString('Arial,12,-1,5,700,1,1,0,0,0,0,1,2,0,0,1')).to.equal(true);
    expect([font.family(), font.pointSize(), font.bold(), font.underline(), font.letterSpacing()]).to.eql([
      'Arial',
      12,
      true,
      true,
      2,
    ]);
    expect(font.toString()).to.equal('Arial,12,-1,5,700,1,1,0,0,0,0,1,2,0,0,1');
    expect(font.toCss()).to.equal('italic 700 16px Arial, system-ui');
    expect(font.fromString('a,b,c')).to.equal(false);
  });

  it('elides to a width without parting a letter', () => {
    const metrics = new QFontMetrics(new QFont('monospace', 12));
    const width = metrics.horizontalAdvance('ab…ij');
    const { ElideLeft, ElideMiddle, ElideRight } = Qt.TextElideMode;
    expect([ElideLeft, ElideMiddle, ElideRight].map((mode) => metrics.elidedText('abcdefghij', mode, width))).to.eql([
      '…ghij',
      'ab…ij',
      'abcd…',
    ]);
    expect(metrics.elidedText('😀'.repeat(20), ElideRight, 90)).to.match(/^(😀)+…$/u);
  });

  it('measures lines, mnemonics, tabs and spacing', () => {
    const font = new QFont('monospace', 12);
    const metrics = new QFontMetricsF(font);
    const letter = metrics.horizontalAdvance('a');
    expect(metrics.size(0, 'a\nb').height()).to.equal(2 * metrics.height());
    expect(metrics.size(Qt.TextFlag.TextShowMnemonic, '&a&&').width()).to.be.closeTo(2 * letter, 0.1);
    expect(metrics.size(Qt.TextFlag.TextExpandTabs, 'a\tb').width()).to.be.closeTo(80 + letter, 0.1);
    expect(metrics.boundingRect(new QRect(0, 0, 1, 1), Qt.TextFlag.TextWrapAnywhere, 'abc').height()).to.equal(
      3 * metrics.height(),
    );
    font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, 3);
    expect(new QFontMetricsF(font).horizontalAdvance('aa')).to.be.closeTo(2 * letter + 6, 0.1);
  });

  it('tells which font is used', async () => {
    expect(new QFontInfo(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)).fixedPitch()).to.equal(true);
    const missing = new QFontInfo(new QFont('No Such Face'));
    expect([missing.exactMatch(), missing.family()]).to.eql([false, 'system-ui']);
    expect(QFontDatabase.families()).to.include('serif');
    expect(await QFontDatabase.addApplicationFontFromData(new Uint8Array(8))).to.equal(-1);
  });
});
