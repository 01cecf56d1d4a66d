// Over random trees, links and manifests: a green gate has verified, expected to fail or named every certificate.
import { existsSync, realpathSync } from "node:fs";
import { posix } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { renderSummary } from "../../src/action/summary.ts";
import { init } from "../../src/gate/init/init.ts";
import { runGate } from "../../src/gate/run.ts";
import { Random } from "../support/random.ts";
import { Repository, square } from "./support.ts";

const FOLDERS = [".", "a", "a/b", "a/b/c", "cnf", "proofs", "z", "z/a", ".hidden", "z/node_modules"];
const ENDINGS = [
  ".lrat",
  ".lrat",
  ".LRAT",
  ".drat",
  ".clrat",
  ".pr",
  ".rup",
  ".proof",
  ".out",
  "_2.lrat",
  ".lrat.part-00",
];
const GLOBS = ["a", "a/b/**", "z/*", "**/*.drat", "cnf", "proofs/**", "**/link*", "**/link*/**", "*.cnf"];

function randomTree(random: Random) {
  const files = {};
  const certificates = Array.from({ length: 1 + random.below(4) }, (_, index) => {
    const { cnf, twin, lrat } = square(2 * index + 1);
    const folder = random.pick(FOLDERS);
    const formula = posix.join(random.chance(0.8) ? folder : random.pick(FOLDERS), `f${index}.cnf`);
    const path = posix.join(folder, `f${index}${random.pick(ENDINGS)}`);
    const isWrong = random.chance(0.25);
    Object.assign(files, { [formula]: isWrong ? twin : cnf, [path]: lrat });
    return { path, formula, isWrong };
  });
  for (let count = random.below(4); count > 0; count--) {
    const [folder, { path }] = [random.pick(FOLDERS), random.pick(certificates)];
    const [name, target] = random.chance(0.7) ? [`link${count}`, random.pick(FOLDERS)] : [`link${count}.lrat`, path];
    files[posix.join(folder, name)] = { link: posix.relative(folder, target) || "." };
  }
  for (let count = random.below(3); count > 0; count--) {
    const [folder, isVersioned] = [random.chance(0.5) ? "." : random.pick(FOLDERS), random.chance(0.6)];
    const checks = certificates
      .filter(() => random.chance(0.7))
      .map(({ path, formula, isWrong }) => {
        const entry = { formula: posix.relative(folder, formula), certificate: posix.relative(folder, path) };
        if (isVersioned && random.chance(0.3))
          for (const field in entry) entry[field] = entry[field].replace(/f\d/, "f{k}");
        return isVersioned && random.chance(isWrong ? 0.7 : 0.05) ? { ...entry, expect: "rejected" } : entry;
      });
    const ignore = GLOBS.filter(() => random.chance(0.3)).map((glob) => ({ files: glob, why: "chosen" }));
    files[posix.join(folder, "proofseal.json")] = JSON.stringify(
      isVersioned ? { version: 2, checks, ignore } : { checks },
    );
  }
  return { files, certificates, exclude: GLOBS.filter(() => random.chance(0.08)) };
}

/** A certificate in parts is reported under the name of the whole. */
function realPathOf(name: string): string {
  return realpathSync(existsSync(name) ? name : `${name}.part-00`);
}

function enter(files): void {
  const before = import.meta.dirname;
  process.chdir(new Repository(files).root);
  onTestFinished(() => process.chdir(posix.join(before, "../..")));
}

/** Returns how the gate accounted for each certificate, or nothing if it is red. */
async function holdGate(certificates, exclude, seed): Promise<string[]> {
  const result = await runGate({ paths: ["."], exclude, settings: { threads: 1 } });
  if (result.status !== "verified") return [];
  const summary = renderSummary(result, []);
  const readAs = (status) =>
    result.outcomes.flatMap(({ verdict }) => (verdict.status === status ? realPathOf(verdict.inputs[1].name) : []));
  const named = result.unchecked
    .flatMap(({ files }) => files.map(({ path }) => path))
    .filter((path) => summary.includes(`<code>${path}</code>`));
  const accounts = { verified: readAs("verified"), refused: readAs("rejected"), named: named.map(realPathOf) };
  return certificates.map(({ path, isWrong }) => {
    const how = Object.keys(accounts).find((each) => accounts[each].includes(realpathSync(path)));
    expect(how, `seed ${seed}: ${path}`).toBeDefined();
    expect(isWrong && how === "verified", `seed ${seed}: ${path}`).toBe(false);
    return how;
  });
}

test.each([0, 1, 2, 3])("a green gate accounts for every certificate, part %i", async (part) => {
  const seen = { verified: 0, refused: 0, named: 0 };
  for (let seed = part * 400; seed < (part + 1) * 400; seed++) {
    const { files, certificates, exclude } = randomTree(new Random(seed));
    enter(files);
    for (const how of await holdGate(certificates, exclude, seed)) seen[how]++;
  }
  // Else the property would hold of a gate that is always red.
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(5);
});

test("after init the gate is red if a certificate is left over, and else green with every wrong one named", async () => {
  const seen = { green: 0, red: 0 };
  for (let seed = 0; seed < 300; seed++) {
    const { files, certificates } = randomTree(new Random(seed));
    enter(Object.fromEntries(Object.entries(files).filter(([name]) => !name.endsWith(".json"))));
    const { leftovers, added } = await init({ directory: ".", settings: { threads: 1 } });
    const accounts = await holdGate(certificates, [], seed);
    expect(accounts.length > 0, `seed ${seed}`).toBe(leftovers.length === 0 && added.entries > 0);
    seen[accounts.length > 0 ? "green" : "red"]++;
  }
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(30);
});
