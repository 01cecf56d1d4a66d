import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

/** Runs a program that must succeed, and returns its output. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(command, args, { cwd })).stdout.trim();
}

/** Writes the package's tarball into a folder, and returns its path. */
export async function pack(folder: string): Promise<string> {
  return join(folder, await run(".", "npm", "pack", "--silent", "--pack-destination", folder));
}

export async function install(project: string, source: string): Promise<void> {
  await run(project, "npm", "install", "--offline", "--no-audit", "--no-fund", source);
}
