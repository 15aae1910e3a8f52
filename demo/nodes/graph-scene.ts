import { QGraphicsScene, type QGraphicsSceneMouseEvent, QPointF, Qt, QUndoCommand, QUndoStack, Signal } from 'cutelit';
import {
  evaluate,
  freeIds,
  type Graph,
  type GraphNode,
  graphOf,
  type KindName,
  KINDS,
  LIMITS,
  partOf,
  sourcesFor,
  withInput,
  withNodes,
  withoutSources,
} from './graph.js';
import { clampPlace, NODE_WIDTH, NodeItem, type Port, WireItem } from './items.js';

const UNDO_LIMIT = 200;
const PASTE_STEP = 24;

interface State {
  graph: Graph;
  selection: number[];
}

class Edit extends QUndoCommand {
  readonly #show: (state: State) => void;
  readonly #before: State;
  #after: State;
  readonly #merges: boolean;

  constructor(text: string, show: (state: State) => void, before: State, after: State, merges: boolean) {
    super(text);
    this.#show = show;
    this.#before = before;
    this.#after = after;
    this.#merges = merges;
  }

  override redo(): void {
    this.#show(this.#after);
  }

  override undo(): void {
    this.#show(this.#before);
  }

  override id(): number {
    return this.#merges ? 1 : -1;
  }

  /** A run of key presses that do the same to the same nodes is one step. */
  override mergeWith(other: Edit): boolean {
    if (other.text() !== this.text() || other.#after.selection.join() !== this.#after.selection.join()) return false;
    this.#after = other.#after;
    return true;
  }
}

interface WireDrag {
  wire: WireItem;
  item: NodeItem;
  port: Port;
  /** The input that the wire was pulled out of. */
  unplugged?: { item: NodeItem; port: number };
}

/** Shows a graph, and makes every change to it through the undo stack. */
export class GraphScene extends QGraphicsScene {
  readonly undoStack = new QUndoStack(this);
  readonly graphChanged = new Signal<[]>(this);
  /** Says why an edit was not made. */
  readonly refused = new Signal<[reason: string]>(this);
  readonly #items = new Map<number, NodeItem>();
  #wires: WireItem[] = [];
  #graph: Graph = new Map();
  #values = new Map<number, number>();
  #drag: WireDrag | undefined;

  constructor() {
    const reach = LIMITS.place + 2 * NODE_WIDTH;
    super(-reach, -reach, 2 * reach, 2 * reach);
    this.undoStack.undoLimit = UNDO_LIMIT;
  }

  get graph(): Graph {
    return this.#graph;
  }

  valueAt(id: number): number {
    return this.#values.get(id) ?? NaN;
  }

  itemOf(id: number): NodeItem {
    return this.#items.get(id)!;
  }

  selectedNodes(): GraphNode[] {
    return this.selectedItems().flatMap((item) => (item instanceof NodeItem ? [item.node] : []));
  }

  load(graph: Graph): void {
    this.finishDrag();
    this.#show({ graph, selection: [] });
    this.undoStack.clear();
  }

  selectAll(): void {
    for (const item of this.#items.values()) item.setSelected(true);
  }

  addNode(kind: KindName, center: QPointF): void {
    const { title, inputs } = KINDS[kind];
    const names = new Set(Array.from(this.#graph.values(), ({ name }) => name));
    let name = title;
    for (let count = 2; names.has(name); count++) name = `${title} ${count}`;
    const [x, y] = [center.x() - NODE_WIDTH / 2, center.y() - 40];
    this.insert('Add', graphOf([{ id: 0, kind, name, x, y, value: 0, inputs: inputs.map(() => null) }]));
  }

  /** Gives the nodes new ids, and shifts them so that they hide no other node. */
  insert(text: string, part: Graph): void {
    if (!part.size) return;
    if (this.#graph.size + part.size > LIMITS.nodes)
      return void this.refused.emit(`A graph holds at most ${LIMITS.nodes} nodes`);
    const nodes = [...part.values()];
    const ids = freeIds(this.#graph, nodes.length);
    const newIds = new Map<number | null, number>(nodes.map(({ id }, at) => [id, ids[at]]));
    const present = [...this.#graph.values()];
    const hides = (by: number): boolean =>
      present.some(({ x, y }) => Math.hypot(x - nodes[0].x - by, y - nodes[0].y - by) < PASTE_STEP);
    let shift = 0;
    while (hides(shift)) shift += PASTE_STEP;
    const added = nodes.map((node, at) => ({
      ...node,
      id: ids[at],
      x: clampPlace(node.x + shift),
      y: clampPlace(node.y + shift),
      inputs: node.inputs.map((source) => newIds.get(source) ?? null),
    }));
    this.#push(text, withNodes(this.#graph, added), false, ids);
  }

  selectedPart(): Graph {
    return partOf(this.#graph, (id) => this.itemOf(id).isSelected());
  }

  removeSelected(text: string): void {
    this.#push(
      text,
      partOf(this.#graph, (id) => !this.itemOf(id).isSelected()),
      false,
      [],
    );
  }

  change(text: string, nodes: GraphNode[], merges = false): void {
    const changed = nodes.filter((node) => JSON.stringify(node) !== JSON.stringify(this.#graph.get(node.id)));
    if (changed.length) this.#push(text, withNodes(this.#graph, changed), merges);
  }

  /** Leads the left one of two selected nodes to the first open input of the right one. */
  connectSelected(): void {
    const [source, target] = this.selectedNodes().sort((a, b) => a.x - b.x);
    const input = target.inputs.indexOf(null);
    if (input < 0) this.refused.emit(`${target.name} has no open input`);
    else if (this.#allows(source, target)) this.change('Connect', [withInput(target, input, source.id)]);
  }

  disconnectSelected(): void {
    const isSelected = (id: number): boolean => this.itemOf(id).isSelected();
    const cut = (node: GraphNode): GraphNode => withoutSources(node, (id) => isSelected(id) || isSelected(node.id));
    this.change('Disconnect', [...this.#graph.values()].map(cut));
  }

  /** Takes into the graph where the mouse or the keys have put the items. */
  recordMoves(merges = false): void {
    const nodes = Array.from(this.#items.values(), (item) => ({ ...item.node, x: item.x(), y: item.y() }));
    this.change('Move', nodes, merges);
  }

  /** Keeps a move as far as it has got, and drops a loose wire. */
  finishDrag(): void {
    this.mouseGrabberItem()?.ungrabMouse();
    if (this.#drag) {
      this.removeItem(this.#drag.wire);
      this.#drag = undefined;
      for (const wire of this.#wires) wire.show();
    }
    this.recordMoves();
  }

  override mousePressEvent(event: QGraphicsSceneMouseEvent): void {
    if (this.#drag) return event.accept();
    const item = this.#nodeAt(event.scenePos());
    const port = item?.portAt(event.scenePos());
    if (!item || port === undefined || event.button() !== Qt.MouseButton.LeftButton)
      return super.mousePressEvent(event);
    const source = port === 'output' ? null : item.node.inputs[port];
    const start = source === null ? { item, port } : { item: this.itemOf(source), port: 'output' as const };
    const wire =
      start.port === 'output' ? new WireItem(start, event.scenePos()) : new WireItem(event.scenePos(), start);
    this.#drag = { wire, ...start };
    if (source !== null && port !== 'output') {
      this.#drag.unplugged = { item, port };
      for (const each of item.wires)
        if (!(each.to instanceof QPointF) && each.to.item === item && each.to.port === port) each.hide();
    }
    wire.setZValue(2);
    this.addItem(wire);
    event.accept();
  }

  override mouseMoveEvent(event: QGraphicsSceneMouseEvent): void {
    if (!this.#drag) return super.mouseMoveEvent(event);
    const { wire, port } = this.#drag;
    wire[port === 'output' ? 'to' : 'from'] = event.scenePos();
    wire.follow();
    event.accept();
  }

  override mouseReleaseEvent(event: QGraphicsSceneMouseEvent): void {
    const drag = this.#drag;
    if (!drag) super.mouseReleaseEvent(event);
    if (event.button() !== Qt.MouseButton.LeftButton) return;
    this.finishDrag();
    if (drag) this.#dropWire(drag, event.scenePos());
  }

  /** Anywhere on a node will do: the wire takes the first open input. */
  #dropWire({ item, port, unplugged }: WireDrag, at: QPointF): void {
    const other = this.#nodeAt(at);
    const loose = unplugged ? [withInput(unplugged.item.node, unplugged.port, null)] : [];
    if (!other || other === item) return this.change('Disconnect', loose);
    const [source, target] = port === 'output' ? [item.node, other.node] : [other.node, item.node];
    const freed = loose.find(({ id }) => id === target.id);
    const aimed = port === 'output' ? other.portAt(at) : port;
    const input = typeof aimed === 'number' ? aimed : (freed ?? target).inputs.indexOf(null);
    if (input < 0) this.refused.emit(`${target.name} has no open input`);
    else if (this.#allows(source, target))
      this.change('Connect', [...(freed ? [] : loose), withInput(freed ?? target, input, source.id)]);
  }

  #allows(source: GraphNode, target: GraphNode): boolean {
    if (sourcesFor(this.#graph, target.id).includes(source)) return true;
    this.refused.emit(source.kind === 'result' ? `${source.name} has no output` : 'That would make a loop');
    return false;
  }

  #nodeAt(point: QPointF): NodeItem | undefined {
    return this.items(point).find((item) => item instanceof NodeItem);
  }

  #push(text: string, graph: Graph, merges: boolean, selection?: number[]): void {
    const before = { graph: this.#graph, selection: this.selectedNodes().map(({ id }) => id) };
    const after = { graph, selection: selection ?? before.selection };
    this.undoStack.push(new Edit(text, (state) => this.#show(state), before, after, merges));
  }

  #show({ graph, selection }: State): void {
    this.#graph = graph;
    this.#values = evaluate(graph);
    for (const wire of this.#wires) this.removeItem(wire);
    for (const [id, item] of this.#items) {
      item.wires.clear();
      if (graph.get(id)?.kind === item.node.kind) continue;
      this.#items.delete(id);
      this.removeItem(item);
    }
    const selected = new Set(selection);
    for (const [id, node] of graph) {
      if (!this.#items.has(id)) this.addItem(this.#items.set(id, new NodeItem(node)).get(id)!);
      this.itemOf(id).present(node, this.valueAt(id));
      this.itemOf(id).setSelected(selected.has(id));
    }
    this.#wires = [...graph.values()].flatMap(({ id, inputs }) =>
      inputs.flatMap((source, port) => (source === null ? [] : [this.#addWire(source, id, port)])),
    );
    this.graphChanged.emit();
  }

  #addWire(source: number, target: number, port: number): WireItem {
    const [from, to] = [this.itemOf(source), this.itemOf(target)];
    const wire = new WireItem({ item: from, port: 'output' }, { item: to, port });
    from.wires.add(wire);
    to.wires.add(wire);
    this.addItem(wire);
    return wire;
  }
}
