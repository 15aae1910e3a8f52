// The frame in which an example runs, as the page that holds it sees it.
import type { Example } from 'virtual:manual';

export interface StageListener {
  printed(text: string, isError: boolean): void;
  /** The height that the example's widgets need, which is 0 while it shows none. */
  measured(height: number): void;
  focusChanged(hasFocus: boolean): void;
  /** The user wants the focus back in the page. */
  left(): void;
}

export interface Stage {
  /** Resolves when the example has run to its end or its first wait, and has been painted. */
  run(example: Example, listener: StageListener): Promise<void>;
}

/** Appends a frame to `parent`, with a document and a copy of the toolkit of its own. */
export function openStage(parent: Element, url = 'manual-example.html'): [HTMLIFrameElement, Promise<Stage>] {
  const frame = Object.assign(document.createElement('iframe'), { src: url });
  const stage = new Promise<Stage>((resolve) =>
    frame.addEventListener('stage-ready', (event) => resolve((event as CustomEvent<Stage>).detail), { once: true }),
  );
  parent.append(frame);
  return [frame, stage];
}
