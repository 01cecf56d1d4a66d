import { symlinkSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { pathFieldsOf } from "../../src/disk/check.ts";
import { planChecks } from "../../src/gate/accounting.ts";
import { runChecks } from "../../src/gate/run-checks.ts";
import { folderWith } from "../support/cli.ts";
import { CNF, LRAT } from "../support/samples.ts";

const pair = (stem: string) => ({ [`${stem}.cnf`]: CNF, [`${stem}.lrat`]: LRAT });
const manifest = (certificate: string) => JSON.stringify({ checks: [{ formula: "f.cnf", certificate }] });
const FILES = {
  ...pair("a"),
  ...pair("proofs/b"),
  ...pair("proofs/slow/c"),
  ...pair("[odd]/d"),
  ...pair(".hidden/e"),
  ...pair("node_modules/f"),
  "proofs/README.md": "",
  "proofs/data.json": "[]",
  "listed/proofseal.json": manifest("x.lrat"),
  "listed/f.cnf": CNF,
  "listed/x.lrat": LRAT,
  "listed/sub/proofseal.json": manifest("y.lrat"),
  "claims/one.json": manifest("z.lrat"),
};

/** As the Action takes the lines of its input `path`. */
async function checksIn(lines: string[], checkout: string) {
  const exclude = lines.filter((line) => line.startsWith("!")).map((line) => line.slice(1));
  return (await planChecks({ paths: lines.filter((line) => !line.startsWith("!")), exclude, checkout })).checks;
}

function enterWorkspace(): string {
  const [before, workspace] = [process.cwd(), folderWith(FILES)];
  process.chdir(workspace);
  onTestFinished(() => process.chdir(before));
  return workspace;
}

test.each([
  [
    ["proofs", "proofs/slow", "a.cnf"],
    ["a.lrat", "proofs/b.lrat", "proofs/slow/c.lrat"],
  ],
  [["proofs/*"], ["proofs/b.lrat", "proofs/slow/c.lrat"]],
  [["proofs/**"], ["proofs/b.lrat", "proofs/slow/c.lrat"]],
  [
    ["**/*.lrat", "!listed"],
    ["[odd]/d.lrat", "a.lrat", "proofs/b.lrat", "proofs/slow/c.lrat"],
  ],
  [
    [".hidden/*.lrat", "[odd]"],
    [".hidden/e.lrat", "[odd]/d.lrat"],
  ],
  [["listed/*"], ["listed/sub/y.lrat", "listed/x.lrat"]],
  [
    ["**/proofseal.json", "claims/*.json"],
    ["claims/z.lrat", "listed/sub/y.lrat", "listed/x.lrat"],
  ],
  [["proofs", "!proofs/slow"], ["proofs/b.lrat"]],
  [["proofs", "!**/*.lrat"], ["nothing-to-check"]],
  [
    ["a.lrat", "prooofs"],
    ["a.lrat", "nothing-to-check"],
  ],
  [
    ["a.lrat", "proofs/*.md"],
    ["a.lrat", "nothing-to-check"],
  ],
])("%j finds %j", async (lines, found) => {
  const checks = await checksIn(lines, enterWorkspace());
  expect(checks.map((check) => pathFieldsOf(check).certificate ?? check.fault?.error.code).sort()).toEqual(found);
});

test("the workflow may name a folder outside the checkout, but a link in the checkout may not", async () => {
  const outside = folderWith(pair("g"));
  const workspace = enterWorkspace();
  symlinkSync(outside, "link");
  const outcomes = await runChecks(await checksIn([outside, "link"], workspace), {});
  expect(outcomes.map(({ verdict }) => verdict.error?.code)).toEqual([undefined, "outside-workspace"]);
});
