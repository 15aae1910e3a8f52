import { entrypoint, make, QLabel, QPushButton, QWidget, widget } from 'cutelit';

@entrypoint({ title: 'Widget' })
@widget
export class Doorbell extends QWidget {
  answer = make(QLabel, 'Nobody has rung.');
  ring = make(QPushButton, '&Ring', { clicked: () => this.answer.setText('Coming!') });
}
