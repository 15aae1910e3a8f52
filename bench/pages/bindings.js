import { check, now, painted } from './common.js';

const ROUNDS = 500;
const CHANGES = 40;

/** Microseconds for one change. The first half warms up, and the median of short rounds is steady on a busy machine. */
function timeOf(change) {
  let step = 0;
  const rounds = Array.from({ length: 2 * ROUNDS }, () => {
    const start = now();
    for (let index = 0; index < CHANGES; index++) change(step++);
    return ((now() - start) * 1000) / CHANGES;
  });
  return rounds.slice(ROUNDS).sort((a, b) => a - b)[ROUNDS / 2];
}

/** One widget in the page with `count` labels, each bound to a row of its state. */
export async function bindings({ make, QLabel, QWidget, state, widget }, count) {
  const Board = widget(
    class extends QWidget {
      rows = state(Array.from({ length: count }, () => ({ total: 0 })));
      labels = this.rows.map((_, index) => make(QLabel, { bind: `Total: {rows[${index}].total:,}` }));
    },
  );
  const start = now();
  const board = document.body.appendChild(new Board());
  await painted();
  const buildMs = now() - start;

  const changeUs = timeOf(() => board.rows[count / 2].total++);
  check(board.labels[count / 2].text === 'Total: 40,000', 'the label did not follow');
  // The same work on a hundred rows all over the list, which the processor's caches hold less well.
  const scatteredUs = timeOf((step) => board.rows[(step % 100) * (count / 100)].total++);
  return { buildMs, changeUs, scatteredUs };
}
