import { readFileSync, writeFileSync } from "node:fs";

/** These packages hold their WebAssembly as base64 inside a script. workerd takes it only as a file. */
const DECODERS = [
  { name: "xz", from: "node_modules/xz-decompress", script: "dist/package/xz-decompress.js" },
  { name: "zstd", from: "node_modules/zstddec", script: "dist/zstddec-stream.mjs" },
];

/** Writes `NAME.wasm` for each decoder, and returns the folders of the packages used. */
export function extractDecoders(folder: string): string[] {
  for (const { name, from, script } of DECODERS) {
    const encoded = /AGFzbQ[A-Za-z0-9+/=]+/.exec(readFileSync(`${from}/${script}`, "utf8"));
    if (!encoded) throw new Error(`${from}/${script} no longer holds a WebAssembly module`);
    writeFileSync(`${folder}/${name}.wasm`, Buffer.from(encoded[0], "base64"));
  }
  return DECODERS.map(({ from }) => from);
}
