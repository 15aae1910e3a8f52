import { make, QLabel, QLineEdit, QPushButton, QSpinBox, QWidget, state, widget } from 'cutelit';

@widget({ layout: 'form' })
export default class ShipEditor extends QWidget {
  ship = state({ name: 'Tern', hull: { metres: 18 }, crew: ['Ada'] });

  nameEdit = make(QLineEdit, { formLabel: 'Name', bind: 'ship.name' });
  metres = make(QSpinBox, { formLabel: 'Length', bind: 'ship.hull.metres', suffix: ' m' });
  hire = make(QPushButton, 'Hire a deckhand', { clicked: () => this.ship.crew.push('Deckhand') });
  summary = make(QLabel, { bind: '{ship.name}: {ship.hull.metres} m, crew of {ship.crew.length}' });
}
