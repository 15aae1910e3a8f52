// Reads docs/*.md as the site shows it: pages of HTML, their examples, and the text to search.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt, { type Token } from 'markdown-it';
import type { Plugin } from 'vite';
import { compileExample } from './manual-examples.ts';

const root = join(import.meta.dirname, '../..');
const read = (path: string): string => readFileSync(join(root, path), 'utf8');
const markdown = new MarkdownIt({ html: true });
const { escapeHtml } = markdown.utils;

const NOT_RUN = /^<!-- not run\b/;

/** The anchor that code hosts give a heading, so that a link works in both places. */
const slug = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

const plainText = ({ children }: Token): string =>
  children!.map(({ type, content }) => (type === 'softbreak' ? ' ' : type === 'html_inline' ? '' : content)).join('');

const pageNames = (): string[] =>
  readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .flatMap((file) => /^(.*)\.md$/.exec(file.replaceAll('\\', '/'))?.[1] ?? [])
    .sort();

function exportedClasses(): Set<string> {
  const indexes = readdirSync(join(root, 'packages'), { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(^|[/\\])index\.ts$/.test(file),
  );
  const lists = indexes.flatMap((file) => read(`packages/${file}`).match(/^export \{[^}]*\}/gm) ?? []);
  return new Set(['Qt', ...lists.join().match(/\b[A-Z]\w+(?=\s*[,}])/g)!]);
}

/** Where a link of the page `from` leads on the site, or null for a file that only the repository has. */
function siteAddress(href: string, from: string): string | null {
  if (/^[a-z]+:/.test(href)) return href;
  const { pathname, hash } = new URL(href, `file:///docs/${from}.md`);
  const page = /^\/docs\/(.*)\.md$/.exec(pathname)?.[1];
  if (page) return `#${page}${hash.replace('#', ':')}`;
  if (pathname === '/README.md') return 'index.html';
  if (pathname === '/docs/api-report.txt') return 'api.html';
  return /^\/demo\/(\w+\.html)$/.exec(pathname)?.[1] ?? null;
}

/** Mends the links of a run of text, and links each name of `unlinked` to the reference, once. */
function linkInline(tokens: Token[], page: string, unlinked: Set<string>): void {
  const toApi = (target: string, content: string): string => `<a class="api" href="api.html#${target}">${content}</a>`;
  let link: Token | undefined;
  for (const token of tokens) {
    const asHtml = (content: string): unknown => Object.assign(token, { type: 'html_inline', content });
    if (token.type === 'link_open') {
      link = token;
      const address = siteAddress(String(token.attrGet('href')), page);
      if (address) token.attrSet('href', address);
      else Object.assign(token, { tag: 'span', attrs: null });
    } else if (token.type === 'link_close') {
      token.tag = link!.tag;
      link = undefined;
    } else if (token.type === 'code_inline' && !link) {
      const [, target, name] = /^(([A-Z]\w+)(?:\.\w+)*)(?:\(.*\))?$/.exec(token.content) ?? [];
      if (unlinked.has(name)) asHtml(toApi(target, `<code>${escapeHtml(token.content)}</code>`));
    } else if (token.type === 'text' && !link) {
      asHtml(
        escapeHtml(token.content).replace(/\bQ[A-Z]\w+/g, (name) => (unlinked.delete(name) ? toApi(name, name) : name)),
      );
    }
  }
}

function readPage(name: string, classes: Set<string>) {
  const tokens = markdown.parse(read(`docs/${name}.md`), {});
  const sections: { address: string; title: string; text: string; code: string }[] = [];
  const examples: object[] = [];
  const repeats = new Map<string, number>();
  let unlinked = new Set(classes);
  const add = (kind: 'text' | 'code', text: string): unknown =>
    sections.length && (sections.at(-1)![kind] += `${text} `);

  tokens.forEach((token, at) => {
    const before = tokens[at - 1];
    if (before?.type === 'heading_open') {
      const title = plainText(token);
      const count = repeats.get(slug(title)) ?? 0;
      repeats.set(slug(title), count + 1);
      const address = sections.length ? `${name}:${slug(title)}${count ? `-${count}` : ''}` : name;
      sections.push({ address, title, text: '', code: '' });
      before.attrSet('id', address);
      const content = `<a href="#${address}">${escapeHtml(title)}</a>`;
      Object.assign(token, { type: 'html_block', content, children: null });
      unlinked = new Set(classes);
    } else if (token.type === 'inline') {
      add('text', plainText(token));
      if (before.type === 'th_open' && !token.content) before.tag = tokens[at + 1].tag = 'td';
      linkInline(token.children!, name, unlinked);
    } else if (token.type === 'fence') {
      const { info: language, content: source } = token;
      add('code', source.replace(/\s+/g, ' '));
      const line = token.map![0] + 1;
      const example =
        !NOT_RUN.test(before?.content ?? '') && compileExample(language, source, `docs/${name}.md:${line}`);
      const index = example ? ` data-example="${examples.push(example) - 1}"` : '';
      const listing = `<pre class="card" tabindex="0" data-language="${escapeHtml(language)}">${escapeHtml(source)}</pre>`;
      Object.assign(token, { type: 'html_block', content: `<div class="listing"${index}>${listing}</div>` });
    }
  });
  const html = markdown.renderer
    .render(tokens, markdown.options, {})
    .replaceAll('<table>', '<div class="table" tabindex="0"><table>')
    .replaceAll('</table>', '</table></div>');
  return { name, title: sections[0]?.title ?? name, html, sections, examples };
}

type Page = ReturnType<typeof readPage>;

/** The rows of the README's table "Manual", and one more for the pages that it leaves out. */
function groupsOf(pages: Page[]): object[] {
  const left = new Set(pages.map(({ name }) => name));
  const table = /^## Manual\n(.*?)(^## |(?![^]))/ms.exec(read('README.md'))?.[1] ?? '';
  const listed = [...table.matchAll(/^\| *([^|]+?) *\|(.*)/gm)].map(([, title, links]) => ({
    title,
    names: [...links.matchAll(/\(docs\/([^)#]+)\.md/g)].map(([, name]) => name).filter((name) => left.delete(name)),
  }));
  return [...listed, { title: 'More', names: [...left] }].filter(({ names }) => names.length);
}

/** For each class that a page names, the section that says most about it. */
function topicsOf({ sections }: Page, classes: Set<string>): Record<string, string> {
  const best = new Map<string, { score: number; address: string }>();
  sections.forEach(({ address, title, text, code }, at) => {
    const mentions = (`${title} ${text} ${code}`.match(/\b[A-Z]\w+/g) ?? []).filter((name) => classes.has(name));
    for (const name of new Set(mentions)) {
      const words = name.replace(/^Q/, '').replace(/\B[A-Z]/g, ' $&');
      const isSubject = new RegExp(`${name}|${words}`, 'i').test(title);
      const score = mentions.filter((each) => each === name).length + (isSubject ? 10 : 0) + (at ? 0 : 2);
      if (score > (best.get(name)?.score ?? 0)) best.set(name, { score, address });
    }
  });
  return Object.fromEntries([...best].map(([name, { address }]) => [name, address]));
}

function readManual(): Map<string, string> {
  const classes = exportedClasses();
  const pages = pageNames().map((name) => readPage(name, classes));
  const json = JSON.stringify;
  const entries = pages.map(
    ({ name, title }) => `${json(name)}: { title: ${json(title)}, load: () => import('virtual:manual/page/${name}') }`,
  );
  const searched = pages.flatMap(({ title: page, sections }) =>
    sections.map(({ address, title, text, code }) => ({ address, page, title, text: text + code })),
  );
  return new Map([
    ['', `export const groups = ${json(groupsOf(pages))}; export const pages = { ${entries} };`],
    [
      '/topics',
      `export default ${json(Object.fromEntries(pages.map((page) => [page.name, topicsOf(page, classes)])))}`,
    ],
    ['/sections', `export default ${json(searched)}`],
    ...pages.map(({ name, html, examples }): [string, string] => [
      `/page/${name}`,
      `export const html = ${json(html)}, examples = ${json(examples)};`,
    ]),
  ]);
}

/** Serves the manual as `virtual:manual`, whose parts demo/virtual.d.ts describes. */
export function manualData(): Plugin {
  const PREFIX = 'virtual:manual';
  let modules: Map<string, string> | undefined;
  return {
    name: 'manual-data',
    resolveId: { filter: { id: /^virtual:manual/ }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: /virtual:manual/ },
      handler: (id) => (modules ??= readManual()).get(id.slice(PREFIX.length + 1)),
    },
    configureServer({ watcher, moduleGraph, ws }) {
      watcher.add([join(root, 'docs'), join(root, 'README.md')]).on('all', (_, file) => {
        if (!file.endsWith('.md') || !modules) return;
        modules = undefined;
        for (const [id, module] of moduleGraph.idToModuleMap)
          if (id.includes(PREFIX)) moduleGraph.invalidateModule(module);
        ws.send({ type: 'full-reload' });
      });
    },
  };
}
