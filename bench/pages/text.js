import { check, now, painted } from './common.js';

let editor, field, text, middle, timing;

/** Milliseconds to show a text. It then puts the cursor in the middle, ready for typing. */
export async function open(tag, megabytes) {
  const line = (index) => `${`${index}`.padStart(7)} The quick brown fox jumps over the lazy dog.`;
  text = Array.from({ length: Math.round((megabytes * 1e6) / 53) }, (_, index) => line(index)).join('\n');
  editor = document.body.appendChild(document.createElement(tag));
  editor.spellcheck = false;
  editor.style.cssText = 'width:900px;height:600px;font:13px/1.5 monospace';
  await painted();
  const start = now();
  editor.value = text;
  await painted();
  const time = now() - start;

  field = editor.shadowRoot?.querySelector('textarea') ?? editor;
  middle = text.length >> 1;
  editor.focus();
  field.setSelectionRange(middle, middle);
  field.scrollTop = field.scrollHeight / 2 - 300;
  await painted();
  return time;
}

/** From the next key's arrival until it has been painted. */
export function timeNextKey() {
  timing = new Promise((resolve) => {
    const time = async () => {
      const start = now();
      await painted();
      resolve(now() - start);
    };
    addEventListener('keydown', time, { capture: true, once: true });
  });
}

export const keyTime = () => timing;

export function verify(typed) {
  const expected = text.slice(0, middle) + typed + text.slice(middle);
  check(editor.value === expected && field.value === expected, 'the keys did not reach the text');
}
