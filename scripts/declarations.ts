import { build } from "rolldown";
import { dts } from "rolldown-plugin-dts";

const ENTRIES = { node: "src/library/node.ts", web: "src/library/web.ts" };

/** Writes one file for each entry point of the library, with what it exports and the types that those mention. */
export async function writeDeclarations(dir: string): Promise<void> {
  // One build for each, or what they share would go into a third file.
  for (const [name, entry] of Object.entries(ENTRIES)) {
    await build({
      input: { [name]: entry },
      // Another package's types stay an import, where test/package.test.ts finds them, rather than being copied in.
      external: /^(?:node:|@|[\w-]+(?:\/mini)?$)/,
      plugins: [
        dts({ dtsOnly: true, tsconfig: "scripts/tsconfig.types.json", logger: { ...console, info: () => {} } }),
      ],
      treeshake: { moduleSideEffects: false },
      experimental: { attachDebugInfo: "none" },
      output: { dir },
    });
  }
}
