import { make, QCheckBox, QLabel, QLineEdit, QSpinBox, QWidget, state, widget } from 'cutelit';

@widget({ layout: 'form' })
export default class Ticket extends QWidget {
  origin = state('Oslo');
  destination = state('Bergen');
  seats = state(1);
  returns = state(false);

  originEdit = make(QLineEdit, { formLabel: 'From', bind: 'origin' });
  destinationEdit = make(QLineEdit, { formLabel: 'To', bind: 'destination' });
  seatsBox = make(QSpinBox, { formLabel: 'Seats', bind: 'seats', minimum: 1 });
  returnsBox = make(QCheckBox, 'Return trip', { bind: 'returns' });
  summary = make(QLabel, { bind: "{seats} × {origin} {returns ? '⇄' : '→'} {destination}" });
}
