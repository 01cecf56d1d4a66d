import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const CLI = resolve("dist/cli.js");

/** Runs the built command line. */
export function proofseal(args: string[], options: { cwd?: string; input?: string | Uint8Array; env?: object } = {}) {
  return new Promise<{ code: number; stdout: string; stderr: string; lastLine?: string }>((done) => {
    const settings = { cwd: options.cwd, env: { ...process.env, ...options.env }, maxBuffer: 1 << 28 };
    const child = execFile(process.execPath, [CLI, ...args], settings, (error, stdout, stderr) =>
      done({
        code: Number(error ? (error.code ?? -1) : 0),
        stdout,
        stderr,
        lastLine: stdout.trimEnd().split("\n").at(-1),
      }),
    );
    child.stdin?.on("error", () => {}).end(options.input);
  });
}

/** A temporary folder with these files, removed when the test ends. A concurrent test gives its own hook. */
export function folderWith(files: Record<string, string | Uint8Array>, whenFinished = onTestFinished): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "proofseal-")));
  whenFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
