// Whether a formula file is a problem's encoding. Both go through the checker's own parsers, so layout, comments and
// the order within a constraint are free. The order of the constraints is not, since certificates count them.

import type { ClausalAdvice } from "../clausal/advice.ts";
import { ClausalChecker } from "../clausal/checker.ts";
import { type Failure, rejected } from "../failure.ts";
import { openDerived } from "../input/derived.ts";
import { detectFormulaFormat } from "../input/formula-format.ts";
import type { Input } from "../input/input.ts";
import { assertPinnedFormula } from "../pin.ts";
import type { EncodingFormat } from "../problems/encoding-format.ts";
import type { Problem } from "../problems/problem.ts";
import type { Run } from "../run.ts";
import { formatCount, quote } from "../text.ts";

const WORK_PER_CHARACTER = 50;
const CONSTRAINTS_BETWEEN_PAUSES = 4096;

/** Reads a formula to its end, and gives its constraints, each in a spelling that is the same for equal ones. */
type Reader = (run: Run, input: Input, advice: ClausalAdvice) => Promise<Iterable<string>>;

const readClauses: Reader = async (run, input, advice) => {
  const checker = await ClausalChecker.create(run, advice);
  await checker.readFormula(input);
  return (function* () {
    for (const clause of checker.clauses()) yield [...clause, 0].sort(byVariable).join(" ");
    checker.release();
  })();
};

function byVariable(a: number, b: number): number {
  return (Math.abs(a) || Infinity) - (Math.abs(b) || Infinity) || a - b;
}

/** An equality counts as the two inequalities that a proof sees. */
const readConstraints: Reader = async (run, input) => {
  const { readFormula, isNegated, variableOf } = await import("../veripb/index.ts");
  const { database, variables, objective, size } = await readFormula(run, input, "opb");
  return (function* () {
    if (objective) yield "an objective";
    for (let id = 1; id <= size; id++) {
      const { literals, coefficients, degree } = database.store.read(database.find(id));
      const terms = literals.map(
        (literal, index) =>
          `${coefficients[index]} ${isNegated(literal) ? "~" : ""}${variables.textOf(variableOf(literal))} `,
      );
      yield `${terms.sort().join("")}>= ${degree}`;
    }
  })();
};

/** Returns which encoding `file` is, once it is read to its end; throws a `Failure` if it is neither. */
export async function matchEncoding(
  run: Run,
  problem: Problem,
  file: Input,
  only: EncodingFormat | undefined,
  advice: ClausalAdvice,
): Promise<EncodingFormat> {
  file.takeWhole("formula");
  const found = detectFormulaFormat(file);
  const format = only ?? (found === "opb" ? "opb" : "cnf");
  const mismatch = (how: string): Failure => {
    const claim = `this is not the ${format.toUpperCase()} encoding of ${problem.spec.text}`;
    return rejected("wrong-encoding", `${claim}: ${how}. Write the formula with "proofseal encode"`, {
      input: file.name,
    });
  };
  if (found !== (format === "cnf" ? "dimacs" : "opb")) throw mismatch(`it is ${found.toUpperCase()}`);
  problem.size(format, run);
  const { memory } = run;
  const [read, noun] = format === "cnf" ? [readClauses, "clause"] : [readConstraints, "constraint"];
  const given = (await read(run, file, advice))[Symbol.iterator]();
  assertPinnedFormula(run);
  const encoding = await openDerived(run, "formula", { name: problem.spec.text, data: problem.encode(format, run) });
  let count = 0;
  for (const needed of await read(run, encoding, advice)) {
    const { done, value } = given.next();
    const which = `${noun} ${formatCount(++count)}`;
    if (done) throw mismatch(`it ends before ${which}, ${quote(needed)}`);
    if (value !== needed) throw mismatch(`its ${which} is ${quote(value)}, where the encoding has ${quote(needed)}`);
    run.spend(needed.length * WORK_PER_CHARACTER);
    if (count % CONSTRAINTS_BETWEEN_PAUSES === 0) await run.yieldIfDue();
  }
  if (!given.next().done) throw mismatch(`it goes on after ${noun} ${formatCount(count)}, the encoding's last`);
  run.releaseDownTo(memory);
  return format;
}
