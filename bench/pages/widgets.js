import { check, now, painted } from './common.js';

/** Milliseconds to create and paint 1,000 buttons, and then 1,000 text fields. */
export async function widgets(peer) {
  const out = {};
  for (const kind of ['button', 'field']) {
    await painted();
    const t = now(),
      host = document.createElement('div');
    const all = Array.from({ length: 1000 }, (_, i) => {
      const e = document.createElement(peer[kind]);
      e[kind === 'button' ? 'textContent' : 'value'] = 'Item ' + i;
      return e;
    });
    host.style.cssText = 'display:flex;flex-wrap:wrap;height:390px;overflow:auto';
    host.append(...all);
    document.body.append(host);
    do await Promise.all(all.map((e) => e.updateComplete));
    while (all.some((e) => e.isUpdatePending));
    await painted();
    out[kind + 'Ms'] = now() - t;
    check(
      all.every((e) => e.offsetHeight > 10 && (!e.localName.includes('-') || e.shadowRoot?.childElementCount)),
      kind + ' not rendered',
    );
  }
  return out;
}
