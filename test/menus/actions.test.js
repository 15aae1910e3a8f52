import { expect } from 'chai';
import { QAction, QIcon, QKeySequence, QMenu, QResource, QStyle, QUndoCommand, QUndoStack, QWidget } from 'cutelit';
import 'cutelit/elements';
import fc from 'fast-check';
import { Anchor } from 'lucide';
import { isChromium, key, sleep } from '../support/input.js';
import { areCollected, embed, emissions, mount, owned, reportedErrors, warnings } from '../support/page.js';

describe('actions', () => {
  it('are made by addAction() from an icon, a text, keys and a slot', async () => {
    const widget = embed(new QWidget());
    const calls = [];
    const icon = QIcon.fromTheme('document-new');
    const full = widget.addAction(icon, '&New', QKeySequence.StandardKey.New, () => calls.push('new'));
    widget.addAction('Run', 'F2', widget, function () {
      calls.push(this);
    });
    const plain = widget.addAction('Plain', (checked) => calls.push(checked));
    await key('Ctrl+Alt+N F2');
    plain.trigger();
    expect(calls).to.deep.equal(['new', widget, false]);
    expect([full.icon, full.text, plain.icon.isNull()]).to.deep.equal([icon, '&New', true]);
  });

  it('name a wrong argument, and add nothing', () => {
    const widget = new QWidget();
    expect(() => widget.addAction(null)).to.throw('addAction(): expected a QAction or its text, but got null');
    expect(() => widget.addAction('A', 'Ctrl+Nope')).to.throw('Nope');
    expect(() => widget.addActions([{}])).to.throw('expected a QAction');
    expect(() => new QAction().setMenu(widget)).to.throw('expected a QMenu');
    expect(widget.actions()).to.be.empty;
  });

  it('do not hang on a menu that contains itself', async () => {
    const menu = owned(new QMenu('Loop'));
    const seen = emissions(menu.addAction('A', 'F2').triggered);
    menu.addMenu(menu);
    await key('F2');
    expect(seen).to.be.empty;
  });

  it('keep no removed widget alive', async function () {
    if (!isChromium) this.skip();
    const action = owned(new QAction('Shared'));
    const references = ['qt-widget', 'qt-menu', 'qt-menu-bar', 'qt-tool-bar', 'qt-status-bar', 'qt-main-window'].map(
      (tag) => {
        const widget = document.body.appendChild(document.createElement(tag));
        widget.addAction(action);
        widget.repaint();
        widget.remove();
        return new WeakRef(widget);
      },
    );
    expect(await areCollected(references)).to.be.true;
  });
});

describe('<qt-action>', () => {
  it('gives a plain element a shortcut while it is in the page', async () => {
    const element = (await mount('<qt-action shortcut="F2" checkable>&Wrap</qt-action>'))('qt-action');
    const seen = [];
    element.addEventListener('triggered', ({ detail }) => seen.push(detail));
    await key('F2');
    element.toggleAttribute('disabled');
    await key('F2');
    element.toggleAttribute('disabled');
    element.remove();
    await key('F2');
    expect([seen, element.checked, element.action.text]).to.deep.equal([[[true]], true, '&Wrap']);
  });

  it('keeps the order and the text of the DOM', async () => {
    const find = await mount(
      '<qt-menu><qt-action>A</qt-action><qt-menu title="B"></qt-menu><qt-action>C</qt-action></qt-menu>',
    );
    const menu = find('qt-menu');
    const texts = () => menu.actions().map((action) => action.text);
    expect(texts()).to.deep.equal(['A', 'B', 'C']);
    menu.prepend(menu.lastElementChild);
    menu.lastElementChild.remove();
    menu.firstElementChild.textContent = 'D';
    await sleep();
    expect(texts()).to.deep.equal(['D', 'A']);
  });

  it('forms groups by name, and stands for another by id', async () => {
    const errors = reportedErrors();
    const find = await mount(`
      <qt-tool-bar><qt-action for="right"></qt-action><qt-action for="nothing"></qt-action></qt-tool-bar>
      <qt-menu>
        <qt-action id="left" group="align" checkable checked>Left</qt-action>
        <qt-action id="right" group="align" checkable>Right</qt-action>
      </qt-menu>`);
    await sleep();
    find('qt-tool-bar').widgetForAction(find('#right').action).click();
    expect([find('#left').checked, find('#right').checked]).to.deep.equal([false, true]);
    expect(errors).to.deep.equal(['<qt-action for="nothing">: there is no <qt-action> with that id']);
  });
});

describe('icons', () => {
  it('come from the theme, from shapes and from the style', async () => {
    const fallback = new QIcon(Anchor);
    expect(QIcon.fromTheme('no-such-icon', fallback)).to.equal(fallback);
    expect(QIcon.fromTheme('no-such-icon').isNull()).to.be.true;
    expect(fallback.toElement().children).to.have.length(Anchor.length);
    const pictures = Object.values(QStyle.StandardPixmap).map((each) => QStyle.standardIcon(each).toElement());
    while (pictures.some((each) => !each.firstChild)) await sleep(10);
    expect(QStyle.standardIcon(QStyle.StandardPixmap.SP_MessageBoxWarning).name()).to.equal('dialog-warning');
    expect(() => QStyle.standardIcon(9999)).to.throw('expected one of SP_');
  });

  it('resolve resource paths through the registered table', () => {
    const messages = warnings();
    QResource.registerResources({ ':/art/': '/static/art', 'qrc:/art/logo.svg': 'data:image/svg+xml,logo' });
    const paths = [':/art/logo.svg', 'qrc:///art/big/a b#.png', ':art/./x/../y.png', ':/art/../secret'];
    expect(paths.map(QResource.url)).to.deep.equal([
      'data:image/svg+xml,logo',
      '/static/art/big/a%20b%23.png',
      '/static/art/y.png',
      '',
    ]);
    expect(new QIcon(':/art/logo.svg').toElement().getAttribute('src')).to.equal('data:image/svg+xml,logo');
    expect(new QIcon(':/missing.png').isNull()).to.be.true;
    expect(messages.join()).to.contain('there is no resource :/missing.png');
    expect(() => QResource.registerResources({ 'a.png': '/a.png' })).to.throw('starts with ":/"');
  });
});

describe('QUndoStack', () => {
  /** Adds to a total. Those that merge become obsolete when they cancel out. */
  class Add extends QUndoCommand {
    constructor(total, amount, merges = false) {
      super(`add ${amount}`);
      Object.assign(this, { total, amount, merges });
    }
    redo() {
      this.total.value += this.amount;
    }
    undo() {
      this.total.value -= this.amount;
    }
    id() {
      return this.merges ? 1 : -1;
    }
    mergeWith(other) {
      this.amount += other.amount;
      this.setObsolete(!this.amount);
      return true;
    }
  }

  it('is clean only in the state that was marked, and undoes to the start', () => {
    const step = fc.tuple(
      fc.constantFrom('push', 'merge', 'macro', 'undo', 'redo', 'setClean'),
      fc.integer({ min: -2, max: 2 }),
    );
    const holds = (steps) => {
      const [stack, total] = [new QUndoStack(), { value: 0 }];
      let [marked, toldClean] = [0, true];
      stack.cleanChanged.connect((clean) => (toldClean = clean));
      for (const [what, amount] of steps) {
        if (what === 'macro') stack.beginMacro('macro');
        if (what in stack && what !== 'push') stack[what]();
        else stack.push(new Add(total, amount, what === 'merge'));
        if (what === 'macro') stack.endMacro();
        if (what === 'setClean') marked = total.value;
        expect(toldClean).to.equal(stack.clean);
        if (stack.clean) expect(total.value).to.equal(marked);
      }
      stack.setIndex(0);
      expect(total.value).to.equal(0);
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 30, size: 'max' }), holds), { seed: 1, numRuns: 300 });
  });

  it('merges neighbours, and drops what cancels out', () => {
    const [stack, total] = [new QUndoStack(), { value: 0 }];
    const counts = [1, 2, -3].map((amount) => (stack.push(new Add(total, amount, true)), stack.count()));
    expect(counts).to.deep.equal([1, 1, 0]);
  });

  it('stays where it was when a command throws', () => {
    const [stack, total] = [new QUndoStack(), { value: 0 }];
    const fail = () => expect.fail('broken');
    stack.push(Object.assign(new Add(total, 1), { undo: fail }));
    stack.push(new Add(total, 2));
    expect(() => stack.setIndex(0)).to.throw('broken');
    expect(() => stack.push(Object.assign(new Add(total, 4), { redo: fail }))).to.throw('broken');
    expect([stack.index(), stack.count(), total.value]).to.deep.equal([1, 2, 1]);
    expect(() => stack.endMacro()).to.throw('no beginMacro()');
  });
});
