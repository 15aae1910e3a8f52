import { expect } from 'chai';
import { QApplication, QContextMenuEvent, QIntValidator, QLineEdit, QPoint, QShortcut, Qt } from 'cutelit';
import 'cutelit/elements';
import { QTest } from 'cutelit/testing';
import { click, dblclick, devTools, isChromium, key, move, press, release, sleep, type } from '../support/input.js';
import { afterTest, areCollected, embed, emissions, mount, owned, usePlatform } from '../support/page.js';

const inChromium = isChromium ? it : it.skip;
const fieldOf = (edit) => edit.shadowRoot.querySelector('input');
const entries = (form) => [...new FormData(form)].map((entry) => entry.join('='));

function focused(text = '', Type = QLineEdit) {
  const edit = embed(new Type(text));
  edit.focus();
  return edit;
}

/** A key that only another system sends. Returns whether the browser may still act on it. */
function sendKey(edit, init) {
  const event = new KeyboardEvent('keydown', { bubbles: true, cancelable: true, composed: true, ...init });
  return fieldOf(edit).dispatchEvent(event);
}

/** What an on-screen keyboard or autofill does: it edits the input and says so. */
function editNatively(edit, inputType, text, start = fieldOf(edit).selectionStart, end = fieldOf(edit).selectionEnd) {
  const field = fieldOf(edit);
  sendKey(edit, { key: 'Unidentified', keyCode: 229 });
  field.dispatchEvent(new InputEvent('beforeinput', { inputType, data: text, bubbles: true, composed: true }));
  field.setRangeText(text, start, end, 'end');
  field.dispatchEvent(new InputEvent('input', { inputType, data: text, bubbles: true, composed: true }));
}

async function until(test) {
  while (!test()) await sleep(10);
}

describe('a line edit', () => {
  it('takes typing from an on-screen keyboard through its validator and history', () => {
    const edit = focused();
    edit.setValidator(new QIntValidator(0, 999, edit));
    const rejected = emissions(edit.inputRejected);
    for (const char of '1x23') editNatively(edit, 'insertText', char);
    expect([edit.text, fieldOf(edit).value, rejected.length]).to.deep.equal(['123', '123', 1]);
    editNatively(edit, 'deleteContentBackward', '', 2, 3);
    expect(edit.text).to.equal('12');
    fieldOf(edit).dispatchEvent(new InputEvent('beforeinput', { inputType: 'historyUndo', cancelable: true }));
    expect(fieldOf(edit).value).to.equal('123');
  });

  it('takes it through its mask', () => {
    const edit = focused();
    edit.inputMask = '99-99;_';
    for (const char of '1a23') editNatively(edit, 'insertText', char);
    expect(fieldOf(edit).value).to.equal('12-3_');
    editNatively(edit, 'deleteContentBackward', '', 3, 4);
    editNatively(edit, 'deleteContentBackward', '', 2, 3);
    expect([fieldOf(edit).value, fieldOf(edit).selectionStart]).to.deep.equal(['1_-__', 1]);
  });

  it('takes autofill without the focus, and a corrected word', async () => {
    const $ = await mount('<qt-line-edit name="mail" autocomplete="email" value="a"></qt-line-edit>');
    const edit = $('qt-line-edit');
    const edited = emissions(edit.textEdited);
    expect([fieldOf(edit).name, fieldOf(edit).autocomplete]).to.deep.equal(['mail', 'email']);
    fieldOf(edit).value = 'teh@example.org';
    fieldOf(edit).dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    edit.focus();
    editNatively(edit, 'insertReplacementText', 'the', 0, 3);
    expect(edited).to.deep.equal([['teh@example.org'], ['the@example.org']]);
  });

  inChromium('composes text, and hears of it once it is committed', async () => {
    const edit = focused('a-z');
    edit.setSelection(1, 1);
    const changes = emissions(edit.textChanged);
    await devTools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    edit.placeholderText = 'a repaint must not end it';
    await devTools('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    expect([edit.text, fieldOf(edit).value]).to.deep.equal(['a-z', 'aにほz']);
    await devTools('Input.insertText', { text: '日本' });
    expect([changes, edit.cursorPosition]).to.deep.equal([[['a日本z']], 3]);
    edit.undo();
    expect(edit.text).to.equal('a-z');
  });

  it('does not take the Enter that ends a composition for its own', () => {
    const edit = focused();
    const pressed = emissions(edit.returnPressed);
    sendKey(edit, { key: 'Enter', isComposing: true });
    sendKey(edit, { key: 'Enter', keyCode: 229 });
    expect(pressed).to.have.length(0);
    sendKey(edit, { key: 'Enter' });
    expect(pressed).to.have.length(1);
  });

  it('types with Option and AltGr, and leaves dead keys to the browser', () => {
    const edit = focused();
    const shortcuts = ['Alt+G', 'Alt+E', 'Ctrl+Alt+A'].map((keys) =>
      emissions(owned(new QShortcut(keys, edit)).activated),
    );
    usePlatform('macos');
    sendKey(edit, { key: '@', code: 'KeyG', keyCode: 71, altKey: true });
    expect(sendKey(edit, { key: 'Dead', code: 'KeyE', keyCode: 69, altKey: true })).to.equal(true);
    usePlatform('windows');
    sendKey(edit, { key: 'ą', code: 'KeyA', keyCode: 65, ctrlKey: true, altKey: true, modifierAltGraph: true });
    sendKey(edit, { key: 'ą', code: 'KeyA', keyCode: 65, modifierAltGraph: true });
    expect([edit.text, shortcuts.flat()]).to.deep.equal(['@ąą', []]);
  });

  it('has the keys of macOS there', () => {
    usePlatform('macos');
    const edit = focused('one two three');
    sendKey(edit, { key: 'ArrowLeft', altKey: true });
    sendKey(edit, { key: 'Backspace', altKey: true });
    sendKey(edit, { key: 'ArrowRight', metaKey: true, shiftKey: true });
    expect([edit.text, edit.selectedText]).to.deep.equal(['one three', 'three']);
    sendKey(edit, { key: 'a', ctrlKey: true });
    expect(edit.cursorPosition).to.equal(0);
  });

  it('has a size hint from which it shrinks and grows, with or without its clear button', async () => {
    const edit = embed(new QLineEdit('text'));
    const widthsAt = (width) => {
      edit.style.width = width;
      return [edit.width, fieldOf(edit).offsetWidth];
    };
    for (const clearButtonEnabled of [false, true]) {
      edit.clearButtonEnabled = clearButtonEnabled;
      expect(widthsAt('')[0]).to.be.within(100, 200);
      expect(['400px', '60px'].map(widthsAt)).to.deep.equal([
        [400, 398],
        [60, 58],
      ]);
      expect(widthsAt('min-content')[0]).to.be.within(30, 50);
    }
  });

  it('follows the mouse', async () => {
    const edit = embed(new QLineEdit('mmmmm mmmmm'));
    await sleep();
    const { x, y, height } = edit.getBoundingClientRect();
    const at = (offset) => new QPoint(x + offset, y + height / 2);
    await dblclick(at(20));
    expect(edit.selectedText.trim()).to.equal('mmmmm');
    await press(at(edit.offsetWidth - 4));
    await move(at(60));
    await move(at(3));
    await release();
    expect([edit.selectedText, edit.cursorPosition]).to.deep.equal([edit.text, 0]);
    await type('x');
    expect(edit.text).to.equal('x');
  });

  for (const [direction, text] of [
    ['ltr', 'wide text '],
    ['rtl', 'שלום עולם '],
  ]) {
    it(`keeps the caret in view, ${direction}`, async () => {
      const edit = focused(text.repeat(20));
      const field = fieldOf(edit);
      edit.dir = direction;
      await key('Home');
      expect(Math.abs(field.scrollLeft)).to.be.below(2);
      await key('End');
      expect(Math.abs(field.scrollLeft)).to.be.closeTo(field.scrollWidth - field.clientWidth, 10);
    });
  }

  it('has a clear button while there is text, which leaves its size alone', async () => {
    const edit = embed(Object.assign(new QLineEdit('text'), { clearButtonEnabled: true }));
    const edited = emissions(edit.textEdited);
    await sleep();
    const width = edit.offsetWidth;
    await click(edit.shadowRoot.querySelector('[part=clear-button]'));
    expect([edited, edit.hasFocus(), edit.offsetWidth]).to.deep.equal([[['']], true, width]);
    expect(edit.shadowRoot.querySelector('[part=clear-button]')).to.equal(null);
  });

  it('shows a password in a password field, and nothing at all for NoEcho', async () => {
    const edit = focused('secret');
    edit.echoMode = 'password';
    expect(fieldOf(edit).type).to.equal('password');
    edit.echoMode = 'no-echo';
    await type('!');
    expect([fieldOf(edit).value, edit.text]).to.deep.equal(['', 'secret!']);
  });

  it('opens a context menu, and keeps its selection for it', async () => {
    const edit = focused('some text');
    edit.selectAll();
    await click(new QPoint(edit.getBoundingClientRect().x + 20, edit.getBoundingClientRect().y + 14), 'right');
    await until(() => QApplication.activePopupWidget());
    await key('T');
    expect([edit.text, edit.hasFocus()]).to.deep.equal(['', true]);
    edit.readOnly = true;
    const menu = owned(await edit.createStandardContextMenu());
    expect(menu.actions().flatMap((action) => action.objectName || [])).to.deep.equal(['edit-copy', 'select-all']);
  });

  it('opens one context menu however often it is asked, and none once it has gone', async () => {
    const [edit, gone] = [focused('here'), focused('gone')];
    const ask = (widget) => QApplication.sendEvent(widget, new QContextMenuEvent(0, new QPoint(5, 5)));
    [gone, edit, edit].forEach(ask);
    gone.deleteLater();
    QApplication.processEvents();
    await until(() => QApplication.activePopupWidget());
    await sleep(50);
    expect(QApplication.topLevelWidgets().map((menu) => menu.parent() === edit)).to.deep.equal([true]);
  });

  it('names what is wrong with an argument', () => {
    const edit = new QLineEdit('abc');
    expect(() => edit.setValidator(/a/)).to.throw('expected a QValidator or null');
    expect(() => edit.setSelection(9, 1)).to.throw('from 0 to 3');
    expect(() => edit.insert({})).to.throw('expected text');
  });

  inChromium('is collected once removed, though its validator lives on', async () => {
    const validator = owned(new QIntValidator());
    const references = Array.from({ length: 50 }, () => new WeakRef(document.body.appendChild(new QLineEdit('1'))));
    for (const each of references) each.deref().setValidator(validator);
    await sleep();
    for (const each of references) each.deref().remove();
    expect(await areCollected(references)).to.equal(true);
  });
});

describe('the clipboard', () => {
  it('is shared with native fields, both ways', async () => {
    const $ = await mount('<qt-line-edit text="from Qt"></qt-line-edit><input>');
    $('qt-line-edit').focus();
    await key('Ctrl+A Ctrl+X Tab Ctrl+V');
    await type('!');
    await key('Ctrl+A Ctrl+C Shift+Tab Ctrl+V');
    expect($('qt-line-edit').text).to.equal('from Qt!');
  });

  it('goes through the public slots, once for a key', async () => {
    const calls = [];
    class Logging extends QLineEdit {
      copy() {
        calls.push('copy');
        super.copy();
      }
      paste() {
        calls.push('paste');
        return super.paste();
      }
    }
    const edit = focused('ab', Logging);
    await key('Ctrl+A Ctrl+C End Ctrl+V');
    expect([calls, edit.text]).to.deep.equal([['copy', 'paste'], 'abab']);
  });

  it("falls back on the page's last copy where the browser refuses", async () => {
    navigator.clipboard.readText = () => Promise.reject(new DOMException('', 'NotAllowedError'));
    afterTest(() => delete navigator.clipboard.readText);
    const edit = focused('kept');
    edit.selectAll();
    edit.cut();
    await edit.paste();
    QTest.keyClick(edit, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier);
    expect(edit.text).to.equal('keptkept');
  });
});

describe('a line edit in a form', () => {
  async function formWith(html) {
    const $ = await mount(`<form><qt-line-edit id="e" name="who" value="Ada"></qt-line-edit>${html}</form>`);
    const submitted = [];
    $('form').addEventListener('submit', (event) => {
      event.preventDefault();
      submitted.push(entries($('form')).join('&'));
    });
    return { $, edit: $('#e'), form: $('form'), submitted };
  }

  for (const tag of ['button', 'qt-push-button']) {
    it(`submits once on Enter, unless its <${tag}> is disabled`, async () => {
      const { $, edit, submitted } = await formWith(`<${tag} type="submit">Go</${tag}>`);
      edit.focus();
      await type('m\n');
      $(tag).disabled = true;
      await key('Return');
      expect(submitted).to.deep.equal(['who=Adam']);
    });
  }

  it('sends input for each edit and change at the end, but neither for code', async () => {
    const { edit, form } = await formWith('<input>');
    const seen = [];
    for (const name of ['input', 'change'])
      form.addEventListener(name, ({ target }) => seen.push(`${name} ${target.value}`));
    edit.focus();
    edit.text = '';
    await type('a');
    editNatively(edit, 'insertText', 'b');
    await key('Tab');
    expect(seen).to.deep.equal(['input a', 'input ab', 'change ab']);
    form.reset();
    expect(entries(form)).to.deep.equal(['who=Ada']);
  });

  it('holds the form back while it is missing or not acceptable', async () => {
    const { edit, form, submitted } = await formWith('');
    edit.required = true;
    edit.text = '';
    edit.inputMask = '99-99';
    expect(edit.validity.valueMissing).to.equal(true);
    edit.text = '12';
    expect([edit.validity.patternMismatch, form.checkValidity()]).to.deep.equal([true, false]);
    edit.text = '1234';
    edit.focus();
    await key('Return');
    expect(submitted).to.deep.equal(['who=12-34']);
  });

  it('is focused and named by its label', async () => {
    const { $, edit } = await formWith('<label for="e">Your name</label>');
    await click($('label'));
    await type('!');
    expect([edit.text, fieldOf(edit).ariaLabel]).to.deep.equal(['Ada!', 'Your name']);
  });

  it('is disabled by a fieldset, and then has its own state back', async () => {
    const $ = await mount(
      '<fieldset disabled><qt-line-edit></qt-line-edit><qt-line-edit disabled></qt-line-edit></fieldset>',
    );
    const states = () => [...$('fieldset').children].map((edit) => fieldOf(edit).disabled);
    expect(states()).to.deep.equal([true, true]);
    $('fieldset').disabled = false;
    await sleep();
    expect(states()).to.deep.equal([false, true]);
  });

  it('keeps its cursor and history when a framework writes the value back', async () => {
    const { edit } = await formWith('');
    edit.addEventListener('input', () => edit.setValue(edit.value));
    edit.focus();
    await key('Home X Y');
    expect([edit.text, edit.undoAvailable]).to.deep.equal(['xyAda', true]);
  });
});
