// What the manual and the reference share: contents beside an article, which the address's fragment chooses.
import './book.scss';

export const article = document.querySelector('article')!;
export const contents = document.querySelector('details')!;

const isWide = matchMedia('(width >= 820px)');
const foldContents = (): void => void (contents.open = isWide.matches);
isWide.addEventListener('change', foldContents);
foldContents();

function address(): string {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}

function revealInContents(): void {
  const current = contents.querySelector('[aria-current]')?.getBoundingClientRect();
  const { top, bottom, height } = contents.getBoundingClientRect();
  if (current && (current.top < top || current.bottom > bottom)) contents.scrollTop += current.top - top - height / 3;
}

/** Calls `show` for each address, and then goes to the element that it returns, or to the article's top. */
export function followAddress(show: (address: string) => Promise<HTMLElement | null> | HTMLElement | null): void {
  async function go(isFirst: boolean): Promise<void> {
    const wanted = address();
    const found = await show(wanted);
    if (wanted !== address()) return;
    const heading = article.querySelector('h1')!;
    const target = found ?? heading;
    document.title = `${heading.textContent} · Cutelit`;
    foldContents();
    revealInContents();
    article.querySelector('.target')?.classList.remove('target');
    if (target !== heading) target.classList.add('target');
    if (target !== heading || (!isWide.matches && !isFirst)) target.scrollIntoView();
    else scrollTo(0, 0);
    if (isFirst) return;
    target.tabIndex = -1;
    target.focus({ preventScroll: true });
  }
  addEventListener('hashchange', () => go(false));
  void go(true);
}
