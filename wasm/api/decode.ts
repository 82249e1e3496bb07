/** Text from bytes whose encoding nobody recorded. */

// Bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, which lacks them.
const windowsExtras = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** UTF-16 by its mark or its zero bytes; else UTF-8 if the bytes are valid; else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  try {
    const utf16 = utf16Encoding(bytes);
    return new TextDecoder(utf16 ?? 'utf-8', { fatal: !utf16 }).decode(bytes);
  } catch {
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder('windows-1252')
      .decode(bytes.subarray(hasMark ? 3 : 0))
      .replace(/[\x80-\x9f]/g, (control) => windowsExtras.charAt(control.charCodeAt(0) - 0x80));
  }
}
