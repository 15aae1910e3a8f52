import { expect } from 'chai';
import { make, ModelWidget, QLabel, QLineEdit, QWidget, state, widget } from 'cutelit';

const rowsOf = (length) => Array.from({ length }, () => ({ value: 0 }));

describe('a long list in the state', () => {
  it('is summed once for a loop over it, before anybody sees the sum', async () => {
    let sums = 0;
    @widget
    class Sum extends QWidget {
      rows = state(rowsOf(1000));
      total = make(QLabel, { bind: () => (sums++, `${this.rows.reduce((sum, row) => sum + row.value, 0)}`) });
    }
    const { rows, total } = new Sum();
    sums = 0;
    for (const row of rows) row.value++;
    expect([total.text, sums]).to.deep.equal(['1000', 1]);
    rows.forEach((row) => row.value++);
    await null;
    expect([sums, total.text]).to.deep.equal([2, '2000']);
  });

  it('is not read for a change to another field of the record, and has its own history', () => {
    @widget
    class Form extends ModelWidget {
      name = make(QLineEdit);
      unsaved = make(QLabel, { bind: '{dirtyFields()}' });
    }
    let reads = 0;
    const rows = rowsOf(1000);
    Object.defineProperty(rows[0], 'probe', { enumerable: true, get: () => void reads++ });
    const form = new Form({ model: { name: '', rows } });
    reads = 0;
    form.name.insert('a');
    expect([form.unsaved.text, reads]).to.deep.equal(['name', 0]);
    form.model.rows[5].value = 1;
    expect(form.dirtyFields()).to.deep.equal(['name', 'rows']);
    form.undo('rows');
    expect([form.dirtyFields(), rows[5].value]).to.deep.equal([['name'], 0]);
  });
});
