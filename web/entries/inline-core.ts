/** For builds that carry their core inside the script. A strict security policy forbids fetching a data: address. */
export async function inlineCore(dataUrl: string): Promise<Uint8Array<ArrayBuffer>> {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i += 1) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
