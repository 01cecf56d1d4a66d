// Whether a file of no known name holds clausal steps. A gate asks this of the files that it finds.

const STEPS_SAMPLED = 20;
const NUMBERS = String.raw`(?:-?[1-9]\d* )*`;
/** A line of DRAT, LRAT, FRAT or one of their kin. */
const STEP = new RegExp(String.raw`^(?:[1-9]\d* )?(?:[adofr] )?${NUMBERS}0(?: l)?(?: ${NUMBERS}0)?$`);
/** Solvers' comments and answers, and what Glucose and PicoSAT put before a proof. */
const FRAMING = /^(?:c|s |o proof|%|$)/;

function kindOfLines(text: string): "steps" | "clauses" | undefined {
  const lines = text.split("\n", 50 * STEPS_SAMPLED).map((line) => line.trim().replace(/\s+/g, " "));
  // The sample may end inside a line.
  if (lines.length > 1 && !STEP.test(lines[lines.length - 1])) lines.pop();
  const steps = lines.filter((line) => !FRAMING.test(line)).slice(0, STEPS_SAMPLED);
  // With none but "a" lines, these are cubes.
  if (!steps.every((line) => STEP.test(line)) || steps.every((line) => line.startsWith("a"))) return undefined;
  // Only a proof has deletions, hints, FRAT's originals, or the empty clause after others.
  const isMarked = steps.some((line) => /[do]|(?:^| )0 /.test(line)) || /\n(?:d |0[ \r]*$)/m.test(text);
  return isMarked ? "steps" : "clauses";
}

/** Each step is a tag and a list that ends in a zero byte, and an addition may have a second list. */
function areBinarySteps(text: string): boolean {
  const lists = text.split("\0", STEPS_SAMPLED + 1).slice(0, -1);
  const isTagged = (list: string): boolean => /^[adof]/.test(list) || (list >= "\x01" && list < "\x05");
  return (
    lists.length > 1 && lists.every((list, index) => isTagged(list) || ["a", "\x03"].includes(lists[index - 1]?.[0]))
  );
}

/** What a file of no known name looks like. `clauses` may be the lemmas of a proof, or any list of clauses. */
export function clausalContentOf(start: string): { kind: "steps" | "clauses"; firstId?: number } | undefined {
  if (areBinarySteps(start) || /^p\s+l?idrup\s/.test(start)) return { kind: "steps" };
  const kind = kindOfLines(start);
  const firstId = /^[ \t]*(\d+) (?:-?[1-9]\d* )*0 -?[1-9]/m.exec(start)?.[1];
  return kind && { kind, firstId: firstId === undefined ? undefined : Number(firstId) };
}
