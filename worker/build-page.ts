// Builds the page's static assets. wrangler runs this before it serves or deploys.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "rolldown";
import { COMMON_OPTIONS } from "../scripts/bundler-options.ts";
import { inProject } from "./local/service.ts";
import { EXAMPLES } from "./page/examples.ts";

const FOLDER = inProject(".wrangler/page");
const assets = new Map<string, Uint8Array>();

// Built apart. Together, the thread could come to import a shared module from the page's script, which needs a document.
for (const name of ["main", "checker-thread"]) {
  const { output } = await build({
    ...COMMON_OPTIONS,
    cwd: inProject(""),
    input: `worker/page/${name}.ts`,
    platform: "browser",
    output: { format: "esm", minify: true },
    write: false,
  });
  for (const chunk of output) if (chunk.type === "chunk") assets.set(chunk.fileName, Buffer.from(chunk.code));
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
for (const path of copied) assets.set(basename(path), readFileSync(inProject(path)));

// Another server may be serving or building this folder, so a file changes only if it must, and in one step.
mkdirSync(FOLDER, { recursive: true });
for (const name of readdirSync(FOLDER)) if (!assets.has(name)) rmSync(`${FOLDER}/${name}`, { force: true });
for (const [name, contents] of assets) {
  const path = `${FOLDER}/${name}`;
  if (existsSync(path) && readFileSync(path).equals(contents)) continue;
  writeFileSync(`${FOLDER}.${process.pid}`, contents);
  renameSync(`${FOLDER}.${process.pid}`, path);
}
