// One claim and one table of options, which every front end is made from.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { LIMIT_NAMES } from "../src/claim/amounts.ts";
import { fieldsOf } from "../src/claim/claim.ts";
import { filesOf, mapFiles } from "../src/claim/files.ts";
import { kebabCase, optionEntries } from "../src/claim/options.ts";
import { parseClaim } from "../src/claim/parse.ts";

const CUBES = { cubes: "c.icnf", cover: "cover.lrat", leaves: "leaf{n}.lrat", cubeUnits: "last" };
const VALUE = { problem: "p", graph: "g.col", value: 3, witness: "w.sol", refutations: ["r.lrat", CUBES] };

describe("fields that make a claim", () => {
  test.each([
    [{ outputFormula: "o.opb", certificate: "a.pbp", formula: "a.opb" }, ["a.opb", "a.pbp", "o.opb"]],
    [
      { certificate: "a.lrat", formula: "a.cnf", graph: "g.col", problem: "p", encoding: "cnf" },
      ["g.col", "a.cnf", "a.lrat"],
    ],
    [{ ...CUBES, formula: "a.cnf" }, ["a.cnf", "c.icnf", "cover.lrat"]],
    [VALUE, ["g.col", "w.sol", "r.lrat", "c.icnf", "cover.lrat"]],
  ])("%j keep their values, and give their files in the order of reading", (fields, files) => {
    const claim = parseClaim(fields);
    expect(fieldsOf(claim)).toEqual(fields);
    expect(filesOf(claim).map(({ file }) => file)).toEqual(files);
  });

  test("can have their files renamed, and nothing else", () => {
    const moved = fieldsOf(
      mapFiles(
        parseClaim(VALUE),
        (path) => `files/${path}`,
        (pattern) => `leaves/${pattern}`,
      ),
    );
    const cubes = { ...CUBES, cubes: "files/c.icnf", cover: "files/cover.lrat", leaves: "leaves/leaf{n}.lrat" };
    expect(moved).toEqual({
      ...VALUE,
      graph: "files/g.col",
      witness: "files/w.sol",
      refutations: ["files/r.lrat", cubes],
    });
  });
});

test.each([
  [{ certificate: "a" }, "formula is missing"],
  [{ formula: "a" }, "certificate is missing"],
  [{ formula: "a", certificate: "b", proof: "c" }, '"proof" is no field'],
  [{ formula: "a", certificate: "b", graph: "g" }, "graph goes only with problem"],
  [{ problem: "p", certificate: "b", outputFormula: "c" }, "outputFormula does not go with a problem"],
  [{ problem: 7, certificate: "b" }, "problem must be text"],
  [{ problem: "p", certificate: "b", encoding: "wcnf" }, 'there is no encoding "wcnf"'],
  [{ problem: "p", encoding: "opb", ...CUBES }, "not with OPB"],
  [{ formula: "a", certificate: "b", ...CUBES }, "certificate does not go with cubes"],
  [{ formula: "a", cubeUnits: "last", certificate: "b" }, "cubes is missing"],
  [{ ...VALUE, witness: undefined }, "witness is missing"],
  [{ ...VALUE, certificate: "b" }, "certificate does not go with a value"],
  [{ ...VALUE, refutations: "r.lrat" }, "refutations must be a list"],
  [{ ...VALUE, refutations: [{ ...CUBES, formula: "a" }] }, "formula does not go in a refutation"],
  [{ ...VALUE, refutations: [{ ...CUBES, shard: "1/2" }] }, '"shard" is no field'],
])("%j make no claim", (fields, message) => {
  expect(() => parseClaim(fields)).toThrow(message);
});

test("action.yml, which is written by hand, has an input for each of the Action's options and limits", () => {
  const { inputs } = parse(readFileSync("action.yml", "utf8"));
  const names = [...optionEntries("action").map(([name]) => name), ...LIMIT_NAMES].map(kebabCase);
  expect(Object.keys(inputs)).toEqual(expect.arrayContaining(names));
});
