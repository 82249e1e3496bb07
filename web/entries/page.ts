/** The script of every page of the site, and of a SCORM package. */
import { startPage } from './start-page.ts';
import { unpackCore } from './unpack-core.ts';
import '../styles/site.css';

const root = new URL(document.body.dataset.root ?? './', location.href);
const core = new URL(document.body.dataset.core ?? '', root);
const isSite = !document.body.hasAttribute('data-scorm');
void startPage(
  {
    address: (path, hash = '') => new URL(path + hash, root).href,
    isEmbeddable: isSite,
    hasWorkbench: isSite,
  },
  async () => unpackCore(await fetch(core, { signal: AbortSignal.timeout(60_000) })),
);

// Saving the course for offline use waits until the page has what it needs. A framed figure saves nothing.
if (isSite && window === top) {
  const saveCourse = (): void =>
    void navigator.serviceWorker?.register(new URL('offline.js', root)).catch(() => undefined);
  addEventListener('load', () => setTimeout(saveCourse, 1500));
}
