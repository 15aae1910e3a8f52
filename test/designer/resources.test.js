import { expect } from 'chai';
import { QFile, QIODevice, QLabel, QPoint, QResource, QTextStream, QToolTip } from 'cutelit';
import { QTest } from 'cutelit/testing';
import { afterTest, embed } from '../support/page.js';

const { ReadOnly, WriteOnly } = QIODevice.OpenModeFlag;
const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';

describe('registered resources', () => {
  before(() => QResource.registerResources({ ':/a.svg': PICTURE, ':/a.txt': 'data:,Hello', ':/gone/': '/test/gone/' }));

  it('show in a label and a tool tip', async () => {
    const label = embed(new QLabel('<img src=":/a.svg">'));
    QToolTip.showText(new QPoint(5, 5), '<img src="qrc:/a.svg">');
    afterTest(QToolTip.hideText);
    for (const host of [label, document.body.lastElementChild])
      expect(await QTest.qWaitFor(() => host.shadowRoot?.querySelector('img')?.naturalWidth === 7)).to.equal(true);
  });

  it('are read by QFile, and never written', async () => {
    const file = new QFile(':/a.txt');
    expect(await file.open(ReadOnly)).to.equal(true);
    expect(new QTextStream(file).readAll()).to.equal('Hello');
    await file.close();
    expect(await file.open(WriteOnly)).to.equal(false);
    for (const path of [':/unknown.txt', ':/gone/a.txt']) {
      const missing = new QFile(path);
      expect(await missing.open(ReadOnly)).to.equal(false);
      expect(missing.errorString()).to.not.equal('');
    }
  });
});
