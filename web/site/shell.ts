/** What surrounds every page. All addresses are relative, so the site works under any path. */
import { isPackKey } from '../../wasm/api/data.ts';
import type { Catalogue } from '../figure/catalogue.ts';
import { text } from '../text/strings.ts';
import { type Markup, markup, rendered, scriptJson } from './markup.ts';

/** The bundler's files, from the site's root. */
export interface Assets {
  script: string;
  styles: string[];
  wasm: string;
}

export interface Page {
  title: string;
  description: string;
  /** The way back to the site's root, such as `../../`. */
  root: string;
  kind: 'home' | 'lesson' | 'notes';
  catalogue: Catalogue;
  header?: Markup;
  body: Markup;
}

// A hull, with its ballast low down.
const logoShapes =
  '<path d="M3 9h26c0 11-5 19-13 19S3 20 3 9z" fill="none" stroke="#0072b2" stroke-width="3" stroke-linejoin="round"/><path d="M5.5 19h21c-2 6-5.5 9-10.5 9s-8.5-3-10.5-9z" fill="#0072b2"/><path d="M16 2v7" stroke="#0072b2" stroke-width="3" stroke-linecap="round"/>';
const icon = `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">${logoShapes}</svg>`)}`;

export function renderPage(page: Page, assets: Assets): string {
  const { root } = page;
  const hasFigures = Object.keys(page.catalogue.figures).length > 0;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title}</title>
<meta name="description" content="${page.description}">
<link rel="icon" href="${icon}">
${assets.styles.map((file) => markup`<link rel="stylesheet" href="${root}${file}">`)}
<script type="module" src="${root}${assets.script}"></script>
${hasFigures && markup`<link rel="preload" href="${root}${assets.wasm}" as="fetch" crossorigin fetchpriority="low">`}
</head>
<body class="${page.kind}"${Object.keys(page.catalogue.library).some(isPackKey) && rendered(' data-pack')}>
<a class="skip" href="#content">${text.site.skip}</a>
<header class="masthead">
  <a class="brand" href="${root}" aria-label="${text.site.name}"><svg viewBox="0 0 32 32" aria-hidden="true">${rendered(logoShapes)}</svg><span>${text.site.name}</span></a>
  ${page.header}
  <button type="button" class="theme-switch" aria-label="${text.site.theme}" title="${text.site.theme}">
    <svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="10" cy="10" r="8" fill="none" stroke="currentColor" stroke-width="1.5"/><path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor"/></svg>
  </button>
</header>
<main id="content">${page.body}</main>
${page.kind !== 'lesson' && markup`<footer>${text.site.footer}</footer>`}
<script type="application/json" id="ballast-catalogue">${rendered(scriptJson(page.catalogue))}</script>
</body>
</html>
`.html;
}
