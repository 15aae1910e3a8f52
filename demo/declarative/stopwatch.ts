import { entrypoint, make, QLabel, QPushButton, QWidget, state, widget } from 'cutelit';

@entrypoint
@widget
export default class Stopwatch extends QWidget {
  laps = state(0);
  shown = make(QLabel, { bind: 'Laps: {laps}' });
  lap = make(QPushButton, '&Lap', { clicked: 'addLap' });

  addLap(): void {
    this.laps += 1;
  }
}
