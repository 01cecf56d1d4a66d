import { chmodSync, mkdirSync, rmSync } from "node:fs";
import { DECODER_PACKAGES, extractDecoders } from "./decoders.ts";
import { bundleModules } from "./modules.ts";
import { compileWebAssembly } from "./webassembly.ts";

/** Empties dist/ and writes all that runs. Returns the folders of the packages that went in. */
export async function buildCode(): Promise<string[]> {
  rmSync("dist", { recursive: true, force: true });
  mkdirSync("dist");
  // First, since some of the bundles embed these files.
  await compileWebAssembly("dist");
  extractDecoders("dist");
  const bundled = await bundleModules("dist");
  chmodSync("dist/cli.js", 0o755);
  return [...DECODER_PACKAGES.map((name) => `node_modules/${name}`), ...bundled];
}
