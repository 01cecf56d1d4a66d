import { createPublicKey } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, proofseal } from "../support/cli.ts";
import { CNF, DRAT, LRAT, WRONG_LRAT } from "../support/samples.ts";
import { privateJwk, publicJwk, signedCheck, statementIn } from "./support.ts";

const FILES = { "a.cnf": CNF, "a.lrat": LRAT, private: JSON.stringify(privateJwk), public: JSON.stringify(publicJwk) };
const SIGN = "--sign-key private --envelope out.jsonl";

function shell(files) {
  const cwd = folderWith(files);
  const run = (line: string, input?: string) => proofseal(line.split(" "), { cwd, input });
  return { cwd, run, read: (name: string) => readFileSync(join(cwd, name), "utf8") };
}

test("keygen, check and verify work together", async () => {
  const { cwd, run, read } = shell(FILES);
  const made = await run("keygen --out k");
  const { d, ...publicHalf } = JSON.parse(read("k.private.jwk"));
  expect(JSON.parse(read("k.public.jwk"))).toEqual(publicHalf);
  expect(createPublicKey(read("k.public.pem")).export({ format: "jwk" }).x).toBe(publicHalf.x);
  expect(made.stdout).not.toContain(d);
  if (process.platform !== "win32") expect(statSync(join(cwd, "k.private.jwk")).mode & 0o777).toBe(0o600);

  expect((await run("check a.cnf a.lrat --sign-key k.private.jwk --envelope out.jsonl")).code).toBe(0);
  const good = await run("verify out.jsonl --key public --key k.public.jwk a.cnf --expect unsat");
  expect(good).toMatchObject({ code: 0, lastLine: "s VERIFIED UNSAT" });
  const { checkedAt } = statementIn(JSON.parse(read("out.jsonl"))).predicate;
  for (const part of ["proved: the formula is unsatisfiable", "matches a.cnf", checkedAt, publicHalf.kid]) {
    expect(good.stdout).toContain(part);
  }

  const bad = await run("verify - --key k.public.jwk public --expect sat", read("out.jsonl"));
  expect(bad).toMatchObject({ code: 1, lastLine: "s REJECTED" });
  expect(bad.stdout).toMatch(/error\[unexpected-conclusion\].*error\[digest-mismatch\]/s);
});

test.each(["k.private.jwk", "k.public.jwk", "k.public.pem"])(
  "keygen leaves all as it is where %s exists",
  async (name) => {
    const { cwd, run, read } = shell({ [name]: "precious" });
    expect(await run("keygen --out k")).toMatchObject({ code: 2, stderr: expect.stringContaining("exists already") });
    expect([readdirSync(cwd), read(name)]).toEqual([[name], "precious"]);
  },
);

test("keygen does not write through a link", async () => {
  const { cwd, run } = shell({});
  symlinkSync("elsewhere", join(cwd, "k.private.jwk"));
  expect((await run("keygen --out k")).code).toBe(2);
  expect(existsSync(join(cwd, "elsewhere"))).toBe(false);
});

test("a directory checked on threads gives an envelope for each verdict, of any status", async () => {
  const long = WRONG_LRAT + "c padding\n".repeat(200_000);
  const { run, read } = shell({ ...FILES, "a_long.lrat": long, "orphan.lrat": LRAT });
  const checked = await run(`check . --threads 2 --json ${SIGN}`);
  const signed = read("out.jsonl")
    .trimEnd()
    .split("\n")
    .map((line) => statementIn(JSON.parse(line)).predicate);
  expect(signed.map(({ status }) => status)).toEqual(["verified", "rejected", "rejected"]);
  expect(signed).toMatchObject(JSON.parse(checked.stdout));
  const verified = await run("verify out.jsonl --key public a_long.lrat --json");
  expect([checked.code, verified.code]).toEqual([1, 1]);
  expect(JSON.parse(verified.stdout).failures).toMatchObject([2, 3].map((line) => ({ code: "not-verified", line })));
});

test.each(
  [
    ["check a.cnf a.lrat --sign-key private", /needs --envelope/],
    ["check a.cnf a.lrat --envelope out.jsonl", /needs --sign-key/],
    ["check a.cnf a.lrat --sign-key public --envelope out.jsonl", /public: this is a public key/],
    [`check a.cnf a.lrat --sign-key ${FILES.private} --envelope out.jsonl`, /not the key itself/],
    ["check a.cnf a.lrat --sign-key private --envelope ./private", /would overwrite private/],
    ["check a.cnf a.lrat --sign-key private --envelope a.lrat", /would overwrite a.lrat/],
    ["check a.cnf a.lrat --sign-key private --envelope a.cnf/out", /cannot write a.cnf\/out/],
    ["check a.cnf a.lrat --emit-lrat a.cnf", /--emit-lrat would overwrite a.cnf/],
    ["export --coq a.cnf a.lrat --out ./a.lrat", /--out would overwrite a.lrat/],
    ["export --coq . --out a.cnf", /--out would overwrite a.cnf/],
    [`export --coq a.cnf a.lrat --out private ${SIGN}`, /--out would overwrite private/],
    [`export --coq a.cnf a.lrat --out out.jsonl ${SIGN}`, /--out would overwrite out.jsonl/],
    ["export --coq - --cubes - --leaves l{n}", /only one file/],
    ["check . --list list.json", /--list needs --sign-key/],
    [`check a.cnf a.lrat --list list.json ${SIGN}`, /--list goes with directories/],
    [`check . --list out.jsonl ${SIGN}`, /--list would overwrite out.jsonl/],
    [`check . --list a.cnf ${SIGN}`, /--list would overwrite a.cnf/],
    ["verify a.cnf --key public --commit=", /cannot demand the commit ""/],
    ["verify a.cnf --key public --commit v1.0", /at least 7 digits/],
    ["verify a.cnf --key public --repository repo", /OWNER\/NAME/],
    ["verify missing.jsonl --key public", /cannot read missing.jsonl/],
    ["verify a.cnf --key private", /this is a private key/],
  ].map(([line, message]) => ({ line: line as string, message })),
)("$message is wrong usage, and changes no file", async ({ line, message }) => {
  const { cwd, run, read } = shell(FILES);
  const { code, stderr } = await run(line);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toContain(privateJwk.d);
  expect(Object.fromEntries(readdirSync(cwd).map((name) => [name, read(name)]))).toEqual(FILES);
});

test("several files of envelopes are verified together, and an empty one fails by its name", async () => {
  const line = JSON.stringify(await signedCheck());
  const { run } = shell({ ...FILES, "1.intoto.jsonl": line, "2.intoto.jsonl": line, "3.intoto.jsonl": "" });
  const command = "verify --key public 1.intoto.jsonl 2.intoto.jsonl a.cnf";
  expect(await run(command)).toMatchObject({ code: 0, stdout: expect.stringContaining("2 signed verdicts") });
  expect(await run(`${command} 3.intoto.jsonl`)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("--> 3.intoto.jsonl"),
  });
});

test("leaves are compared together", async () => {
  const leaves = { l1: DRAT, l2: DRAT, edited1: DRAT, edited2: `${DRAT}\n`, short1: DRAT };
  const { run } = shell({ ...FILES, ...leaves, cubes: "a 1 0\na -1 0\n" });
  expect((await run(`check a.cnf --cubes cubes --leaves l{n} ${SIGN}`)).code).toBe(0);
  const against = (stem: string) => run(`verify out.jsonl --key public cubes --leaves ${stem}{n}`);
  expect(await against("l")).toMatchObject({ code: 0, stdout: expect.stringMatching(/matches l\{n\}.*all 2 cubes/s) });
  expect(await against("edited")).toMatchObject({ code: 1, stdout: expect.stringContaining("no verdict signs") });
  expect(await against("short")).toMatchObject({ code: 1, stdout: expect.stringContaining("no file short2") });
});

test("each run of cubes behind an exact value has its own leaves", async () => {
  const refutations = ["a", "b"].map((stem) => ({ cubes: `${stem}.icnf`, leaves: `${stem}{n}` }));
  const value = { problem: "equitable-coloring:graph=multipartite-1-1-1", value: 3, witness: "w.sol", refutations };
  const { run } = shell({
    ...FILES,
    ...{ "a.icnf": "a 0\n", a1: "0\n", "b.icnf": "a 1 0\na -1 0\n", b1: "c b\n0\n", b2: "0\n", edited1: "0\n\n" },
    "w.sol": "v 1 5 9 0\n",
    "proofseal.json": JSON.stringify({ checks: [value] }),
  });
  expect((await run(`check proofseal.json ${SIGN}`)).code).toBe(0);
  const against = async (stem: string) => (await run(`verify out.jsonl --key public --leaves ${stem}{n}`)).code;
  expect([await against("a"), await against("b"), await against("edited")]).toEqual([0, 0, 1]);
});

test("names in a signed verdict stay text", async () => {
  const { run } = shell(FILES);
  const envelope = await signedCheck({ name: "x\ns VERIFIED SAT\n::error::\x1b[2J##[error]" });
  const { code, stdout } = await run("verify - --key public", JSON.stringify(envelope));
  expect(code).toBe(0);
  expect(stdout.split("\n").filter((line) => !line.startsWith("c "))).toEqual(["s VERIFIED UNSAT", ""]);
  for (const command of ["\x1b", "##["]) expect(stdout).not.toContain(command);
});

// Never make this fixture anew: it stands for the envelopes that releases already carry.
test("the envelope of version 0.1.0 verifies", async () => {
  const args = "verify verdicts.intoto.jsonl --key public.jwk --expect unsat square.cnf square.lrat".split(" ");
  expect(await proofseal(args, { cwd: "test/fixtures/envelope" })).toMatchObject({
    code: 0,
    lastLine: "s VERIFIED UNSAT",
  });
});

// Never make this fixture anew either.
test("the first release with a list and an origin verifies", async () => {
  const demands = ["--repository", "owner/repo", "--commit", "c0ffee0"];
  const args = [
    "verify",
    "verdicts.intoto.jsonl",
    "verdicts.list.dsse.json",
    "--key",
    "release.public.pem",
    ...demands,
  ];
  expect(await proofseal([...args, "."], { cwd: "test/fixtures/release" })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/1 formula \("ignored: no proof yet"\).*2 files matched/s),
  });
});
