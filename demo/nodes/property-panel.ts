import { QComboBox, QDoubleSpinBox, QFormLayout, QLabel, QLineEdit, Qt, QVBoxLayout, QWidget } from 'cutelit';
import type { GraphScene } from './graph-scene.js';
import { formatValue, type GraphNode, KINDS, LIMITS, sourcesFor, withInput } from './graph.js';

function spinBox(limit: number, decimals: number): QDoubleSpinBox {
  const box = new QDoubleSpinBox();
  box.decimals = decimals;
  box.setRange(-limit, limit);
  box.keyboardTracking = false;
  return box;
}

/** Edits the one selected node. */
export class PropertyPanel extends QWidget {
  readonly nameEdit = new QLineEdit();
  readonly #scene: GraphScene;
  readonly #fields = new QWidget();
  readonly #form = new QFormLayout(this.#fields);
  readonly #note = new QLabel();
  readonly #kind = new QLabel();
  readonly #output = new QLabel();
  readonly #numbers = { value: spinBox(LIMITS.value, 3), x: spinBox(LIMITS.place, 0), y: spinBox(LIMITS.place, 0) };
  readonly #inputs = [new QComboBox(), new QComboBox()];
  #id: number | undefined;
  #isFilling = false;

  constructor(scene: GraphScene) {
    super();
    this.#scene = scene;
    const form = this.#form;
    form.setContentsMargins(0, 0, 0, 0);
    form.addRow('Kind', this.#kind);
    form.addRow('Name', this.nameEdit);
    form.addRow('Value', this.#numbers.value);
    this.#inputs.forEach((box, input) => {
      form.addRow(`Input ${'AB'[input]}`, box);
      box.activated.connect((index) => {
        const source = (box.itemData(index) ?? null) as number | null;
        this.#edit(source === null ? 'Disconnect' : 'Connect', (node) => withInput(node, input, source));
      });
    });
    form.addRow('X', this.#numbers.x);
    form.addRow('Y', this.#numbers.y);
    form.addRow('Output', this.#output);
    this.nameEdit.maxLength = LIMITS.name;
    this.nameEdit.textEdited.connect((name) => this.#edit('Rename', (node) => ({ ...node, name })));
    for (const [key, box] of Object.entries(this.#numbers))
      box.valueChanged.connect((value) =>
        this.#edit(key === 'value' ? 'Change Value' : 'Move', (node) => ({ ...node, [key]: value })),
      );

    this.#note.wordWrap = true;
    this.#note.alignment = Qt.AlignmentFlag.AlignCenter;
    const layout = new QVBoxLayout(this);
    layout.addWidget(this.#fields);
    layout.addWidget(this.#note);
    layout.addStretch(1);
  }

  /** Takes a number that has been typed but not yet entered. */
  commit(): void {
    for (const box of Object.values(this.#numbers)) if (box.hasFocus()) box.interpretText();
  }

  showNote(text: string): void {
    this.#id = undefined;
    this.#note.text = text;
    this.#fields.hide();
    this.#note.show();
  }

  showNode(node: GraphNode): void {
    this.#id = node.id;
    this.#isFilling = true;
    this.#kind.text = KINDS[node.kind].title;
    this.#output.text = formatValue(this.#scene.valueAt(node.id));
    if (this.nameEdit.text !== node.name) this.nameEdit.text = node.name;
    for (const key of ['value', 'x', 'y'] as const) this.#numbers[key].value = node[key];
    this.#form.setRowVisible(this.#numbers.value, node.kind === 'number');
    const sources = sourcesFor(this.#scene.graph, node.id);
    this.#inputs.forEach((box, input) => {
      this.#form.setRowVisible(box, input < node.inputs.length);
      box.clear();
      if (input >= node.inputs.length) return;
      box.addItem('Not connected');
      for (const { id, name, kind } of sources) box.addItem(name || KINDS[kind].title, id);
      box.currentIndex = 1 + sources.findIndex(({ id }) => id === node.inputs[input]);
    });
    this.#isFilling = false;
    this.#note.hide();
    this.#fields.show();
  }

  #edit(text: string, change: (node: GraphNode) => GraphNode): void {
    const node = this.#id !== undefined && !this.#isFilling && this.#scene.graph.get(this.#id);
    if (node) this.#scene.change(text, [change(node)], true);
  }
}
