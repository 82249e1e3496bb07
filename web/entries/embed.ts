/** ballast.js: one classic script that gives any page `<ballast-figure>`, with the core inside it. */
import core from '../../dist/cores/figures.xz.wasm?url&inline';
import type { Catalogue } from '../figure/catalogue.ts';
import { FigureElement } from '../figure/element.ts';
import { startRuntime } from '../figure/runtime.ts';
import { createSolver } from '../solver/start.ts';
import { inlineCore } from './inline-core.ts';

/** The site builder wraps this bundle in a function that takes the lessons' figures. */
declare const ballastCatalogue: Catalogue;

// A page may well paste the script tag once for each figure.
if (!customElements.get('ballast-figure')) {
  const source =
    document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : '';
  // Bundled into another script, it cannot know where the lab is.
  const isEmbeddable = /^http.*\/ballast\.js(\?|$)/.test(source);
  startRuntime({
    catalogue: ballastCatalogue,
    solver: createSolver(() => inlineCore(core), ballastCatalogue.library),
    isEmbeddable,
    hasWorkbench: isEmbeddable,
    address: (path, hash = '') => new URL(path + hash, source).href,
  });
  customElements.define('ballast-figure', FigureElement);
}
