import { expect } from 'chai';
import { QFormLayout, QLabel, QVBoxLayout, QWidget } from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { embed } from '../support/page.js';

describe('a long layout', () => {
  it('follows calls and the DOM within one script', () => {
    const layout = new QVBoxLayout(embed(new QWidget()));
    const labels = Array.from({ length: 60 }, (_, at) => new QLabel(`${at}`));
    for (const label of labels) layout.addWidget(label);
    const changes = [
      () => layout.takeAt(0),
      () => layout.insertWidget(3, labels[0]),
      () => layout.insertWidget(9, labels[2]),
      () => labels[20].remove(),
      () => layout.prepend(labels[30]),
      () => layout.append(labels[20], labels[5]),
      () => layout.append(document.createElement('p'), document.createElement('style')),
    ];
    for (const change of changes) {
      change();
      const items = [...layout.children].filter((child) => child.localName !== 'style');
      expect(layout.count()).to.equal(items.length);
      expect(items.map((item) => layout.indexOf(item))).to.deep.equal([...items.keys()]);
    }
  });

  it("reads each item's place once while a form's rows are removed", async () => {
    let reads = 0;
    class Form extends QFormLayout {
      itemOption(...args) {
        reads++;
        return super.itemOption(...args);
      }
    }
    const form = new Form(embed(new QWidget()));
    const fields = Array.from({ length: 100 }, (_, at) => new QLabel(`${at}`));
    for (const field of fields) form.addRow('Name', field);
    reads = 0;
    while (form.rowCount() > 2) form.removeRow(0);
    expect(reads).to.be.below(200 * 10);
    form.insertRow(1, 'New', new QLabel('new'));
    await nextFrame();
    expect(fields.slice(-2).map((field) => form.getWidgetPosition(field)[0])).to.deep.equal([0, 2]);
    expect(fields[99].getBoundingClientRect().top).to.be.within(40, 100);
  });
});
