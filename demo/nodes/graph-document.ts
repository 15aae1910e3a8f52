import { QFileDialog, QFileInfo, type QMainWindow, QMessageBox, Signal } from 'cutelit';
import { readText, writeBytes } from '../editor/text-file.js';
import { fromJson, toJson } from './graph-file.js';
import type { GraphScene } from './graph-scene.js';
import type { Graph } from './graph.js';

const FILTER = 'Graphs (*.json)';

/** The file that a scene's graph belongs to. */
export class GraphDocument {
  readonly replaced = new Signal<[]>();
  readonly saved = new Signal<[message: string]>();
  name = 'example.json';
  readonly #window: QMainWindow;
  readonly #scene: GraphScene;
  #path = '';

  constructor(window: QMainWindow, scene: GraphScene) {
    this.#window = window;
    this.#scene = scene;
  }

  create(): Promise<void> {
    return this.#replace(new Map(), 'untitled.json', '');
  }

  /** The graph on show stays until the whole file has proved sound. */
  async open(): Promise<void> {
    let name = '';
    try {
      const path = await QFileDialog.getOpenFileName(this.#window, 'Open', '', FILTER);
      if (!path) return;
      name = new QFileInfo(path).fileName();
      const [text] = await readText(path);
      await this.#replace(fromJson(text), name, path);
    } catch (error) {
      await this.#complain('Open', `Cannot open the file\n${name}`, error);
    }
  }

  /** Resolves to whether the graph as it is now has been saved. */
  async save(askForName = false): Promise<boolean> {
    const { undoStack } = this.#scene;
    try {
      const path =
        (!askForName && this.#path) || (await QFileDialog.getSaveFileName(this.#window, 'Save As', this.name, FILTER));
      if (!path) return false;
      const { graph } = this.#scene;
      const file = await writeBytes(path, new TextEncoder().encode(toJson(graph)));
      this.#path = path;
      this.name = new QFileInfo(path).fileName();
      if (graph === this.#scene.graph) undoStack.setClean();
      else undoStack.resetClean();
      this.saved.emit(file.isDownload() ? `Sent ${this.name} to the browser as a download` : `Saved ${this.name}`);
      return undoStack.clean;
    } catch (error) {
      await this.#complain('Save', `Cannot save the file\n${this.name}`, error);
      return false;
    }
  }

  async #replace(graph: Graph, name: string, path: string): Promise<void> {
    if (!this.#scene.undoStack.clean) {
      const { Save, Discard, Cancel } = QMessageBox.StandardButton;
      const question = `Save the changes to\n${this.name}?`;
      const answer = await QMessageBox.warning(
        this.#window,
        'Unsaved Changes',
        question,
        Save | Discard | Cancel,
        Save,
      );
      if (!(answer === Save ? await this.save() : answer === Discard)) return;
      // What was read from the file is out of date if it has just been saved over.
      if (answer === Save && path === this.#path) return;
    }
    this.name = name;
    this.#path = path;
    this.#scene.load(graph);
    this.replaced.emit();
  }

  #complain(title: string, text: string, error: unknown): Promise<unknown> {
    return QMessageBox.critical(this.#window, title, `${text}\n\n${(error as Error).message}`);
  }
}
