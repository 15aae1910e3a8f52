import { expect } from 'chai';
import { QLabel, QPushButton, Qt } from 'cutelit';
import { mightBeRichText } from '../../packages/util/text-format.ts';
import { click, key, sleep } from '../support/input.js';
import { embed, emissions } from '../support/page.js';

async function labelOf(text) {
  const label = embed(new QLabel(text));
  await import('../../packages/widgets/display/rich-label.ts');
  await sleep(20);
  return [label, (selector) => label.shadowRoot.querySelector(selector)];
}

describe('QLabel', () => {
  it('tells rich text from plain', () => {
    const rich = ['<b>a</b>', ' x <i>y', 'a &lt; b', '<!DOCTYPE HTML>', 'a<br/>b', '<a href="x">'];
    const plain = ['a < b', '<none>', 'one\n<b>two</b>', '</b>', '<b', 'a <3 <b>b</b>'];
    expect([...rich, ...plain].filter(mightBeRichText)).to.eql(rich);
  });

  it('shows rich text without its scripts, and as it is when told to', async () => {
    const [label, $] = await labelOf('<b onclick="x()">bold</b><script>x()</script><a href="javascript:x()">a</a>');
    expect($('.rich').innerHTML).to.equal('<b>bold</b><a>a</a>');
    label.textFormat = Qt.TextFormat.PlainText;
    await sleep();
    expect($('[part=text]').textContent).to.equal(label.text);
  });

  it('emits for links, and stays on the page', async () => {
    const [label, $] = await labelOf('Go <a href="#there">there</a>');
    const [activated, hovered] = [emissions(label.linkActivated), emissions(label.linkHovered)];
    await click($('a'));
    expect([activated, hovered[0], location.hash]).to.eql([[['#there']], ['#there'], '']);
  });

  it('leaves web links to the browser where they are to open', async () => {
    const [label, $] = await labelOf(`<a href="${location.origin}/">out</a>`);
    const prevented = [];
    label.addEventListener('click', (event) => {
      prevented.push(event.defaultPrevented);
      event.preventDefault();
    });
    await click($('a'));
    label.openExternalLinks = true;
    await click($('a'));
    expect(prevented).to.eql([true, false]);
  });

  it('takes Tab through its links', async () => {
    const [label] = await labelOf('<a href="one">1</a> <a href="two">2</a>');
    const [next, activated] = [embed(new QPushButton('Next')), emissions(label.linkActivated)];
    label.textInteractionFlags = Qt.TextInteractionFlag.TextBrowserInteraction;
    label.focus();
    await key('Tab Tab Return Tab');
    expect([activated, next.hasFocus()]).to.eql([[['two']], true]);
  });

  it('shows either a picture or a text', async () => {
    const [label, $] = await labelOf('text');
    label.pixmap = () => document.createElement('canvas');
    await sleep();
    expect([label.text, label.width]).to.eql(['', 300]);
    label.text = 'again';
    await sleep();
    expect([label.pixmap.isNull(), $('canvas')]).to.eql([true, null]);
  });
});
