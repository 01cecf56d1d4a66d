// The digest that verdicts give as `checker.build`. It is of the source, so that every front end has the same one.
import { readFileSync } from "node:fs";
import { DECODER_PACKAGES } from "./decoders.ts";
import { digestOf, sourceFiles } from "./digest.ts";

export const BUILD_FILE = "src/trusted/generated/build.ts";

const CHECKING_CODE = ["src/advice", "src/claim", "src/hosts", "src/trusted"];
/** These set how the WebAssembly is compiled, and rewrite it afterwards. */
const WEBASSEMBLY_SCRIPTS = ["scripts/decoders.ts", "scripts/pauses.ts", "scripts/webassembly.ts"];
/** wrangler compiles the Worker with esbuild. */
const COMPILERS = ["assemblyscript", "binaryen", "esbuild", "rolldown"];

/** The package named by an import that is neither relative nor has a scheme such as `node:`. */
const PACKAGE_IMPORT = /(?:\bfrom |\bimport\()"((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^"]*)?"/g;

interface Lock {
  packages: Record<string, { version: string } | undefined>;
}

function importedPackages(path: string): string[] {
  return [...readFileSync(path, "utf8").matchAll(PACKAGE_IMPORT)].map(([, name]) => name);
}

export function buildDigest(): string {
  const files = CHECKING_CODE.flatMap(sourceFiles).filter((path) => path !== BUILD_FILE);
  const names = new Set([...COMPILERS, ...DECODER_PACKAGES, ...files.flatMap(importedPackages)]);
  const { packages }: Lock = JSON.parse(readFileSync("package-lock.json", "utf8"));
  // A message or a comment can read like an import, so a name that is not in the lock is passed over.
  const versions = [...names].sort().flatMap((name) => {
    const locked = packages[`node_modules/${name}`];
    return locked ? `${name}@${locked.version}` : [];
  });
  return digestOf([...WEBASSEMBLY_SCRIPTS, ...files], versions);
}
