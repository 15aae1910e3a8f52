import { check, now, painted } from './common.js';

const [WIDTH, HEIGHT, ROUNDS] = [800, 600, 15];
const KINDS = ['rect', 'ellipse', 'line', 'rounded', 'triangle', 'fill', 'turned', 'text'];

function shapesOf(count) {
  let seed = 1;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  return Array.from({ length: count }, (_, i) => ({
    kind: KINDS[i % KINDS.length],
    x: random(WIDTH),
    y: random(HEIGHT),
    w: 8 + random(32),
    h: 8 + random(32),
    fill: random(64),
    line: random(64),
  }));
}

const CSS_COLORS = Array.from({ length: 64 }, (_, i) => `#${(0x100000 + i * 0x3a7f1).toString(16)}`);

function drawBare(context, shapes) {
  Object.assign(context, { lineCap: 'square', lineJoin: 'bevel', font: '12px sans-serif' });
  for (const { kind, x, y, w, h, fill, line } of shapes) {
    context.fillStyle = CSS_COLORS[kind === 'text' ? line : fill];
    context.strokeStyle = CSS_COLORS[line];
    if (kind === 'fill') context.fillRect(x, y, w, h);
    else if (kind === 'text') context.fillText('Label', x, y);
    else if (kind === 'rect') {
      context.fillRect(x, y, w, h);
      context.strokeRect(x, y, w, h);
    } else if (kind === 'turned') {
      context.save();
      context.translate(x, y);
      context.rotate((w * Math.PI) / 180);
      context.fillRect(0, 0, w, h);
      context.strokeRect(0, 0, w, h);
      context.restore();
    } else {
      context.beginPath();
      if (kind === 'ellipse') context.ellipse(x + w / 2, y + h / 2, w / 2, h / 2, 0, 0, 2 * Math.PI);
      else if (kind === 'rounded') context.roundRect(x, y, w, h, 3);
      else {
        context.moveTo(x, y);
        context.lineTo(x + w, y + h);
        if (kind === 'triangle') {
          context.lineTo(x, y + h);
          context.closePath();
        }
      }
      if (kind !== 'line') context.fill();
      context.stroke();
    }
  }
}

function drawQt({ QPointF }, painter, shapes, colors) {
  painter.setFont('12px sans-serif');
  for (const { kind, x, y, w, h, fill, line } of shapes) {
    painter.setBrush(colors[fill]);
    painter.setPen(colors[line]);
    if (kind === 'fill') painter.fillRect(x, y, w, h, colors[fill]);
    else if (kind === 'text') painter.drawText(x, y, 'Label');
    else if (kind === 'rect') painter.drawRect(x, y, w, h);
    else if (kind === 'ellipse') painter.drawEllipse(x, y, w, h);
    else if (kind === 'rounded') painter.drawRoundedRect(x, y, w, h, 3, 3);
    else if (kind === 'line') painter.drawLine(x, y, x + w, y + h);
    else if (kind === 'triangle')
      painter.drawPolygon([new QPointF(x, y), new QPointF(x + w, y + h), new QPointF(x, y + h)]);
    else {
      painter.save();
      painter.translate(x, y);
      painter.rotate(w);
      painter.drawRect(0, 0, w, h);
      painter.restore();
    }
  }
}

/** Each side draws off the screen and then reads a pixel, which makes the browser finish. They take turns. */
export async function painting(library, count) {
  const { QColor, QPainter, QPixmap } = library;
  const shapes = shapesOf(count);
  const colors = CSS_COLORS.map((css) => new QColor(css));
  const probe = new OffscreenCanvas(1, 1).getContext('2d');
  const dot = new QPixmap(1, 1);
  const bare = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d');
  const pixmap = new QPixmap(WIDTH, HEIGHT);
  const paint = (isSmooth) => () => {
    const painter = new QPainter(pixmap);
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, isSmooth);
    drawQt(library, painter, shapes, colors);
    painter.end();
    const drawn = now();
    painter.begin(dot);
    painter.drawPixmap(-400, -300, pixmap);
    painter.end();
    return [drawn, dot.toImage().pixelColor(0, 0).red()];
  };
  const sides = {
    bare() {
      drawBare(bare, shapes);
      const drawn = now();
      probe.drawImage(bare.canvas, -400, -300);
      return [drawn, probe.getImageData(0, 0, 1, 1).data[0]];
    },
    painter: paint(true),
    aliased: paint(false),
  };
  const times = {};
  for (let round = 0; round < ROUNDS; round++) {
    const reds = {};
    for (const [name, draw] of Object.entries(sides)) {
      await painted();
      const start = now();
      const [drawn, red] = draw();
      (times[`${name}Ms`] ??= []).push(now() - start);
      (times[`${name}CallsMs`] ??= []).push(drawn - start);
      reds[name] = red;
    }
    check(Math.abs(reds.bare - reds.painter) < 16, 'the pictures differ');
  }
  const medians = Object.fromEntries(
    Object.entries(times).map(([name, all]) => [name, all.sort((a, b) => a - b)[ROUNDS >> 1]]),
  );
  return { ...medians, timesBare: medians.painterMs / medians.bareMs };
}
