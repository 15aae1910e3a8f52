import {
  QAction,
  QActionGroup,
  QApplication,
  type QDragEnterEvent,
  type QDropEvent,
  QFileDialog,
  QFileInfo,
  QIcon,
  QKeySequence,
  QLabel,
  QMainWindow,
  type QMenu,
  QMessageBox,
  QPainter,
  QScrollArea,
  Qt,
  QVBoxLayout,
  QWidget,
  type QImage,
  QToolBar,
} from 'cutelit';
import { writeBytes } from '../editor/text-file.js';
import { addKeyboardMenu } from '../keyboard-menu.js';
import { Canvas } from './canvas.js';
import { checkSize, readImage } from './image-file.js';
import { PenBar } from './pen-bar.js';
import { blankImage } from './picture.js';
import { TOOLS } from './tools.js';

const Key = QKeySequence.StandardKey;
const ZOOMS = [0.125, 0.25, 0.5, 1, 2, 4, 8, 16];
const MESSAGE_MILLISECONDS = 5000;

type Keys = (typeof Key)[keyof typeof Key] | string[];

export class DrawingWindow extends QMainWindow {
  readonly canvas = new Canvas();
  readonly #picture = this.canvas.picture;
  readonly #desk = new QScrollArea();
  readonly #penBar = new PenBar();
  readonly #penLabel = new QLabel();
  readonly #fileLabel = new QLabel();
  #name = 'untitled.png';
  /** Where Save writes. It is empty until the user has chosen, so that an opened photo is never overwritten unasked. */
  #path = '';

  constructor() {
    super();
    const { canvas } = this;
    canvas.className = 'paper';
    canvas.penChanged.connect((byKey) => this.#showPen(byKey));
    canvas.colorPicked.connect((color) => this.#penBar.setColor(color));
    canvas.zoomRequested.connect((steps) => this.#zoomBy(steps));
    this.#picture.changed.connect(() => this.#describe());
    this.#penBar.colorChanged.connect((color) => (canvas.color = color));
    this.#penBar.penWidth.valueChanged.connect((width) => (canvas.penWidth = width));
    this.#penBar.setColor(canvas.color);
    this.#penBar.penWidth.value = canvas.penWidth;

    this.#desk.className = 'desk';
    this.#desk.frameShape = QScrollArea.Shape.NoFrame;
    this.#desk.focusPolicy = Qt.FocusPolicy.NoFocus;
    this.#desk.alignment = Qt.AlignmentFlag.AlignCenter;
    this.#desk.setWidget(canvas);
    const central = new QWidget();
    const layout = new QVBoxLayout(central);
    layout.setContentsMargins(0, 0, 0, 0);
    layout.spacing = 0;
    layout.addWidget(this.#penBar);
    layout.addWidget(this.#desk, 1);
    this.setCentralWidget(central);

    this.#fileLabel.textFormat = Qt.TextFormat.PlainText;
    this.statusBar().addPermanentWidget(this.#penLabel);
    this.statusBar().addPermanentWidget(this.#fileLabel);
    this.acceptDrops = true;
    this.#createActions();
    this.#createTools();
    addKeyboardMenu(this, 'cutelit.drawing.keymap');
    this.#describe();
    this.#showPen(false);
  }

  async open(source?: File): Promise<void> {
    let name = source?.name ?? '';
    try {
      const file =
        source ?? (await QFileDialog.getOpenFileName(this, 'Open', '', 'Pictures (*.png *.jpg *.jpeg *.gif *.webp)'));
      if (!file) return;
      if (typeof file === 'string') name = new QFileInfo(file).fileName();
      await this.#replacePicture(await readImage(file), name);
    } catch (error) {
      await this.#complain('Open', `Cannot open the file\n${name}`, error);
    }
  }

  /** Resolves to whether the picture as it is now has been saved. */
  async save(askForName = false): Promise<boolean> {
    const { image } = this.#picture;
    try {
      // The browser's picker empties the file, so whatever can fail comes first.
      const bytes = await image.toBytes('png');
      const suggestion = this.#name.replace(/\.\w+$|$/, '.png');
      const path =
        (!askForName && this.#path) || (await QFileDialog.getSaveFileName(this, 'Save As', suggestion, 'PNG (*.png)'));
      if (!path) return false;
      const file = await writeBytes(path, bytes);
      this.#path = path;
      this.#name = new QFileInfo(path).fileName();
      this.#picture.markSaved(image);
      this.#say(
        file.isDownload()
          ? `Sent ${this.#name} to the browser as a download. Check that it has arrived.`
          : `Saved ${this.#name}`,
      );
      return !this.#picture.modified;
    } catch (error) {
      await this.#complain('Save', `Cannot save the file\n${this.#name}`, error);
      return false;
    }
  }

  override dragEnterEvent(event: QDragEnterEvent): void {
    if (event.mimeData().hasUrls() || event.mimeData().hasImage()) event.acceptProposedAction();
  }

  override dropEvent(event: QDropEvent): void {
    const [file] = event.mimeData().files();
    if (!file) return this.#say('Only a file can be dropped here');
    event.acceptProposedAction();
    this.canvas.finishStroke();
    void this.open(file);
  }

  async #replacePicture(image: QImage, name: string): Promise<void> {
    if (this.#picture.modified) {
      const { Save, Discard, Cancel } = QMessageBox.StandardButton;
      const question = `Save the changes to\n${this.#name}?`;
      const answer = await QMessageBox.warning(this, 'Unsaved Changes', question, Save | Discard | Cancel, Save);
      if (!(answer === Save ? await this.save() : answer === Discard)) return;
    }
    this.#name = name;
    this.#path = '';
    this.canvas.cancelStroke();
    this.#picture.reset(image);
    this.canvas.setFocus();
  }

  #copy(): void {
    QApplication.clipboard().setImage(this.#picture.image);
    this.#say('Copied the picture');
  }

  /** Pastes into the top left corner. The picture grows to hold what is pasted. */
  async #paste(): Promise<void> {
    try {
      const clipboard = QApplication.clipboard();
      await clipboard.refresh();
      const pasted = clipboard.image();
      if (!pasted || pasted.isNull()) return this.#say('The clipboard holds no picture');
      checkSize(pasted);
      const { image } = this.#picture;
      const size = image.size().expandedTo(pasted.size());
      const result = blankImage(size.width(), size.height());
      const painter = new QPainter(result);
      painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Source);
      painter.drawImage(0, 0, image);
      painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceOver);
      painter.drawImage(0, 0, pasted);
      painter.end();
      this.#picture.push(result);
    } catch (error) {
      await this.#complain('Paste', 'Cannot paste the picture', error);
    }
  }

  #zoomBy(steps: number): void {
    this.#zoomTo(ZOOMS[ZOOMS.indexOf(this.canvas.zoom) + steps] ?? this.canvas.zoom);
  }

  #zoomTo(zoom: number): void {
    this.canvas.zoom = zoom;
    const pen = this.canvas.pen.times(zoom);
    const viewport = this.#desk.viewport();
    this.#desk.ensureVisible(pen.x(), pen.y(), viewport.width / 2, viewport.height / 2);
    this.#describe();
  }

  #add(menu: QMenu, name: string, text: string, icon: QIcon | string, keys: Keys, run: () => unknown): QAction {
    const action = new QAction(text, this);
    action.objectName = name;
    action.icon = typeof icon === 'string' ? QIcon.fromTheme(icon) : icon;
    action.setShortcuts(keys);
    action.triggered.connect(() => {
      this.canvas.finishStroke();
      run();
    });
    menu.addAction(action);
    return action;
  }

  #createActions(): void {
    const picture = this.#picture;
    const [file, edit, view] = ['&File', '&Edit', '&View'].map((title) => this.menuBar().addMenu(title));
    const create = this.#add(file, 'new', '&New', 'document-new', Key.New, () =>
      this.#replacePicture(blankImage(), 'untitled.png'),
    );
    const open = this.#add(file, 'open', '&Open…', 'document-open', Key.Open, () => this.open());
    const save = this.#add(file, 'save', '&Save', 'document-save', Key.Save, () => this.save());
    this.#add(file, 'saveAs', 'Save &As…', 'document-save-as', ['Ctrl+Shift+S'], () => this.save(true));

    const undo = this.#add(edit, 'undo', '&Undo', 'edit-undo', Key.Undo, () => picture.undo());
    const redo = this.#add(edit, 'redo', '&Redo', 'edit-redo', Key.Redo, () => picture.redo());
    edit.addSeparator();
    const copy = this.#add(edit, 'copy', '&Copy', 'edit-copy', Key.Copy, () => this.#copy());
    const paste = this.#add(edit, 'paste', '&Paste', 'edit-paste', Key.Paste, () => this.#paste());
    undo.enabled = redo.enabled = false;
    picture.changed.connect(() => {
      undo.enabled = picture.canUndo;
      redo.enabled = picture.canRedo;
    });

    // With Ctrl, these keys zoom the page, which some people need.
    const zoomIn = this.#add(view, 'zoomIn', 'Zoom &In', 'zoom-in', ['+', '='], () => this.#zoomBy(1));
    const zoomOut = this.#add(view, 'zoomOut', 'Zoom &Out', 'zoom-out', ['-'], () => this.#zoomBy(-1));
    this.#add(view, 'actualSize', '&Actual Size', '', ['1'], () => this.#zoomTo(1));

    const toolBar = this.addToolBar('Commands');
    for (const group of [
      [create, open, save],
      [undo, redo],
      [copy, paste],
      [zoomIn, zoomOut],
    ]) {
      if (toolBar.actions().length) toolBar.addSeparator();
      toolBar.addActions(group);
    }
  }

  #createTools(): void {
    const menu = this.menuBar().addMenu('&Tools');
    const group = new QActionGroup(this);
    for (const [name, tool] of Object.entries(TOOLS)) {
      const action = this.#add(
        menu,
        name,
        tool.name,
        new QIcon(tool.icon),
        [tool.key],
        () => (this.canvas.tool = tool),
      );
      action.statusTip = tool.tip;
      action.checkable = true;
      action.checked = tool === this.canvas.tool;
      group.addAction(action);
    }
    const toolBar = new QToolBar('Tools');
    toolBar.addActions(group.actions());
    this.addToolBar(Qt.ToolBarArea.LeftToolBarArea, toolBar);

    const width = this.#penBar.penWidth;
    menu.addSeparator();
    this.#add(menu, 'wider', '&Wider', '', [']'], () => width.stepUp());
    this.#add(menu, 'narrower', '&Narrower', '', ['['], () => width.stepDown());
  }

  #describe(): void {
    const { image, modified } = this.#picture;
    this.windowTitle = `${this.#name.replaceAll('[*]', '[*][*]')}[*]`;
    this.windowModified = modified;
    const size = `${image.width()} × ${image.height()}`;
    this.#fileLabel.text = `${this.#name}${modified ? ' (modified)' : ''} · ${size} · ${this.canvas.zoom * 100}%`;
  }

  #showPen(byKey: boolean): void {
    const { pen, zoom, isDrawing } = this.canvas;
    // A screen reader follows the keys, and is spared the mouse.
    this.#penLabel.ariaLive = byKey ? 'polite' : 'off';
    this.#penLabel.text = `Pen ${isDrawing ? 'down ' : ''}at ${pen.x()}, ${pen.y()}`;
    this.windowModified = this.#picture.modified || isDrawing;
    if (byKey && this.canvas.hasFocus()) this.#desk.ensureVisible(pen.x() * zoom, pen.y() * zoom, 24, 24);
  }

  #say(message: string): void {
    this.statusBar().showMessage(message, MESSAGE_MILLISECONDS);
  }

  #complain(title: string, text: string, error: unknown): Promise<unknown> {
    return QMessageBox.critical(this, title, `${text}\n\n${(error as Error).message}`);
  }
}
