import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { parseClaim } from "../../../src/claim/parse.ts";
import { runCheck } from "../../../src/disk/run-check.ts";
import { fromPattern } from "../../../src/hosts/node/leaf-files.ts";
import { checkCubes, mergeShards, signVerdict } from "../../../src/library/web.ts";
import { mutate, randomFormula, randomProof } from "../../clausal/generate.ts";
import { isSatisfiable } from "../../clausal/reference.ts";
import { dimacs, drat, frat, grit, lrat } from "../../clausal/write.ts";
import { icnf, leafOf, negated } from "../../cubes/support.ts";
import { underBothEngines } from "../../support/engines.ts";
import type { Random } from "../../support/random.ts";
import { assertSound, inFolder, LIMITS, orUsage, someEngine } from "../common.ts";
import { damage, damageJson } from "../damage.ts";
import { KEY } from "./signing.ts";

function randomTree(random: Random, depth: number): number[][] {
  if (depth === 0 || random.chance(0.15)) return [[]];
  const variable = 1 + random.below(7);
  return [variable, -variable].flatMap((literal) => randomTree(random, depth - 1).map((cube) => [literal, ...cube]));
}

/** Honest where it can be. Where a cube has a model, the cube is left out, or its leaf cheats. */
function randomConquest(random: Random) {
  const base = randomFormula(random);
  const cubeUnits = random.pick(["first", "last"]);
  const refute = (clauses) => {
    const cheats = isSatisfiable(clauses) || random.chance(0.02);
    const witnesses = random.chance(0.3);
    const steps = randomProof(random, clauses, { rat: true, witnesses, cheating: cheats ? 0.2 : 0 });
    const write = random.pick([(_clauses, all) => lrat(all), drat, frat, ...(cheats ? [grit] : [])]);
    return write(clauses, cheats ? mutate(random, steps) : steps);
  };
  const drops = random.chance(0.5);
  const cubes = randomTree(random, 3).filter((cube) => !drops || !isSatisfiable(leafOf(base, cube)));
  const texts = cubes.map((cube) => refute(leafOf(base, cube, cubeUnits)));
  const leaves = { name: "leaves", open: (number) => texts[number - 1] };
  const cover = random.chance(0.5) ? refute(negated(cubes)) : undefined;
  return {
    request: { formula: dimacs(base), cubes: icnf(cubes), leaves, cover, cubeUnits, engine: someEngine(random) },
    files: Object.fromEntries(texts.map((text, index) => [`leaf${index + 1}.proof`, text])),
    isTrue: ({ kind }) => kind === "shard" || (kind === "unsat" && !isSatisfiable(base)),
  };
}

export async function cubeFiles(random: Random) {
  const { request, isTrue } = randomConquest(random);
  const cubes = random.chance(0.7) ? damage(random, request.cubes, ["p inccnf\n", "a 0\n"]) : request.cubes;
  const verdict = await underBothEngines((engine) => checkCubes({ ...request, cubes, engine, limits: LIMITS }));
  return assertSound(verdict, isTrue);
}

export function leafThreads(random: Random) {
  const { request, files, isTrue } = randomConquest(random);
  return inFolder(files, async (at) => {
    const checkOn = (threads) =>
      underBothEngines((engine) =>
        checkCubes({ ...request, leaves: fromPattern(at("leaf{n}.proof")), threads, engine }),
      );
    const [alone, shared] = [await checkOn(1), await checkOn(3)];
    assert.deepEqual([shared.conclusion, shared.error], [alone.conclusion, alone.error]);
    if (alone.conclusion) assert.deepEqual(shared, alone);
    return assertSound(shared, isTrue);
  });
}

/** An unsigned shard is taken on trust, so an edit of one may lie; it still must not crash the merge. */
export async function shards(random: Random) {
  const { request, isTrue } = randomConquest(random);
  const count = 1 + random.below(3);
  const isSigned = random.chance(0.4);
  const parts = [];
  for (let index = 1; index <= count; index++) {
    const verdict = await checkCubes({ ...request, shard: { index, count }, readToEnd: true });
    if (verdict.conclusion || random.chance(0.3)) parts.push(isSigned ? await signVerdict(verdict, KEY) : verdict);
  }
  const edits = parts.length > 0 && random.chance(0.7);
  const text = (edits ? damageJson(random, parts) : parts).map((part) => `${JSON.stringify(part)}\n`).join("");
  const bends = random.chance(0.3);
  const trust = isSigned ? { keys: KEY.publicJwk } : { trustUnsigned: true };
  const verdicts = await mergeShards({ shards: [bends ? damage(random, text) : text], ...trust });
  return verdicts.map((verdict) => assertSound(verdict, isSigned || !(edits || bends) ? isTrue : () => true))[0];
}

/** The journal is of another conquest at times, and the leaves' files stay. */
export function journals(random: Random) {
  const first = randomConquest(random);
  const second = random.chance(0.5) ? first : randomConquest(random);
  const signingKey = random.pick([KEY, undefined]);
  return inFolder({ ...second.files, ...first.files }, async (at) => {
    const run = async ({ request: { formula, cubes, cubeUnits } }) => {
      writeFileSync(at("f.cnf"), formula);
      writeFileSync(at("f.icnf"), cubes);
      const claim = { formula: at("f.cnf"), cubes: at("f.icnf"), leaves: at("leaf{n}.proof"), cubeUnits };
      return (await runCheck({ claim: parseClaim(claim) }, { journal: at("journal"), threads: 1, signingKey })).verdict;
    };
    await run(first);
    const text = readFileSync(at("journal"), "utf8");
    const entries = text.match(/.+/g)?.map((line) => JSON.parse(line));
    const edited = () => damageJson(random, entries).map((entry) => `${JSON.stringify(entry)}\n`);
    writeFileSync(at("journal"), entries && random.chance(0.5) ? edited().join("") : damage(random, text));
    const mayLie = !signingKey && first === second;
    return run(second).then((verdict) => assertSound(verdict, mayLie ? () => true : second.isTrue), orUsage);
  });
}
