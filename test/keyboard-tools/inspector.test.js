import { expect } from 'chai';
import {
  pickWidget,
  QApplication,
  QCommandPalette,
  QDialog,
  QEventInspector,
  QLineEdit,
  QMainWindow,
  QObject,
  QPushButton,
  QShortcut,
  Qt,
  QWidget,
  traceKeys,
} from 'cutelit';
import 'cutelit/elements';
import { click, key, move, type } from '../support/input.js';
import { afterTest, embed, emissions, mount, Probe } from '../support/page.js';

const named = (objectName, object) => Object.assign(object, { objectName });

function traced() {
  const traces = [];
  afterTest(traceKeys((trace) => traces.push(trace)));
  return traces;
}

const outcomes = (trace) => trace.shortcuts.map(({ outcome }) => outcome);

describe('the trace of a key', () => {
  it('has every filter and widget on the way', async () => {
    const window = named('window', new Probe());
    const edit = named('edit', new QLineEdit(window));
    edit.installEventFilter(named('spy', new QObject(edit)));
    window.show();
    const traces = traced();
    await key('F2 Shift+2');
    const [climbs, typed] = traces;
    expect(
      climbs.visits.map(({ event, receiver, filter }) => `${event} ${(filter ?? receiver).objectName}`),
    ).to.deep.equal(
      ['ShortcutOverride', 'KeyPress'].flatMap((event) => ['spy', 'edit', 'window'].map((name) => `${event} ${name}`)),
    );
    expect([climbs.browserEvent.code, climbs.overriddenBy, climbs.defaultPrevented]).to.deep.equal(['F2', null, false]);
    expect([typed.candidates, typed.overriddenBy === edit, typed.defaultPrevented]).to.deep.equal([
      [['@', 'Shift+2'], ['Shift+@']],
      true,
      true,
    ]);
  });

  it('says why each shortcut did or did not fire', async () => {
    const window = new QWidget();
    const [edit, other, hidden] = [new QLineEdit(window), new Probe(window), new Probe(window)];
    hidden.hide();
    new QShortcut('F2', window);
    new QShortcut('F2', window).enabled = false;
    new QShortcut('F2', hidden);
    new QShortcut('F2', other, null, Qt.ShortcutContext.WidgetShortcut);
    for (const keys of ['Home', 'F4, F4', 'F8', 'F8']) new QShortcut(keys, window, null, () => {});
    window.show();
    edit.setFocus();
    const traces = traced();
    await key('F2 Home F4 F4 F8');
    Object.assign(new QDialog(window), { modal: true }).show();
    await key('F4');
    expect(traces.map(outcomes)).to.deep.equal([
      ['activated', 'disabled', 'hidden', 'out-of-context'],
      ['overridden'],
      ['pending'],
      ['activated'],
      ['ambiguous', 'ambiguous'],
      ['blocked'],
    ]);
  });

  it('is shown with names that a minifier leaves readable', async () => {
    const [inspector, window] = [embed(new QEventInspector()), new QWidget()];
    window.windowTitle = 'Notes';
    const edit = new (class cr extends QLineEdit {})(window);
    edit.installEventFilter(new (class z extends QObject {})());
    edit.installEventFilter(new (class z extends QObject {})(edit));
    named('save', window.addAction('&Save', 'F2'));
    window.show();
    await key('F2');
    expect(inspector.shadowRoot.textContent)
      .to.contain('“Save” in “Notes”')
      .and.not.match(/\b(z|cr)\b/);
  });

  it('is shown by the inspector while that is in the page', async () => {
    const [inspector, $] = [embed(new QEventInspector()), await mount('<input>')];
    new QShortcut('G', $());
    $('input').focus();
    await key('G');
    expect(inspector.shadowRoot.textContent).to.contain('<input> edits with it').and.contain('overridden');
    inspector.remove();
    await key('G');
    expect([inspector.traces().length, $('input').value]).to.deep.equal([1, 'gg']);
  });
});

describe('pickWidget()', () => {
  it('suspends input, and resolves with the widget clicked, which does not react', async () => {
    const [edit, button] = [embed(new QLineEdit()), embed(new QPushButton('Run'))];
    const seen = [button.pressed, new QShortcut('F2', button).activated].map(emissions);
    edit.setFocus();
    const picking = pickWidget();
    await move(button);
    expect(document.body.lastChild.shadowRoot.querySelector(':popover-open').textContent).to.equal('QPushButton');
    await key('X F2');
    await click(button);
    expect(await picking).to.equal(button);
    await key('Y');
    expect([edit.text, seen.flat()]).to.deep.equal(['y', []]);
  });

  it('is cancelled by Escape, which reaches nothing else', async () => {
    const dialog = new QDialog();
    dialog.show();
    const picking = pickWidget();
    await key('Esc');
    expect([await picking, dialog.visible]).to.deep.equal([null, true]);
  });
});

describe('the command palette', () => {
  function application() {
    const [window, edit] = [new QMainWindow(), new QLineEdit()];
    window.setCentralWidget(edit);
    const file = window.menuBar().addMenu('&File');
    const [open, save] = [file.addAction('&Open', 'Ctrl+O'), file.addAction('&Save', 'Ctrl+S')];
    file.addAction('Print').enabled = false;
    new QWidget(window).addAction('Elsewhere').shortcutContext = Qt.ShortcutContext.WidgetShortcut;
    const palette = new QCommandPalette(window);
    window.show();
    edit.setFocus();
    return { edit, palette, fired: [open, save].map((action) => emissions(action.triggered)) };
  }
  const options = (palette) => [...palette.shadowRoot.querySelectorAll('[role=option]')];

  it('lists the actions in context with their keys, and triggers the one that is found', async () => {
    const { edit, palette, fired } = application();
    await key('F1');
    expect(options(palette).map((row) => row.textContent.replace(/\s+/g, ''))).to.deep.equal([
      'File›OpenCtrl+O',
      'File›SaveCtrl+S',
    ]);
    await type('file sa\n');
    expect([fired.map((each) => each.length), palette.visible, edit.hasFocus(), edit.text]).to.deep.equal([
      [0, 1],
      false,
      true,
      '',
    ]);
  });

  it('is worked by arrows and by mouse, and closed by Escape', async () => {
    const { palette, fired } = application();
    await key('F1 Down Up Return F1');
    await click(options(palette)[1]);
    await key('F1 Esc');
    expect([fired.map((each) => each.length), palette.visible]).to.deep.equal([[1, 1], false]);
  });

  it('works from HTML', async () => {
    const $ = await mount('<qt-action text="Go"></qt-action><qt-command-palette keys="F2"></qt-command-palette>');
    const triggered = emissions($('qt-command-palette').triggered);
    await key('F2 Return');
    expect([triggered.map(([action]) => action.text), QApplication.activePopupWidget()]).to.deep.equal([['Go'], null]);
  });
});
