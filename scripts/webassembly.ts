import { copyFileSync } from "node:fs";
import { main as compile, type Transform } from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { INITIAL_PAGES } from "../src/trusted/webassembly/instance.ts";
import { allowPauses } from "./pauses.ts";

/** A memory is all zeros when it is handed over. The compiler fails if the static data does not fit. */
const MEMORY_FLAGS = `--importMemory --zeroFilledMemory --noExportMemory --initialMemory ${INITIAL_PAGES}`;

const MODULES = {
  adviser: "src/advice/proved-clausal/wasm/index.ts",
  backward: "src/advice/backward/wasm/index.ts",
  clausal: "src/trusted/clausal/wasm/index.ts",
  "pseudo-boolean": "src/trusted/veripb/wasm/index.ts",
};

/** Coq prints it, and it is shipped byte for byte. */
const PROVED_MODULE = "src/trusted/proved/generated/proved-clausal.wasm";

/** With its variables exported, all the state of an instance can be copied to another. */
export function exportVariables(module: binaryen.Module): void {
  for (let index = 0; index < module.getNumGlobals(); index++) {
    const { name, mutable } = binaryen.getGlobalInfo(module.getGlobalByIndex(index));
    if (mutable) module.addGlobalExport(name, `variable${index}`);
  }
}

/** Compiles the AssemblyScript source to `NAME.wasm`, which checks its types too, and copies the proved module. */
export async function compileWebAssembly(folder: string): Promise<void> {
  copyFileSync(PROVED_MODULE, `${folder}/proved-clausal.wasm`);
  for (const [name, entry] of Object.entries(MODULES)) {
    const flags = `-O3 --runtime stub --noAssert --enable simd --use abort= ${MEMORY_FLAGS}`.split(" ");
    const transforms = [allowPauses, exportVariables].map((afterCompile) => ({ afterCompile }) as Transform);
    const { error, stderr } = await compile([entry, "--outFile", `${folder}/${name}.wasm`, ...flags], { transforms });
    if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  }
}
