/**
 * offline.js: the service worker that keeps one whole version of the site.
 *
 * Versions never mix. A page names its scripts, styles and core by their content, and carries its
 * own lesson, so whichever version of a page arrives, it gets that version's files.
 */

/** The site builder wraps this bundle in a function that takes the list of files. */
declare const ballastSite: { version: string; hashes: Record<string, string> };

interface LongEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const root = new URL('./', location.href).href;
const cachePrefix = `ballast ${root} `;
const cacheName = cachePrefix + ballastSite.version;
const patienceMs = 4000;

/** All or nothing: a file from a half-finished upload fails its hash, and the old version stays. */
async function saveSite(): Promise<void> {
  const requests = Object.entries(ballastSite.hashes).map(
    ([path, integrity]) => new Request(root + path, { integrity, cache: 'no-cache' }),
  );
  await (await caches.open(cacheName)).addAll(requests);
}

/** Runs only once no page of an older version is open. */
async function dropOldVersions(): Promise<void> {
  const old = (await caches.keys()).filter(
    (name) => name.startsWith(cachePrefix) && name !== cacheName,
  );
  await Promise.all(old.map((name) => caches.delete(name)));
}

async function answer(request: Request): Promise<Response> {
  const saved = await caches.match(request.url.replace(/(index\.html)?([?#].*)?$/, ''), {
    cacheName,
    ignoreVary: true,
  });
  if (!saved) return fetch(request);
  if (request.url.startsWith(`${root}assets/`)) return saved;
  // Pages come from the network when it answers, so that a change shows at once.
  const slow = new Promise<Response>((resolve) => setTimeout(resolve, patienceMs, saved));
  return Promise.race([
    fetch(request).then((fresh) => (fresh.status >= 500 ? saved : fresh)),
    slow,
  ]).catch(() => saved);
}

addEventListener('install', (event) => (event as LongEvent).waitUntil(saveSite()));
addEventListener('activate', (event) => (event as LongEvent).waitUntil(dropOldVersions()));
addEventListener('fetch', (event) => {
  const { request } = event as LongEvent;
  if (request.method === 'GET' && request.url.startsWith(root))
    (event as LongEvent).respondWith(answer(request));
});

export {};
