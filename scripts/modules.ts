import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildOptions, build, type OutputOptions, type Plugin, type PluginContext } from "rolldown";

const CLI = "src/cli/main.ts";

/** Every `src/node/**\/NAME-thread.ts` is the entry point of a worker thread, and becomes `NAME-thread.js`. */
function threadEntries(): Record<string, string> {
  const paths = readdirSync("src", { recursive: true, encoding: "utf8" }).sort();
  const entries = paths.flatMap((path) => {
    const name = /([\w-]+-thread)\.ts$/.exec(path)?.[1];
    return name ? [[name, `src/${path}`]] : [];
  });
  return Object.fromEntries(entries);
}

/** commander loads child_process, and with it the network stack, for a kind of subcommand that we do not have. */
const commanderWithoutChildren: Plugin = {
  name: "commander-without-children",
  transform: {
    filter: { id: /node_modules[\\/]commander[\\/]/ },
    handler: (code) => code.replace("require('node:child_process')", "undefined"),
  },
};

/** Node starts CommonJS sooner than a module, and loads less of itself for it. dist/package.json says which is which. */
const COMMONJS: OutputOptions = {
  format: "cjs",
  strict: true,
  dynamicImportInCjs: false,
  chunkFileNames: "node-[name].js",
};

/** What the command line needs for every check, and shares with the library, goes into one file. */
function startUpChunk(id: string, context: Pick<PluginContext, "getModuleInfo">): string | null {
  const needed = new Set([resolve(CLI)]);
  for (const each of needed)
    for (const imported of context.getModuleInfo(each)?.importedIds ?? []) needed.add(imported);
  return needed.has(id) && /src[\\/](?!cli)/.test(id) ? "core" : null;
}

function asModule(name: string, entry: string, platform: "node" | "browser"): BuildOptions {
  const names = { entryFileNames: "[name].mjs", chunkFileNames: `${name}-[name].mjs` };
  return { platform, input: { [name]: entry }, output: { format: "esm", ...names } };
}

const { "helper-thread": helperThread, ...otherThreads } = threadEntries();

const BUILDS: BuildOptions[] = [
  {
    platform: "node",
    input: { cli: CLI, index: "src/library/node.ts", ...otherThreads },
    plugins: [commanderWithoutChildren],
    output: { ...COMMONJS, codeSplitting: { groups: [{ name: startUpChunk, debugName: "core" }] } },
  },
  // Built alone, so that it starts from one file.
  { platform: "node", input: { "helper-thread": helperThread }, output: { ...COMMONJS, codeSplitting: false } },
  // Built apart, so that the npm package can leave its megabytes out.
  asModule("action", "src/action/main.ts", "node"),
  asModule("web", "src/library/web.ts", "browser"),
];

/** Bundles every entry point into one flat folder, and returns the folders of the packages that went in. */
export async function bundleModules(dir: string): Promise<string[]> {
  const packages: string[] = [];
  for (const options of BUILDS) {
    const { output } = await build({
      ...options,
      // Packages whose "main" is a UMD wrapper hide their requires. A linked node_modules must give the same bytes.
      resolve: { mainFields: ["module", "main"], symlinks: false },
      transform: { target: "es2023" },
      output: { ...options.output, dir, comments: false },
    });
    const paths = output.flatMap((chunk) => (chunk.type === "chunk" ? chunk.moduleIds : []));
    packages.push(...paths.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  }
  return packages;
}
