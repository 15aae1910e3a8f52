import {
  type KeyBinding,
  QLinearGradient,
  type QMouseEvent,
  QPainter,
  QPen,
  QRectF,
  QSize,
  Qt,
  QWidget,
} from 'cutelit';

type Bar = [label: string, value: number];

export class BarChart extends QWidget {
  static override keyBindings: KeyBinding<BarChart>[] = [
    { keys: 'Left', description: 'Previous bar', command: (chart) => chart.choose(chart.#current - 1) },
    { keys: 'Right', description: 'Next bar', command: (chart) => chart.choose(chart.#current + 1) },
    { keys: 'Home', description: 'First bar', command: (chart) => chart.choose(0) },
    { keys: 'End', description: 'Last bar', command: (chart) => chart.choose(Infinity) },
  ];

  readonly #bars: Bar[];
  readonly #unit: string;
  #current = 0;

  constructor(bars: Bar[], unit: string) {
    super();
    this.#bars = bars;
    this.#unit = unit;
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    this.mouseTracking = true;
    this.role = 'slider';
    this.ariaValueMax = `${bars.length - 1}`;
    this.choose(0);
  }

  choose(index: number): void {
    this.#current = Math.max(0, Math.min(index, this.#bars.length - 1));
    this.ariaValueNow = `${this.#current}`;
    this.ariaValueText = `${this.#bars[this.#current].join(': ')} ${this.#unit}`;
    this.update();
  }

  override mouseMoveEvent(event: QMouseEvent): void {
    this.choose(Math.floor((event.pos().x() / this.width) * this.#bars.length));
  }

  override mousePressEvent(event: QMouseEvent): void {
    this.mouseMoveEvent(event);
  }

  override sizeHint(): QSize {
    return new QSize(280, 200);
  }

  override paintEvent(): void {
    const { AlignCenter, AlignLeft, AlignRight } = Qt.AlignmentFlag;
    const painter = new QPainter(this);
    const line = this.fontMetrics().height() + 8;
    const plot = new QRectF(this.rect).adjusted(0, line, 0, -line);
    const slot = plot.width() / this.#bars.length;
    const most = Math.max(...this.#bars.map(([, value]) => value));
    const accent = this.palette.accent().color();
    const fade = new QLinearGradient(0, plot.top(), 0, plot.bottom());
    fade.setColorAt(0, accent.lighter(125));
    fade.setColorAt(1, accent);

    painter.setRenderHint(QPainter.RenderHint.Antialiasing);
    painter.drawText(this.rect, AlignLeft, this.accessibleName);
    painter.drawText(this.rect, AlignRight, this.ariaValueText!);
    this.#bars.forEach(([label, value], index) => {
      const isCurrent = index === this.#current;
      const height = (plot.height() * value) / most;
      const bar = new QRectF(index * slot + 5, plot.bottom() - height, slot - 10, height);
      painter.drawText(new QRectF(index * slot, plot.bottom(), slot, line), AlignCenter, label);
      painter.save();
      painter.setOpacity(isCurrent ? 1 : 0.55);
      painter.setPen(isCurrent && this.hasFocus() ? new QPen(this.palette.text(), 2) : Qt.PenStyle.NoPen);
      painter.setBrush(fade);
      painter.drawRoundedRect(bar, 3, 3);
      painter.restore();
    });
  }
}
