// The project that an export writes. theorems.installed.ts gives such projects to Lean itself.
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { moduleNames } from "../../src/export/lean/names.ts";
import { exportLean, UsageError } from "../../src/library/node.ts";
import { GOOD, runAction } from "../action/support/runner.ts";
import { folderWith, proofseal } from "../support/cli.ts";
import { CNF, LRAT, MODEL, SATISFIABLE_CNF, WRONG_LRAT } from "../support/samples.ts";
import { replay } from "./lrat-checker.ts";
import { exported, SQUARE } from "./support.ts";

const PAIR = { "a.cnf": CNF, "a.lrat": LRAT };
const read = (...path) => readFileSync(join(...path), "utf8");
const lastTheorem = (module) => [...module.matchAll(/^theorem (.*?) :=$/gms)].at(-1)[1].replace(/\s+/g, " ");
const exportIn = (cwd, ...args) => proofseal(["export", "--lean", ...args], { cwd });
const manifest = (...checks) => JSON.stringify({ version: 2, checks });

describe("the claim", () => {
  const example = (name) => resolve("examples", name);
  test.each([
    [[example("lrat/pigeons.cnf"), example("lrat/pigeons.drat")], "TrueOfDimacs formulaText .unsatisfiable"],
    [[example("lrat/roomy.cnf"), example("lrat/roomy.sol")], "TrueOfDimacs formulaText .satisfiable"],
    [[example("schur"), "--name", "S(3)"], "Greatest (SchurColorable 3) 13"],
    [[example("ramsey"), "--name", "R(3,3)"], "Least (¬ RamseyColorable 3 3 ·) 6"],
    [[example("paley"), "--name", "Paley 13"], "Greatest (HasIndependentSet (.paley 13)) 3"],
    [["--problem", "schur:colors=3,n=14", example("schur/s3-14.lrat")], "¬ SchurColorable 3 14"],
    [["--problem", "schur:colors=3,n=13", example("schur/s3-13.sol")], "SchurColorable 3 13"],
    [
      ["cover.opb", "cover.pbp"].map((name) => resolve("test/fixtures/export", name)),
      "TrueOfOpb formulaText (.bounds (some 2) (some 2))",
    ],
  ])("%j is the last theorem", async (args, claim) => {
    const cwd = folderWith({});
    const { code, stderr } = await exportIn(cwd, ...args, "--out", "my-proof");
    expect(code).toBe(0);
    expect(stderr).toContain("MyProof.result");
    expect(stderr).not.toContain("warning");
    expect(lastTheorem(read(cwd, "my-proof/MyProof.lean"))).toBe(`result : ${claim}`);
  });

  test("of a problem that Lean has no statement for is about its formulas, and says so", async () => {
    const cwd = folderWith({});
    const { stderr } = await exportIn(cwd, example("van-der-waerden"), "--name", "W(2,3)", "--out", "W");
    const module = read(cwd, "W/W.lean");
    for (const text of [stderr, module]) expect(text).toContain("about the encoding's text, not about the problem");
    expect(lastTheorem(module)).toBe(
      "result : TrueOfDimacs formulaText1 .satisfiable ∧ TrueOfDimacs formulaText2 .unsatisfiable",
    );
  });

  test("of a solution has its value", async () => {
    const formula = "max: 3 x1 5 x2 4 x3 ;\n-1 x1 -1 x2 -1 x3 >= -2 ;\n";
    const files = await exported({ formula, certificate: "v x1 x2 -x3\n" });
    expect(lastTheorem(files["Some.lean"])).toBe("result : TrueOfOpb formulaText (.bounds (some (-12)) (some (-8)))");
  });

  test("comes with a warning if it is too much for the kernel", async () => {
    const args = [example("paley"), "--name", "Paley 41", "--out", "P"];
    expect((await exportIn(folderWith({}), ...args, "--kernel")).stderr).toMatch(/kernel may need [\d.]+ GB/);
    expect((await exportIn(folderWith({}), ...args)).stderr).not.toContain("warning");
    const witness = [example("ramsey"), "--name", "R(4,4), lower bound", "--out", "R", "--kernel"];
    expect((await exportIn(folderWith({}), ...witness)).stderr).not.toContain("warning");
  });

  test("has no native_decide for the kernel", async () => {
    const files = await exported({ formula: CNF, certificate: LRAT }, { kernel: true });
    expect(Object.values(files).join()).not.toContain("native");
    expect(files["Some.lean"]).toContain("decide_in_kernel formulaText");
  });
});

describe("a proof with witnesses", () => {
  const witnessed = (name) => resolve("examples/witnesses", name);

  test.each(["by-exchange.dpr", "by-exchange.lpr", "by-symmetry.dsr", "by-symmetry.lsr"])(
    "%s goes to the cutting-planes checker, and the verdict is about the file itself",
    async (name) => {
      const cwd = folderWith({});
      const { stdout } = await exportIn(cwd, witnessed("pigeons.cnf"), witnessed(name), "--out", "A", "--json");
      const { checker, inputs } = JSON.parse(stdout);
      expect([checker.engine, inputs[1].name, inputs[1].format]).toEqual(["proved", witnessed(name), name.slice(-3)]);
      expect(read(cwd, "A/A.lean")).toContain("PseudoBoolean.checkDimacs_sound");
      expect(read(cwd, "A/A.lean")).toContain(inputs[1].sha256);
    },
  );

  test("of a problem, or in an exact value, is taken too", async () => {
    const certificate = readFileSync(witnessed("by-symmetry.dsr"));
    const files = await exported({ problem: "pigeonhole:pigeons=5,holes=4", certificate });
    expect(lastTheorem(files["Some.lean"])).toBe("result : TrueOfDimacs formulaText .unsatisfiable");
    const proof = readFileSync("examples/schur/s3-14.lrat", "utf8").replace(/^\d+ d .*\n/gm, "");
    const lemmas = proof.replace(/^\d+ (.*?\b0) .*/gm, "$1");
    // Two colors can be swapped, so the number 1 need not have the second without the first.
    const swaps = Array.from({ length: 14 }, (_, index) => [1, 2, 2, 1].map((color) => 3 * index + color).join(" "));
    const refutations = [{ name: "a.dsr", data: `1 -2 1 1 ${swaps.join(" ")} 0\n${lemmas}` }];
    const value = {
      problem: "schur:colors=3",
      value: 13,
      witness: readFileSync("examples/schur/s3-13.sol"),
      refutations,
    };
    expect((await exported(value))["Some.lean"]).toMatch(/PseudoBoolean\.check.*Greatest \(SchurColorable 3\) 13/s);
  });

  test("may come from a pipe, and is rejected if it is wrong", async () => {
    const cwd = folderWith({ "wrong.dsr": "1 1 2 0\n0\n" });
    expect((await exportIn(cwd, witnessed("pigeons.cnf"), "wrong.dsr", "--out", "A")).code).toBe(1);
    expect(readdirSync(cwd)).toEqual(["wrong.dsr"]);
    const args = ["export", "--lean", witnessed("pigeons.cnf"), "-", "--out", "A"];
    expect((await proofseal(args, { cwd, input: readFileSync(witnessed("by-symmetry.dsr")) })).code).toBe(0);
    expect(read(cwd, "A/A.lean")).toContain("PseudoBoolean.checkDimacs_sound");
  });

  test("is refused by name in a leaf", async () => {
    const leaves = { name: "leaves", open: () => readFileSync(witnessed("by-symmetry.dsr")) };
    const request = { formula: readFileSync(witnessed("pigeons.cnf")), cubes: "a 0\n", leaves };
    await expect(exported(request)).rejects.toThrow("no PR or SR step in a leaf");
  });
});

describe("a chain", () => {
  const stage = { certificate: "2 0\n", outputFormula: "p cnf 2 3\n2 0\n1 -2 0\n-1 -2 0\n" };

  test("that ends in a refutation is one refutation of its first formula", async () => {
    const files = await exported({ formula: CNF, via: [stage], certificate: "4 0 1 2 3 0\n" });
    expect(lastTheorem(files["Some.lean"])).toBe("result : TrueOfDimacs formulaText .unsatisfiable");
    expect(files["data/formula.cnf"]).toBe(CNF);
    expect(() => replay(SQUARE, files["data/advice.txt"])).not.toThrow();
  });

  test.each([
    ["cubes", { via: [stage], cubes: "a 0\n", leaves: { name: "leaves", open: () => "0\n" } }],
    ["VeriPB", { via: [stage], certificate: readFileSync("test/fixtures/export/chain/half.pbp") }],
    ["a derivation", stage],
  ])("that ends in %s is refused by name", async (_name, proof) => {
    await expect(exported({ formula: CNF, ...proof })).rejects.toThrow("a chain that ends in one clausal refutation");
  });
});

describe("the formula", () => {
  test("is copied byte for byte, and is never Lean source", async () => {
    const formula = `c -/ axiom é : False "\r\n${CNF}`;
    const { "data/formula.cnf": copy, ...others } = await exported({ formula, certificate: LRAT });
    expect(copy).toBe(formula);
    expect(Object.values(others).join()).not.toContain("False");
  });

  test("is taken as Latin-1 if it is no UTF-8", async () => {
    const formula = Buffer.from(`c caf\xe9 \x85\n${CNF}`, "latin1");
    expect((await exported({ formula, certificate: LRAT }))["data/formula.cnf"]).toBe(`c café \x85\n${CNF}`);
  });
});

describe("names", () => {
  test("are Lean's", () => {
    const titles = ["S(3)", "r-3-4", "r-34", "3sat", "type", "aux", "Data", "proofseal", "π", "a/b.lrat"];
    expect(moduleNames(titles).join(" ")).toBe(
      "S3 R3_4 R34 Export3sat ExportType ExportAux ExportData ExportProofseal Export ABLrat",
    );
    expect(moduleNames([`${"deep/".repeat(30)}b.drat`])[0]).toMatch(/^Long\w{55}BDrat$/);
  });

  test("differ in more than case, and do not pass from one check to another", () => {
    const [first, second] = moduleNames(["ab", "a-b"]);
    expect(first.toLowerCase()).not.toBe(second.toLowerCase());
    expect(moduleNames(["AB", "a-b", "ab", "ab"])).toEqual([expect.any(String), second, first, `${first}_2`]);
  });
});

describe("the folder", () => {
  test("holds the whole library, and no sorry or axiom", async () => {
    const cwd = folderWith(PAIR);
    await exportIn(cwd, "a.cnf", "a.lrat", "--out", "deep/er/A");
    const modules = readdirSync("lean/Proofseal", { recursive: true }).filter((name) => name.endsWith(".lean"));
    expect(modules).toContain("Spec.lean");
    for (const name of modules) {
      expect(read(cwd, "deep/er/A/proofseal/Proofseal", name)).toBe(read("lean/Proofseal", name));
      // The last four would let compiled code differ from the definition that a theorem is about.
      expect(read("lean/Proofseal", name)).not.toMatch(/\bsorry\b|^axiom|\bunsafe\b|implemented_by|extern|csimp/m);
    }
    expect(readdirSync(join(cwd, "deep/er"))).toEqual(["A"]);
  });

  test("is not made or changed unless the check is verified", async () => {
    const cwd = folderWith({ ...PAIR, "wrong.lrat": WRONG_LRAT });
    expect((await exportIn(cwd, "a.cnf", "wrong.lrat", "--out", "A")).code).toBe(1);
    expect(readdirSync(cwd)).toEqual(["a.cnf", "a.lrat", "wrong.lrat"]);
    await exportIn(cwd, "a.cnf", "a.lrat", "--out", "A");
    const before = readdirSync(join(cwd, "A"), { recursive: true });
    expect((await exportIn(cwd, "a.cnf", "wrong.lrat", "--out", "A")).code).toBe(1);
    expect(readdirSync(join(cwd, "A"), { recursive: true })).toEqual(before);
  });

  test("may be an earlier export, whose other files stay", async () => {
    const cwd = folderWith({ ...PAIR, "b.cnf": SATISFIABLE_CNF, "b.sol": MODEL });
    await exportIn(cwd, "a.cnf", "a.lrat", "--out", "A");
    writeFileSync(join(cwd, "A/Mine.lean"), "mine");
    expect((await exportIn(cwd, "b.cnf", "b.sol", "--out", "A")).code).toBe(0);
    expect([read(cwd, "A/Mine.lean"), read(cwd, "A/data/formula.cnf")]).toEqual(["mine", SATISFIABLE_CNF]);
  });

  test("keeps no theorem of an earlier export, compiled or not, and removes nothing outside it", async () => {
    const cwd = folderWith({ "in/a.cnf": CNF, "in/a.lrat": LRAT, "in/b.cnf": CNF, "in/b.lrat": LRAT, "mine/kept": "" });
    await exportIn(cwd, join(cwd, "in"), "--out", "A");
    expect(read(cwd, "A/A/BLrat.lean")).toMatch(/^-- b.lrat\n/);
    mkdirSync(join(cwd, "A/.lake/build"), { recursive: true });
    symlinkSync(join(cwd, "mine"), join(cwd, "A/link"), "junction");
    appendFileSync(join(cwd, "A/.written-files"), "../mine/kept\nlink/kept\ndata\n");
    expect((await exportIn(cwd, "in/a.cnf", "in/a.lrat", "--out", "A")).code).toBe(0);
    const left = ["A/A/BLrat.lean", "A/data/BLrat/formula.cnf", "A/.lake/build", "A/A.lean", "mine/kept"];
    expect(left.filter((path) => existsSync(join(cwd, path)))).toEqual(["A/A.lean", "mine/kept"]);
  });

  test.each([
    [["--out", "own"], "holds other files than an earlier export"],
    [["--out", "."], "holds other files than an earlier export"],
    [["--out", "a.lrat"], "would overwrite a.lrat"],
    [["--out", "own/lakefile.toml"], "cannot write"],
    [["--out", "-"], "is a folder"],
    [[], "give its folder with --out"],
    [["--out", "A", "--coq"], "cannot be used with"],
    [["--out", "A", "--engine", "fast"], "always runs the proved engine"],
  ])("%j is refused", async (flags, message) => {
    const cwd = folderWith({ ...PAIR, "own/lakefile.toml": 'name = "own"\n' });
    const { code, stderr } = await exportIn(cwd, "a.cnf", "a.lrat", ...flags);
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(readdirSync(cwd, { recursive: true }).sort()).toEqual([
      "a.cnf",
      "a.lrat",
      "own",
      join("own", "lakefile.toml"),
    ]);
  });
});

describe("a directory", () => {
  const [good, bad] = ["a.lrat", "wrong.lrat"].map((certificate) => ({ formula: "a.cnf", certificate }));
  const files = { ...PAIR, "wrong.lrat": WRONG_LRAT, "b.cnf": SATISFIABLE_CNF, "b.sol": MODEL };
  const model = { formula: "b.cnf", certificate: "b.sol", name: "x -/ y" };

  test("gives a module for each check, but for negative fixtures", async () => {
    const cwd = folderWith({ ...files, "proofseal.json": manifest(good, { ...bad, expect: "rejected" }, model) });
    const { code, lastLine } = await exportIn(cwd, ".", "--out", "All");
    expect([code, lastLine]).toEqual([0, "s VERIFIED"]);
    expect(read(cwd, "All/All.lean").match(/^import .*/gm)).toEqual([
      "import All.ALrat -- a.lrat",
      "import All.XY -- x -/ y",
    ]);
    expect(read(cwd, "All/All/XY.lean")).toContain('include_str "../data/XY/formula.cnf"');
  });

  test.each([
    ["a wrong proof", [good, bad, model], "wrong.lrat:2"],
    ["a certificate that no check reads", [good, model], "unaccounted-file"],
  ])("with %s gives nothing", async (_name, checks, message) => {
    const cwd = folderWith({ ...files, "proofseal.json": manifest(...checks) });
    const { code, stdout } = await exportIn(cwd, ".", "--out", "All");
    expect([code, stdout, existsSync(join(cwd, "All"))]).toEqual([1, expect.stringContaining(message), false]);
  });
});

describe("the library", () => {
  test("exports a claim, or directories", async () => {
    const folder = folderWith({ "in/a.cnf": CNF, "in/a.lrat": LRAT });
    const out = join(folder, "One");
    const one = await exportLean({ formula: CNF, certificate: LRAT, out, kernel: true });
    expect(one).toMatchObject({ theorems: [{ name: "One.result", path: join(out, "One.lean") }] });
    expect(one.outcomes[0].verdict).toMatchObject({ status: "verified", checker: { engine: "proved" } });
    const all = await exportLean({ paths: [join(folder, "in")], out: join(folder, "All") });
    expect(read(all.theorems[0].path)).toContain("native_decide");
  });

  test("gives no theorem for another conclusion than was expected", async () => {
    const folder = folderWith(PAIR);
    for (const claim of [{ formula: CNF, certificate: LRAT }, { paths: [folder] }]) {
      const { outcomes, theorems } = await exportLean({ ...claim, expect: "sat", out: join(folder, "A") });
      expect([outcomes[0].verdict.error.code, theorems]).toEqual(["unexpected-conclusion", undefined]);
    }
  });

  test.each([[{ out: undefined }], [{ kernel: "false" }], [{ kernal: true }], [{ engine: "fast" }], [{ paths: [] }]])(
    "refuses %j",
    async (extra) => {
      const request = { formula: CNF, certificate: LRAT, out: join(folderWith({}), "A"), ...extra };
      await expect(exportLean(request)).rejects.toThrow(UsageError);
    },
  );
});

describe("the Action", () => {
  const run = (files, inputs) => runAction({ files, inputs: { "upload-artifact": "false", ...inputs } });

  test.each([
    ["true", "native_decide"],
    ["kernel", "decide_in_kernel"],
  ])("with export-lean: %s writes a project outside the checkout", async (value, tactic) => {
    const { code, outputs, summary, home } = await run(GOOD, { "export-lean": value });
    expect([code, summary]).toEqual([0, expect.stringContaining("Exported 1 theorem")]);
    expect(read(outputs["lean-path"], "Certificates.lean")).toContain(tactic);
    expect(readdirSync(join(home, "workspace"))).toEqual(["a.cnf", "a.lrat"]);
  });

  test.each([
    ["a wrong proof", { ...GOOD, "b.cnf": CNF, "b.lrat": WRONG_LRAT }, {}, "6 0 5 3 9 0"],
    ["a formula that Lean cannot read", { ...GOOD, "b.wcnf": "h 1 0\n", "b.sol": "v 1\n" }, {}, "cannot be exported"],
    ["a shard", GOOD, { shard: "1/2" }, "neither shard nor merge"],
    ["a misspelling", GOOD, { "export-lean": "native" }, "true, false or kernel"],
  ])("fails, and exports nothing, for %s", async (_name, files, inputs, message) => {
    const { code, outputs, errors } = await run(files, { "export-lean": "true", ...inputs });
    expect([code, outputs["lean-path"]]).toEqual([1, undefined]);
    expect(errors[0].message).toContain(message);
  });
});
