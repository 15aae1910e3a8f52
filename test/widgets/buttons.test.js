import { expect } from 'chai';
import { QCommandLinkButton, QIcon, QPoint, QPushButton, Qt, QToolButton } from 'cutelit';
import 'cutelit/elements';
import { QSignalSpy, QTest } from 'cutelit/testing';
import { click, down, key, press, release, sleep, up } from '../support/input.js';
import { embed, emissions, mount, usePlatform } from '../support/page.js';

const entries = (form) => [...new FormData(form)].map((entry) => entry.join('='));

function domEvents(element, ...types) {
  const seen = [];
  for (const type of types) element.addEventListener(type, () => seen.push(type));
  return seen;
}

describe('buttons in a page', () => {
  it('take their text and mnemonic from their content, as it changes', async () => {
    const button = (await mount('<qt-push-button> &amp;Save </qt-push-button>'))('qt-push-button');
    expect([button.text, `${button.shortcut}`, button.ariaKeyShortcuts]).to.deep.equal(['&Save', 'Alt+S', 'Alt+S']);
    button.firstChild.data = '<b>&Go</b>';
    await sleep();
    expect([`${button.shortcut}`, button.shadowRoot.textContent]).to.deep.equal(['Alt+G', '<b>Go</b>']);
  });

  it('send one DOM click for each click, by mouse, key, code or tool', async () => {
    const button = embed(new QPushButton('Run'));
    const seen = domEvents(button, 'clicked', 'click');
    await click(button);
    await key('Space');
    button.click();
    await sleep();
    button.dispatchEvent(new MouseEvent('click', { bubbles: true }));
    button.enabled = false;
    await click(button);
    expect(seen).to.deep.equal(Array(4).fill(['clicked', 'click']).flat());
  });

  it('repeat while they are held, and stop when let go', async () => {
    const button = Object.assign(embed(new QPushButton('More')), {
      autoRepeat: true,
      autoRepeatDelay: 20,
      autoRepeatInterval: 5,
    });
    const spy = new QSignalSpy(button.clicked);
    await press(button);
    expect(await QTest.qWaitFor(() => spy.count() >= 3)).to.equal(true);
    await release();
    expect(await spy.wait(50)).to.equal(false);
  });

  it('ask hitButton() and nextCheckState()', () => {
    class Corner extends QPushButton {
      turns = 0;
      hitButton(position) {
        return position.x() < 10;
      }
      nextCheckState() {
        this.turns++;
      }
    }
    const button = embed(new Corner('Corner'));
    QTest.mouseClick(button);
    QTest.mouseClick(button, Qt.MouseButton.LeftButton, 0, new QPoint(2, 2));
    expect(button.turns).to.equal(1);
  });

  it('underline the mnemonic on Windows only while Alt is down', async () => {
    usePlatform('windows');
    const button = embed(new QPushButton('&Run'));
    await sleep();
    const line = () => getComputedStyle(button.shadowRoot.querySelector('u')).textDecorationLine;
    const before = line();
    await down('Alt');
    const during = line();
    await key('Shift');
    await up('Alt');
    expect([before, during, line()]).to.deep.equal(['none', 'underline', 'none']);
  });

  it('show an icon, and keep the text as the name where it is alone', async () => {
    const picture = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
    const tool = Object.assign(embed(new QToolButton()), { text: '&Open', icon: new QIcon(picture) });
    const link = embed(new QCommandLinkButton('Install', 'Takes a minute'));
    await sleep();
    expect([tool.shadowRoot.textContent.trim(), tool.ariaLabel]).to.deep.equal(['', 'Open']);
    expect(tool.shadowRoot.querySelector('[part=icon] svg').getBoundingClientRect().width).to.equal(16);
    expect(link.shadowRoot.textContent).to.contain('Takes a minute');
  });

  it('tell their role and state', async () => {
    const $ = await mount(
      '<qt-push-button checked checkable disabled>B</qt-push-button><qt-check-box>C</qt-check-box>',
    );
    $('qt-check-box').setCheckState(Qt.CheckState.PartiallyChecked);
    await sleep();
    const { role, ariaPressed, ariaDisabled, tabIndex } = $('qt-push-button');
    expect([role, ariaPressed, ariaDisabled, tabIndex]).to.deep.equal(['button', 'true', 'true', -1]);
    expect([$('qt-check-box').role, $('qt-check-box').ariaChecked]).to.deep.equal(['checkbox', 'mixed']);
  });
});

describe('buttons in a form', () => {
  const FORM = `<form>
    <qt-check-box name="news" required>News</qt-check-box>
    <div><qt-radio-button name="size" value="s" checked>Small</qt-radio-button></div>
    <div><qt-radio-button name="size" value="l">Large</qt-radio-button></div>
    <qt-radio-button name="colour" value="red">Red</qt-radio-button>
    <qt-push-button type="submit" name="do" value="send">Send</qt-push-button>
    <qt-push-button type="reset" id="reset">Reset</qt-push-button>
  </form>`;

  it('submit their values once they are valid, and reset', async () => {
    const $ = await mount(FORM);
    const [sent, seen] = [[], domEvents($('form'), 'input', 'change')];
    $('form').addEventListener('submit', (event) => (event.preventDefault(), sent.push(entries($('form')))));
    expect([$('form').checkValidity(), $('qt-check-box').validity.valueMissing]).to.deep.equal([false, true]);
    for (const selector of ['qt-check-box', '[value=l]', '[value=red]', '[type=submit]', '[type=reset]'])
      await click($(selector));
    expect(sent).to.deep.equal([['news=on', 'size=l', 'colour=red', 'do=send']]);
    expect([entries($('form')), seen.length]).to.deep.equal([['size=s'], 6]);
  });

  it('are clicked by a label outside them', async () => {
    const $ = await mount('<label for="keep">Keep me</label> <qt-check-box id="keep"></qt-check-box>');
    const toggles = emissions($('#keep').toggled);
    await click($('label'));
    expect([toggles, $('#keep').hasFocus(), $('#keep').labels.length]).to.deep.equal([[[true]], true, 1]);
  });

  it('follow a disabled fieldset, and then have their own state back', async () => {
    const $ = await mount(
      '<form><fieldset disabled><qt-check-box name="a" checked></qt-check-box><qt-check-box disabled></qt-check-box></fieldset></form>',
    );
    const state = () => [...[...$('fieldset').children].map((each) => each.enabled), ...entries($('form'))];
    expect(state()).to.deep.equal([false, false]);
    $('fieldset').disabled = false;
    expect(state()).to.deep.equal([true, false, 'a=on']);
    $('qt-check-box[disabled]').enabled = true;
    expect(state()).to.deep.equal([true, true, 'a=on']);
  });

  it('take false for false, as frameworks write it', async () => {
    const box = (await mount('<qt-check-box checked="false" disabled="false"></qt-check-box>'))('qt-check-box');
    expect([box.checked, box.enabled]).to.deep.equal([false, true]);
    Object.assign(box, { checked: true, disabled: true });
    Object.assign(box, { checked: false, disabled: undefined });
    expect([box.checked, box.enabled]).to.deep.equal([false, true]);
  });
});
