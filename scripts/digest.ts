import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

/** The source files in and below a folder, with the same paths and order on every system. */
export function sourceFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
    .filter((path) => /\/[^./][^/]*\.(?:[cm]?[jt]s|json|wasm)$/.test(path))
    .sort();
}

const sha256 = (data: string | Uint8Array): string => createHash("sha256").update(data).digest("hex");

/** The SHA-256 of a list: what `sha256sum` prints for the files, and then the further lines. */
export function digestOf(paths: string[], furtherLines: string[] = []): string {
  const lines = [...paths.map((path) => `${sha256(readFileSync(path))}  ${path}`), ...furtherLines];
  return sha256(`${lines.join("\n")}\n`);
}
