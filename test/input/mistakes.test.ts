import { expect, test } from "vitest";
import { check } from "../../src/library/check.ts";
import { binaryLrat } from "../clausal/write.ts";
import { CNF, DRAT, LRAT, MODEL, SATISFIABLE_CNF } from "../support/samples.ts";

const utf16 = (text) => Buffer.from(text, "utf16le");
const DISGUISES = {
  "CRLF line ends": (text) => text.replaceAll("\n", "\r\n"),
  "CR line ends": (text) => text.replaceAll("\n", "\r"),
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  "tabs and blank lines": (text) => `\n${text.replaceAll(" ", " \t").replaceAll("\n", " \n\n")}`,
  "no last line end": (text) => text.trimEnd(),
  "a comment longer than any buffer": (text) => `c ${"1 0 ".repeat(100_000)}\n${text}`,
  "more chatter than any buffer": (text) => `${"c searching\n".repeat(30_000)}${text}c done\n`,
};

test.each(Object.entries(DISGUISES))("files with %s are read", async (_name, disguise) => {
  for (const [formula, certificate, kind] of [
    [CNF, LRAT, "unsat"],
    [CNF, DRAT, "unsat"],
    [SATISFIABLE_CNF, MODEL, "sat"],
    [SATISFIABLE_CNF, "s SATISFIABLE\nv x1 x2\n", "sat"],
  ]) {
    const verdict = await check({ formula: disguise(formula), certificate: disguise(certificate) });
    expect(verdict.error ?? verdict.conclusion).toEqual({ kind });
  }
});

test("lines are counted through chatter that was dropped", async () => {
  const certificate = `${"c searching\n".repeat(30_000)}5 2 0 1 9 0\n`;
  expect((await check({ formula: CNF, certificate })).error).toMatchObject({ code: "unknown-hint", line: 30_001 });
});

const LFS = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n";
const CONVERTED = Buffer.from(
  Buffer.from(
    binaryLrat([
      { id: 5, clause: [2], hints: [1, 2] },
      { id: 6, clause: [], hints: [5, 3, 4] },
    ]),
  )
    .toString("latin1")
    .replaceAll("\n", "\r\n"),
  "latin1",
);

test.each([
  ["a Git LFS pointer for a proof", CNF, LFS, "rejected", "lfs-pointer", /git lfs pull/],
  ["a Git LFS pointer for a formula", LFS, LRAT, "rejected", "lfs-pointer", /lfs: true/],
  ["a web page", CNF, "<!DOCTYPE html>\n<html>", "rejected", "web-page", /raw file/],
  ["a zip archive", CNF, "PK\x03\x04", "undecided", "unsupported", /unpack/],
  ["swapped arguments", LRAT, CNF, "rejected", "swapped-arguments", /formula first/],
  ["a model in the formula's place", MODEL, CNF, "rejected", "swapped-arguments", /formula first/],
  ["two formulas", CNF, CNF, "rejected", "swapped-arguments", /formula first/],
  ["a cut step", CNF, LRAT.slice(0, -3), "rejected", "cut-file", /copy the whole file/],
  ["a cut formula", CNF.slice(0, -8), LRAT, "rejected", "clause-count", /cut/],
  ["a proof that stops early", CNF, "5 2 0 1 2 0\n", "rejected", "no-empty-clause", /cut/],
  ["an empty proof", CNF, "", "rejected", "empty-certificate", /empty/],
  ["only the answer", CNF, "s UNSATISFIABLE\n", "rejected", "empty-certificate", /write a proof/],
  ["converted line ends in binary", CNF, CONVERTED, "rejected", "line-ends-converted", /gitattributes/],

  ["IDRUP", CNF, "i 1 2 0\ni -1 2 0\n", "undecided", "unsupported", /IDRUP.*LRAT or DRAT/],
  ["a second header", `p cnf 2 5\n1 0\n${CNF}`, LRAT, "rejected", "bad-header", /joined/],
  ["an XOR line", "p cnf 2 1\nx1 2 0\n", LRAT, "rejected", "syntax-error", /XOR/],
  ["an id past 2^53", CNF, "5 2 0 1 2 0\n9007199254740993 0 5 3 4 0\n", "undecided", "limit-number", /2\^53/],
  ["a hint that wraps in 64 bits", CNF, "5 2 0 1 18446744073709551618 0\n", "rejected", "unknown-hint", /2\^53/],
])("%s gets its cause and its cure", async (_name, formula, certificate, status, code, message) => {
  const verdict = await check({ formula, certificate });
  expect(verdict).toMatchObject({ status, error: { code, message: expect.stringMatching(message) } });
  expect(verdict.error.input).toBeDefined();
});
