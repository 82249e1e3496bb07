/** The core for builds that carry it inside the script. */
import wasmDataUrl from '../../build/wasm/wasm/core.wasm?url&inline';

// Decoded by hand, since a strict security policy forbids fetching a data: address.
export async function decodeWasm(): Promise<Uint8Array> {
  const binary = atob(wasmDataUrl.slice(wasmDataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i += 1) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
