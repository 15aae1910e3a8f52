import { QProgressBar, QSlider, Qt } from 'cutelit';

const panel = document.querySelector<HTMLElement>('#classes');
const slider = new QSlider(Qt.Orientation.Horizontal, panel);
const bar = new QProgressBar(panel);
slider.accessibleName = bar.accessibleName = 'Volume';
slider.valueChanged.connect((value) => bar.setValue(value));
slider.value = 40;
