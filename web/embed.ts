/** ballast.js: one classic script that gives any page `<ballast-figure>`, with the core inside it. */
import wasmDataUrl from '../build/wasm/wasm/core.wasm?url&inline';
import type { Catalogue } from './figure/catalogue.ts';
import { FigureElement } from './figure/element.ts';
import { startRuntime } from './figure/runtime.ts';

/** The site builder wraps this bundle in a function that takes the lessons' figures. */
declare const ballastCatalogue: Catalogue;

// Decoded by hand, since a strict security policy forbids fetching a data: address.
async function decodeWasm(): Promise<Uint8Array> {
  const binary = atob(wasmDataUrl.slice(wasmDataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i += 1) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

// A page may well paste the script tag once for each figure.
if (!customElements.get('ballast-figure')) {
  const source =
    document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : '';
  startRuntime(
    ballastCatalogue,
    decodeWasm,
    source.startsWith('http') ? new URL('.', source) : undefined,
  );
  customElements.define('ballast-figure', FigureElement);
}
