import { createHash, createPrivateKey } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { renderSummary } from "../../src/action/summary.ts";
import { resultOf } from "../../src/gate/result.ts";
import { check, verify } from "../../src/library/web.ts";
import { privateJwk, publicJwk } from "../signing/support.ts";
import { CNF, LRAT, MODEL, SATISFIABLE_CNF, WRONG_LRAT } from "../support/samples.ts";
import { GOOD, runAction } from "./support/runner.ts";

test("good certificates pass, with outputs and a summary, and the checkout stays as it was", async () => {
  const files = { ...GOOD, "deep/b.cnf": SATISFIABLE_CNF, "deep/b.sol": MODEL };
  const { code, errors, outputs, verdicts, summary, home } = await runAction({
    files,
    inputs: { "upload-artifact": "false" },
  });
  expect([code, errors]).toEqual([0, []]);
  expect(outputs).toEqual({ status: "verified", verified: "2", failed: "0", "verdicts-path": expect.any(String) });
  expect(verdicts.map(({ conclusion }) => conclusion.kind)).toEqual(["unsat", "sat"]);
  for (const part of ["deep/b.sol", "is unsatisfiable", "62 B", createHash("sha256").update(CNF).digest("hex")]) {
    expect(summary).toContain(part);
  }
  expect(readdirSync(join(home, "workspace"))).toEqual(["a.cnf", "a.lrat", "deep"]);
});

test("each failure is an annotation at its file and line, also from a thread", async () => {
  const long = WRONG_LRAT + "c padding\n".repeat(200_000);
  const files = { ...GOOD, "sub/b.cnf": CNF, "sub/b.lrat": long, "orphan.lrat": LRAT };
  const { code, errors, outputs } = await runAction({ files, inputs: { threads: "2" } });
  expect(code).toBe(1);
  expect(outputs).toMatchObject({ status: "rejected", verified: "1", failed: "2" });
  expect(errors.sort((a, b) => a.file.localeCompare(b.file))).toMatchObject([
    { file: "orphan.lrat", title: "proofseal: rejected (missing-formula)" },
    { file: "sub/b.lrat", line: "2", message: expect.stringContaining("| 6 0 5 3 9 0") },
  ]);
});

test.each([
  ["an empty checkout", { files: {} }, "rejected", "nothing-to-check"],
  ["another conclusion", { inputs: { expect: "sat" } }, "rejected", "unexpected-conclusion"],
  ["a limit", { inputs: { "max-variables": "1" } }, "undecided", "limit-variables"],
])("%s fails", async (_what, job, status, errorCode) => {
  const { code, outputs, errors } = await runAction(job);
  expect([code, outputs.status]).toEqual([1, status]);
  expect(errors).toMatchObject([{ title: `proofseal: ${status} (${errorCode})` }]);
});

test("a failure that blames no file is shown at the check's certificate, under its name", async () => {
  const manifest = JSON.stringify({ checks: [{ name: "square", formula: "a.cnf", certificate: "a.lrat" }] });
  const { errors } = await runAction({ files: { ...GOOD, "proofseal.json": manifest }, inputs: { "max-work": "1" } });
  expect(errors).toMatchObject([
    { file: expect.stringMatching(/^a\./), title: "proofseal: undecided (limit-work) in square" },
  ]);
});

test.each(["proved", "best"])("under %s the proved engine decides, as the summary says", async (engine) => {
  const { code, verdicts, summary } = await runAction({ inputs: { engine } });
  expect([code, verdicts[0].checker.engine]).toEqual([0, "proved"]);
  expect(summary).toContain("<td>proved</td>");
});

test.each([
  ["expect", "true"],
  ["engine", "turbo"],
  ["attest", "yes"],
  ["max-memory", "lots"],
  ["artifact-name", "a/b"],
  ["signing-key", "release.private.jwk"],
])("the input %s is refused as %s, by its name", async (name, value) => {
  const { code, outputs, errors } = await runAction({ inputs: { [name]: value } });
  expect([code, outputs]).toEqual([1, { status: "undecided", verified: "0", failed: "0" }]);
  expect(errors).toMatchObject([{ message: expect.stringMatching(`^the input ${name}`) }]);
});

test("names and content stay text in the log, the annotations and the summary", async () => {
  const name = "x\n::warning::##[group]<img src=x>|`[a](b),line=9%0A";
  const files = {
    [`${name}.cnf`]: CNF,
    [`${name}.lrat`]: "5 2 0 </table>##[error]\x1b[2J 0\n",
    "::notice::y.cnf": CNF,
    "::notice::y.lrat": LRAT,
  };
  const { code, commands, log, summary, verdicts } = await runAction({ files, inputs: { "upload-artifact": "false" } });
  expect(code).toBe(1);
  expect(commands).toMatchObject([{ command: "error", line: "1" }]);
  for (const command of ["##[", "\x1b"]) expect(log).not.toContain(command);
  expect(summary).not.toMatch(/<img|[|`[]|\n\n/);
  expect([summary.match(/<table>/g), summary.match(/<\/table>/g)]).toMatchObject([{ length: 2 }, { length: 2 }]);
  expect(verdicts[1].inputs[0].name).toBe(`${name}.cnf`);
});

const PEM = createPrivateKey({ key: privateJwk, format: "jwk" }).export({ type: "pkcs8", format: "pem" }) as string;

test.each([
  ["an indented JWK", JSON.stringify(privateJwk, undefined, 2), privateJwk.d, 0],
  ["PEM", PEM, PEM.split("\n")[1], 0],
  ["a cut JWK", JSON.stringify(privateJwk).slice(0, -1), privateJwk.d, 1],
])("a key as %s is masked first, and reaches no log or file", async (_form, text, secret, exitCode) => {
  const { code, commands, log, home, fileOf } = await runAction({
    inputs: { "signing-key": text },
    env: { RUNNER_DEBUG: "1" },
  });
  expect(code).toBe(exitCode);
  expect(log).toMatch(/^::add-mask::/);
  expect(commands).toContainEqual({ command: "add-mask", message: secret });
  expect(commands).not.toContainEqual({ command: "add-mask", message: "{" });
  const written = readdirSync(home, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const texts = [
    log.replace(/^::add-mask::.*$/gm, ""),
    ...written.map((file) => readFileSync(join(file.parentPath, file.name))),
  ];
  expect(texts.join()).not.toContain(secret);
  if (code === 0)
    expect((await verify({ envelopes: fileOf("envelopes-path"), keys: publicJwk, files: [CNF] })).ok).toBe(true);
});

test("a summary of very many checks stays under 1 MiB, and keeps the failures", async () => {
  const outcomeOf = async (certificate: string) => ({
    verdict: await check({ formula: CNF, certificate }),
    seconds: 1,
  });
  const summary = renderSummary(
    resultOf([...Array(5000).fill(await outcomeOf(LRAT)), await outcomeOf(WRONG_LRAT)]),
    [],
  );
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toMatch(/<b>rejected<\/b>.*more checks did not fit/s);
});
