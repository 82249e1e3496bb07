import { XzReadableStream } from 'xz-decompress';

const emptyModule = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** Unpacks as the bytes arrive. Rejects anything else, such as a captive portal's page or half a file. */
export async function unpackCore({ ok, body, url }: Response): Promise<Uint8Array> {
  if (!ok || !body) throw new Error(`${url} did not load.`);
  // The unpacker is WebAssembly too, and its stream would hide that a security policy forbids that.
  await WebAssembly.compile(emptyModule);
  return new Uint8Array(await new Response(new XzReadableStream(body)).arrayBuffer());
}
