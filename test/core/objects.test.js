import { expect } from 'chai';
import { QApplication, QEvent, QObject, QPushButton, Qt, QTimer, QWidget } from 'cutelit';
import { sleep } from '../support/input.js';
import { owned, reportedErrors } from '../support/page.js';

class Recorder extends QObject {
  seen = [];
  customEvent(event) {
    this.seen.push(event.type());
  }
}

const filterWith = (eventFilter) => owned(Object.assign(new QObject(), { eventFilter }));

describe('QObject', () => {
  it('counts widgets among its instances, and among none of its other subclasses', () => {
    const button = new QPushButton();
    expect([button instanceof QObject, button instanceof QTimer, {} instanceof QObject]).to.deep.equal([
      true,
      false,
      false,
    ]);
  });

  it('announces its end and then destroys its children', () => {
    const parent = new QWidget();
    const objects = { parent, button: new QPushButton(parent), timer: new QTimer(parent) };
    const order = [];
    for (const [name, object] of Object.entries(objects)) object.destroyed.connect(() => order.push(name));
    parent.blockSignals(true);
    parent.deleteLater();
    parent.deleteLater();
    expect(order).to.deep.equal([]);
    QApplication.processEvents();
    expect(order).to.deep.equal(['parent', 'button', 'timer']);
    expect([parent.childObjects(), objects.button.parent()]).to.deep.equal([[], null]);
  });

  it('finds children by pattern, and only direct ones on request', () => {
    const root = new QObject();
    const child = Object.assign(new QObject(root), { objectName: 'row 1' });
    const grandchild = Object.assign(new QObject(child), { objectName: 'row 2' });
    expect(root.findChildren(QObject, /^row/g)).to.have.ordered.members([child, grandchild]);
    expect(root.findChild(QObject, 'row 2', Qt.FindChildOption.FindDirectChildrenOnly)).to.equal(null);
  });

  it('keeps dynamic properties, and says when they change', () => {
    const [object, names] = [new QObject(), []];
    object.installEventFilter(filterWith((_, event) => !names.push(event.propertyName())));
    object.setProperty('role', 'primary');
    object.setProperty('role', 'primary');
    expect([object.property('role'), object.dynamicPropertyNames()]).to.deep.equal(['primary', ['role']]);
    object.setProperty('role', undefined);
    expect([names, object.dynamicPropertyNames()]).to.deep.equal([['role', 'role'], []]);
  });

  it('refuses a parent that is none, or its own descendant', () => {
    const outer = new QWidget();
    const inner = new QWidget(outer);
    expect(() => new QObject('main')).to.throw(/parent.*"main"/);
    expect(() => outer.setParent(inner)).to.throw(/own ancestor/);
    expect(inner.parentWidget()).to.equal(outer);
  });

  it('names the property and the value that is wrong', () => {
    expect(() => (new QWidget().focusPolicy = 'Strong')).to.throw(/QWidget\.focusPolicy.*StrongFocus.*"Strong"/);
    expect(() => new QTimer().setInterval('soon')).to.throw(/QTimer\.interval.*number.*"soon"/);
  });
});

describe('events', () => {
  it('of a custom type are sent at once, or posted in order', async () => {
    const [object, first, second] = [new Recorder(), QEvent.registerEventType(), QEvent.registerEventType()];
    QApplication.postEvent(object, new QEvent(first));
    QApplication.instance().postEvent(object, new QEvent(second));
    expect(QApplication.sendEvent(object, new QEvent(QEvent.Type.User))).to.equal(true);
    await sleep();
    expect(object.seen).to.deep.equal([QEvent.Type.User, first, second]);
  });

  it('meet the newest filter first, and none that was removed or destroyed', () => {
    const [object, order] = [new Recorder(), []];
    const filters = ['a', 'b', 'c'].map((name) => filterWith(() => !order.push(name)));
    for (const filter of filters) object.installEventFilter(filter);
    object.installEventFilter(filters[0]);
    QApplication.sendEvent(object, new QEvent(QEvent.Type.User));
    object.removeEventFilter(filters[0]);
    filters[1].deleteLater();
    QApplication.processEvents();
    QApplication.sendEvent(object, new QEvent(QEvent.Type.User));
    expect(order).to.deep.equal(['a', 'c', 'b', 'c']);
  });

  it('arrive although a filter throws', () => {
    const [object, errors] = [new Recorder(), reportedErrors()];
    object.installEventFilter(filterWith(() => JSON.parse('{')));
    QApplication.sendEvent(object, new QEvent(QEvent.Type.User));
    expect([errors.length, object.seen]).to.deep.equal([1, [QEvent.Type.User]]);
  });

  it('all pass through notify()', () => {
    const [app, object] = [QApplication.instance(), new Recorder()];
    app.notify = () => false;
    const handled = QApplication.sendEvent(object, new QEvent(QEvent.Type.User));
    delete app.notify;
    expect([handled, object.seen]).to.deep.equal([false, []]);
    expect(() => new QApplication()).to.throw(/instance\(\)/);
  });
});
