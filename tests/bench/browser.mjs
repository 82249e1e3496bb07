// The built site on a file host that gzips, and Chromium to visit it.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { buildSite } from '../../scripts/lib/builds.mjs';
import { chromiumLaunch } from '../../scripts/lib/requirements.mjs';

/** @type {Record<string, string>} */
const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
/** @type {Map<string, Buffer>} */
const zipped = new Map();

/**
 * @param {string} path From the site's root.
 * @returns {Buffer}
 */
export function gzipped(path) {
  const bytes = zipped.get(path) ?? gzipSync(readFileSync(join('dist/site', path)));
  zipped.set(path, bytes);
  return bytes;
}

/** @returns {import('../../web/figure/catalogue.ts').Catalogue} Every figure of the course. */
export function wholeCatalogue() {
  const page = readFileSync('dist/site/figure/index.html', 'utf8');
  return JSON.parse(/id="ballast-catalogue">(.*?)<\/script>/s.exec(page)?.[1] ?? '');
}

/**
 * @typedef {object} Visit
 * @property {import('@playwright/test').Browser} browser
 * @property {string} site
 * @property {Set<string>} sent The files sent since it was last cleared.
 */

/**
 * @template T
 * @param {(visit: Visit) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function inBrowser(work) {
  buildSite();
  /** @type {Set<string>} */
  const sent = new Set();
  const server = createServer((request, response) => {
    const path = (request.url ?? '').replace(/\/$/, '/index.html');
    if (!existsSync(join('dist/site', path))) return response.writeHead(404).end();
    sent.add(path);
    const type = types[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' });
    return response.end(gzipped(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const browser = await chromium.launch(chromiumLaunch());
  try {
    return await work({ browser, site: `http://127.0.0.1:${port}/`, sent });
  } finally {
    await browser.close();
    server.close();
  }
}

/**
 * @param {number[]} numbers
 * @param {number} share
 * @returns {number} By nearest rank.
 */
export function percentile(numbers, share) {
  return numbers.toSorted((a, b) => a - b)[Math.ceil(share * numbers.length) - 1] ?? Number.NaN;
}
