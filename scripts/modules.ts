import { readdirSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";

/** Bundled CommonJS packages call `require`, which an ES module lacks. */
const REQUIRE =
  'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);';

const COMMON = {
  bundle: true,
  format: "esm",
  splitting: true,
  metafile: true,
  // Packages whose "main" is a UMD wrapper hide their requires from the bundler.
  mainFields: ["module", "main"],
  // So that a linked node_modules gives the same bytes.
  preserveSymlinks: true,
  legalComments: "none",
  target: "es2023",
} satisfies BuildOptions;

/** Every `src/node/**\/NAME-thread.ts` is the entry point of a worker thread, and becomes `NAME-thread.js`. */
function threadEntries(): Record<string, string> {
  const paths = readdirSync("src/node", { recursive: true, encoding: "utf8" }).sort();
  const entries = paths.flatMap((path) => {
    const name = /([\w-]+-thread)\.ts$/.exec(path)?.[1];
    return name ? [[name, `src/node/${path}`]] : [];
  });
  return Object.fromEntries(entries);
}

const BUILDS: BuildOptions[] = [
  {
    platform: "node",
    entryPoints: { cli: "src/cli/main.ts", index: "src/node/index.ts", ...threadEntries() },
    chunkNames: "node-[name]-[hash]",
    banner: { js: REQUIRE },
  },
  // Built apart, so that the npm package can leave its megabytes out.
  {
    platform: "node",
    entryPoints: { action: "src/action/main.ts" },
    chunkNames: "action-[name]-[hash]",
    banner: { js: REQUIRE },
  },
  { platform: "browser", entryPoints: { web: "src/core/index.ts" }, chunkNames: "web-[name]-[hash]" },
];

/** Bundles every entry point into one flat folder, and returns the folders of the packages that went in. */
export async function bundleModules(outdir: string): Promise<string[]> {
  const packages: string[] = [];
  for (const options of BUILDS) {
    const { metafile } = await build({ ...options, ...COMMON, outdir });
    for (const { inputs } of Object.values(metafile.outputs)) {
      packages.push(...Object.keys(inputs).flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
    }
  }
  return packages;
}
