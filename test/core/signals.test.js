import { expect } from 'chai';
import { QApplication, QObject, QSignalMapper, Qt, QTimer, QWidget, Signal } from 'cutelit';
import { QSignalSpy } from 'cutelit/testing';
import { isChromium, sleep } from '../support/input.js';
import { areCollected, emissions, owned, reportedErrors } from '../support/page.js';

const { QueuedConnection, SingleShotConnection, UniqueConnection } = Qt.ConnectionType;

class Counter extends QObject {
  counted = new Signal(this);
}

describe('a signal', () => {
  it('calls its slots in order, with the context as this and the sender at hand', () => {
    const [counter, context, seen] = [new Counter(), new QObject(), []];
    counter.counted.connect((n) => seen.push(n));
    counter.counted.connect(context, function (n) {
      seen.push(this === context, this.sender() === counter, n + 1);
    });
    counter.counted.emit(1);
    expect(seen).to.deep.equal([1, true, true, 2]);
    expect(context.sender()).to.equal(null);
  });

  it('queues, deduplicates and fires once on request', async () => {
    const [counter, seen] = [new Counter(), []];
    const unique = () => seen.push('unique');
    counter.counted.connect(() => seen.push('queued'), QueuedConnection);
    counter.counted.connect(() => seen.push('once'), SingleShotConnection);
    counter.counted.connect(unique, UniqueConnection);
    counter.counted.connect(unique, UniqueConnection);
    counter.counted.emit();
    counter.counted.emit();
    expect(seen.splice(0)).to.deep.equal(['once', 'unique', 'unique']);
    await sleep();
    expect(seen).to.deep.equal(['queued', 'queued']);
  });

  it('disconnects by slot, context or connection, also while it is being emitted', () => {
    const [counter, context, seen] = [new Counter(), new QObject(), []];
    const slot = () => seen.push('slot');
    counter.counted.connect(() => later.disconnect());
    const later = counter.counted.connect(() => seen.push('later'));
    counter.counted.connect(slot);
    counter.counted.connect(context, () => seen.push('context'));
    counter.counted.emit();
    expect([slot, context, slot].map((each) => counter.counted.disconnect(each))).to.deep.equal([true, true, false]);
    counter.counted.emit();
    expect(seen).to.deep.equal(['slot', 'context']);
  });

  it('ends a connection with its context, a queued call included', () => {
    const [counter, context, seen] = [new Counter(), new QObject(), []];
    counter.counted.connect(context, () => seen.push('called'), QueuedConnection);
    context.deleteLater();
    counter.counted.emit();
    QApplication.processEvents();
    counter.counted.emit();
    QApplication.processEvents();
    expect(seen).to.deep.equal([]);
  });

  it('passes on to another signal, unless signals are blocked', () => {
    const [first, second] = [new Counter(), new Counter()];
    const seen = emissions(second.counted);
    first.counted.connect(second.counted);
    first.counted.emit(1);
    first.blockSignals(true);
    first.counted.emit(2);
    expect(seen).to.deep.equal([[1]]);
  });

  it('reports a slot that throws, and calls the others', () => {
    const [counter, errors] = [new Counter(), reportedErrors()];
    counter.counted.connect(() => JSON.parse('{'));
    const seen = emissions(counter.counted);
    counter.counted.emit(1);
    expect([errors.length, seen]).to.deep.equal([1, [[1]]]);
  });

  it('refuses what is no slot', () => {
    expect(() => new Counter().counted.connect('save')).to.throw(/function or a signal.*"save"/);
  });

  it("is a DOM event of a user's widget, named after its field", () => {
    class Dial extends QWidget {
      angleChanged = new Signal(this);
    }
    const [dial, seen] = [new Dial(), []];
    dial.addEventListener('angle-changed', (event) => seen.push(event.detail));
    dial.angleChanged.emit(30, 'degrees');
    expect(seen).to.deep.equal([[30, 'degrees']]);
  });

  (isChromium ? it : it.skip)('does not keep a widget that is its context alive', async () => {
    const counter = new Counter();
    const connectOne = () => {
      const widget = new QWidget();
      counter.counted.connect(widget, () => widget.hide());
      return new WeakRef(widget);
    };
    expect(await areCollected([connectOne()])).to.equal(true);
    expect(() => counter.counted.emit()).not.to.throw();
  });
});

describe('QTimer', () => {
  it('repeats until it is destroyed', async () => {
    const timer = new QTimer();
    const spy = new QSignalSpy(timer.timeout);
    timer.start(1);
    expect([await spy.wait(), await spy.wait()]).to.deep.equal([true, true]);
    timer.deleteLater();
    QApplication.processEvents();
    expect(timer.active).to.equal(false);
  });

  it('drops a single shot whose context has gone', async () => {
    const [context, seen] = [new QObject(), []];
    context.deleteLater();
    QTimer.singleShot(5, context, () => seen.push('late'));
    await new Promise((resolve) => QTimer.singleShot(20, resolve));
    expect(seen).to.deep.equal([]);
  });

  it('refuses a time that the browser cannot wait', () => {
    for (const time of [-1, NaN, 2 ** 31]) expect(() => owned(new QTimer()).start(time)).to.throw(/milliseconds/);
  });
});

describe('QSignalMapper', () => {
  it('emits what stands for the sender, until that is destroyed', () => {
    const [mapper, counter] = [new QSignalMapper(), new Counter()];
    const [numbers, texts] = [emissions(mapper.mappedInt), emissions(mapper.mappedString)];
    mapper.setMapping(counter, 0);
    mapper.setMapping(counter, 'open');
    counter.counted.connect(mapper, mapper.map);
    counter.counted.emit(false);
    expect([numbers, texts, mapper.mapping('open')]).to.deep.equal([[[0]], [['open']], counter]);
    counter.deleteLater();
    QApplication.processEvents();
    expect(mapper.mapping('open')).to.equal(null);
  });
});
