import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { parseClaim } from "../../src/claim/parse.ts";
import { runCheck } from "../../src/disk/run-check.ts";
import { generateKeyPair, importSigningKey, signVerdict } from "../../src/library/web.ts";
import { CLI, folderWith, proofseal } from "../support/cli.ts";
import { BASE, CHECK, CUBES, dimacs, icnf, proofFiles } from "./support.ts";

const FILES = proofFiles();
const newKey = async () => importSigningKey((await generateKeyPair()).privateJwk);

function prepare(files = FILES) {
  const folder = folderWith(files);
  const at = (name: string) => join(folder, name);
  const claim = { formula: at("base.cnf"), cubes: at("cubes.icnf"), leaves: at("leaf{n}.lrat") };
  const run = (settings = {}, fields = {}) =>
    runCheck({ claim: parseClaim({ ...claim, ...fields }) }, { journal: at("journal"), threads: 1, ...settings });
  const resumed = async (settings?) => {
    const { verdict } = await run(settings);
    expect(verdict.status).toBe("verified");
    return verdict.cubes?.resumed?.leaves ?? 0;
  };
  return { folder, at, run, resumed };
}

test("a run goes on where the last one failed, and ends in the same digest and counts", async () => {
  const { at, run } = prepare({ ...FILES, "leaf6.lrat": "" });
  expect((await run()).verdict.cubes?.failed).toBe(6);
  expect((await run()).verdict.cubes).toMatchObject({ failed: 6, resumed: { leaves: 5 } });
  writeFileSync(at("leaf6.lrat"), FILES["leaf6.lrat"]);
  const { verdict: fresh } = await run({ journal: undefined });
  expect((await run()).verdict).toEqual({ ...fresh, cubes: { ...fresh.cubes, resumed: { leaves: 5 } } });
});

test("a leaf whose bytes have changed is checked again", async () => {
  const { at, run, resumed } = prepare();
  expect([await resumed(), await resumed({ threads: 2 })]).toEqual([0, 8]);
  writeFileSync(at("leaf2.lrat"), `c again\n${FILES["leaf2.lrat"]}`);
  expect([await resumed(), await resumed()]).toEqual([7, 8]);
  writeFileSync(at("leaf8.lrat"), FILES["leaf1.lrat"]);
  expect((await run()).verdict).toMatchObject({ status: "rejected", cubes: { failed: 8 } });
});

test("entries count only for their own formula, cubes, order of units and engine", async () => {
  const satisfiable = dimacs(BASE.map((clause) => clause.map(Math.abs)));
  const { at, run, resumed } = prepare({ ...FILES, "other.cnf": satisfiable, "other.icnf": icnf(CUBES.toReversed()) });
  await resumed();
  for (const fields of [{ formula: at("other.cnf") }, { cubes: at("other.icnf") }, { cubeUnits: "last" as const }]) {
    const { verdict } = await run({}, fields);
    expect(verdict).toMatchObject({ status: "rejected", warnings: [expect.stringContaining("nothing is resumed")] });
  }
  expect([await resumed({ engine: "proved" }), await resumed()]).toEqual([0, 8]);
});

test("a journal cut at any byte loses only its last line", async () => {
  const { at, resumed } = prepare(proofFiles(BASE, [[1], [-1]]));
  await resumed();
  const whole = readFileSync(at("journal"), "utf8");
  for (let length = 0; length < whole.length; length += 23) {
    writeFileSync(at("journal"), whole.slice(0, length));
    expect(await resumed()).toBe(whole.slice(0, length).split("}").length - 1);
    expect(await resumed()).toBe(2);
  }
});

test("a signed run resumes only from what its own key has signed", async () => {
  const { at, run, resumed } = prepare();
  const [signingKey, stranger] = [await newKey(), await newKey()];
  await resumed();
  await expect(signVerdict((await run()).verdict, signingKey)).rejects.toThrow("signed its journal");
  expect([await resumed({ signingKey: stranger }), await resumed({ signingKey })]).toEqual([0, 0]);
  const { verdict, envelope } = await run({ signingKey });
  expect(verdict.cubes?.resumed).toEqual({ leaves: 8, keyId: signingKey.publicJwk.kid });
  expect(envelope?.signatures).toHaveLength(1);
  await expect(signVerdict(verdict, stranger)).rejects.toThrow("signed its journal");

  // Leaf 1's entry is passed off as leaf 8's, whose file is made to match.
  writeFileSync(at("leaf8.lrat"), FILES["leaf1.lrat"]);
  const forged = readFileSync(at("journal"), "utf8")
    .replaceAll('"leaf":8,', '"leaf":9,')
    .replaceAll('"leaf":1,', '"leaf":8,');
  writeFileSync(at("journal"), forged);
  expect((await run({ signingKey })).verdict).toMatchObject({ status: "rejected", cubes: { failed: 8 } });
});

test("a signed entry cannot be moved to another formula or another file", async () => {
  const { at, run } = prepare({ ...FILES, "other.cnf": `c other\n${FILES["base.cnf"]}` });
  const [signingKey, formula] = [await newKey(), at("other.cnf")];
  await run({ signingKey });
  await run({ journal: at("other") }, { formula });
  const [signed, other] = ["journal", "other"].map((name) => readFileSync(at(name), "utf8"));
  const subjectIn = (text: string) => JSON.parse(text.split("\n")[0]).subject;
  writeFileSync(at("journal"), signed.replaceAll(subjectIn(signed), subjectIn(other)));
  expect((await run({ signingKey }, { formula })).verdict.cubes?.resumed).toBeUndefined();

  const sha256 = (text: string) => createHash("sha256").update(text).digest("hex");
  writeFileSync(at("leaf8.lrat"), "no proof");
  writeFileSync(at("journal"), signed.replaceAll(sha256(FILES["leaf8.lrat"]), sha256("no proof")));
  expect((await run({ signingKey })).verdict).toMatchObject({ status: "rejected", cubes: { failed: 8 } });
});

test("a file that is no journal is left alone", async () => {
  const { at, run } = prepare();
  await expect(run({ journal: at("base.cnf") })).rejects.toThrow("is no journal");
  expect(readFileSync(at("base.cnf"), "utf8")).toBe(FILES["base.cnf"]);
});

test.skipIf(process.platform !== "linux")("a run that is killed has lost no finished leaf", async () => {
  const { "leaf7.lrat": seventh, ...others } = FILES;
  const { folder, at } = prepare(others);
  await once(spawn("mkfifo", [at("leaf7.lrat.gz")]), "exit");
  const args = [...CHECK, "--journal", "journal"];
  const child = spawn(process.execPath, [CLI, ...args, "--threads", "1"], { cwd: folder });
  const hasSix = () => existsSync(at("journal")) && readFileSync(at("journal"), "utf8").split("\n").length === 7;
  await vi.waitUntil(hasSix, { timeout: 60_000 }).finally(() => child.kill("SIGKILL"));
  expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
  writeFileSync(at("leaf7.lrat"), seventh);
  const { stdout } = await proofseal(
    args.filter((each) => each !== "--json"),
    { cwd: folder },
  );
  expect(stdout).toMatch(/^c resumed: 6 leaves were taken from a journal.*s VERIFIED UNSAT\n$/ms);
});
