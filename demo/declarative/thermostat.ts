import { make, QLabel, QPushButton, QWidget, spacer, state, widget } from 'cutelit';

@widget({ layout: 'horizontal' })
export default class Thermostat extends QWidget {
  degrees = state(20);
  shown = make(QLabel, { bind: '{degrees:.1f} °C' });
  gap = spacer();
  cooler = make(QPushButton, 'Cooler', { clicked: () => (this.degrees -= 0.5) });
  warmer = make(QPushButton, 'Warmer', { clicked: () => (this.degrees += 0.5) });
  usual = make(QPushButton, 'Usual', {
    clicked: () => (this.degrees = 20),
    bindProp: { enabled: 'degrees != 20' },
  });
}
