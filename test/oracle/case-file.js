// Reads a file of recorded cases, and compares what a step printed with what it should.
const NOTHING = '(nothing)';
/** How far the squares of two pictures may be apart, on average and at most, of 255. */
const [PICTURE_MEAN, PICTURE_MOST] = [3, 64];

/**
 * A step has Qt's lines in `recorded`. After `# differs: reason`, it has the toolkit's own in `instead`, and so it has in
 * WebKit after `# differs in WebKit: reason`.
 */
export function parseCases(text, { isWebKit } = {}) {
  return text
    .split(/^=== /m)
    .slice(1)
    .map((block) => {
      const [title, ...lines] = block.split('\n');
      const steps = [];
      let instead, marked;
      for (const line of lines) {
        if (line.startsWith('  > ')) steps.at(-1).recorded.push(line.slice(4));
        else if (line.startsWith('# differs: ')) instead = marked = [];
        else if (line.startsWith('# differs in WebKit: ')) marked = isWebKit ? (instead = []) : [];
        else if (line.startsWith('# instead: ')) marked.push(line.slice('# instead: '.length));
        else if (line.trim() && !line.startsWith('#')) {
          steps.push({ text: line, recorded: [], instead });
          instead = marked = undefined;
        }
      }
      return { title, steps, chromiumOnly: block.includes('\n# Chromium only: ') };
    });
}

/** The lines that a step must print. */
export function expectedLines({ text, recorded, instead }) {
  if (!instead) return recorded;
  if (!instead.length) throw new Error(`"${text}" differs from Qt, but no "# instead:" line says how`);
  const lines = instead.filter((line) => line !== NOTHING);
  if (lines.join('\n') === recorded.join('\n')) throw new Error(`"${text}" is marked as differing, but does not`);
  return lines;
}

/** Whether two lines are pictures that are no further apart than two rasterisers may be. */
export function areAlikePictures(...lines) {
  if (!lines.every((line) => line?.startsWith('picture '))) return false;
  const [ours, qts] = lines.map((line) => [...atob(line.slice('picture '.length))].map((char) => char.charCodeAt(0)));
  const gaps = qts.map((value, index) => Math.abs(value - ours[index]));
  const mean = gaps.reduce((sum, gap) => sum + gap) / gaps.length;
  return ours.length === qts.length && mean <= PICTURE_MEAN && Math.max(...gaps) <= PICTURE_MOST;
}
