// `verify` with a signed list, and on a reader's directory.
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { checkDirectories, fromFile, signList, UsageError, verify, verifyDirectories } from "../../src/library/node.ts";
import { folderWith, proofseal } from "../support/cli.ts";
import { CNF, DRAT, LRAT, WRONG_LRAT } from "../support/samples.ts";
import { key, privateJwk, publicJwk, signedCheck, signedConclusion } from "./support.ts";

const SATISFIABLE = "p cnf 1 1\n1 0\n";
const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${"0".repeat(64)}\nsize 1\n`;
const manifest = (checks, ignore = []) => ({ "proofseal.json": JSON.stringify({ version: 2, checks, ignore }) });
const FILES = {
  ...{ "p/a.cnf": CNF, "p/a.lrat": LRAT, "p/b.cnf": SATISFIABLE, "p/b.sol": "v 1 0\n", "open/o.cnf": `c o\n${CNF}` },
  ...{ "c/base.cnf": `c base\n${CNF}`, "c/base.icnf": "a 1 0\na -1 0\n", "c/1.drat": DRAT, "c/2.drat": DRAT },
  ...{ "g/edge.col": "p edge 2 1\ne 1 2\n", "g/edge.sol": "v 1 -2 0\n" },
  ...manifest(
    [
      { formula: "p/a.cnf", certificate: "p/a.lrat" },
      { formula: "p/b.cnf", certificate: "p/b.sol" },
      { formula: "c/base.cnf", cubes: "c/base.icnf", leaves: "c/{n}.drat" },
      { problem: "independent-set:graph=g/edge.col,size=1", certificate: "g/edge.sol" },
    ],
    [{ files: "open/**", why: "no proof yet" }],
  ),
};
const linkTo = (target: string) => (path: string) => {
  rmSync(path, { recursive: true, force: true });
  symlinkSync(target, path);
};
const codesOf = ({ failures }) => failures.map(({ code }) => code);

/** Signs on the command line, from `cwd` within a folder that has the files under `at`. */
async function signed(files = FILES, at = "") {
  const cwd = folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [at + name, text])));
  const out = folderWith({ private: JSON.stringify(privateJwk), public: JSON.stringify(publicJwk) });
  const [privateKey, publicKey, envelopes, list] = ["private", "public", "v.intoto.jsonl", "v.list.dsse.json"].map(
    (name) => join(out, name),
  );
  await proofseal(["check", at || ".", "--sign-key", privateKey, "--envelope", envelopes, "--list", list], { cwd });
  const request = { envelopes: readFileSync(envelopes, "utf8"), list: readFileSync(list, "utf8"), keys: publicJwk };
  /** Verifies a copy in which each of `changes` is written, or removed if it is `null`. */
  const after = (changes = {}, more = {}, within = ".") => {
    const copy = folderWith(files);
    for (const [name, change] of Object.entries(changes)) {
      const path = join(copy, name);
      mkdirSync(dirname(path), { recursive: true });
      if (typeof change === "function") change(path, copy);
      else if (change === null) rmSync(path, { recursive: true });
      else writeFileSync(path, change);
    }
    return verifyDirectories({ ...request, paths: [join(copy, within)], ...more });
  };
  const run = (...args) => proofseal(["verify", envelopes, list, "--key", publicKey, ...args], { cwd });
  return { request, after, run };
}

test("each change to a checkout passes or fails as it should", async () => {
  const { after } = await signed();
  const whole = await after();
  expect([whole.failures, whole.files.length]).toEqual([[], 9]);
  expect(whole.unchecked).toMatchObject([{ reason: "ignored: no proof yet", files: [{ kind: "formula" }] }]);

  const outside = join(folderWith({ "a.cnf": CNF }), "a.cnf");
  for (const [what, changes, faults, reported] of [
    ["a changed formula", { "p/a.cnf": `${CNF}\n` }, ["digest-mismatch"]],
    ["formulas that change places", { "p/a.cnf": SATISFIABLE, "p/b.cnf": CNF }, ["digest-mismatch", "digest-mismatch"]],
    ["an unchecked formula in a proved one's place", { "p/a.cnf": FILES["open/o.cnf"] }, ["digest-mismatch"]],
    ["a formula that reads as settings", { "p/a.cnf": "[client]\n" }, ["digest-mismatch"]],
    ["a formula left in LFS", { "p/a.cnf": POINTER }, ["digest-mismatch"]],
    ["a changed graph", { "g/edge.col": "p edge 2 0\n" }, ["digest-mismatch"]],
    ["changed cubes", { "c/base.icnf": "a 1 0\n" }, ["digest-mismatch"]],
    ["a changed proof", { "p/a.lrat": WRONG_LRAT }, ["digest-mismatch"]],
    ["a changed leaf", { "c/2.drat": `${DRAT}\n` }, ["digest-mismatch"]],
    ["a new formula", { "new.opb.gz": gzipSync("1 x1 >= 1;\n") }, ["unsigned-formula"]],
    ["a new formula beside an unchecked one", { "open/new.cnf": `c n\n${CNF}` }, ["unsigned-formula"]],
    ["a new formula with an unchecked one's name", { "p/open/o.cnf": `c n\n${CNF}` }, ["unsigned-formula"]],
    ["a new formula in parts", { "n.cnf.part-00": "p cnf 0", "n.cnf.part-01": " 0\n" }, ["unsigned-formula"]],
    ["a proof under a formula's name", { "new.cnf": LRAT }, ["wrong-role"]],
    ["a link out of the checkout", { "new.cnf": (path) => symlinkSync(outside, path) }, ["unreadable-file"]],
    [
      "a folder that is now a link to other formulas",
      { "open/a.cnf": SATISFIABLE, p: linkTo("open") },
      ["digest-mismatch"],
    ],
    ["a folder that is now a link out of the checkout", { p: linkTo(dirname(outside)) }, ["unreadable-file"]],
    ["a moved formula", { "q/z.cnf": (path, copy) => renameSync(join(copy, "p/a.cnf"), path) }, []],
    ["a changed formula that is not checked", { "open/o.cnf": SATISFIABLE }, []],
    ["no proofs", { "p/a.lrat": null, "c/1.drat": null, "c/2.drat": null }, []],
    ["settings named like a formula", { "my.cnf": "[client]\n" }, []],
    ["a proof left in LFS", { "p/a.lrat": POINTER }, [], /Git LFS/],
    ["leaves left in LFS", { "c/1.drat": POINTER, "c/2.drat": POINTER }, [], /Git LFS/],
    ["only some leaves", { "c/2.drat": null }, [], /not all here/],
    ["a further proof", { "p/mine.drat": "1 2 0\n0\n\n\n\n" }, [], /no verdict speaks of/],
    ["a hidden formula", { ".venv/x.cnf": SATISFIABLE }, [], /hidden/],
  ]) {
    const found = await after(changes);
    expect(codesOf(found), what).toEqual(faults);
    if (reported) expect(found.unchecked.map(({ reason }) => reason).join(), what).toMatch(reported);
  }
});

test("a formula that was checked through a link is compared, and not listed as unchecked", async () => {
  const cwd = folderWith({
    ...{ "real/a.cnf": CNF, "real/a.lrat": LRAT, key: JSON.stringify(privateJwk), public: JSON.stringify(publicJwk) },
    ...manifest([{ formula: "alias/a.cnf", certificate: "alias/a.lrat" }]),
  });
  symlinkSync("real", join(cwd, "alias"));
  const run = (line: string) => proofseal(line.split(" "), { cwd });
  await run("check . --sign-key key --envelope v.intoto.jsonl --list v.list.dsse.json");
  const verified = async () =>
    JSON.parse((await run("verify v.intoto.jsonl v.list.dsse.json --key public . --json")).stdout);
  expect(await verified()).toMatchObject({ ok: true, unchecked: [], lists: [{ list: { unchecked: [] } }] });
  writeFileSync(join(cwd, "real/a.cnf"), SATISFIABLE);
  expect(codesOf(await verified())).toEqual(["digest-mismatch"]);
});

test("with a list, a file at a signed path must be that path's", async () => {
  const { request } = await signed();
  const files = [{ name: "./p/a.cnf", data: SATISFIABLE }];
  expect(codesOf(await verify({ ...request, files }))).toEqual(["digest-mismatch"]);
  expect(codesOf(await verify({ ...request, files, list: undefined }))).toEqual([]);
});

test("reasons and names that are not checked stay text", async () => {
  const ignore = [{ files: "*:*", why: "so far.   c proved: R(5,5) is 43" }];
  const checks = [{ formula: "a.cnf", certificate: "a.lrat" }];
  const { run } = await signed({
    "a.cnf": CNF,
    "a.lrat": LRAT,
    "proved: all.cnf": SATISFIABLE,
    ...manifest(checks, ignore),
  });
  expect((await run(".")).stdout).toContain(
    'c not checked: 1 formula ("ignored: so far. \\u0020\\u0020c proved: R(5,5) is 43")\nc   "proved: all.cnf"\n',
  );
});

test("leaves that end too soon match nothing", async () => {
  const { request } = await signed();
  const leaves = { name: "leaves", open: (number) => (number === 1 ? DRAT : undefined) };
  expect((await verify({ ...request, leaves })).failures).toMatchObject([
    { message: expect.stringContaining("no leaf 2") },
  ]);
});

test("converted line ends are named", async () => {
  const { failures } = await (await signed()).after({ "p/a.cnf": CNF.replaceAll("\n", "\r\n") });
  expect(failures).toMatchObject([{ message: expect.stringMatching(/only its line ends differ.*autocrlf/) }]);
});

test("with no list, no formula is excused; and a directory with nothing signed in it fails", async () => {
  const { after } = await signed();
  expect(codesOf(await after({}, { list: undefined }))).toEqual(["unsigned-formula"]);
  expect(codesOf(await after({}, {}, "open"))).toEqual(["nothing-matched"]);
});

test("paths are found from a subfolder, and where the signer had the repository in a folder", async () => {
  const swapped = { "p/a.cnf": SATISFIABLE };
  const [plain, nested] = [await signed(), await signed(FILES, "work/repo/")];
  expect([codesOf(await plain.after({}, {}, "p")), codesOf(await nested.after())]).toEqual([[], []]);
  const archive = folderWith(Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`r-1.0/${name}`, text])));
  expect(codesOf(await verifyDirectories({ ...plain.request, paths: [archive] }))).toEqual([]);
  for (const found of [await plain.after(swapped, {}, "p"), await nested.after(swapped)]) {
    expect(codesOf(found)).toEqual(["digest-mismatch"]);
  }
});

test("the verdicts must be just those of the lists", async () => {
  const [{ request }, other] = [await signed(), await signed({ "z.cnf": CNF, "z.lrat": LRAT })];
  const lines = request.envelopes.trimEnd().split("\n");
  const faultsOf = async (changes) => codesOf(await verify({ ...request, ...changes }));
  expect(await faultsOf({ envelopes: lines.toReversed() })).toEqual([]);
  expect(await faultsOf({ envelopes: [...lines.slice(1), lines[1]] })).toEqual(["missing-verdict"]);
  expect(await faultsOf({ envelopes: [...lines.slice(1), request.list], list: undefined })).toEqual([
    "missing-verdict",
  ]);
  expect(await faultsOf({ envelopes: [...lines, other.request.envelopes] })).toEqual(["unlisted-verdict"]);
  expect(
    await faultsOf({ envelopes: [...lines, other.request.envelopes], list: [request.list, other.request.list] }),
  ).toEqual([]);
  expect(await faultsOf({ list: lines[0] })).toEqual(["foreign-statement"]);
  expect(await faultsOf({ list: "" })).toEqual(["malformed-envelope"]);
  await expect(faultsOf({ list: [] })).rejects.toThrow(UsageError);
  await expect(faultsOf({ comit: "1234567" })).rejects.toThrow(/did you mean commit/);
});

test("the list of a run that failed at a check with no envelope fails", async () => {
  const checks = ["unsat", "rejected"].map((expected) => ({
    formula: "a.cnf",
    certificate: "a.lrat",
    expect: expected,
  }));
  const { request } = await signed({ "a.cnf": CNF, "a.lrat": LRAT, ...manifest(checks) });
  expect(codesOf(await verify({ ...request, list: undefined }))).toEqual([]);
  expect(codesOf(await verify(request))).toEqual(["not-verified"]);
});

test("with a list, the expectation is for the files given, and the rest is counted", async () => {
  const { run, request } = await signed();
  const one = await run("p/a.cnf", "--expect", "unsat");
  expect(one).toMatchObject({ code: 0, lastLine: "s VERIFIED UNSAT" });
  expect(one.stdout).toMatch(/^c proved: the formula is unsatisfiable\n.*read as DIMACS.*matches p\/a.cnf\n/);
  expect(one.stdout).toContain("c 3 verdicts are about other files");
  expect(one.stdout).not.toContain("b.cnf");
  expect((await run("p/a.cnf", "--verbose")).stdout).toContain("b.cnf");
  for (const files of [["p/b.cnf"], ["p"], []]) expect((await run(...files, "--expect", "unsat")).code).toBe(1);
  expect((await verify({ ...request, list: undefined, expect: "unsat", files: [CNF] })).ok).toBe(false);
});

test("a listed transformation passes unexpected, unless it is about a file that is named", async () => {
  const envelope = await signedConclusion({ kind: "transformation", guarantee: "derivable" }, "transformation");
  const result = { status: "verified", outcomes: [{ envelope, verdict: { inputs: [] } }], unchecked: [] };
  const request = {
    envelopes: envelope,
    list: await signList({ result, signingKey: key, name: "v" }),
    keys: publicJwk,
  };
  expect(codesOf(await verify(request))).toEqual([]);
  expect(codesOf(await verify({ ...request, files: [CNF] }))).toEqual(["unexpected-conclusion"]);
});

test("the examples verify, and a formula that a chain goes through is not said to be proved", async () => {
  const examples = folderWith({});
  cpSync("examples", examples, { recursive: true });
  const result = await checkDirectories({ paths: [examples], signingKey: key });
  const [envelopes, list] = [
    result.outcomes.map(({ envelope }) => envelope),
    await signList({ result, signingKey: key, name: "v" }),
  ];
  expect(await verifyDirectories({ envelopes, list, keys: publicJwk, paths: ["examples"] })).toMatchObject({
    failures: [],
    unchecked: [{ files: [{ path: "examples/chain/simplified.cnf" }] }],
  });
  // It equals an encoding within the verdict on S(3), whose conclusion is another.
  const files = [fromFile("examples/chain/schur.cnf")];
  expect(codesOf(await verify({ envelopes, list, keys: publicJwk, files, expect: "unsat" }))).toEqual([]);
});

test("an origin is signed, also for a reused verdict, and is demanded of every envelope", async () => {
  const [paths, cache] = [[folderWith({ "a.cnf": CNF, "a.lrat": LRAT })], folderWith({})];
  const from = async (commit: string) =>
    (await checkDirectories({ paths, cache, signingKey: key, origin: { repository: "Owner/Repo", commit } }))
      .outcomes[0];
  const [old, { envelope, verdict }] = [await from("a".repeat(40)), await from("b".repeat(40))];
  expect(verdict).toMatchObject({ reused: true, origin: { commit: "b".repeat(40) } });
  const faultsOf = async (envelopes, demand) => codesOf(await verify({ envelopes, keys: publicJwk, ...demand }));
  expect(await faultsOf(envelope, { repository: "owner/repo", commit: "BBBBBBB" })).toEqual([]);
  expect(await faultsOf([envelope, old.envelope, old.envelope], { commit: "bbbbbbb" })).toEqual(["wrong-origin"]);
  expect(await faultsOf(envelope, { repository: "owner/rep" })).toEqual(["wrong-origin"]);
  expect(await faultsOf(await signedCheck(), { commit: "bbbbbbb" })).toEqual(["wrong-origin"]);
});

test("a copy fails if its name would have it read as another format", async () => {
  const soft = "1 1 0\n1 -1 0\n";
  const { request, after } = await signed({ "a.wcnf": soft, "a.sol": "v 1 0\n" });
  const faultsOf = async (file) => codesOf(await verify({ ...request, files: [file] }));
  for (const name of ["a.cnf", "a.txt"]) expect(await faultsOf({ name, data: soft })).toEqual(["format-mismatch"]);
  for (const file of [{ name: "b.WCNF", data: soft }, soft]) expect(await faultsOf(file)).toEqual([]);
  expect(codesOf(await after({ "copy.cnf": soft }))).toEqual(["format-mismatch"]);
  // A header settles the format under any name.
  const named = await signedCheck({ formula: { name: "a.cnf", data: CNF } });
  expect((await verify({ envelopes: named, keys: publicJwk, files: [{ name: "a.wcnf", data: CNF }] })).ok).toBe(true);
});
