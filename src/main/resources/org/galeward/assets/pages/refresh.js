// Keeps a page current without a reload. It leaves the page alone while nothing has changed.
import {find} from './find.js';

const EVERY_MS = 30_000;

Galeward.widget('#live', live => {
  const offline = find(document, '#offline', HTMLElement);
  let shown = /** @type {Node} */ (live.cloneNode(true));

  /** @returns {Promise<HTMLElement | null>} */
  async function fetched() {
    try {
      const response = await fetch(location.href, {headers: {Accept: 'text/html'}});
      return new DOMParser().parseFromString(await response.text(), 'text/html').getElementById('live');
    } catch {
      return null;
    }
  }

  async function refresh() {
    if (document.hidden) {
      return;
    }
    const fresh = await fetched();
    offline.hidden = Boolean(fresh);
    if (fresh && !fresh.isEqualNode(shown)) {
      const focused = live.contains(document.activeElement) && document.activeElement?.getAttribute('href');
      shown = fresh.cloneNode(true);
      live.replaceChildren(...fresh.childNodes);
      Galeward.start(live);
      [...live.querySelectorAll('a')].find(link => link.getAttribute('href') === focused)?.focus({preventScroll: true});
    }
  }

  setInterval(refresh, EVERY_MS);
  document.addEventListener('visibilitychange', refresh);
});
