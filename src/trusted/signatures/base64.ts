import { latin1 } from "../text.ts";

export function toBase64(bytes: Uint8Array): string {
  return btoa(latin1(bytes));
}

const unpadded = (text: string): string => text.replace(/==?$/, "");
const urlSafe = (text: string): string => text.replaceAll("+", "-").replaceAll("/", "_");

export function toBase64Url(bytes: Uint8Array): string {
  return unpadded(urlSafe(toBase64(bytes)));
}

/**
 * Reads either alphabet, as DSSE asks. `atob` also forgives white space and stray bits in the last character, so that
 * damaged text could give the same bytes: only what an encoder writes is taken.
 */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> | undefined {
  let binary: string;
  try {
    binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  } catch {
    return undefined;
  }
  const standard = btoa(binary);
  const isCanonical = [standard, urlSafe(standard)].some((form) => text === form || text === unpadded(form));
  return isCanonical ? Uint8Array.from(binary, (character) => character.charCodeAt(0)) : undefined;
}
