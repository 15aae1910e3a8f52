import { make, QProgressBar, QPushButton, QWidget, state, widget } from 'cutelit';

@widget({ layout: 'horizontal' })
export default class Kettle extends QWidget {
  heat = state(0);
  bar = make(QProgressBar, { bind: 'heat', accessibleName: 'Heat' });
  boil = make(QPushButton, 'Boil', { clicked: 'heatUp', bindProp: { enabled: 'heat % 100 == 0' } });

  async heatUp(): Promise<void> {
    for (this.heat = 5; this.heat < 100; this.heat += 5) {
      await new Promise((resolve) => setTimeout(resolve, 60));
    }
  }
}
