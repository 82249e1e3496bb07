/** The whole core, for builds that carry it inside the script. */
import dataUrl from '../../dist/cores/core.xz.wasm?url&inline';
import { unpackCore } from './unpack-core.ts';

// Decoded by hand, since a strict security policy forbids fetching a data: address.
export function inlineCore(): Promise<Uint8Array> {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i += 1) bytes[i] = binary.charCodeAt(i);
  return unpackCore(new Response(bytes));
}
