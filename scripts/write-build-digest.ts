// Runs after the other generated source is written, and before anything imports the digest.
import { writeFileSync } from "node:fs";
import { BUILD_FILE, buildDigest } from "./build-digest.ts";

writeFileSync(
  BUILD_FILE,
  `// Written by \`npm run bundle\`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "${buildDigest()}";
`,
);
