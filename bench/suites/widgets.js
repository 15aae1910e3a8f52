/* global bench, peer */
const wa = '@awesome.me/webawesome/dist';
const peers = {
  native: { adapter: () => ({ button: 'button', field: 'input' }) },
  lit: {
    keep: '0',
    adapter: () => ({ button: 'x-button', field: 'x-field' }),
    imports: `
    import {LitElement, html, css} from 'lit';
    const def = (tag, view) => customElements.define(tag, class extends LitElement {
      static properties = {value: {}}; static styles = css\`:host{display:inline-block}\`; render() { return view(this); } });
    def('x-button', () => html\`<button><slot></slot></button>\`);
    def('x-field', e => html\`<input .value=\${e.value}>\`);
    def('x-check', e => html\`<label><input type="checkbox" .checked=\${e.value}><slot></slot></label>\`);`,
  },
  webawesome: {
    keep: '0',
    adapter: () => ({ button: 'wa-button', field: 'wa-input' }),
    imports:
      `import '${wa}/styles/themes/default.css';` +
      ['button', 'checkbox', 'input'].map((c) => `import '${wa}/components/${c}/${c}.js';`).join(''),
  },
  vaadin: {
    keep: '0',
    adapter: () => ({ button: 'vaadin-button', field: 'vaadin-text-field' }),
    imports: `import '@vaadin/button'; import '@vaadin/checkbox'; import '@vaadin/text-field';`,
  },
  cutelit: {
    keep: '0',
    adapter: () => ({ button: 'qt-push-button', field: 'qt-line-edit' }),
    imports: ['push-button', 'check-box', 'line-edit'].map((e) => `import 'cutelit/elements/${e}';`).join(''),
  },
};

export default {
  peers,
  page: 'widgets.js',
  counts: [1000],
  async measure(page, _count, devTools) {
    const times = await page.evaluate(() => bench.widgets(peer));
    await devTools.send('HeapProfiler.collectGarbage');
    return { ...times, heapMB: (await devTools.send('Runtime.getHeapUsage')).usedSize / 1e6 };
  },
  targets(median) {
    const ratio = (figure) =>
      median('cutelit', 1000, figure) / Math.min(median('vaadin', 1000, figure), median('webawesome', 1000, figure));
    return [
      ['1,000 buttons, × the faster of Vaadin and Web Awesome', ratio('buttonMs'), 0.5],
      ['1,000 buttons, × bare Lit', median('cutelit', 1000, 'buttonMs') / median('lit', 1000, 'buttonMs'), 1.2],
      ['1,000 line edits, × the faster of them', ratio('fieldMs'), 0.5],
      ['heap, × the smaller of theirs', ratio('heapMB'), 1],
    ];
  },
};
