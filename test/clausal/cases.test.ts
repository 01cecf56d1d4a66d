import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromFile } from "../../src/hosts/node/files.ts";
import { check } from "../../src/library/check.ts";

const FOLDER = "test/fixtures/clausal";
const CASES = readFileSync(`${FOLDER}/cases.tsv`, "utf8")
  .match(/^[^#\n].*/gm)
  .map((line) => line.split("\t"))
  .map(([, expected, words, what]) => ({ expected, words: words.split(" "), what }));

describe.each(["fast", "proved"])("the %s engine", (engine) => {
  test.each(CASES)("$words.1: $what", async ({ expected, words: [formula, certificate, , wanted] }) => {
    const files = { formula: fromFile(`${FOLDER}/${formula}`), certificate: fromFile(`${FOLDER}/${certificate}`) };
    const { status, conclusion, error } = await check({ ...files, engine, expect: wanted });
    const outcome = conclusion?.kind ?? (expected.includes("@") ? `${status}@${error.line}` : status);
    expect(expected.split("|")).toContain(outcome);
    expect(error?.code).not.toBe("internal-error");
  });
});
