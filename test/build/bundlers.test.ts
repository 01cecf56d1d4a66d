// Installs the package, bundles a user's program with no plugin, and runs the bundle far from the package.
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { folderWith } from "../support/cli.ts";
import { install, pack, run } from "../support/package.ts";
import { CNF, WRONG_LRAT } from "../support/samples.ts";

const PROGRAMS = resolve("test/build/programs");
const [FAST, PROVED] = ["verified fast", "verified proved"];
const FEATURES = {
  ...{ gzip: FAST, bzip2: FAST, xz: FAST, zstd: FAST, veripb: FAST, cubes: FAST },
  ...{ provedLrat: PROVED, provedVeripb: PROVED, provedProblem: PROVED, wrong: "rejected", signed: true },
};
const NODE_FEATURES = {
  ...FEATURES,
  large: { outcome: FAST, working: 1, errors: [] },
  leaves: { outcome: PROVED, working: 2, errors: [] },
};

interface Target {
  entry: string;
  platform: "node" | "browser";
  format: "esm" | "cjs";
  /** The bundle's name, within `folder`. */
  name: string;
  folder: string;
}

let project: string;
let inputs: string;

async function withEsbuild({ entry, platform, format, name, folder }: Target): Promise<void> {
  const options = { entryPoints: [entry], absWorkingDir: project, outfile: join(folder, name), platform, format };
  const { warnings } = await esbuild.build({ ...options, bundle: true, minify: true });
  expect(warnings).toEqual([]);
}

async function withVite({ entry, platform, format, name, folder }: Target): Promise<void> {
  const lib = { entry, formats: [format === "esm" ? "es" : "cjs"] } satisfies vite.LibraryOptions;
  await vite.build({
    root: project,
    configFile: false,
    logLevel: "error",
    // For a server, Vite leaves packages out of the bundle unless it is told otherwise.
    ssr: { noExternal: true },
    build: { ssr: platform === "node", lib, outDir: folder, rolldownOptions: { output: { entryFileNames: name } } },
  });
}

describe.skipIf(process.platform === "win32")("the installed package", () => {
  beforeAll(async () => {
    const root = mkdtempSync(join(tmpdir(), "proofseal-"));
    [project, inputs] = [join(root, "project"), join(root, "inputs")];
    cpSync("examples", inputs, { recursive: true });
    cpSync("test/fixtures/compressed", join(inputs, "compressed"), { recursive: true });
    const files = { "a.cnf": CNF, "wrong.lrat": WRONG_LRAT };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(inputs, name), text);
    cpSync(PROGRAMS, project, { recursive: true });
    writeFileSync(join(project, "package.json"), '{"type":"module"}');
    await install(project, await pack(root));
    return () => rmSync(root, { recursive: true, force: true });
  });

  test("has every feature, threads included, when it is not bundled", async () => {
    expect(JSON.parse(await run(project, process.execPath, "node.mjs", inputs))).toEqual(NODE_FEATURES);
  });

  describe.each([
    ["esbuild", withEsbuild],
    ["Vite", withVite],
  ])("bundled by %s", (bundler, bundle) => {
    async function bundled(target: Omit<Target, "folder">): Promise<string> {
      const folder = folderWith({ "package.json": '{"type":"module"}' });
      const built = join(project, `out-${bundler}-${target.platform}-${target.format}`);
      await bundle({ ...target, folder: built });
      cpSync(built, folder, { recursive: true });
      rmSync(built, { recursive: true });
      expect(readdirSync(folder).filter((name) => !/\.[cm]?js$|^package\.json$/.test(name))).toEqual([]);
      return folder;
    }

    test.each([
      ["esm", "main.mjs"],
      ["cjs", "main.cjs"],
    ] as const)("has every feature, threads included, as %s for Node", async (format, name) => {
      const folder = await bundled({ entry: "node.mjs", platform: "node", format, name });
      expect(JSON.parse(await run(folder, process.execPath, name, inputs))).toEqual(NODE_FEATURES);
    });

    test("has every feature of the Web's entry point, for a browser", async () => {
      const folder = await bundled({ entry: "features.mjs", platform: "browser", format: "esm", name: "main.mjs" });
      const output = await run(folder, process.execPath, join(PROGRAMS, "without-node.mjs"), "main.mjs", inputs);
      expect(JSON.parse(output)).toEqual(FEATURES);
    });
  });
});
