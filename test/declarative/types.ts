// Checked by `npm run typecheck`: each marked line must fail to compile, and the others must not.
import { make, ModelWidget, QLabel, QLineEdit, QPushButton, QSpinBox, QWidget, state, widget } from 'cutelit';

@widget
class Form extends ModelWidget<{ age: number }> {
  count = state(0);
  edit = make(QLineEdit, { textChanged: (text) => text.length, bindProp: { readOnly: () => this.count > 1 } });
  label = make(QLabel, '&Name', { buddy: this.edit, fixedSize: [10, 10] });
  box = make(QSpinBox, { range: [1, 2] });
  // @ts-expect-error No such option.
  a = make(QPushButton, 'Go', { clikced: 'go' });
  // @ts-expect-error A flag is no text.
  b = make(QPushButton, { checkable: 'yes' });
  // @ts-expect-error The signal gives a string.
  c = make(QLineEdit, { textChanged: (text: number) => text });
  // @ts-expect-error No such property.
  d = make(QLabel, { bindProp: { enabeld: 'count' } });
  // @ts-expect-error The property is a flag.
  e = make(QLabel, { bindProp: { enabled: () => 'yes' } });
  // @ts-expect-error The property cannot be set.
  f = make(QLabel, { width: 3 });

  setup(): void {
    this.addValidator('age', (age) => age < 0 && 'Too young');
    // @ts-expect-error No such field.
    this.undo('aeg');
  }
}

make(Form, { count: 2, model: { age: 3 } });
// @ts-expect-error The field is a number.
make(Form, { count: 'two' });

const Plain = widget({ layout: 'form' })(
  class extends QWidget {
    count = 0;
  },
);
new Plain({ count: 1 }).count++;
// @ts-expect-error No such layout.
widget({ layout: 'column' });
