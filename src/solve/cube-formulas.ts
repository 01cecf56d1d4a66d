// The formulas that a solver has to refute, as DIMACS text. The checker never reads them back.

import type { BaseFormula } from "../trusted/checkers/base.ts";
import { StepCursor } from "../trusted/clausal/steps.ts";
import type { CubeList } from "../trusted/cubes/cube-list.ts";
import type { CubeUnits } from "../trusted/verdict/types.ts";

const TEXT_PER_CHUNK = 1 << 16;

const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

function* writeClauses(clauses: Iterable<Int32Array | number[]>): Iterable<Uint8Array> {
  let text = "";
  for (const literals of clauses) {
    text += literals.length > 0 ? `${literals.join(" ")} 0\n` : "0\n";
    if (text.length < TEXT_PER_CHUNK) continue;
    yield bytesOf(text);
    text = "";
  }
  yield bytesOf(text);
}

function* clausesOf({ batches }: BaseFormula): Iterable<Int32Array> {
  for (const batch of batches) for (const step = new StepCursor(batch); step.advance(); ) yield step.literals;
}

function* negationsOf(cubes: CubeList): Iterable<number[]> {
  for (let number = 1; number <= cubes.count; number++) yield* cubes.negations(number, 1);
}

export class CubeFormulas {
  readonly #base: BaseFormula;
  readonly #cubes: CubeList;
  readonly #baseText: Uint8Array[];

  constructor(base: BaseFormula, cubes: CubeList) {
    this.#base = base;
    this.#cubes = cubes;
    this.#baseText = [...writeClauses(clausesOf(base))];
  }

  leaf(number: number, units: CubeUnits): Uint8Array[] {
    const cube = this.#cubes.cube(number);
    const unitText = writeClauses(cube.map((literal) => [literal]));
    const header = this.#header(this.#base.clauses + cube.length);
    return units === "first" ? [header, ...unitText, ...this.#baseText] : [header, ...this.#baseText, ...unitText];
  }

  *cover(): Iterable<Uint8Array> {
    yield this.#header(this.#cubes.count);
    yield* writeClauses(negationsOf(this.#cubes));
  }

  #header(clauses: number): Uint8Array {
    return bytesOf(`p cnf ${Math.max(this.#base.variables, this.#cubes.largestVariable)} ${clauses}\n`);
  }
}
