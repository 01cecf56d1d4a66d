// The formulas that the proved clausal checker is given: files, as the proved reader finds them, leaves and covers.
import type { Budget } from "../budget.ts";
import type { CubeList } from "../cubes/cube-list.ts";
import type { Input } from "../input/input.ts";
import type { CubeUnits } from "../verdict/types.ts";
import type { ProvedAttempt } from "./attempt.ts";
import type { CreateAdviser } from "./clausal-advice.ts";
import { ProvedClausalChecker } from "./clausal-checker.ts";
import { type ClauseWords, wordsOf } from "./clause-words.ts";
import { ProvedReader } from "./dimacs-reader.ts";
import { recorderOf } from "./recorder.ts";

const CUBES_PER_PIECE = 1024;

/** Has the proved reader see all that is read of a formula. Call the result once that is read to its end. */
export async function readAlong(attempt: ProvedAttempt, input: Input): Promise<() => ClauseWords> {
  let reader = await ProvedReader.create(attempt).catch((error: unknown) => attempt.absorb(error));
  attempt.onClose(() => {
    reader = undefined;
  });
  const recorder = recorderOf(attempt);
  input.watch((chunk) => {
    if (input.record.role === "output-formula") recorder?.outputText(chunk);
    else recorder?.text(chunk);
    try {
      reader?.read(chunk);
    } catch (error) {
      attempt.absorb(error);
    }
  });
  return () => {
    if (!reader) throw new Error("the proved engine has been given up");
    return reader.finish();
  };
}

/** Reads a text that was kept. It empties the list, and gives the list's memory back as it goes. */
export async function readKept(budget: Budget, text: Uint8Array[]): Promise<ClauseWords> {
  const reader = await ProvedReader.create(budget);
  text.reverse();
  for (let chunk = text.pop(); chunk; chunk = text.pop()) {
    reader.read(chunk);
    recorderOf(budget)?.text(chunk);
    budget.release(chunk.length);
    budget.options.memoryPool?.buffers?.noteReplaced(chunk);
    budget.options.memoryPool?.buffers?.freeReplaced();
    await budget.yieldIfDue();
  }
  return reader.finish();
}

export function wholeChecker(budget: Budget, formula: ClauseWords, advise: CreateAdviser): ProvedClausalChecker {
  return new ProvedClausalChecker(budget, formula, advise, recorderOf(budget)?.whole());
}

/** For the formula with the cube's literals as unit clauses, before or after its own. */
export function leafChecker(
  budget: Budget,
  base: ClauseWords,
  { cube, units }: { cube: number[]; units: CubeUnits },
  advise: CreateAdviser,
): ProvedClausalChecker {
  const unitClauses = wordsOf(cube.map((literal) => [literal]));
  const leaf = units === "first" ? [unitClauses, ...base] : [...base, unitClauses];
  return new ProvedClausalChecker(budget, leaf, advise, recorderOf(budget)?.leaf(cube, units));
}

/** For the formula whose clauses are the negated cubes. */
export function coverChecker(budget: Budget, cubes: CubeList, advise: CreateAdviser): ProvedClausalChecker {
  const pieces: Uint32Array[] = [];
  for (let first = 1; first <= cubes.count; first += CUBES_PER_PIECE) {
    const piece = wordsOf(cubes.negations(first, CUBES_PER_PIECE));
    budget.reserve(piece.byteLength);
    pieces.push(piece);
  }
  const transcript = recorderOf(budget)?.cover(
    Array.from({ length: cubes.count }, (_, index) => cubes.cube(index + 1)),
  );
  return new ProvedClausalChecker(budget, pieces, advise, transcript);
}
