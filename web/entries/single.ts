/** The script of the one-file export. `?page=lessons/ID/` chooses among the pages that the file holds. */
import core from '../../dist/cores/core.xz.wasm?url&inline';
import { pageCatalogue } from '../figure/catalogue.ts';
import { createSolver } from '../solver/start.ts';
import { inlineCore } from './inline-core.ts';
import { startPage } from './start-page.ts';
import '../styles/site.css';

const pages: Record<string, string> = JSON.parse(
  document.getElementById('ballast-pages')?.textContent ?? '{}',
);
const wanted = new URLSearchParams(location.search).get('page');
const path =
  wanted !== null && Object.hasOwn(pages, wanted) ? wanted : (document.body.dataset.first ?? '');

function address(target: string, hash = ''): string {
  return new URL(`?page=${target}${hash}`, location.href).href;
}

const page = new DOMParser().parseFromString(pages[path] ?? '', 'text/html');
for (const link of page.querySelectorAll('a[href]:not([href^="#"])')) {
  const target = new URL(link.getAttribute('href') ?? '', `ballast:/${path}`);
  if (target.protocol === 'ballast:')
    link.setAttribute('href', address(target.pathname.slice(1), target.hash));
}
document.title = page.title;
document.body.replaceWith(page.body);
const catalogue = pageCatalogue();
const solver = createSolver(() => inlineCore(core), catalogue.library);
void startPage({ catalogue, solver, address, isEmbeddable: false, hasWorkbench: true });
