// The steps with hints that the fast checker writes, against the plain rules and against the fast checker itself.
import { expect, test } from "vitest";
import { writeLrat } from "../../src/advice/clausal/step-text.ts";
import { WasmFault } from "../../src/trusted/clausal/instance.ts";
import { isHintedRup, isOriginal, isTautology } from "../../src/trusted/clausal/rules.ts";
import { StepCursor, StepKind } from "../../src/trusted/clausal/steps.ts";
import {
  GRAMMAR_DIMACS,
  GRAMMAR_DRAT,
  GRAMMAR_FRAT,
  GRAMMAR_GRIT,
  GRAMMAR_LRAT,
  REPEAT_IS_WITNESS,
} from "../../src/trusted/clausal/wasm-codes.ts";
import { Random } from "../support/random.ts";
import { beginWith, feed, newInstance } from "./feed.ts";
import { randomClause, randomProof, symmetricFormula } from "./generate.ts";
import { apply, holdsHinted, numbered, replayLrat } from "./reference.ts";
import { dimacs, drat, frat, grit, lrat, parseLrat } from "./write.ts";

const ROUNDS = 1500;
const wasm = await newInstance();

/** Returns false at a step that does not hold. */
function holds(grammar: number, text: string): boolean {
  try {
    feed(wasm, grammar, text);
    return true;
  } catch (error) {
    if (error instanceof WasmFault) return false;
    throw error;
  }
}

function checkProof(formula, grammar: number, proof: string, withHints: boolean): boolean {
  beginWith(wasm, formula, grammar, withHints);
  wasm.exports.setRepeatMeaning(REPEAT_IS_WITNESS);
  return holds(grammar, proof);
}

const writtenText = (writer = wasm) => new TextDecoder().decode(writeLrat(writer.takeWritten()));
const stepsOf = (text: string) => (text ? parseLrat(text) : []);

/** Some literals hold at the top level, but not as units, and so do their mirror images. */
function formulaWithTopLevel(random: Random) {
  const [first, second] = [random.pick([1, -1]), random.pick([3, -3])];
  const mirror = (literal: number) => literal + Math.sign(literal);
  const chains = [[6], [-6, first], [-6, mirror(first)], [-first, second], [-mirror(first), mirror(second)]];
  return [...symmetricFormula(random).slice(0, random.pick([4, 8, 99])), ...chains.slice(0, random.below(6))];
}

test.each([
  ["DSR", GRAMMAR_DRAT, drat],
  ["FRAT", GRAMMAR_FRAT, frat],
])("%s is written as LSR that holds, up to a step that does not", (_name, grammar, write) => {
  const seen = new Set();
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = new Random(seed);
    const formula = formulaWithTopLevel(random);
    const steps = randomProof(random, formula, { rat: true, witnesses: true, cheating: random.pick([0, 0.01]) });
    const outcomeOf = (withHints: boolean) => [
      checkProof(formula, grammar, write(formula, steps), withHints),
      wasm.exports.stepsChecked(),
      wasm.exports.isRefuted(),
    ];
    const outcome = outcomeOf(false);
    expect(outcomeOf(true), `seed ${seed}`).toEqual(outcome);
    const text = writtenText();
    const story = `seed ${seed}\n${dimacs(formula)}${text}`;
    const written = stepsOf(text);
    expect(replayLrat(formula, written), story).toBe(outcome[2] ? "unsat" : "unfinished");
    expect([checkProof(formula, GRAMMAR_LRAT, text, false), wasm.exports.isRefuted()], story).toEqual([
      true,
      outcome[2],
    ]);
    for (const [index, { id, witness, hints }] of written.entries()) {
      if (!witness?.length) continue;
      seen.add(hints.includes(-id) ? "the lemma as a goal" : "a witness");
      if (hints[0] > 0) seen.add("shared hints");
      if (written[index - 1]?.deleted && written[index + 1]?.clause?.length === 1) seen.add("a unit derived again");
    }
  }
  expect([...seen].sort()).toEqual(["a unit derived again", "a witness", "shared hints", "the lemma as a goal"]);
});

test("with fixed ids for units, each step may be written by either of two instances, while the other only applies it", async () => {
  const instances = [wasm, await newInstance()];
  let refuted = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = new Random(seed);
    const formula = formulaWithTopLevel(random);
    const proof = drat(formula, randomProof(random, formula, { rat: true, witnesses: true, cheating: 0 }));
    if (!checkProof(formula, GRAMMAR_DRAT, proof, false)) continue;
    for (const each of instances) {
      beginWith(each, formula, GRAMMAR_DRAT, true);
      each.exports.setRepeatMeaning(REPEAT_IS_WITNESS);
      each.exports.fixUnitIds();
    }
    let text = "";
    for (const line of proof.split(/(?<=\n)/)) {
      const [writer, other] = random.shuffled(instances);
      feed(writer, GRAMMAR_DRAT, line);
      feed(other, GRAMMAR_DRAT, line, true);
      other.takeWritten();
      text += writtenText(writer);
    }
    refuted += wasm.exports.isRefuted();
    expect(replayLrat(formula, stepsOf(text)), `seed ${seed}`).toBe(wasm.exports.isRefuted() ? "unsat" : "unfinished");
  }
  expect(refuted).toBeGreaterThan(ROUNDS / 10);
});

test("added units whose images unit propagation cannot show are deleted for the step, and derived again in order", () => {
  // 1 gives 2, 3 and 7 at the top level. Under the witness, 4 is implied only by cases, and 5 and 6 only through it.
  const formula = [[1], [-1, 2], [-2, 3], [-3, 7], [4, 8], [4, -8], [-4, 5, 9], [-4, 5, -9], [-5, 6], [-6, 7]];
  expect(checkProof(formula, GRAMMAR_DRAT, "10 10 10 3 6 2 5 1 4 0\n", true)).toBe(true);
  const written = stepsOf(writtenText());
  expect(replayLrat(formula, written)).toBe("unfinished");
  const outline = written.map(({ deleted, clause }) => (deleted ? `d ${deleted}` : String(clause)));
  expect(outline).toEqual(["2", "3", "7", "d 12", "d 11", "10", "2", "3"]);
});

test.each([
  ["DSR", GRAMMAR_DRAT, drat],
  ["FRAT", GRAMMAR_FRAT, frat],
  ["LSR", GRAMMAR_LRAT, (_formula, steps) => lrat(steps)],
  ["GRIT", GRAMMAR_GRIT, grit],
])("after %s, each clause of an output formula is written with hints that show it", (_name, grammar, write) => {
  const isSearched = grammar === GRAMMAR_DRAT || grammar === GRAMMAR_FRAT;
  const seen = new Set();
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = new Random(seed);
    const formula = [...formulaWithTopLevel(random), ...(random.chance(0.02) ? [[]] : [])];
    const style = { rat: grammar !== GRAMMAR_GRIT, witnesses: true, cheating: 1e-9 };
    const idAfter = random.pick([(id) => id + 1, (id) => id + 2, (id) => (id < 2 ** 52 ? 2 ** 53 : id - 1)]);
    const proof = randomProof(random, formula, { ...style, idAfter });
    const steps = proof.slice(0, random.below(proof.length + 2));
    if (!checkProof(formula, grammar, write(formula, steps), isSearched)) continue;
    const database = numbered(formula);
    for (const step of isSearched ? stepsOf(writtenText()) : steps) apply(database, step);

    const candidates = [...formula, ...database.values()].filter(() => random.chance(0.2));
    const output = random.shuffled([...candidates, randomClause(random, 7, [1, 2, 3, 5])]);
    wasm.exports.beginOutput(true);
    const isDerived = holds(GRAMMAR_DIMACS, dimacs(output));
    const story = `seed ${seed}\n${dimacs(formula)}${lrat(steps)}${dimacs(output)}`;
    const shown = [];
    for (const step = new StepCursor(wasm.takeWritten()); step.advance(); ) {
      const clause = [...step.literals];
      const hints = Array.from({ length: step.hintCount }, (_, index) => step.hint(index));
      if (step.kind === StepKind.clause) {
        shown.push(clause);
        if (isTautology(clause)) expect(hints, story).toEqual([]);
        // The proof may have deleted the formula's own empty clause.
        else if (formula[hints[0] - 1]?.length !== 0) expect(isHintedRup(database, clause, hints), story).toBe(true);
        seen.add(["no hint", "one hint"][hints.length] ?? "several hints");
        continue;
      }
      const added = { id: step.id, clause, hints };
      const isRight = step.kind === StepKind.original ? isOriginal(formula, clause) : holdsHinted(database, added);
      expect([isRight, database.has(step.id)], story).toEqual([true, false]);
      apply(database, added);
      seen.add(step.kind === StepKind.original ? "an original" : "a lemma");
    }
    expect(shown, story).toEqual(isDerived ? output : output.slice(0, shown.length));
    seen.add(wasm.exports.isRefuted() ? "refuted" : isDerived ? "derived" : "not derived");
  }
  const more = [...(isSearched ? [] : ["a lemma"]), ...(grammar === GRAMMAR_GRIT ? ["an original"] : [])];
  expect(seen).toEqual(new Set(["no hint", "one hint", "several hints", "refuted", "derived", "not derived", ...more]));
});
