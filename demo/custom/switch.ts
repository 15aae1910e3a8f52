import { QCheckBox, QEasingCurve, QPainter, QPen, QPointF, QRectF, QSize, Qt, QVariantAnimation } from 'cutelit';

const lessMotion = matchMedia('(prefers-reduced-motion: reduce)');

export class Switch extends QCheckBox {
  readonly #slide = new QVariantAnimation(this);
  /** From 0 for off to 1 for on. */
  position = 0;

  constructor() {
    super();
    this.role = 'switch';
    this.#slide.easingCurve = new QEasingCurve(QEasingCurve.Type.OutCubic);
    this.#slide.valueChanged.connect((percent) => {
      this.position = Number(percent) / 100;
      this.update();
    });
    this.toggled.connect((isOn) => {
      this.#slide.stop();
      this.#slide.duration = lessMotion.matches ? 0 : 180;
      this.#slide.setKeyValues([
        [0, this.position * 100],
        [1, isOn ? 100 : 0],
      ]);
      this.#slide.start();
    });
  }

  override sizeHint(): QSize {
    return new QSize(48, 28);
  }

  override paintEvent(): void {
    const { palette, position } = this;
    const painter = new QPainter(this);
    const track = new QRectF(4, (this.height - 20) / 2, 40, 20);
    painter.setRenderHint(QPainter.RenderHint.Antialiasing);
    if (this.hasFocus()) {
      painter.setPen(new QPen(palette.accent(), 2));
      painter.drawRoundedRect(track.adjusted(-3, -3, 3, 3), 13, 13);
    }

    painter.setPen(Qt.PenStyle.NoPen);
    painter.setBrush(palette.placeholderText());
    painter.drawRoundedRect(track, 10, 10);
    painter.setOpacity(position);
    painter.setBrush(palette.accent());
    painter.drawRoundedRect(track, 10, 10);
    painter.setOpacity(1);
    painter.setBrush(palette.base());
    painter.drawEllipse(new QPointF(14 + 20 * position, track.center().y()), 7.5, 7.5);
  }
}
