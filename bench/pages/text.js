import { check, now, painted } from './common.js';

const STYLE = 'width:900px;height:600px;font:13px/1.5 monospace';
const line = (index) => `${`${index}`.padStart(7)} The quick brown fox jumps over the lazy dog.`;
const lines = (count) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

let editor, text, middle, timing;

/** With wrapped lines, as QPlainTextEdit has them. */
export function codeMirror(EditorView) {
  const view = new EditorView({
    parent: document.body,
    extensions: [
      EditorView.lineWrapping,
      EditorView.editorAttributes.of({ style: STYLE }),
      EditorView.theme({ '.cm-scroller': { overflow: 'auto' } }),
    ],
  });
  return {
    text: () => view.state.doc.toString(),
    setText: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    select(anchor) {
      view.focus();
      view.dispatch({ selection: { anchor }, scrollIntoView: true });
    },
  };
}

/** Its highlighter knows numbers, two keywords, and comments that span lines. */
export function plainTextEdit({ QPlainTextEdit, QRegularExpression, QSyntaxHighlighter }, highlights) {
  const tokens = new QRegularExpression(String.raw`\d+|\b(?:fox|dog)\b`);
  class Highlighter extends QSyntaxHighlighter {
    highlightBlock(text) {
      for (const match of tokens.globalMatch(text))
        this.setFormat(match.capturedStart(), match.capturedLength(), 'blue');
      const start = this.previousBlockState() === 1 ? 0 : text.indexOf('/*');
      const end = start < 0 ? 0 : text.indexOf('*/', start);
      if (start >= 0) this.setFormat(start, end < 0 ? text.length : end + 2 - start, 'green');
      this.setCurrentBlockState(Number(end < 0));
    }
  }
  const edit = document.body.appendChild(new QPlainTextEdit());
  edit.style.cssText = STYLE;
  return {
    edit,
    highlighter: highlights ? new Highlighter(edit.document()) : undefined,
    text: () => edit.plainText,
    setText: (text) => edit.setPlainText(text),
    select(position) {
      const cursor = edit.textCursor();
      cursor.setPosition(position);
      edit.setFocus();
      edit.setTextCursor(cursor);
    },
  };
}

export async function select(position) {
  editor.select(position);
  await painted();
  await painted();
}

/** Milliseconds to show a text. It then puts the cursor in the middle, ready for typing. */
export async function open(make, megabytes) {
  text = lines(Math.round((megabytes * 1e6) / 53));
  editor = make();
  await painted();
  const start = now();
  editor.setText(text);
  await painted();
  const time = now() - start;
  await select((middle = text.length >> 1));
  return time;
}

/** Milliseconds until a highlighter has been through the rest of the text. */
export async function settle() {
  const start = now();
  while (editor.highlighter?.isHighlighting()) await painted();
  return now() - start;
}

/** From the next key's arrival until it has been painted. The time that the key waited in the queue counts. */
export function timeNextKey() {
  timing = new Promise((resolve) => {
    const time = async ({ timeStamp }) => {
      await painted();
      resolve(now() - timeStamp);
    };
    addEventListener('keydown', time, { capture: true, once: true });
  });
}

export const keyTime = () => timing;

export function verify(typed) {
  check(editor.text() === text.slice(0, middle) + typed + text.slice(middle), 'the keys did not reach the text');
}

/** The main thread's milliseconds in the frame that runs `action` and in the next, without the wait between them. */
async function busyTime(action) {
  const frame = (run) =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const [start, { port1, port2 }] = [now(), new MessageChannel()];
        port1.onmessage = () => resolve(now() - start);
        port2.postMessage(0);
        run?.();
      }),
    );
  let next;
  const first = await frame(() => {
    next = frame();
    action();
  });
  return first + (await next);
}

async function withEdit(make, count, measure) {
  const { edit, highlighter } = make();
  edit.setPlainText(lines(count));
  highlighter?.finishHighlighting();
  await painted();
  const result = await measure(edit);
  edit.remove();
  return result;
}

/** The first size is there twice, to warm the code up. */
async function atSizes(make, small, large, measure) {
  const figures = {};
  for (const [size, count] of [
    ['Small', small],
    ['Small', small],
    ['Large', large],
  ]) {
    const times = await withEdit(make, count, (edit) => measure(edit, count));
    for (const [name, time] of Object.entries(times)) figures[`${name}${size}Ms`] = time;
  }
  return figures;
}

export function logs(make) {
  return atSizes(make, 1000, 1_000_000, async (edit, count) => {
    const medianLine = async () => {
      const times = [];
      for (let index = 0; index < 15; index++) times.push(await busyTime(() => edit.appendPlainText(line(index))));
      return times.sort((a, b) => a - b)[7];
    };
    edit.readOnly = true;
    edit.moveCursor(edit.textCursor().constructor.MoveOperation.End);
    const unlimited = await medianLine();
    edit.maximumBlockCount = count;
    const limitedLine = await medianLine();
    check(edit.blockCount === count && edit.document().lastBlock().text() === line(14), 'the log is wrong');
    return { line: unlimited, limitedLine };
  });
}

export function loops(make) {
  return atSizes(make, 3000, 30_000, async (edit, count) => {
    let [found, length] = [0, 0];
    const replace = await busyTime(() => {
      for (; edit.find('fox'); found++) edit.textCursor().insertText('vixen');
    });
    // Samples of both sizes last equally long, so that other processes disturb them alike.
    const rounds = 30_000 / count;
    const walks = Array.from({ length: 9 }, () => {
      const start = now();
      for (let round = 0; round < rounds; round++) {
        length = 0;
        for (let block = edit.document().begin(); block.isValid(); block = block.next()) length += block.length();
      }
      return (now() - start) / rounds;
    });
    check(found === count && length === edit.document().characterCount(), 'a loop went wrong');
    return { replace, walk: Math.min(...walks) };
  });
}
