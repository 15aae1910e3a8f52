import { check, now, painted } from './common.js';

const CHANGES = 20_000;
const CHANGING = 100;

/** One widget in the page with `count` labels, each bound to a row of its state. A hundred of the rows keep changing. */
export async function bindings({ make, QLabel, QWidget, state, widget }, count) {
  const Board = widget(
    class extends QWidget {
      rows = state(Array.from({ length: count }, () => ({ total: 0 })));
      labels = this.rows.map((_, index) => make(QLabel, { bind: `Total: {rows[${index}].total:,}` }));
    },
  );
  let start = now();
  const board = document.body.appendChild(new Board());
  await painted();
  const buildMs = now() - start;

  const change = () => {
    for (let step = 0; step < CHANGES; step++) board.rows[(step % CHANGING) * (count / CHANGING)].total++;
  };
  change();
  await painted();
  start = now();
  change();
  const changeUs = ((now() - start) * 1000) / CHANGES;
  check(board.labels[0].text === `Total: ${(2 * CHANGES) / CHANGING}`, 'the label did not follow');
  return { buildMs, changeUs };
}
