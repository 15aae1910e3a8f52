import { expect } from 'chai';
import {
  QApplication,
  QClipboard,
  QDialog,
  QDrag,
  QFile,
  QImage,
  QIODevice,
  QLineEdit,
  QListWidget,
  QMimeData,
  QPixmap,
  QPoint,
  QScrollArea,
  Qt,
  QTableWidget,
  QTreeWidget,
  QUrl,
  QWidget,
} from 'cutelit';
import { devTools, down, hasStandardZoom, isChromium, key, move, press, release, swipe, up } from '../support/input.js';
import { embed } from '../support/page.js';
import { center, frames, until } from '../item-views/support.js';

const { CopyAction, MoveAction, LinkAction, IgnoreAction } = Qt.DropAction;
const accept = (event) => event.accept();
const ignore = (event) => event.ignore();
const TAKES = { enter: accept, drop: accept };
let log;

/** Logs its drag events with how they arrive, and answers them as told. */
const logging = (Base) =>
  class extends Base {
    answers = {};
    dragEnterEvent(event) {
      this.#note('enter', event);
    }
    dragMoveEvent(event) {
      this.#note('move', event);
    }
    dragLeaveEvent() {
      log.push(`${this.objectName} leave`);
    }
    dropEvent(event) {
      this.dropped = event;
      this.#note('drop', event);
    }
    #note(kind, event) {
      log.push(`${this.objectName} ${kind} ${event.pos().x()} ${event.isAccepted() ? 'accepted' : 'ignored'}`);
      this.answers[kind]?.(event);
    }
  };
class Site extends logging(QWidget) {}
class SiteArea extends logging(QScrollArea) {}

class Source extends QWidget {
  releases = 0;
  mousePressEvent() {
    const data = new QMimeData();
    data.setText('cargo');
    this.drag = new QDrag(this);
    this.drag.setMimeData(data);
    this.prepare?.(this.drag);
    this.result = this.drag.exec(CopyAction | MoveAction | LinkAction, CopyAction);
  }
  mouseReleaseEvent() {
    this.releases++;
  }
}

function place(widget, x, y, width, height, parent) {
  if (parent) parent.append(widget);
  else embed(widget);
  Object.assign(widget.style, {
    position: 'absolute',
    left: `${x}px`,
    top: `${y}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
  return widget;
}

const site = (objectName, answers, Type = Site) =>
  Object.assign(new Type(), { objectName, answers, acceptDrops: true });
const at = (x, y = 110) => new QPoint(x, y);
const hasLayer = () => !!document.querySelector('body > div[popover][aria-hidden]');

async function carry(...points) {
  await press(at(20, 20));
  for (const point of points) await move(point);
}

async function dropAt(...points) {
  await carry(...points);
  await release();
}

describe('drag and drop', () => {
  let source;

  before(async () => {
    await import('../../packages/widgets/item-views/input/item-drop.js');
    await import('../../packages/kernel/drag/desktop.js');
  });

  beforeEach(() => {
    log = [];
    source = place(new Source(), 0, 0, 50, 50);
  });

  // The logs are those of Qt 6.8 on X11.
  for (const [title, outer, inner, expected, result] of [
    [
      'passes an ignored enter to the parent, which then gets the rest',
      TAKES,
      {},
      ['c enter 20 ignored', 'p enter 120 ignored', 'p move 120 accepted', 'p move 130 accepted', 'p drop 130 ignored'],
      CopyAction,
    ],
    [
      'does not pass on an ignored drop',
      TAKES,
      { enter: accept },
      ['c enter 20 ignored', 'c move 20 accepted', 'c move 30 accepted', 'c drop 30 ignored'],
      IgnoreAction,
    ],
    [
      'leaves in place of a drop after an ignored move',
      TAKES,
      { enter: accept, move: ignore },
      ['c enter 20 ignored', 'c move 20 accepted', 'c move 30 ignored', 'c leave'],
      IgnoreAction,
    ],
    [
      'sends no moves where nobody accepts',
      {},
      {},
      ['c enter 20 ignored', 'p enter 120 ignored', 'c leave'],
      IgnoreAction,
    ],
  ]) {
    it(title, async () => {
      place(site('c', inner), 100, 0, 100, 100, place(site('p', outer), 0, 100, 300, 100));
      await carry(at(20));
      log = [];
      await move(at(120));
      await move(at(130));
      await release();
      expect(log).to.deep.equal(['p leave', ...expected]);
      expect([await source.result, source.releases, hasLayer()]).to.deep.equal([result, 0, false]);
    });
  }

  it('follows the modifiers, and tells the source', async () => {
    const target = place(site('t', TAKES), 0, 100, 300, 100);
    const told = [];
    source.prepare = (drag) => {
      drag.actionChanged.connect((action) => told.push(action));
      drag.targetChanged.connect((widget) => told.push(widget.objectName));
    };
    await carry(at(20));
    await down('Shift');
    await release();
    await up('Shift');
    expect([told, await source.result]).to.deep.equal([['t', CopyAction, MoveAction], MoveAction]);
    expect(target.dropped.source() === source && source.drag.target() === target).to.be.true;
  });

  for (const [cause, cancel] of Object.entries({
    Escape: () => key('Esc'),
    'cancel()': () => QDrag.cancel(),
    'the end of its source': () => source.deleteLater(),
  })) {
    it(`is called off by ${cause}`, async () => {
      place(site('t', TAKES), 0, 100, 300, 100);
      await carry(at(20));
      await cancel();
      expect(await source.result).to.equal(IgnoreAction);
      await move(at(40));
      await release();
      expect([log.at(-1), hasLayer()]).to.deep.equal(['t leave', false]);
    });
  }

  it('needs data, and ends at once without a pressed button', async () => {
    const drag = new QDrag(source);
    expect(() => drag.exec()).to.throw('setMimeData');
    drag.setMimeData(new QMimeData());
    expect(await drag.exec()).to.equal(IgnoreAction);
  });

  it('goes on when the pressed widget has been hidden', async () => {
    place(site('t', TAKES), 0, 100, 300, 100);
    source.prepare = () => source.hide();
    await dropAt(at(20));
    expect(await source.result).to.equal(CopyAction);
  });

  it('holds the pixmap at the hot spot', async () => {
    source.prepare = (drag) => {
      const pixmap = new QPixmap(30, 20);
      pixmap.fill('red');
      drag.setPixmap(pixmap);
      drag.setHotSpot(new QPoint(5, 6));
    };
    await carry(at(100));
    const canvas = document.querySelector('body > [popover]').shadowRoot.querySelector('canvas');
    const { x, y, width } = canvas.getBoundingClientRect();
    await release();
    expect([x, y, width, ...canvas.getContext('2d').getImageData(1, 1, 1, 1).data]).to.deep.equal([
      95, 104, 30, 255, 0, 0, 255,
    ]);
  });

  it('skips disabled widgets, and those under a modal window', async () => {
    const target = place(site('t', TAKES), 0, 100, 100, 100);
    target.enabled = false;
    await dropAt(at(20));
    target.enabled = true;
    await carry();
    const dialog = new QDialog();
    dialog.modal = true;
    dialog.show();
    await move(at(20));
    await release();
    dialog.close();
    expect(log).to.deep.equal([]);
  });

  it('gives positions in the pixels of a zoomed widget', async function () {
    if (!hasStandardZoom) this.skip();
    const target = place(site('t', TAKES), 10, 50, 100, 50);
    target.style.zoom = 2;
    await dropAt(at(100, 120));
    expect([target.dropped.position().x(), target.dropped.position().y()]).to.deep.equal([40, 10]);
  });

  it('reaches a widget in a scrolled frame', async () => {
    const frame = place(document.createElement('iframe'), 100, 100, 200, 100);
    frame.style.border = '5px solid';
    await frames();
    const target = place(site('t', TAKES), 10, 0, 100, 500, frame.contentDocument.body);
    await frames();
    frame.contentWindow.scrollTo(0, 200);
    await dropAt(at(60, 60), at(135, 125));
    expect([target.dropped.pos().x(), target.dropped.pos().y()]).to.deep.equal([20, 220]);
  });

  it("gives a scroll area its viewport's events", async () => {
    const area = place(site('a', TAKES, SiteArea), 0, 100, 200, 100);
    area.setViewportMargins(30, 0, 0, 0);
    await dropAt(at(10), at(80));
    const x = area.viewport().mapFromGlobal(at(80)).x();
    expect(log).to.deep.equal([`a enter ${x} ignored`, `a move ${x} accepted`, `a drop ${x} ignored`]);
    expect(x).to.be.below(51);
  });

  (isChromium ? it : it.skip)('is made by a finger', async () => {
    const target = place(site('t', TAKES), 0, 100, 300, 100);
    source.style.touchAction = 'none';
    await swipe(at(20, 20), 0, 100);
    expect([await source.result, target.dropped.mimeData().text()]).to.deep.equal([CopyAction, 'cargo']);
  });

  it('puts text into a line edit at the pointer, unless that is read-only', async () => {
    const edit = place(new QLineEdit('ab'), 0, 100, 200, 24);
    await dropAt(at(150));
    await dropAt(at(3));
    expect(edit.text).to.equal('cargoabcargo');
    edit.undo();
    edit.readOnly = true;
    await dropAt(at(150));
    expect([edit.text, await source.result]).to.deep.equal(['abcargo', IgnoreAction]);
  });

  describe('with item widgets', () => {
    const takingText = (Base) =>
      class extends Base {
        mimeTypes() {
          return ['text/plain'];
        }
        mimeData(items) {
          const data = super.mimeData(items);
          data.setText(items.map((item) => item.text(0)).join());
          return data;
        }
        dropMimeData(...values) {
          log.push(...values.slice(0, -2), values.at(-2).text(), this.dropIndicatorPosition());
          return true;
        }
      };
    const { OnItem, BelowItem } = QListWidget.DropIndicatorPosition;

    for (const [Base, offset, expected] of [
      [QListWidget, 8, [1, 'cargo', BelowItem]],
      [QTableWidget, 0, [0, 0, 'cargo', OnItem]],
      [QTreeWidget, 10, [null, 1, 'cargo', BelowItem]],
    ]) {
      it(`asks the dropMimeData() of a ${Base.name}`, async () => {
        const view = place(new (takingText(Base))(), 0, 100, 300, 150);
        view.acceptDrops = true;
        if (Base === QTableWidget) view.columnCount = 1;
        view.model().insertRows(0, 2);
        await frames();
        await dropAt(center(view, view.model().index(0, 0)).plus(new QPoint(0, offset)));
        expect([log, hasLayer()]).to.deep.equal([expected, false]);
      });
    }

    it('moves an item to a plain widget', async () => {
      const list = place(new (takingText(QListWidget))(), 0, 200, 300, 100);
      const target = place(site('t', TAKES), 0, 100, 300, 50);
      Object.assign(list, { dragEnabled: true, defaultDropAction: MoveAction }).addItems(['a', 'b']);
      await frames();
      await press(center(list, list.model().index(1, 0)));
      await move(at(20));
      await until(hasLayer);
      expect(list.state()).to.equal(QListWidget.State.DraggingState);
      await release();
      expect([target.dropped.mimeData().text(), list.count, list.state()]).to.deep.equal(['b', 1, 0]);
    });

    it('copies an item between two, by their own mimeData() and dropMimeData()', async () => {
      const [from, to] = [200, 100].map((y) => place(new QListWidget(), 0, y, 300, 80));
      for (const list of [from, to]) Object.assign(list, { dragDropMode: 'DragDrop' }).addItem(list === to ? 'x' : 'a');
      await frames();
      await press(center(from, from.model().index(0, 0)));
      await move(at(20, 160));
      await release();
      expect([from.count, to.item(1).text()]).to.deep.equal([1, 'a']);
    });
  });

  (isChromium ? describe : describe.skip)('from the desktop', () => {
    async function fromDesktop(point, items) {
      await frames();
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await devTools('Input.dispatchDragEvent', {
          type,
          x: point.x(),
          y: point.y(),
          data: { items, dragOperationsMask: 1 },
        });
    }

    async function dropFile(file) {
      const target = place(
        site('t', { enter: (event) => event.setAccepted(event.mimeData().hasUrls()) }),
        0,
        100,
        300,
        100,
      );
      const dataTransfer = Object.defineProperty(new DataTransfer(), 'effectAllowed', { value: 'all' });
      dataTransfer.items.add(file);
      await frames();
      for (const type of ['dragenter', 'drop'])
        target.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true }));
      await until(() => target.dropped);
      return target.dropped.mimeData();
    }

    const text = [{ mimeType: 'text/plain', data: 'outside' }];

    it('brings text and addresses', async () => {
      const target = place(site('t', TAKES), 0, 100, 300, 100);
      await fromDesktop(at(20), [...text, { mimeType: 'text/uri-list', data: 'https://example.org/a' }]);
      const { dropped } = target;
      expect([dropped.mimeData().text(), `${dropped.mimeData().urls()}`]).to.deep.equal([
        'outside',
        'https://example.org/a',
      ]);
      expect([dropped.source(), dropped.possibleActions()]).to.deep.equal([null, CopyAction]);
    });

    it('brings files that QFile opens', async () => {
      const data = await dropFile(new File(['content'], 'ä #1 100%.txt'));
      const file = new QFile(data.urls()[0].toLocalFile());
      expect(await file.open(QIODevice.OpenModeFlag.ReadOnly)).to.be.true;
      expect([file.size(), data.files()[0].size]).to.deep.equal([7, 7]);
    });

    it('decodes a picture before the drop, and gives none for a broken one', async () => {
      const { canvas } = new OffscreenCanvas(3, 2).getContext('2d');
      const dropPicture = (content) => dropFile(new File([content], 'a.png', { type: 'image/png' }));
      expect((await dropPicture(await canvas.convertToBlob())).imageData().width()).to.equal(3);
      expect((await dropPicture('broken')).hasImage()).to.be.false;
    });

    it('goes into a line edit, unless that accepts no drops', async () => {
      const edit = place(new QLineEdit(), 0, 100, 200, 24);
      await fromDesktop(at(20), text);
      edit.acceptDrops = false;
      await fromDesktop(at(20), text);
      expect(edit.text).to.equal('outside');
    });

    it("goes into a view's model", async () => {
      const list = place(new QListWidget(), 0, 100, 200, 100);
      list.mimeTypes = () => ['text/plain'];
      list.dropMimeData = (index, data) => !list.insertItem(index, data.text());
      list.acceptDrops = true;
      await fromDesktop(at(20), text);
      expect([list.item(0).text(), hasLayer()]).to.deep.equal(['outside', false]);
    });
  });
});

describe('QMimeData', () => {
  it('keeps addresses as Qt does', () => {
    const data = new QMimeData();
    data.setUrls([new QUrl('http://a/b c'), new QUrl('file:///x')]);
    expect([data.hasText(), data.text(), data.formats()]).to.deep.equal([
      true,
      'http://a/b c\nfile:///x\n',
      ['text/uri-list'],
    ]);
    expect(data.data('text/uri-list')).to.equal('http://a/b%20c\r\nfile:///x\r\n');
    expect(() => data.setUrls(['http://a'])).to.throw('an array of QUrl');
    data.setColorData('red');
    expect(data.colorData().red()).to.equal(255);
  });
});

describe('QClipboard', () => {
  const clipboard = QApplication.clipboard();

  it("shares its content with the widgets' copy and paste, and keeps its own formats", async () => {
    const edit = place(new QLineEdit('first'), 0, 0, 200, 24);
    const seen = [];
    clipboard.dataChanged.connect(edit, () => seen.push(clipboard.text()));
    await frames();
    edit.focus();
    await key('Ctrl+A Ctrl+C');
    const data = new QMimeData();
    data.setText('second');
    data.setData('application/x-mine', { id: 7 });
    // WebKit lets a page copy only within a key or a click.
    edit.addEventListener('keydown', () => clipboard.setMimeData(data), { once: true });
    await key('F2 Ctrl+V');
    expect([edit.text, seen, clipboard.ownsClipboard()]).to.deep.equal(['second', ['first', 'second'], true]);
    expect(clipboard.mimeData().data('application/x-mine')).to.deep.equal({ id: 7 });
  });

  it('holds an image, and nothing in the modes that browsers lack', () => {
    clipboard.setImage(new QImage(4, 3, QImage.Format.Format_ARGB32));
    clipboard.setText('selected', QClipboard.Mode.Selection);
    expect([clipboard.pixmap().width(), clipboard.text(), clipboard.text(QClipboard.Mode.Selection)]).to.deep.equal([
      4,
      '',
      '',
    ]);
    clipboard.clear();
    expect(clipboard.image().isNull()).to.be.true;
  });

  it('learns from refresh() what another program has copied, and keeps its content if refused', async () => {
    const answer = (read) => Object.defineProperty(navigator.clipboard, 'read', { value: read, configurable: true });
    answer(async () => [new ClipboardItem({ 'text/plain': new Blob(['theirs'], { type: 'text/plain' }) })]);
    const given = await clipboard.refresh();
    answer(() => Promise.reject(new Error('refused')));
    const refused = await clipboard.refresh();
    delete navigator.clipboard.read;
    expect([given, refused, clipboard.text(), clipboard.ownsClipboard()]).to.deep.equal([true, false, 'theirs', false]);
  });
});
