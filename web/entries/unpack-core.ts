import { XzReadableStream } from 'xz-decompress';

/** Unpacks as the bytes arrive. Rejects anything else, such as a captive portal's page or half a file. */
export async function unpackCore({ ok, body, url }: Response): Promise<Uint8Array> {
  if (!ok || !body) throw new Error(`${url} did not load.`);
  return new Uint8Array(await new Response(new XzReadableStream(body)).arrayBuffer());
}
