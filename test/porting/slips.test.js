// What a Python programmer writes out of habit, and the message that says what to write instead.
import { expect } from 'chai';
import {
  QApplication,
  QEvent,
  QLabel,
  QMainWindow,
  QDockWidget,
  QObject,
  QPoint,
  QPushButton,
  QSize,
  Qt,
  QWidget,
} from 'cutelit';
import { sleep } from '../support/input.js';
import { embed, owned, warnings } from '../support/page.js';

describe('A porting slip', () => {
  let warned;
  beforeEach(() => void (warned = warnings()));
  const expectWarning = (text) => expect(warned.join('\n')).to.contain(text);
  const { AlignRight, LeftDockWidgetArea, WA_DeleteOnClose } = { ...Qt };

  it('an enum without its scope warns in a setter, and throws elsewhere', () => {
    new QLabel().setAlignment(AlignRight);
    expectWarning('setAlignment() got undefined. Enums are scoped');
    expect(() => new QWidget().setAttribute(WA_DeleteOnClose)).to.throw('Enums are scoped');
    expect(() => new QMainWindow().addDockWidget(LeftDockWidgetArea, new QDockWidget())).to.throw('Enums are scoped');
  });

  it('a promise in place of its value', () => {
    expect(() => new QLabel().setText(Promise.resolve('a'))).to.throw('a Promise. Write await');
  });

  it('a method that is connected without its object', () => {
    new QPushButton().clicked.connect(new QWidget().close);
    expectWarning('connect(object, object.close)');
  });

  it('keyword arguments', () => {
    new QPushButton('Bold', { checkable: true });
    expectWarning('no keyword arguments');
  });

  it('an operator on points or sizes', () => {
    expect(new QSize(1, 2) * 2).to.be.NaN;
    expectWarning('write plus(), minus(), times() or equals()');
  });

  it('an event() without its return, and an async filter', () => {
    class Forgetful extends QObject {
      event(event) {
        super.event(event);
      }
    }
    class Waiting extends QObject {
      async eventFilter() {
        return false;
      }
    }
    const object = new Forgetful();
    QApplication.sendEvent(object, new QEvent(QEvent.Type.User));
    expectWarning(`${Forgetful.name}.event() must return true, false or super.event()`);
    object.installEventFilter(new Waiting(object));
    QApplication.sendEvent(object, new QEvent(QEvent.Type.User));
    expectWarning(`${Waiting.name}.eventFilter() must return`);
  });

  it('__init__', async () => {
    embed(
      new (class extends QWidget {
        __init__() {}
      })(),
    );
    await sleep();
    expectWarning('write constructor()');
  });

  it('is not seen in code that is right', () => {
    const label = owned(new QLabel('a', null));
    label.alignment = undefined;
    label.setAlignment(null);
    label.installEventFilter(
      new (class extends QObject {
        eventFilter() {}
      })(label),
    );
    label.move(new QPoint(1, 2).plus(new QPoint(3, 4)));
    label.show();
    expect(warned).to.eql([]);
  });
});
