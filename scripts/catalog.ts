// Lists the problems in src/trusted/problems/catalog/, since the core cannot read a folder and the tools share no glob.
import { readdirSync, writeFileSync } from "node:fs";

const FOLDER = new URL("../src/trusted/problems/catalog/", import.meta.url);
const NOTICE = "// Written by scripts/catalog.ts, which `npm run bundle` runs. Do not edit.";

const files = readdirSync(FOLDER).filter((file) => file.endsWith(".ts") && file !== "index.ts");
const problems = await Promise.all(
  files.sort().map(async (file) => {
    const name = file.slice(0, -".ts".length).replace(/-(\w)/g, (_, initial: string) => initial.toUpperCase());
    const definition: { example: string } | undefined = (await import(new URL(file, FOLDER).href))[name];
    if (!definition) throw new Error(`${file} is in the catalog of problems, so it must export ${name}`);
    return { file, name, example: definition.example };
  }),
);
const lines = (line: (problem: (typeof problems)[number]) => string): string => problems.map(line).join("\n");

writeFileSync(
  new URL("index.ts", FOLDER),
  `${NOTICE}
import type { Definition } from "../definition.ts";
${lines(({ file, name }) => `import { ${name} } from "./${file}";`)}

export const CATALOG: readonly Definition[] = [
${lines(({ name }) => `  ${name},`)}
];
`,
);
writeFileSync(
  new URL("../examples.ts", FOLDER),
  `${NOTICE}

/** A string for each problem, for help texts, which should not load the encoders. */
export const PROBLEM_EXAMPLES: readonly string[] = [
${lines(({ example }) => `  ${JSON.stringify(example)},`)}
];
`,
);
