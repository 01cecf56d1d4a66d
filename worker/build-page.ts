// Builds the page's static assets. wrangler runs this before it serves or deploys.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { build, type OutputChunk } from "rolldown";
import { COMMON_OPTIONS } from "../scripts/bundler-options.ts";
import { inProject } from "./local/service.ts";
import { assetName, EXAMPLES } from "./page/examples.ts";

const FOLDER = inProject(".wrangler/page");
const assets = new Map<string, Uint8Array>();

/** The entry point comes first. */
async function bundle(
  name: string,
  codeSplitting: boolean,
  define: Record<string, string> = {},
): Promise<OutputChunk[]> {
  const { output } = await build({
    ...COMMON_OPTIONS,
    cwd: inProject(""),
    input: `worker/page/${name}.ts`,
    platform: "browser",
    transform: { ...COMMON_OPTIONS.transform, define },
    output: { format: "esm", minify: true, codeSplitting },
    write: false,
  });
  return output.filter((chunk) => chunk.type === "chunk");
}

// One file, so that a connection that breaks cannot leave a check without a part of its code. The digest in its name
// lets worker/page/_headers have browsers keep it.
const [{ code: thread }] = await bundle("checker-thread", false);
const threadName = `checker-thread-${createHash("sha256").update(thread).digest("hex").slice(0, 16)}.js`;
assets.set(threadName, Buffer.from(thread));

// Split, since the table of formats that the page's script reads refers to the checkers, which it never loads.
for (const { fileName, code } of await bundle("main", true, { THREAD_SCRIPT: JSON.stringify(threadName) })) {
  assets.set(fileName, Buffer.from(code));
}

const styles = ["base", "form", "result"].map((name) => readFileSync(inProject(`worker/page/styles/${name}.css`)));
assets.set("style.css", Buffer.concat(styles));

const copied = [
  ...["index.html", "seal.svg", "_headers"].map((name) => `worker/page/${name}`),
  "dist/THIRD-PARTY-NOTICES.txt",
  ...EXAMPLES.flatMap(({ formula, certificate }) =>
    [formula ?? [], certificate].flat().map((path) => `examples/${path}`),
  ),
];
for (const path of copied) assets.set(assetName(path), readFileSync(inProject(path)));

// Another server may be serving or building this folder, so a file changes only if it must, and in one step.
mkdirSync(FOLDER, { recursive: true });
for (const name of readdirSync(FOLDER)) if (!assets.has(name)) rmSync(`${FOLDER}/${name}`, { force: true });
for (const [name, contents] of assets) {
  const path = `${FOLDER}/${name}`;
  if (existsSync(path) && readFileSync(path).equals(contents)) continue;
  writeFileSync(`${FOLDER}.${process.pid}`, contents);
  renameSync(`${FOLDER}.${process.pid}`, path);
}
