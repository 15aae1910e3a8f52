// The pages that widgets are put into. A condition gets the page's Host before the widgets come, and may return what
// to do once they are there.
import morphdom from 'morphdom';
import { nextFrame } from '../support/clock.js';
import { devTools, isChromium } from '../support/input.js';
import { loaded } from './host.js';
import { RESETS } from './resets.js';

const ROOMY = 'margin: 1500px 0 2500px 1500px; padding-right: 2500px; width: 1000px';

function scrolled(host, scroller) {
  host.holder.style.cssText += ROOMY;
  host.scroller = scroller;
  return () => scroller.scrollTo(1400, 1400);
}

function scaled(host, scale, rules) {
  host.scale = scale;
  host.addStyles(rules);
}

export const CONDITIONS = {
  'in a plain page': () => {},
  'scrolled both ways': (host) => scrolled(host, document.documentElement),
  'in a scrolling element of a shadow root': (host) => {
    const root = host.wrap('div').attachShadow({ mode: 'open' });
    root.innerHTML = '<div style="overflow: auto; margin: 60px; width: 1200px; height: 700px"><slot></slot></div>';
    return scrolled(host, root.firstChild);
  },
  transformed: (host) => scaled(host, 0.72, 'body { transform: translate(70px, 30px) scale(.9) } main { scale: .8 }'),
  'zoomed out': (host) => scaled(host, 0.8, 'body { zoom: .8 }'),
  'zoomed in': (host) => scaled(host, 1.25, 'html { zoom: 1.25 }'),
  ...Object.fromEntries(Object.entries(RESETS).map(([name, css]) => [`under ${name}`, (host) => host.addStyles(css)])),
  'in a native modal dialog': (host) => host.wrap('dialog').showModal(),
  'in a shadow root': (host) => void host.wrap('div').attachShadow({ mode: 'open' }).append(host.holder),
  'right to left': (host) => {
    host.isMirrored = true;
    host.wrap('div').dir = 'rtl';
  },
  'in a frame of 360 px': (host) => host.enterFrame(360),
  'moved to a frame': async (host) => {
    const frame = await host.addFrame(1200, '/test/pages/blank.html');
    return () => frame.contentDocument.body.append(host.holder);
  },
  morphed: (host) => (markup) => {
    // What code has added is not in the server's HTML, and a page tells its morphing library to leave that alone.
    morphdom(host.holder, `<main>${markup}</main>`, { childrenOnly: true, onBeforeNodeDiscarded: () => false });
  },
  printed: async (host) => {
    // Only Chromium's driver can switch a page to print media.
    if (isChromium) await devTools('Emulation.setEmulatedMedia', { media: 'print' });
    if (isChromium) host.atEnd(() => devTools('Emulation.setEmulatedMedia', { media: '' }));
    dispatchEvent(new Event('beforeprint'));
  },
  'after Back': async (host) => {
    const frame = await host.enterFrame(1200);
    // A frame that moves on while it is loading leaves no history.
    await nextFrame();
    await loaded(frame, () => frame.contentWindow.location.assign('/test/pages/away.html'));
    await loaded(frame, () => frame.contentWindow.history.back());
    host.moveInto(frame.contentWindow);
  },
};
