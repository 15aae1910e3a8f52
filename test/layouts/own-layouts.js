import { QLayout, QRect, QSize, QWidget, QWidgetItem, Qt } from 'cutelit';

export class Hinted extends QWidget {
  constructor(width = 40, height = 20, least = new QSize()) {
    super();
    Object.assign(this, { hint: new QSize(width, height), least });
  }

  sizeHint() {
    return this.hint;
  }

  minimumSizeHint() {
    return this.least;
  }
}

class ListLayout extends QLayout {
  list = [];

  addItem(item) {
    this.list.push(item);
  }

  count() {
    return this.list.length;
  }

  itemAt(index) {
    return this.list[index] ?? null;
  }

  takeAt(index) {
    return this.list.splice(index, 1)[0] ?? null;
  }
}

/** Fills rows, 10 pixels apart. */
export class Flow extends ListLayout {
  expandingDirections() {
    return 0;
  }

  hasHeightForWidth() {
    return true;
  }

  heightForWidth(width) {
    return this.flow(new QRect(0, 0, width, 0), false);
  }

  sizeHint() {
    return this.minimumSize();
  }

  minimumSize() {
    return this.list.reduce((all, item) => all.expandedTo(item.minimumSize()), new QSize(0, 0));
  }

  setGeometry(rect) {
    super.setGeometry(rect);
    this.flow(rect, true);
  }

  flow(rect, moves) {
    let [x, y, tallest] = [rect.x(), rect.y(), 0];
    for (const item of this.list) {
      const size = item.sizeHint();
      if (tallest && x + size.width() > rect.right() + 1) [x, y, tallest] = [rect.x(), y + tallest + 10, 0];
      if (moves) item.setGeometry(new QRect(x, y, size.width(), size.height()));
      x += size.width() + 10;
      tallest = Math.max(tallest, size.height());
    }
    return y + tallest - rect.y();
  }
}

/** The first item lies along the top, and the second has the rest. It fills its list without telling QLayout. */
export class Headed extends ListLayout {
  addWidget(widget) {
    this.list.push(new QWidgetItem(widget));
  }

  expandingDirections() {
    return Qt.Orientation.Horizontal | Qt.Orientation.Vertical;
  }

  setGeometry(rect) {
    super.setGeometry(rect);
    const [head, body] = this.list;
    head.setGeometry(new QRect(rect.x(), rect.y(), rect.width(), head.sizeHint().height()));
    body.setGeometry(rect.adjusted(0, head.geometry().height(), 0, 0));
  }
}
