import {
  type IconShapes,
  QAction,
  QApplication,
  QDockWidget,
  type QGraphicsScene,
  QGraphicsView,
  QIcon,
  QKeySequence,
  QLabel,
  QMainWindow,
  QMenu,
  QContextMenuEvent,
  type QPointF,
  QShortcut,
  Qt,
  QTabWidget,
  QTimer,
  type QWidget,
} from 'cutelit';
import { Divide, Equal, Hash, Link, Maximize, Minus, Plus, Unlink, X } from 'lucide';
import { addKeyboardMenu } from '../keyboard-menu.js';
import { GraphDocument } from './graph-document.js';
import { fromJson, toJson } from './graph-file.js';
import { GraphScene } from './graph-scene.js';
import { EXAMPLE, type KindName, KINDS } from './graph.js';
import { NodeItem } from './items.js';
import { PropertyPanel } from './property-panel.js';
import { createTiles, TILE_COUNT } from './tiles.js';
import { Overview, SceneView } from './views.js';

const Key = QKeySequence.StandardKey;
const MESSAGE_MILLISECONDS = 5000;
const ZOOM_STEP = 1.25;
const ICONS: Record<KindName, IconShapes> = {
  number: Hash,
  sum: Plus,
  difference: Minus,
  product: X,
  quotient: Divide,
  result: Equal,
};

type Keys = (typeof Key)[keyof typeof Key] | string[];

export class NodesWindow extends QMainWindow {
  readonly scene = new GraphScene();
  readonly graphView = new SceneView('Graph', 0.05);
  readonly tileView = new SceneView('Tiles', 0.3);
  readonly overview = new Overview();
  readonly properties = new PropertyPanel(this.scene);
  readonly #document = new GraphDocument(this, this.scene);
  readonly #tabs = new QTabWidget();
  readonly #overviewDock = this.#addDock('Overview', this.overview);
  readonly #propertyDock = this.#addDock('Properties', this.properties);
  readonly #status = new QLabel();
  readonly #zoomLabel = new QLabel();
  /** The commands for the graph, each with a test of whether it applies to so many selected nodes. */
  readonly #conditions = new Map<QAction, (selected: number) => boolean>();
  /** Gathers a run of changes to the selection into one update. */
  readonly #refreshTimer = new QTimer(this);
  #tilePicture: QGraphicsScene | undefined;
  /** Where the open context menu was asked for. */
  #menuPlace: QPointF | undefined;

  constructor() {
    super();
    const { scene, graphView, tileView } = this;
    scene.setParent(this);
    graphView.setScene(scene);
    graphView.hasGrid = graphView.staysFitted = true;
    graphView.dragMode = QGraphicsView.DragMode.RubberBandDrag;
    graphView.itemsNudged.connect(() => scene.recordMoves(true));
    tileView.dragMode = QGraphicsView.DragMode.RubberBandDrag;
    for (const view of [graphView, tileView]) view.areaChanged.connect(() => this.#showArea());
    this.#tabs.documentMode = true;
    this.#tabs.addTab(graphView, 'Graph');
    this.#tabs.addTab(tileView, `${TILE_COUNT.toLocaleString('en')} items`);
    this.#tabs.currentChanged.connect(() => this.#showTab());
    this.setCentralWidget(this.#tabs);
    this.resizeDocks([this.#overviewDock], [260], Qt.Orientation.Horizontal);
    this.resizeDocks([this.#overviewDock, this.#propertyDock], [160, 320], Qt.Orientation.Vertical);
    if (innerWidth < 640) this.#fitPhone();
    this.#status.textFormat = Qt.TextFormat.PlainText;
    this.statusBar().addPermanentWidget(this.#status);
    this.statusBar().addPermanentWidget(this.#zoomLabel);
    this.#createActions();
    addKeyboardMenu(this, 'cutelit.nodes.keymap');

    this.#refreshTimer.singleShot = true;
    this.#refreshTimer.timeout.connect(() => this.#refresh());
    scene.selectionChanged.connect(() => this.#refreshTimer.start(0));
    scene.undoStack.indexChanged.connect(() => this.#refresh());
    scene.graphChanged.connect(() => this.overview.fit());
    scene.refused.connect((reason) => this.#say(reason));
    this.#document.saved.connect((message) => {
      this.#say(message);
      this.#refresh();
    });
    this.#document.replaced.connect(() => {
      this.#tabs.currentIndex = 0;
      graphView.fit();
      graphView.setFocus();
      this.#refresh();
    });
    scene.load(EXAMPLE);
    this.#showTab();
  }

  get #view(): SceneView {
    return this.#tabs.currentIndex ? this.tileView : this.graphView;
  }

  #fitPhone(): void {
    this.#overviewDock.hide();
    this.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, this.#propertyDock);
    this.resizeDocks([this.#propertyDock], [170], Qt.Orientation.Vertical);
  }

  #addDock(title: string, widget: QWidget): QDockWidget {
    const dock = new QDockWidget(title);
    dock.objectName = dock.toggleViewAction().objectName = title.toLowerCase();
    dock.setWidget(widget);
    this.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock);
    return dock;
  }

  #add(menu: QMenu, name: string, text: string, icon: IconShapes | string, keys: Keys, run: () => unknown): QAction {
    const action = new QAction(text, this);
    action.objectName = name;
    action.icon = typeof icon === 'string' ? QIcon.fromTheme(icon) : new QIcon(icon);
    action.setShortcuts(keys);
    action.triggered.connect(() => {
      this.properties.commit();
      this.scene.finishDrag();
      run();
    });
    menu.addAction(action);
    return action;
  }

  #when(applies: (selected: number) => boolean, ...actions: QAction[]): void {
    for (const action of actions) this.#conditions.set(action, applies);
  }

  /** Keys without a modifier mean something else in the property panel. */
  #onlyInViews(...actions: QAction[]): void {
    for (const action of actions) action.shortcutContext = Qt.ShortcutContext.WidgetShortcut;
    for (const view of [this.graphView, this.tileView]) view.addActions(actions);
  }

  #createActions(): void {
    const { scene } = this;
    const [file, edit, node, view] = ['&File', '&Edit', '&Node', '&View'].map((title) => this.menuBar().addMenu(title));
    const create = this.#add(file, 'new', '&New', 'document-new', Key.New, () => this.#document.create());
    const open = this.#add(file, 'open', '&Open…', 'document-open', Key.Open, () => this.#document.open());
    const save = this.#add(file, 'save', '&Save', 'document-save', Key.Save, () => this.#document.save());
    this.#add(file, 'saveAs', 'Save &As…', 'document-save-as', ['Ctrl+Shift+S'], () => this.#document.save(true));

    const undo = this.#add(edit, 'undo', '&Undo', 'edit-undo', Key.Undo, () => scene.undoStack.undo());
    const redo = this.#add(edit, 'redo', '&Redo', 'edit-redo', Key.Redo, () => scene.undoStack.redo());
    scene.undoStack.undoTextChanged.connect((text) => (undo.text = `&Undo ${text}`.trim()));
    scene.undoStack.redoTextChanged.connect((text) => (redo.text = `&Redo ${text}`.trim()));
    edit.addSeparator();
    const cut = this.#add(edit, 'cut', 'Cu&t', 'edit-cut', Key.Cut, () => {
      this.#copy();
      scene.removeSelected('Cut');
    });
    const copy = this.#add(edit, 'copy', '&Copy', 'edit-copy', Key.Copy, () => this.#copy());
    const paste = this.#add(edit, 'paste', '&Paste', 'edit-paste', Key.Paste, () => this.#paste());
    const remove = this.#add(edit, 'delete', '&Delete', 'edit-delete', ['Del', 'Backspace'], () =>
      scene.removeSelected('Delete'),
    );
    edit.addSeparator();
    const all = this.#add(edit, 'selectAll', 'Select &All', '', Key.SelectAll, () => scene.selectAll());

    const kinds = node.addMenu('&Add');
    const adders = (Object.keys(KINDS) as KindName[]).map((kind) =>
      this.#add(kinds, kind, `&${KINDS[kind].title}`, ICONS[kind], [], () => this.#addNode(kind)),
    );
    const add = this.#add(node, 'add', 'Add &Here…', 'list-add', ['A'], () => {
      const { graphView } = this;
      kinds.popup(graphView.viewport().mapToGlobal(graphView.mapFromScene(this.#newPlace())));
    });
    const editNode = this.#add(node, 'editNode', '&Edit', '', ['Return', 'Enter', 'F2'], () => this.#editNode());
    const connect = this.#add(node, 'connect', '&Connect Two Nodes', Link, ['C'], () => scene.connectSelected());
    const disconnect = this.#add(node, 'disconnect', '&Disconnect', Unlink, ['D'], () => scene.disconnectSelected());

    this.#when(() => scene.undoStack.canUndo, undo);
    this.#when(() => scene.undoStack.canRedo, redo);
    this.#when(() => true, paste, all, add, ...adders);
    this.#when((selected) => selected > 0, cut, copy, remove, disconnect);
    this.#when((selected) => selected === 1, editNode);
    this.#when((selected) => selected === 2, connect);
    this.#onlyInViews(remove, add, editNode, connect, disconnect);

    const toolBar = this.addToolBar('Commands');
    toolBar.objectName = 'commands';
    const zoom = this.#createViewActions(view);
    for (const group of [
      [create, open, save],
      [undo, redo],
      [cut, copy, paste, remove],
      adders,
      [connect, disconnect],
      zoom,
    ]) {
      if (toolBar.actions().length) toolBar.addSeparator();
      toolBar.addActions(group);
    }
    this.graphView.menuRequested.connect((event) =>
      this.#showMenu(event, [editNode, connect, disconnect, cut, copy, remove], [kinds.menuAction(), paste]),
    );
  }

  #createViewActions(menu: QMenu): QAction[] {
    // With Ctrl, these keys zoom the page, which some people need.
    const zoom = [
      this.#add(menu, 'zoomIn', 'Zoom &In', 'zoom-in', ['+', '='], () => (this.#view.zoom *= ZOOM_STEP)),
      this.#add(menu, 'zoomOut', 'Zoom &Out', 'zoom-out', ['-'], () => (this.#view.zoom /= ZOOM_STEP)),
      this.#add(menu, 'fit', 'Zoom to &Fit', Maximize, ['F'], () => this.#view.fit()),
    ];
    this.#onlyInViews(
      ...zoom,
      this.#add(menu, 'actualSize', '&Actual Size', '', ['1'], () => (this.#view.zoom = 1)),
    );
    menu.addSeparator();
    this.#add(menu, 'otherScene', 'Other &Scene', '', ['Ctrl+E'], () => {
      this.#tabs.currentIndex = 1 - this.#tabs.currentIndex;
      this.#view.setFocus();
    });
    menu.addActions([this.#overviewDock.toggleViewAction(), this.#propertyDock.toggleViewAction()]);

    for (const [widget, leave] of [
      [this.properties, () => this.#view.setFocus()],
      [this.graphView, () => this.scene.finishDrag()],
    ] as const) {
      const escape = new QShortcut('Esc', widget);
      escape.context = Qt.ShortcutContext.WidgetWithChildrenShortcut;
      escape.activated.connect(leave);
    }
    return zoom;
  }

  async #showMenu(event: QContextMenuEvent, forNodes: QAction[], forBackground: QAction[]): Promise<void> {
    const { graphView, scene } = this;
    const isByKey = event.reason() === QContextMenuEvent.Reason.Keyboard;
    const item = (isByKey ? scene.selectedItems() : graphView.items(event.pos())).find((it) => it instanceof NodeItem);
    if (item && !item.isSelected()) {
      scene.clearSelection();
      item.setSelected(true);
    }
    this.#refresh();
    const menu = new QMenu(this);
    menu.addActions(item ? forNodes : forBackground);
    this.#menuPlace = isByKey ? undefined : graphView.mapToScene(event.pos());
    await menu.exec(event.globalPos());
    this.#menuPlace = undefined;
    menu.deleteLater();
  }

  /** Beside the selected node, so that a chain can be built from left to right. */
  #newPlace(): QPointF {
    const selected = this.scene.selectedItems().at(-1)?.sceneBoundingRect();
    return this.#menuPlace ?? selected?.translated(selected.width() + 40, 0).center() ?? this.graphView.area().center();
  }

  #addNode(kind: KindName): void {
    this.scene.addNode(kind, this.#newPlace());
    this.#revealSelection();
  }

  #revealSelection(): void {
    const [item] = this.scene.selectedItems();
    if (item) this.graphView.ensureVisible(item);
    this.graphView.setFocus();
  }

  #editNode(): void {
    this.#refresh();
    this.#propertyDock.show();
    this.#propertyDock.raise();
    this.properties.nameEdit.setFocus();
    this.properties.nameEdit.selectAll();
  }

  #copy(): void {
    QApplication.clipboard().setText(toJson(this.scene.selectedPart()));
  }

  async #paste(): Promise<void> {
    const clipboard = QApplication.clipboard();
    await clipboard.refresh();
    try {
      this.scene.insert('Paste', fromJson(clipboard.text()));
      this.#revealSelection();
    } catch (error) {
      this.#say(`Cannot paste what is on the clipboard. ${(error as Error).message}`);
    }
  }

  #showTab(): void {
    const view = this.#view;
    if (!view.scene()) {
      const [tiles, picture] = createTiles();
      for (const scene of [tiles, picture]) scene.setParent(this);
      tiles.selectionChanged.connect(() => this.#refreshTimer.start(0));
      this.#tilePicture = picture;
      view.setScene(tiles);
      view.zoom = 0.6;
    }
    this.overview.follow(view, view === this.graphView ? this.scene : this.#tilePicture!);
    this.#showArea();
    this.#refresh();
  }

  #showArea(): void {
    this.#zoomLabel.text = `${Math.round(this.#view.zoom * 100)}%`;
    this.overview.viewport().update();
  }

  #refresh(): void {
    const { scene, properties } = this;
    const { name } = this.#document;
    const isGraph = this.#view === this.graphView;
    const selected = this.#view.scene()!.selectedItems().length;
    for (const [action, applies] of this.#conditions) action.enabled = isGraph && applies(selected);
    if (!isGraph) properties.showNote('Each tile is an item that you can select and move. The map is not saved.');
    else if (selected === 1) properties.showNode(scene.selectedNodes()[0]);
    else properties.showNote(selected ? `${selected} nodes are selected.` : 'Select a node to edit it.');

    this.windowTitle = `${name.replaceAll('[*]', '[*][*]')}[*]`;
    this.windowModified = !scene.undoStack.clean;
    const { size } = scene.graph;
    const graph = `${name}${this.windowModified ? ' (modified)' : ''} · ${size} ${size === 1 ? 'node' : 'nodes'}`;
    const content = isGraph ? graph : `${TILE_COUNT.toLocaleString('en')} items`;
    this.#status.text = selected ? `${content} · ${selected.toLocaleString('en')} selected` : content;
  }

  #say(message: string): void {
    this.statusBar().showMessage(message, MESSAGE_MILLISECONDS);
  }
}
