// A release, from its assets and a checkout alone.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { proofseal } from "../support/cli.ts";
import { CNF, LRAT } from "../support/samples.ts";
import { REPOSITORY, release } from "./support/released.ts";

const commandIn = (notes: string) => /^proofseal (verify .*)$/m.exec(notes)[1].split(" ");

test("the command in VERDICTS.md passes with no proof at hand, and fails at each change", async () => {
  const { assets, checkout, commit } = await release();
  const command = commandIn(assets["VERDICTS.md"]);
  const after = async (changes: Record<string, string>, args = command) => {
    const cwd = checkout();
    rmSync(join(cwd, "proofs/a.lrat"));
    for (const [name, content] of Object.entries(changes)) writeFileSync(join(cwd, name), content);
    const { code, stdout } = await proofseal(args, { cwd });
    return { code, stdout, faults: Array.from(stdout.matchAll(/^error\[(.*?)\]/gm), ([, fault]) => fault) };
  };
  const failing = (...faults) => ({ code: 1, faults });

  const { code, stdout } = await after({});
  expect(code).toBe(0);
  expect(stdout).toContain("c proved of proofs/a.cnf (read as DIMACS): the formula is unsatisfiable\n");
  expect(stdout).toContain(`c origin: owner/repo, commit ${commit}, run 4711\n`);
  for (const part of [
    'no proof yet")\nc   proofs/open.cnf',
    'rejected")\nc   proofs/wrong.lrat',
    'check")\nc   bench/large.cnf',
  ]) {
    expect(stdout).toContain(part);
  }

  const [first, second] = assets["verdicts.intoto.jsonl"].split("\n");
  const another = (flag: string, value: string) => command.with(command.indexOf(flag) + 1, value);
  expect(await after({ "proofs/a.cnf": `${CNF}\n` })).toMatchObject(failing("digest-mismatch"));
  expect(await after({ "proofs/new.cnf": `${CNF}\n` })).toMatchObject(failing("unsigned-formula"));
  expect(await after({ "verdicts.intoto.jsonl": first })).toMatchObject(failing("missing-verdict", "unsigned-formula"));
  expect((await after({ "verdicts.list.dsse.json": second })).faults).toContain("foreign-statement");
  expect(await after({}, another("--commit", "1234567"))).toMatchObject(failing("wrong-origin"));
  expect(await after({}, another("--repository", "owner/other"))).toMatchObject(failing("wrong-origin"));
});

test("VERDICTS.md says what was proved and what was not, under the assets' own names", async () => {
  const { assets, checkout, commit } = await release(REPOSITORY, { "asset-prefix": "linux." });
  const notes = assets["linux.VERDICTS.md"];
  expect(notes).toContain(`verified 2 checks with the fast engine, for \`owner/repo\` at the commit \`${commit}\``);
  expect(notes).toMatch(/^- `proofs\/b\.cnf` \(DIMACS, SHA-256 `\w{12}`\): the formula is satisfiable$/m);
  expect(notes).toContain('- 1 formula (`"ignored: no proof yet"`): `proofs/open.cnf`');
  expect((await proofseal(commandIn(notes), { cwd: checkout() })).code).toBe(0);
});

test("VERDICTS.md stays short for many formulas, and users' text in it stays text", async () => {
  const many = Array.from({ length: 60 }, (_, index) => [
    [`proofs/many/${index}.cnf`, `c ${index}\n${CNF}`],
    [`proofs/many/${index}.lrat`, LRAT],
  ]).flat();
  const odd = "proofs/odd/`` [a](b) @c\n# d";
  const manifest = { version: 2, checks: [], ignore: [{ files: "*.cnf", why: "<b>see</b> `www.example.org`" }] };
  const others = { [`${odd}.cnf`]: CNF, [`${odd}.lrat`]: LRAT, "proofs/open/proofseal.json": JSON.stringify(manifest) };
  const { assets } = await release({ ...Object.fromEntries(many), ...others, "proofs/open/o.cnf": CNF });
  const notes = assets["VERDICTS.md"];
  expect(notes).toContain("- each of 60 files in `proofs/many/` (DIMACS): the formula is unsatisfiable");
  expect(notes).toContain("--key PUBLIC_KEY");
  expect(notes.split("\n").length).toBeLessThan(30);
  const outsideCode = notes.replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/gs, "");
  expect(outsideCode).not.toMatch(/[<@[`]|www|# d/);
});
