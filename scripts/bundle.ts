// Builds dist/ from the source.
import { readdirSync } from "node:fs";
import { buildCode } from "./code.ts";
import { writeDeclarations } from "./declarations.ts";
import { markFresh } from "./freshness.ts";
import { writeNotices } from "./notices.ts";

/** dist/ is committed, and whoever pins the Action should be able to see what it holds. */
const MOST_FILES = 48;

writeNotices("dist/THIRD-PARTY-NOTICES.txt", await buildCode());
await writeDeclarations("dist/types");
// dist/package.json is still to come, and is counted in place of the folder of types.
const count = readdirSync("dist").length;
if (count > MOST_FILES) {
  throw new Error(`dist/ has ${count} files beside the types, and may have ${MOST_FILES}: see scripts/chunk-rules.ts`);
}
markFresh();
