// Runs an example beside its source. The figure stays out of sight until the example has something to show.
import { html, render } from 'lit';
import type { Example } from 'virtual:manual';
import { watchDark } from '../color-scheme.js';
import { openStage } from './stage.js';

const MAX_LINES = 100;

function followScheme(frame: HTMLIFrameElement): void {
  frame.contentDocument?.documentElement?.style.setProperty('color-scheme', getComputedStyle(frame).colorScheme);
}

watchDark(() => document.querySelectorAll('iframe').forEach(followScheme));

async function run(example: Example, listing: HTMLElement): Promise<void> {
  const [screen, output] = [listing.querySelector<HTMLElement>('.screen')!, listing.querySelector('samp')!];
  screen.replaceChildren();
  output.replaceChildren();
  listing.classList.remove('has-run');
  const [frame, opened] = openStage(screen);
  const number = [...document.querySelectorAll('[data-example]')].indexOf(listing) + 1;
  frame.title = `Example ${number}`;
  const stage = await opened;
  followScheme(frame);
  await stage.run(example, {
    printed(text, isError) {
      output.append(
        Object.assign(document.createElement('span'), { textContent: text, className: isError ? 'error' : '' }),
      );
      if (output.childElementCount > MAX_LINES) output.firstElementChild!.remove();
      listing.classList.add('has-output');
      output.scrollTop = output.scrollHeight;
    },
    measured(height) {
      if (!height) return;
      listing.classList.add('has-widgets');
      screen.style.height = frame.style.height = `${height}px`;
    },
    focusChanged: (hasFocus) => listing.classList.toggle('has-focus', hasFocus),
    left: () => listing.querySelector('button')!.focus(),
  });
  listing.classList.add('has-run');
}

export function runWhenSeen(example: Example, listing: HTMLElement): void {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    render(
      html`<figure class="card">
        <div class="screen"></div>
        <samp role="log" aria-label="Console" tabindex="0"></samp>
        <figcaption>
          <span class="hint"><kbd>Esc</kbd> twice leaves the example</span>
          <button @click=${() => run(example, listing)}>Run again</button>
        </figcaption>
      </figure>`,
      listing,
    );
    void run(example, listing);
  });
  observer.observe(listing);
}
