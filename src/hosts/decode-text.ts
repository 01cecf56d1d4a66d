/** A small file or body as text. Windows PowerShell redirects output as UTF-16. The service and its page use this too. */
export function decodeText(bytes: Uint8Array): string {
  // Neither byte occurs in UTF-8, so the first of a byte order mark is enough.
  return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
}
