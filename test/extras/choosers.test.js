import { expect } from 'chai';
import {
  QApplication,
  QColor,
  QColorDialog,
  QErrorMessage,
  QFont,
  QFontComboBox,
  QFontDatabase,
  QFontDialog,
  QPixmap,
  QSplashScreen,
  QWidget,
} from 'cutelit';
import { nextFrame } from '../support/clock.js';
import { click, key, type } from '../support/input.js';
import { afterTest, embed, emissions } from '../support/page.js';

const part = (widget, name) => widget.shadowRoot.querySelector(`[part~=${name}]`);

function owned(widget) {
  afterTest(() => widget.deleteLater());
  afterTest(() => widget.hide());
  return widget;
}

async function shown(dialog) {
  owned(dialog).show();
  await nextFrame();
  return dialog;
}

describe('QColorDialog', () => {
  it('gives a basic colour by keys', async () => {
    const answer = QColorDialog.getColor('black');
    await key('Right Down Return');
    expect((await answer).name()).to.equal('#aa007f');
  });

  it('gives a typed colour, with its alpha', async () => {
    const answer = QColorDialog.getColor(
      new QColor(0, 0, 0, 9),
      null,
      'Ink',
      QColorDialog.ColorDialogOption.ShowAlphaChannel,
    );
    await key('Alt+H');
    await type('3a7bd5');
    await key('Alt+L');
    await type('128');
    await key('Return');
    expect((await answer).getRgb()).to.deep.equal([0x3a, 0x7b, 0xd5, 128]);
  });

  it('gives an invalid colour after Escape', async () => {
    const answer = QColorDialog.getColor('red');
    await key('Space Esc');
    expect((await answer).isValid()).to.equal(false);
  });

  it('keeps the hue on the way through black', async () => {
    const dialog = await shown(new QColorDialog('#00ff00'));
    await key('Alt+V 0 Up');
    await key('Alt+E Shift+Tab Shift+Tab');
    await key(Array(16).fill('PgUp').join(' '));
    expect(dialog.currentColor.name()).to.equal('#00ff00');
  });

  it('follows the mouse on its gradients', async () => {
    const dialog = await shown(new QColorDialog('red'));
    await click(part(dialog, 'hues'));
    await click(part(dialog, 'shades'));
    const [hue, saturation, value] = dialog.currentColor.getHsv();
    for (const [got, wanted] of [
      [hue, 180],
      [saturation, 128],
      [value, 128],
    ])
      expect(got).to.be.closeTo(wanted, 3);
  });

  it('adds custom colours one after the other', async () => {
    afterTest(() => [0, 1].forEach((index) => QColorDialog.setCustomColor(index, 'white')));
    const dialog = await shown(new QColorDialog('red'));
    await key('Alt+C Tab Space');
    dialog.currentColor = 'blue';
    await key('Space');
    expect([0, 1].map((index) => QColorDialog.customColor(index).name())).to.deep.equal(['#ff0000', '#0000ff']);
    expect(() => QColorDialog.setCustomColor(16, 'red')).to.throw(/0 to 15/);
  });

  it('calls the slot of open() for that run only', async () => {
    const [dialog, seen] = [owned(new QColorDialog('red')), []];
    dialog.open((color) => seen.push(color.name()));
    await key('Return');
    dialog.open();
    await key('Return');
    expect(seen).to.deep.equal(['#ff0000']);
  });
});

describe('QFontDialog', () => {
  it('gives a font by keys, and keeps what it has no control for', async () => {
    const initial = new QFont('serif', 12);
    initial.setWordSpacing(3);
    const answer = QFontDialog.getFont(initial);
    await type('monosp');
    await key('Tab Down Tab');
    await type('13.5');
    await key('Tab Tab Space Return');
    const [font, ok] = await answer;
    expect([ok, font.family(), font.bold(), font.pointSizeF(), font.underline(), font.wordSpacing()]).to.deep.equal([
      true,
      'monospace',
      true,
      13.5,
      true,
      3,
    ]);
  });

  it('gives the initial font after Escape', async () => {
    const answer = QFontDialog.getFont(new QFont('serif', 12));
    await key('Down Esc');
    const [font, ok] = await answer;
    expect([font.family(), ok]).to.deep.equal(['serif', false]);
  });

  it('tells each change once, and keeps its size for a large font', async () => {
    const dialog = await shown(new QFontDialog(new QFont('serif', 48)));
    const [changes, { height }] = [emissions(dialog.currentFontChanged), dialog];
    await key('Alt+S Down');
    await nextFrame();
    expect([changes.length, dialog.currentFont.pointSize(), dialog.height]).to.deep.equal([1, 72, height]);
  });
});

describe('QFontComboBox', () => {
  it('changes only the family, by typing and by the arrows', async () => {
    const box = embed(new QFontComboBox());
    box.currentFont = new QFont('serif', 20);
    const changes = emissions(box.currentFontChanged);
    box.setFocus();
    await key('Ctrl+A');
    await type('monosp');
    await key('Return');
    expect([box.currentFont.family(), box.currentFont.pointSize(), changes.length]).to.deep.equal(['monospace', 20, 1]);
    await key('Down');
    expect([box.currentFont.family(), changes.length]).to.deep.equal([box.currentText, 2]);
  });

  it('filters, and keeps a family that it does not know', () => {
    const box = embed(new QFontComboBox());
    box.currentFont = new QFont('Unheard Of');
    expect([box.currentText, box.currentFont.family()]).to.deep.equal(['Unheard Of', 'Unheard Of']);
    box.fontFilters = QFontComboBox.FontFilter.MonospacedFonts;
    expect([box.findText('serif'), QFontDatabase.isFixedPitch(box.currentFont.family())]).to.deep.equal([-1, true]);
  });
});

describe('QErrorMessage', () => {
  it('shows messages in turn, but for those of a silenced type', async () => {
    const dialog = owned(new QErrorMessage());
    for (const [text, kind] of [['One', 'disk'], ['Two', 'disk'], ['Three']]) dialog.showMessage(text, kind);
    expect(part(dialog, 'label').text).to.equal('One');
    await key('Shift+Tab Space Return');
    expect([dialog.visible, part(dialog, 'label').text]).to.deep.equal([true, 'Three']);
    await key('Return');
    dialog.showMessage('Four', 'disk');
    expect(dialog.visible).to.equal(false);
  });
});

describe('QSplashScreen', () => {
  it('has the size of its picture, and closes once the window shows', async () => {
    const splash = await shown(new QSplashScreen(new QPixmap(200, 100)));
    const [window, messages] = [owned(new QWidget()), emissions(splash.messageChanged)];
    splash.showMessage('Loading');
    splash.finish(window);
    expect([splash.width, splash.height, splash.visible, messages.length]).to.deep.equal([200, 100, true, 1]);
    window.show();
    expect([splash.visible, QApplication.activeWindow()]).to.deep.equal([false, window]);
  });

  it('takes the size of a picture that loads late, and hides on a click', async () => {
    const url = Object.assign(document.createElement('canvas'), { width: 120, height: 80 }).toDataURL();
    const splash = await shown(new QSplashScreen(new QPixmap(url)));
    while (splash.width !== 120) await nextFrame();
    await click(splash);
    expect(splash.visible).to.equal(false);
  });
});
