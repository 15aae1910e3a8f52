import { css } from 'lit';
import { type Members, signal, text } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import { destroy } from '../core/object.js';
import { placeChild } from '../kernel/tree/containers.js';
import { QWidget } from '../kernel/widget.js';
import { report } from '../util/errors.js';
import type { UiWarning } from './build.js';
import { QUiLoader } from './ui-loader.js';

const members = {
  /** The URL of a .ui file. */
  src: text(),
  loaded: signal<[form: QWidget, warnings: UiWarning[]]>(),
  /** The error is also reported to the page. The form that was there stays. */
  failed: signal<[error: Error]>(),
};

export interface QUiElement extends Members<typeof members> {}

/** `<qt-ui src>`: shows a Designer form in the page. A dialog's form stands in the page like any other. */
export class QUiElement extends QWidget {
  static override styles = css`
    :host {
      display: grid;
    }
  `;

  static {
    declareBuiltIn(this, 'QUi', members, {
      src() {
        void this.#fetch();
      },
    });
  }

  /** Register custom widgets and hooks with it, or put another in its place, before the file arrives. */
  loader = new QUiLoader();
  /** The functions that the form's connections name and its widgets lack. */
  slots: object = {};
  #form: QWidget | null = null;
  #request: AbortController | undefined;

  /** Null until a form has loaded. */
  form(): QWidget | null {
    return this.#form;
  }

  async #fetch(): Promise<void> {
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    const { src } = this;
    if (!src) return this.#show(null);
    try {
      const response = await fetch(src, { signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      const bytes = await response.arrayBuffer();
      if (signal.aborted) return;
      this.loader.setWorkingDirectory(/^http/.test(response.url) ? new URL('.', response.url) : '');
      const form = this.loader.load(bytes, null, this.slots);
      this.#show(form);
      this.loaded.emit(form, this.loader.warnings());
    } catch (cause) {
      if (signal.aborted) return;
      const error = new Error(`<qt-ui src="${src}"> ${(cause as Error).message}`, { cause });
      this.failed.emit(error);
      report(error);
    }
  }

  #show(form: QWidget | null): void {
    if (this.#form) destroy(this.#form);
    this.#form = form;
    if (!form) return;
    // One that lays itself out fills the element. Any other needs the size that it was drawn at.
    if (form.layout() || form.inherits('QMainWindow')) form.adjustSize();
    placeChild(this, form);
  }
}
