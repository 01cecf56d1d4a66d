import { existsSync, readdirSync } from "node:fs";
import { main as compile } from "assemblyscript/asc";

const KERNELS = "src/kernel";

/** Compiles each `src/kernel/NAME/index.ts` to `NAME.wasm`. The compiler checks the kernels' types too. */
export async function compileKernels(folder: string): Promise<void> {
  for (const name of readdirSync(KERNELS)) {
    const entry = `${KERNELS}/${name}/index.ts`;
    if (!existsSync(entry)) continue;
    const flags = "-O3 --runtime stub --noAssert --enable simd --use abort=".split(" ");
    const { error, stderr } = await compile([entry, "--outFile", `${folder}/${name}.wasm`, ...flags]);
    if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  }
}
