/** The script of every page of the site, and of a SCORM package. */
import { catalogue, root, solver } from './early.ts';
import { startPage } from './start-page.ts';
import '../styles/site.css';

const isSite = !document.body.hasAttribute('data-scorm');
void startPage({
  catalogue,
  solver,
  address: (path, hash = '') => new URL(path + hash, root).href,
  isEmbeddable: isSite,
  hasWorkbench: isSite,
});

// Saving the course for offline use waits until the page has what it needs. A framed figure saves nothing.
if (isSite && window === top) {
  const saveCourse = (): void =>
    void navigator.serviceWorker?.register(new URL('offline.js', root)).catch(() => undefined);
  addEventListener('load', () => setTimeout(saveCourse, 1500));
}
