// The direction of imports: that the linter holds the source to it, and that no folders import each other.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "./support/cli.ts";

const using = (name, from) => `import { ${name} } from "${from}";\n\nexport const used = ${name};\n`;

const BREACHES = {
  "src/claim/forged.ts": [using("byFastChecker", "../trusted/theorem.ts"), "noPrivateImports"],
  "src/advice/forged.ts": [using("byRule", "../trusted/theorem.ts"), "noPrivateImports"],
  "src/gate/forged.ts": [using("byReportedResults", "../trusted/theorem.ts"), "noPrivateImports"],
  "src/trusted/forged.ts": [using("confirmed", "./proved/confirmation.ts"), "noPrivateImports"],
  "src/trusted/upward.ts": [using("openInput", "../advice/open-input.ts"), "noRestrictedImports"],
  "src/trusted/upward-later.ts": ['export const later = () => import("../claim/check.ts");\n', "noRestrictedImports"],
  "src/trusted/on-node.ts": [using("readFileSync", "node:fs"), "noNodejsModules"],
  "src/hosts/upward.ts": [using("runGate", "../gate/run.ts"), "noRestrictedImports"],
  "src/cli/past-the-library.ts": [using("checkClaim", "../claim/check.ts"), "noRestrictedImports"],
  "worker/past-the-library.ts": [using("decide", "../src/trusted/decide.ts"), "noRestrictedImports"],
  "src/gate/one.ts": [`${using("two", "./two.ts")}export const one = 1;\n`, "noImportCycles"],
  "src/gate/two.ts": [`${using("one", "./one.ts")}export const two = 2;\n`, "noImportCycles"],
};

test("the linter refuses each breach, and nothing else", () => {
  const files = Object.fromEntries(Object.entries(BREACHES).map(([path, [code]]) => [path, code]));
  const folder = folderWith(files);
  for (const path of ["biome.json", "package.json", "src"]) cpSync(path, join(folder, path), { recursive: true });
  const biome = resolve("node_modules/@biomejs/biome/bin/biome");
  const { stdout } = spawnSync(process.execPath, [biome, "lint", "--vcs-enabled=false", "--reporter=github", "."], {
    cwd: folder,
    encoding: "utf8",
  });
  const found = Array.from(stdout.matchAll(/title=lint\/\w+\/(\w+),file=([^,]+)/g), ([, rule, path]) => [
    path.replaceAll("\\", "/").replace(/^.*?(?=(?:src|worker)\/)/, ""),
    rule,
  ]);
  expect(found.sort()).toEqual(
    Object.entries(BREACHES)
      .map(([path, [, rule]]) => [path, rule])
      .sort(),
  );
});

/** Each layer's folders and loose files, with those of the same layer that they import, for their types too. */
function importsWithin(layer) {
  const partOf = (path) => path.replaceAll("\\", "/").split("/")[2];
  const imports = new Map();
  for (const file of globSync(`src/${layer}/**/*.ts`)) {
    const targets = Array.from(readFileSync(file, "utf8").matchAll(/(?:from |import\()"(\.[^"]*\.ts)"/g), ([, path]) =>
      join(dirname(file), path),
    ).filter((path) => path.startsWith(join("src", layer, "/")) && existsSync(path));
    const others = targets.map(partOf).filter((part) => part !== partOf(file));
    imports.set(partOf(file), [...(imports.get(partOf(file)) ?? []), ...others]);
  }
  return imports;
}

test.each(["trusted", "advice", "claim", "hosts"])("the parts of src/%s import each other in no circle", (layer) => {
  const left = importsWithin(layer);
  expect([...left.values()].flat().length).toBeGreaterThan(0);
  const findLeaf = () => [...left].find(([, imported]) => !imported.some((part) => left.has(part)))?.[0];
  for (let leaf = findLeaf(); leaf; leaf = findLeaf()) left.delete(leaf);
  expect([...left.keys()]).toEqual([]);
});
