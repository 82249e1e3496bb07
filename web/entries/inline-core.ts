/** For builds that carry their core inside the script. */
import { unpackCore } from './unpack-core.ts';

// Decoded by hand, since a strict security policy forbids fetching a data: address.
export function inlineCore(dataUrl: string): Promise<Uint8Array> {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i += 1) bytes[i] = binary.charCodeAt(i);
  return unpackCore(new Response(bytes));
}
