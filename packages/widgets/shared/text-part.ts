// A part that mostly holds a plain text.
import { render } from 'lit';

/** An empty part. For the commonest widgets that is much quicker than a template. */
export function createPart(name: string): HTMLElement {
  const part = document.createElement('span');
  part.setAttribute('part', name);
  return part;
}

/** The parts that have held more than a plain text, and so are Lit's. */
const rendered = new WeakSet<HTMLElement>();

/** Gives the part its content, and returns it. */
export function fill(part: HTMLElement, content: unknown): HTMLElement {
  if (rendered.has(part)) render(content, part);
  else if (typeof content !== 'string') {
    rendered.add(part);
    part.textContent = '';
    render(content, part);
  } else if (part.textContent !== content) part.textContent = content;
  return part;
}
