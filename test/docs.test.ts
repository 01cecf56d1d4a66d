// Holds the links and paths in README.md and docs/ to the tree.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const PAGES = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];

const read = (page: string) => readFileSync(page, "utf8");
const proseOf = (page: string) => read(page).replace(/^```.*?^```/gms, "");

/** As GitHub makes them: a repeated heading gets a number. */
function anchorsIn(prose: string): string[] {
  const slugs = Array.from(prose.matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, at) => {
    const earlier = slugs.slice(0, at).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

function deadLinks(page: string, prose: string): string[] {
  const links = Array.from(prose.matchAll(/\]\(([^)\s]+)/g), ([, link]) => link);
  return links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor !== undefined && !anchorsIn(proseOf(target)).includes(anchor));
  });
}

function missingPaths(text: string): string[] {
  // The paths in a manifest are those of the reader's own repository.
  const ours = text.replace(/^```json\n.*?^```/gms, "");
  const paths =
    ours.match(/(?<![\w./-])(?:src|test|scripts|worker|bench|formal|lean|schemas|examples)\/[\w./-]*/g) ?? [];
  return paths.map((path) => path.replace(/\.+$/, "")).filter((path) => !existsSync(path));
}

test("a dead link, a dead anchor and a missing path are noticed", () => {
  const links = "[a](docs/cli.md#answers) [b](docs/none.md) [c](docs/cli.md#none) [d](#none) [e](https://example.org)";
  expect(deadLinks("README.md", links)).toEqual(["docs/none.md", "docs/cli.md#none", "#none"]);
  const paths = "`src/trusted/`, `src/none/`, `test/none.ts`, scripts/bundle.ts and scripts/none.ts.";
  expect(missingPaths(paths)).toEqual(["src/none/", "test/none.ts", "scripts/none.ts"]);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  expect(deadLinks(page, proseOf(page))).toEqual([]);
});

test.each(PAGES)("the paths that %s names exist", (page) => {
  expect(missingPaths(read(page))).toEqual([]);
});
