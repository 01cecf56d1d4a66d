import { expect, test } from "vitest";
import { runAction } from "../action/support/runner.ts";
import { A, B, GOOD, Repository } from "./support.ts";

const many = (count: number, files) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) =>
      Object.entries(files).map(([name, text]) => [name.replaceAll("#", n), text]),
    ).flat(),
  );
const CROWD = {
  ...many(100, { "good/#/a.cnf": A.cnf, "good/#/a.lrat": A.lrat }),
  ...many(120, { "cnf/f#.cnf": A.cnf, "proof/#/p.lrat": A.lrat }),
  "z/b.cnf": B.twin,
  "z/b.lrat": B.lrat,
};

test("failed proofs come first, then one short message on pairing, then the passes by folder", async () => {
  const repository = new Repository(CROWD);
  const lines = (await repository.run("check")).stdout.trimEnd().split("\n");
  expect(lines[0]).toMatch(/^c rejected {2}z\/b.lrat/);
  expect(lines.slice(5)).toEqual([
    expect.stringMatching(/^error: 120 certificates with no formula/),
    "c   proof/ (120 certificates)",
    expect.stringMatching(/^error: 120 formulas with no certificate/),
    "c   cnf/ (120 formulas)",
    expect.stringContaining('"proofseal init"'),
    expect.stringMatching(/^c passed {4}good\/: 100 verified, UNSAT/),
    "c 341 checks: 1 rejected, 240 unpaired, 100 verified",
    "s REJECTED",
  ]);
  const { stdout } = await repository.run("check", "--verbose");
  for (const name of ["proof/119/p.lrat", "cnf/f119.cnf", "good/99/a.lrat"]) expect(stdout).toContain(name);
});

test("so does the Action's summary, and the failed proof is its first annotation", async () => {
  const { summary, errors, log } = await runAction({ files: CROWD, inputs: { "upload-artifact": "false" } });
  expect(summary).toMatch(
    /z\/b.lrat.*120 certificates with no formula.*<details><summary>✅ <code>good\/<\/code>: 100 verified/s,
  );
  expect(summary.match(/<b>rejected/g)).toHaveLength(1);
  expect(summary.length).toBeLessThan(15_000);
  expect([errors[0].file, errors.length, errors.at(-1).message]).toEqual([
    "z/b.lrat",
    7,
    expect.stringContaining("proofseal init"),
  ]);
  expect(log).toContain("proof/119/p.lrat");
});

test.each([
  [[".", "--journal=../journal"], "--journal does nothing"],
  [["a.cnf", "a.lrat", "--trace"], "--trace does nothing"],
  [["a.cnf", "a.lrat", "--cache=../cache"], "--cache does nothing"],
])("%j says that the option is idle", async (words, warning) => {
  const repository = new Repository(GOOD);
  expect(await repository.run("check", ...words)).toMatchObject({ code: 0, stdout: expect.stringContaining(warning) });
  const { stdout, stderr } = await repository.run("check", ...words, "--json");
  expect([[JSON.parse(stdout)].flat()[0].status, stderr]).toEqual(["verified", expect.stringContaining(warning)]);
});

test("a reason and a file's name stay text", async () => {
  const text = "x\n::error::##[group]<img src=x>\x1b[2J";
  const manifest = {
    version: 2,
    checks: [{ formula: "a.cnf", certificate: "a.lrat" }],
    ignore: [{ files: "x*", why: text }],
  };
  const files = { ...GOOD, [`${text}.lrat`]: "", "proofseal.json": JSON.stringify(manifest) };
  const { code, commands, log, summary } = await runAction({ files, inputs: { "upload-artifact": "false" } });
  expect([code, commands]).toEqual([0, []]);
  expect(summary).not.toMatch(/<img|\n\n/);
  const repository = new Repository(files);
  const printed = [
    log,
    (await repository.run("check")).stdout,
    (await repository.write({ "proofseal.json": null }).run("init")).stdout,
  ];
  for (const output of printed) for (const command of ["##[", "\x1b", "\n::"]) expect(output).not.toContain(command);
});
