// The search field of the manual and of the reference. Its results take the place of the contents.
import { QLineEdit, QShortcut, Qt } from 'cutelit';
import { html, nothing, render } from 'lit';

export interface Result {
  address: string;
  title: unknown;
  detail: unknown;
}

const MAX_RESULTS = 40;

/** Fills the page's `<search>` element. `find` is given the query's words in lower case, and returns the best first. */
export function addSearch(name: string, find: (words: string[]) => Result[] | Promise<Result[]>): void {
  const area = document.querySelector<HTMLElement>('search')!;
  const field = Object.assign(new QLineEdit(), {
    accessibleName: name,
    placeholderText: `${name} (press /)`,
    clearButtonEnabled: true,
  });
  const links = (): HTMLAnchorElement[] => [...area.querySelectorAll('a')];
  let latest = Promise.resolve();

  function show(results?: Result[]): void {
    const count = results?.length ?? 0;
    const status = count > MAX_RESULTS ? `The first ${MAX_RESULTS} of ${count}` : `${count || 'Nothing'} found`;
    const item = ({ address, title, detail }: Result): unknown =>
      html`<li>
        <a href="#${address}"><b>${title}</b> <small>${detail}</small></a>
      </li>`;
    area.classList.toggle('has-results', !!results);
    render(
      html`${field}
        <p role="status">${results ? status : nothing}</p>
        ${
          count
            ? html`<ul>
                ${results!.slice(0, MAX_RESULTS).map(item)}
              </ul>`
            : nothing
        }`,
      area,
    );
  }

  async function search(query: string): Promise<void> {
    const words = query.toLowerCase().match(/\S+/g);
    const results = words ? await find(words) : undefined;
    if (query === field.text) show(results);
  }

  async function step(by: number): Promise<void> {
    await latest;
    const stops = [field, ...links()];
    stops[stops.findIndex((each) => each === document.activeElement) + by]?.focus();
  }

  function start(): void {
    field.setFocus();
    field.selectAll();
    field.scrollIntoView({ block: 'nearest' });
  }

  field.textChanged.connect((query) => (latest = search(query)));
  field.returnPressed.connect(() => latest.then(() => links()[0]?.click()));
  new QShortcut('/', document.body, start, Qt.ShortcutContext.ApplicationShortcut);
  area.addEventListener(
    'keydown',
    (event) => {
      if (event.isComposing) return;
      if (event.key === 'ArrowDown' || event.key === 'ArrowUp') void step(event.key === 'ArrowDown' ? 1 : -1);
      else if (event.key === 'Escape') {
        field.clear();
        start();
      } else return;
      event.preventDefault();
    },
    true,
  );
  show();
}
