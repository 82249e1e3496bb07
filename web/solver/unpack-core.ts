import { XzReadableStream } from 'xz-decompress';

const emptyModule = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** Gives undefined for anything else, such as a captive portal's page or half a file. */
export async function unpackCore(packed: Uint8Array<ArrayBuffer>): Promise<Uint8Array | undefined> {
  // The unpacker is WebAssembly too, and its stream would hide that a security policy forbids that.
  await WebAssembly.compile(emptyModule);
  try {
    const { body } = new Response(packed);
    return new Uint8Array(await new Response(body && new XzReadableStream(body)).arrayBuffer());
  } catch {
    return undefined;
  }
}
