import { readdirSync, readFileSync } from "node:fs";

export const read = (path: string) => readFileSync(path, "utf8");
const listed = (folder: string, ending: string) =>
  readdirSync(folder).flatMap((name) => (name.endsWith(ending) ? `${folder}/${name}` : []));

/** Our own workflows, and those that the docs offer to copy. */
export const WORKFLOWS = [
  ...listed(".github/workflows", ".yml").map((path) => ({ path, text: read(path) })),
  ...[...listed(".", ".md"), ...listed("docs", ".md")].flatMap((path) =>
    Array.from(read(path).matchAll(/^```ya?ml\n(.*?)^```/gms), ([, text]) => ({ path, text })),
  ),
].filter(({ text }) => /^jobs:/m.test(text));
