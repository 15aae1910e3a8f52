import { make, ModelWidget, QLabel, QLineEdit, QPushButton, widget } from 'cutelit';

@widget({ layout: 'form' })
export default class Profile extends ModelWidget<{ nickname: string; city: string }> {
  override model = { nickname: 'Ada', city: 'London' };

  nickname = make(QLineEdit, { formLabel: 'Nickname' });
  city = make(QLineEdit, { formLabel: 'City' });
  status = make(QLabel, { bind: "{'Changed: ' + dirtyFields() if isDirty() else 'Up to date'}" });
  save = make(QPushButton, 'Save', {
    clicked: () => this.resetDirty(),
    bindProp: { enabled: () => this.isDirty() },
  });
}
