// What makes a folder of modules a Lake project, and the names in it.
import { printable } from "../../trusted/text.ts";
import type { ProjectFile } from "./check-files.ts";

/** Where the library of lean/ goes. It is a package of its own, so that a project can require several exports. */
export const LIBRARY_FOLDER = "proofseal";
export const LAKEFILE = "lakefile.toml";
export const LAKE_MANIFEST = "lake-manifest.json";
/** The first line of the lakefile, which tells an earlier export from somebody's own project. */
export const EXPORT_MARK = "# Written by `proofseal export --lean`. `lake build` checks it.\n";

/** Lean's keywords, and what would clash with its modules or our folders where file names have no case. */
const RESERVED = /^(type|prop|sort|init|std|lean|lake|lakefile|data|proofseal.*|\d.*|)$/i;
const LONGEST_NAME = 60;
/** In kB. The kernel recurses once for each character of a formula, and for each step. */
const KERNEL_STACK = 2_000_000;

/** A name for a module and its namespace, made of the ASCII letters and digits of a text. It is added to `taken`. */
export function moduleName(text: string, taken = new Set<string>()): string {
  const words = text.match(/[A-Za-z0-9]+/g) ?? [];
  // "ramsey-3-4" and "ramsey-34" should not look alike.
  const separated = words.map((word, at) => (/^\d/.test(word) && /\d$/.test(words[at - 1] ?? "") ? `_${word}` : word));
  const joined = separated
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join("")
    .slice(0, LONGEST_NAME);
  const stem = RESERVED.test(joined) ? `Export${joined}` : joined;
  let name = stem;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem}_${number}`;
  taken.add(name.toLowerCase());
  return name;
}

/** For a project of several checks. */
export function rootModule(name: string, checks: { module: string[]; title: string }[]): ProjectFile {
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
