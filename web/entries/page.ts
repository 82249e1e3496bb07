/** The script of every page of the site, and of a SCORM package. */
import wasmUrl from '../../build/wasm/wasm/core.wasm?url';
import { startPage } from './start-page.ts';
import '../styles/site.css';

async function fetchWasm(): Promise<Uint8Array> {
  const response = await fetch(wasmUrl, { signal: AbortSignal.timeout(60_000) });
  const bytes = new Uint8Array(await response.arrayBuffer());
  // Some hosts and captive portals answer with a page of their own, and call it success.
  if (!response.ok || new TextDecoder().decode(bytes.subarray(0, 4)) !== '\0asm')
    throw new Error(`${wasmUrl} did not load.`);
  return bytes;
}

const root = new URL(document.body.dataset.root ?? './', location.href);
const isSite = !document.body.hasAttribute('data-scorm');
void startPage(
  { address: (path, hash = '') => new URL(path + hash, root).href, isEmbeddable: isSite },
  fetchWasm,
);

// Saving the course for offline use waits until the page has what it needs. A framed figure saves nothing.
if (isSite && window === top) {
  const saveCourse = (): void =>
    void navigator.serviceWorker?.register(new URL('offline.js', root)).catch(() => undefined);
  addEventListener('load', () => setTimeout(saveCourse, 1500));
}
