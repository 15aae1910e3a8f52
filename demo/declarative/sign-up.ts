import { make, ModelWidget, QLabel, QLineEdit, QPushButton, widget } from 'cutelit';

@widget({ layout: 'form', stylesheet: '.problem { color: light-dark(#b3261e, #ffb4ab); }' })
export default class SignUp extends ModelWidget<{ handle: string; mail: string }> {
  override model = { handle: '', mail: '' };

  handle = make(QLineEdit, { formLabel: 'Handle' });
  mail = make(QLineEdit, { formLabel: 'Mail' });
  problems = make(QLabel, {
    bind: "{validationFor('handle') or validationFor('mail')}",
    classes: ['problem'],
  });
  join = make(QPushButton, 'Join', { bindProp: { enabled: 'isValid()' } });

  setup(): void {
    this.addValidator('handle', (handle) => handle.length < 3 && 'A handle has three letters or more');
    this.addValidator('mail', (mail) => !mail.includes('@') && 'An address has an @');
  }
}
