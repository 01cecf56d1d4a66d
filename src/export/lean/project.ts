// What makes a folder of modules a Lake project.
import { printable } from "../../trusted/text.ts";
import type { ProjectFile } from "./check-files.ts";
import type { LeanModule } from "./names.ts";

/** Where the library of lean/ goes. It is a package of its own, so that a project can require several exports. */
export const LIBRARY_FOLDER = "proofseal";
export const LAKEFILE = "lakefile.toml";
export const LAKE_MANIFEST = "lake-manifest.json";
/** The first line of the lakefile, which tells an earlier export from somebody's own project. */
export const EXPORT_MARK = "# Written by `proofseal export --lean`. `lake build` checks it.\n";

/** In kB. The kernel recurses once for each character of a formula, and for each step. */
const KERNEL_STACK = 2_000_000;

/** For a project of several checks. */
export function rootModule(name: string, checks: LeanModule[]): ProjectFile {
  const imports = checks.map(({ module, title }) => `import ${module.join(".")} -- ${printable(title)}\n`);
  return { path: `${name}.lean`, pieces: ["-- Each of these modules ends in a theorem `result`.\n", ...imports] };
}

/** Lake would make it at the first build, with a warning. */
function manifestOf(name: string): string {
  const where = { type: "path", dir: LIBRARY_FOLDER, configFile: LAKEFILE, manifestFile: LAKE_MANIFEST };
  const packages = [{ name: "proofseal", scope: "", inherited: false, ...where }];
  const manifest = { version: "1.2.0", name, lakeDir: ".lake", packagesDir: ".lake/packages", packages };
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}

export function projectFiles(name: string, toolchain: string, kernel: boolean): ProjectFile[] {
  const inKernel = `leanOptions.maxRecDepth = 10000000\nweakLeanArgs = ["--tstack=${KERNEL_STACK}"]\n`;
  const lakefile = `${EXPORT_MARK}name = "${name}"
defaultTargets = ["${name}"]

[[require]]
name = "proofseal"
path = "${LIBRARY_FOLDER}"

# Lake does not know what \`include_str\` reads. This makes it check again after a change in the data.
[[input_dir]]
name = "data"
path = "data"

[[lean_lib]]
name = "${name}"
needs = ["data"]
leanOptions.maxHeartbeats = 0
${kernel ? inKernel : ""}`;
  return [
    { path: LAKEFILE, pieces: [lakefile] },
    { path: LAKE_MANIFEST, pieces: [manifestOf(name)] },
    { path: "lean-toolchain", pieces: [toolchain] },
    { path: ".gitignore", pieces: [".lake/\n"] },
    // A theorem about a witness has no data, but the folder must be there.
    { path: "data/.gitkeep", pieces: [] },
  ];
}
