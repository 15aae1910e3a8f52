import { make, QLabel, QPushButton, QWidget, state, widget } from 'cutelit';

@widget
export class Counter extends QWidget {
  count = state(0);
  shown = make(QLabel, { bind: 'Count: {count}' });
  add = make(QPushButton, '&Add', { clicked: () => this.count++ });
}
