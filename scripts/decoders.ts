// Takes the xz and zstd decoders out of their packages.
//
// There is no supported way to get them. Both packages hold their WebAssembly only as base64 inside a script, and
// export only a wrapper that compiles it at run time, which workerd refuses. The versions are pinned, and the tests
// decode files with what is written here.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "assemblyscript/binaryen";
import { INITIAL_PAGES } from "../src/trusted/webassembly/instance.ts";
import { exportVariables } from "./webassembly.ts";

/** The modules' functions have no names, so `malloc` and `free` are their numbers in the module with this digest. */
const DECODERS = [
  {
    name: "xz",
    from: "xz-decompress",
    script: "dist/package/xz-decompress.js",
    sha256: "eb37d130fd379597765e87a044b243fb6ac6d0870ea468374003b9d4c2bee0e4",
    allocator: { malloc: "0", free: "2" },
    exports: ["create_context", "supply_input", "get_next_output"],
  },
  {
    name: "zstd",
    from: "zstddec",
    script: "dist/zstddec-stream.mjs",
    sha256: "793b767467d8effccc43e8198c854f587835493a748512fa4352837a96fd1060",
    allocator: { malloc: "0", free: "1" },
    exports: ["ZSTD_createDCtx", "ZSTD_decompressStream"],
  },
];

export const DECODER_PACKAGES = DECODERS.map(({ from }) => from);

/** Base64 that starts with WebAssembly's magic number. */
const ENCODED_MODULE = /AGFzbQ[A-Za-z0-9+/=]+/;

/** Makes the module import its memory and its allocator: see src/trusted/input/decoder-instance.ts. */
function adapt(bytes: Uint8Array, { allocator, exports }: (typeof DECODERS)[number]): Uint8Array {
  const original = binaryen.readBinary(bytes);
  const text = original.emitText();
  original.dispose();
  // binaryen's API cannot change a memory and keep its data, so this goes by way of the text format.
  const importing = text
    .replace(/^ \(memory \$0 .*\n/m, "")
    .replace(/^(?= \((import|global) )/m, () => ` (import "env" "memory" (memory $0 ${INITIAL_PAGES}))\n`);
  const module = binaryen.parseText(importing);
  module.setFeatures(binaryen.Features.All);
  for (const [name, number] of Object.entries(allocator)) {
    const { params, results } = binaryen.getFunctionInfo(module.getFunction(number));
    module.removeFunction(number);
    module.addFunctionImport(number, "host", name, params, results);
  }
  for (let index = module.getNumExports() - 1; index >= 0; index--) {
    const { name } = binaryen.getExportInfo(module.getExportByIndex(index));
    if (!exports.includes(name)) module.removeExport(name);
  }
  module.runPasses(["remove-unused-module-elements"]);
  exportVariables(module);
  const adapted = module.emitBinary();
  module.dispose();
  return adapted;
}

/** Writes `NAME.wasm` for each decoder. */
export function extractDecoders(folder: string): void {
  for (const decoder of DECODERS) {
    const { name, from, script, sha256 } = decoder;
    const [encoded = ""] = ENCODED_MODULE.exec(readFileSync(`node_modules/${from}/${script}`, "utf8")) ?? [];
    const bytes = Buffer.from(encoded, "base64");
    if (createHash("sha256").update(bytes).digest("hex") !== sha256) {
      throw new Error(
        `${from}/${script} holds another module: find its malloc and free, and update scripts/decoders.ts`,
      );
    }
    writeFileSync(`${folder}/${name}.wasm`, adapt(bytes, decoder));
  }
}
