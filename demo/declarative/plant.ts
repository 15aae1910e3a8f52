import { make, ModelWidget, QLabel, QLineEdit, QSlider, Qt, widget } from 'cutelit';

class Plant {
  species = 'Fern';
  days = 4;
}

@widget({ layout: 'form', model: Plant })
export default class PlantEditor extends ModelWidget<Plant> {
  species = make(QLineEdit, { formLabel: 'Species' });
  days = make(QSlider, Qt.Orientation.Horizontal, { formLabel: 'Days', range: [2, 14] });
  advice = make(QLabel, { bind: '{species}: water every {days} days' });
}
