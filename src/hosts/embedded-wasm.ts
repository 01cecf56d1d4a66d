// The WebAssembly modules as part of the script, so that a user's bundler has no file to find and copy.
import adviser from "../../dist/adviser.wasm";
import backward from "../../dist/backward.wasm";
import clausal from "../../dist/clausal.wasm";
import provedClausal from "../../dist/proved-clausal.wasm";
import pseudoBoolean from "../../dist/pseudo-boolean.wasm";
import xz from "../../dist/xz.wasm";
import zstd from "../../dist/zstd.wasm";

/**
 * Our builds load a `.wasm` import as a base64 string. TypeScript declares it as a module, which it is only under
 * workerd, and that host does not use this file.
 */
const ENCODED: Record<string, unknown> = {
  adviser,
  backward,
  clausal,
  "proved-clausal": provedClausal,
  "pseudo-boolean": pseudoBoolean,
  xz,
  zstd,
};

/** The bytes of `dist/NAME.wasm`. */
export function embeddedWasm(name: string): Uint8Array<ArrayBuffer> {
  const encoded = ENCODED[name];
  if (typeof encoded !== "string") throw new Error(`this build does not embed ${name}.wasm`);
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
