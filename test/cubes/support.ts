import { checkCubes } from "../../src/library/check.ts";
import type { CubesRequest } from "../../src/library/requests.ts";

export type Clauses = number[][];

export const dimacs = (clauses: Clauses) =>
  `p cnf ${Math.max(0, ...clauses.flat().map(Math.abs))} ${clauses.length}\n${clauses.map((each) => `${[...each, 0].join(" ")}\n`).join("")}`;
export const icnf = (cubes: Clauses) => cubes.map((cube) => `${["a", ...cube, 0].join(" ")}\n`).join("");
export const negated = (cubes: Clauses) => cubes.map((cube) => cube.map((literal) => -literal));

export function leafOf(base: Clauses, cube: number[], units = "first"): Clauses {
  const unitClauses = cube.map((literal) => [literal]);
  return units === "first" ? [...unitClauses, ...base] : [...base, ...unitClauses];
}

/** All cubes over these variables, as a cuber lists them. */
export function fullTree([variable, ...rest]: number[]): Clauses {
  return variable ? [variable, -variable].flatMap((literal) => fullTree(rest).map((cube) => [literal, ...cube])) : [[]];
}

export function pigeonhole(holes: number): Clauses {
  const pigeons = Array.from({ length: holes + 1 }, (_, pigeon) =>
    Array.from({ length: holes }, (_, hole) => pigeon * holes + hole + 1),
  );
  const apart = pigeons.flatMap((one, at) =>
    pigeons.slice(at + 1).flatMap((other) => one.map((variable, hole) => [-variable, -other[hole]])),
  );
  return [...pigeons, ...apart];
}

type Lemma = { id: number; literals: number[]; hints: number[] };

/** A refutation by plain backtracking, or `undefined` where there is a model. */
export function refute(clauses: Clauses): Lemma[] | undefined {
  const lemmas: Lemma[] = [];
  const derive = (decisions: number[], hints: number[]) => {
    lemmas.push({ id: clauses.length + lemmas.length + 1, literals: decisions.map((each) => -each), hints });
    return clauses.length + lemmas.length;
  };
  const search = (decisions: number[]): number | undefined => {
    const set = new Set(decisions);
    const hints: number[] = [];
    for (;;) {
      const open = clauses
        .map((clause, at) => ({ id: at + 1, clause, left: [...new Set(clause)].filter((each) => !set.has(-each)) }))
        .filter(({ clause }) => !clause.some((each) => set.has(each)))
        .sort((a, b) => a.left.length - b.left.length);
      if (open.length === 0) return undefined;
      const [{ id, left }] = open;
      if (left.length === 0) return derive(decisions, [...hints, id]);
      if (left.length > 1) {
        const both = [left[0], -left[0]].map((literal) => search([...decisions, literal]));
        return both.includes(undefined) ? undefined : derive(decisions, both as number[]);
      }
      set.add(left[0]);
      hints.push(id);
    }
  };
  return search([]) === undefined ? undefined : lemmas;
}

const lines = (rows: unknown[][]) => rows.map((row) => `${row.join(" ")}\n`).join("");
const lemmasOf = (clauses: Clauses) => refute(clauses) as Lemma[];
export const lrat = (clauses: Clauses) =>
  lines(lemmasOf(clauses).map(({ id, literals, hints }) => [id, ...literals, 0, ...hints, 0]));
export const drat = (clauses: Clauses) => lines(lemmasOf(clauses).map(({ literals }) => [...literals, 0]));
export const grit = (clauses: Clauses) => lines(clauses.map((clause, at) => [at + 1, ...clause, 0, 0])) + lrat(clauses);

export const BASE = pigeonhole(3);
export const CUBES = fullTree([1, 5, 9]);

export const leavesFor = (base: Clauses, cubes: Clauses, units = "first") =>
  cubes.map((cube) => lrat(leafOf(base, cube, units)));

type Texts = (string | Uint8Array | undefined)[];

/** Checks a proof held in memory: by default, an honest one of `BASE` by `CUBES`. */
export function conquer(given: Partial<CubesRequest> & { base?: Clauses; split?: Clauses; texts?: Texts } = {}) {
  const { base = BASE, split = CUBES, texts = leavesFor(base, split), ...request } = given;
  const leaves = { name: "leaves", open: (number: number) => texts[number - 1] };
  return checkCubes({ formula: dimacs(base), cubes: icnf(split), leaves, ...request });
}

/** The files of an honest proof, for `folderWith`. */
export function proofFiles(base = BASE, cubes = CUBES, folder = ""): Record<string, string> {
  const leaves = leavesFor(base, cubes).map((text, at) => [`${folder}leaf${at + 1}.lrat`, text]);
  return {
    [`${folder}base.cnf`]: dimacs(base),
    [`${folder}cubes.icnf`]: icnf(cubes),
    [`${folder}cover.lrat`]: lrat(negated(cubes)),
    ...Object.fromEntries(leaves),
  };
}

export const CHECK = ["check", "base.cnf", "--cubes", "cubes.icnf", "--leaves", "leaf{n}.lrat", "--json"];
