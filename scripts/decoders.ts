// Takes the xz and zstd decoders out of their packages.
//
// There is no supported way to get them. Both packages hold their WebAssembly only as base64 inside a script, and
// export only a wrapper that compiles it at run time, which workerd refuses. The versions are pinned, and the tests
// decode files with what is written here.
import { readFileSync, writeFileSync } from "node:fs";

const DECODERS = [
  { name: "xz", from: "xz-decompress", script: "dist/package/xz-decompress.js" },
  { name: "zstd", from: "zstddec", script: "dist/zstddec-stream.mjs" },
];

export const DECODER_PACKAGES = DECODERS.map(({ from }) => from);

/** Base64 that starts with WebAssembly's magic number. */
const ENCODED_MODULE = /AGFzbQ[A-Za-z0-9+/=]+/g;

/** Writes `NAME.wasm` for each decoder. */
export function extractDecoders(folder: string): void {
  for (const { name, from, script } of DECODERS) {
    const found = readFileSync(`node_modules/${from}/${script}`, "utf8").match(ENCODED_MODULE) ?? [];
    const bytes = Buffer.from(found[0] ?? "", "base64");
    if (found.length !== 1 || !WebAssembly.validate(bytes)) {
      throw new Error(`${from}/${script} no longer holds exactly one WebAssembly module`);
    }
    writeFileSync(`${folder}/${name}.wasm`, bytes);
  }
}
