// What the build for users' bundlers has in place of the files beside it.
import { resolve } from "node:path";
import { build, type Plugin } from "rolldown";
import { COMMON_OPTIONS, threadEntries, virtualModule } from "./bundler-options.ts";

const PROGRAM = "virtual:thread-program";
const ENTRY = "virtual:threads";

const embeddedDistribution: Plugin = {
  name: "embedded-distribution",
  resolveId: (source) =>
    source.endsWith("/distribution.ts") ? resolve("src/hosts/node/embedded-distribution.ts") : null,
};

/** All the threads as the text of one function. It is text so that a user's bundler leaves it as it is. */
async function threadProgram(): Promise<string> {
  const starts = [...threadEntries()].map(
    ([name, path]) => `if (threadName === "${name}") import(${JSON.stringify(resolve(path))});`,
  );
  const { output } = await build({
    ...COMMON_OPTIONS,
    input: ENTRY,
    platform: "node",
    plugins: [
      virtualModule(ENTRY, starts.join("\n")),
      // A thread that starts another hands on its own text.
      virtualModule(PROGRAM, "export default String(threadProgram);"),
      embeddedDistribution,
    ],
    output: { format: "cjs", strict: true, codeSplitting: false, minify: true, comments: false },
    write: false,
  });
  return `function threadProgram(threadName) {${output[0].code}}`;
}

/** The plugins that make a build for Node embed the WebAssembly and the threads. */
export async function embeddingPlugins(): Promise<Plugin[]> {
  return [embeddedDistribution, virtualModule(PROGRAM, `export default ${JSON.stringify(await threadProgram())};`)];
}
