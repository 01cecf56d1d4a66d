import type { Plugin } from "rolldown";

/**
 * Wraps all but the imports of an entry point in an async function. If any module awaits at its top level, rolldown
 * writes a further file for each `import()` in the build.
 */
export const withoutTopLevelAwait: Plugin = {
  name: "without-top-level-await",
  transform(code, id) {
    if (!this.getModuleInfo(id)?.isEntry) return null;
    const end = this.parse(code, { lang: "ts" }).body.findLast(({ type }) => type === "ImportDeclaration")?.end ?? 0;
    return `${code.slice(0, end)}\n(async () => {${code.slice(end)}})();\n`;
  },
};
