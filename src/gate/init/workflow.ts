import { readFileSync } from "node:fs";
import { join } from "node:path";
import { relativePath } from "../../hosts/node/workspace.ts";
import { VERSION } from "../../trusted/version.ts";

export const WORKFLOW_PATH = ".github/workflows/proofs.yml";
/** Each release moves it. */
const MAJOR_TAG = `v${VERSION.split(".")[0]}`;

function usesLfs(folder: string): boolean {
  try {
    return /\bfilter=lfs\b/.test(readFileSync(join(folder, ".gitattributes"), "utf8"));
  } catch {
    return false;
  }
}

/** The lines of a workflow that gates pushes on the manifest in `root`. */
export function workflowFor(root: string, workspace: string): string[] {
  const path = relativePath(workspace, root);
  return [
    "name: Proofs",
    "on: [push, pull_request]",
    "permissions:",
    "  contents: read",
    "jobs:",
    "  proofs:",
    "    runs-on: ubuntu-latest",
    "    steps:",
    "      - uses: actions/checkout@v5",
    ...([workspace, root].some(usesLfs) ? ["        with:", "          lfs: true"] : []),
    `      - uses: OWNER/proofseal@${MAJOR_TAG}`,
    "        with:",
    ...(path === "" ? [] : [`          path: ${JSON.stringify(`./${path}`)}`]),
    "          engine: best",
    "          cache: true",
  ];
}
