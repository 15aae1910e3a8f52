import { type KeyBinding, type QMouseEvent, QPainter, QPen, QRect, QSize, Qt, QWidget } from 'cutelit';

const ZONES = ['America/New_York', 'Europe/London', 'Asia/Kolkata', 'Asia/Tokyo'];

export class Clock extends QWidget {
  static override keyBindings: KeyBinding<Clock>[] = [
    { keys: 'Up', description: 'Go east', command: (clock) => clock.travel(1) },
    { keys: 'Down', description: 'Go west', command: (clock) => clock.travel(-1) },
  ];

  #zone = 1;

  constructor() {
    super();
    this.focusPolicy = Qt.FocusPolicy.StrongFocus;
    this.role = 'spinbutton';
    this.accessibleName = 'World clock';
    this.startTimer(1000);
    this.travel(0);
  }

  get city(): string {
    return ZONES[this.#zone].split('/')[1].replace('_', ' ');
  }

  get time(): string {
    return new Date().toLocaleTimeString('en-GB', { timeZone: ZONES[this.#zone] });
  }

  travel(steps: number): void {
    this.#zone = (this.#zone + steps + ZONES.length) % ZONES.length;
    this.timerEvent();
  }

  override timerEvent(): void {
    this.ariaValueNow = `${this.#zone}`;
    this.ariaValueText = `${this.time.slice(0, 5)} in ${this.city}`;
    this.update();
  }

  override mousePressEvent(event: QMouseEvent): void {
    this.travel(event.pos().x() < this.width / 2 ? -1 : 1);
  }

  override sizeHint(): QSize {
    return new QSize(220, 220);
  }

  override paintEvent(): void {
    const { palette } = this;
    const [hours, minutes, seconds] = this.time.split(':').map(Number);
    const painter = new QPainter(this);
    const scale = Math.min(this.width, this.height) / 220;
    painter.setRenderHint(QPainter.RenderHint.Antialiasing);
    painter.translate(this.width / 2, this.height / 2);
    painter.scale(scale, scale);

    painter.setPen(new QPen(this.hasFocus() ? palette.accent() : palette.mid(), 2));
    painter.setBrush(palette.base());
    painter.drawEllipse(-104, -104, 208, 208);
    painter.setPen(palette.text().color());
    painter.drawText(new QRect(-60, 30, 120, 24), Qt.AlignmentFlag.AlignCenter, this.city);

    const ray = (turns: number, from: number, to: number, width: number, brush = palette.text()): void => {
      painter.save();
      painter.rotate(turns * 360);
      painter.setPen(new QPen(brush, width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap));
      painter.drawLine(0, -from, 0, -to);
      painter.restore();
    };
    for (let tick = 0; tick < 60; tick++) ray(tick / 60, tick % 5 ? 93 : 86, 96, tick % 5 ? 0.6 : 2);
    ray((hours + minutes / 60) / 12, 0, 52, 6);
    ray((minutes + seconds / 60) / 60, 0, 78, 4);
    ray(seconds / 60, -16, 84, 1.5, palette.accent());
  }
}
