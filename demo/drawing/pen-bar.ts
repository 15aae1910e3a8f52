import {
  QButtonGroup,
  QColor,
  QColorDialog,
  QGridLayout,
  QHBoxLayout,
  QLabel,
  QLineEdit,
  QPainter,
  QPen,
  QPushButton,
  QRadioButton,
  QRectF,
  QSpinBox,
  QWidget,
  Signal,
} from 'cutelit';
import { FlowLayout } from '../custom/flow-layout.js';

const COLORS = {
  Black: '#000000',
  Grey: '#80868f',
  White: '#ffffff',
  Brown: '#8a5a2b',
  Red: '#e03131',
  Orange: '#f78c1f',
  Yellow: '#ffd43b',
  Green: '#2f9e44',
  Teal: '#15aabf',
  Blue: '#2463e0',
  Violet: '#8547d6',
  Pink: '#f783ac',
};

/** A radio button that is painted as a patch of colour. It keeps the button's keys and role. */
class Swatch extends QRadioButton {
  readonly color: QColor;

  constructor(name: string, color: string) {
    super();
    this.color = new QColor(color);
    this.accessibleName = this.toolTip = name;
    this.setFixedSize(26, 26);
    this.toggled.connect(() => this.update());
  }

  override paintEvent(): void {
    const painter = new QPainter(this);
    const box = new QRectF(this.rect);
    painter.setRenderHint(QPainter.RenderHint.Antialiasing);
    if (this.checked || this.hasFocus()) {
      painter.setPen(new QPen(this.hasFocus() ? this.palette.accent() : this.palette.windowText(), 2));
      painter.drawRoundedRect(box.adjusted(1, 1, -1, -1), 7, 7);
    }
    painter.setPen('#80808080');
    painter.setBrush(this.color);
    painter.drawRoundedRect(box.adjusted(4.5, 4.5, -4.5, -4.5), 3.5, 3.5);
  }
}

/** The pen's colour and width. */
export class PenBar extends QWidget {
  readonly colorChanged = new Signal<[color: QColor]>();
  readonly penWidth = new QSpinBox();
  readonly #swatches = Object.entries(COLORS).map(([name, color]) => new Swatch(name, color));
  readonly #group = new QButtonGroup(this);
  readonly #code = new QLineEdit();
  #color = new QColor();

  constructor() {
    super();
    const swatches = Object.assign(new QWidget(), { role: 'radiogroup', accessibleName: 'Colours' });
    const grid = new QGridLayout(swatches);
    const columns = innerWidth < 440 ? 6 : 12;
    grid.setContentsMargins(0, 0, 0, 0);
    grid.spacing = 0;
    for (const [index, swatch] of this.#swatches.entries()) {
      this.#group.addButton(swatch);
      swatch.clicked.connect(() => this.setColor(swatch.color));
      grid.addWidget(swatch, Math.floor(index / columns), index % columns);
    }

    const code = this.#code;
    code.setFixedWidth(84);
    code.toolTip = 'A name such as gold, or a code such as #ffd700';
    code.editingFinished.connect(() =>
      this.setColor(QColor.isValidColorName(code.text) ? new QColor(code.text) : this.#color),
    );
    const more = new QPushButton('&More Colours…');
    more.clicked.connect(async () => {
      const color = await QColorDialog.getColor(this.#color, this, 'Pen Colour');
      if (color.isValid()) this.setColor(color);
    });
    this.penWidth.setRange(1, 64);
    this.penWidth.suffix = ' px';

    const layout = new FlowLayout(this);
    layout.setContentsMargins(8, 6, 8, 6);
    layout.spacing = 12;
    layout.addWidget(swatches);
    layout.addWidget(labelled('&Colour:', code));
    layout.addWidget(more);
    layout.addWidget(labelled('&Width:', this.penWidth));
  }

  setColor(color: QColor): void {
    this.#color = new QColor(color.name());
    this.#code.text = color.name();
    // An exclusive group would keep one swatch checked, even for a colour that none has.
    this.#group.exclusive = false;
    for (const swatch of this.#swatches) swatch.checked = swatch.color.name() === color.name();
    this.#group.exclusive = true;
    this.colorChanged.emit(this.#color);
  }
}

function labelled(text: string, field: QWidget): QWidget {
  const pair = new QWidget();
  const label = new QLabel(text);
  const row = new QHBoxLayout(pair);
  label.setBuddy(field);
  row.setContentsMargins(0, 0, 0, 0);
  row.addWidget(label);
  row.addWidget(field);
  return pair;
}
