// Reads native advice as lean/Proofseal/Clausal/Native.lean does, and is as strict with it as Lean's LRAT checker.
// It stands in for Lean where `npm test` has none; theorems.installed.ts gives the same proofs to Lean itself.

export function numbersIn(text: string): number[] {
  return (text.replace(/\s/g, "").match(/[P-o]*[0-O]/g) ?? []).map((digits) =>
    [...digits].reduce((number, digit) => 32 * number + ((digit.charCodeAt(0) - 48) % 32), 0),
  );
}

/** Each is a code, with the items before it. */
export function commandsIn(text: string): [number, number[]][] {
  const commands = [];
  const items = [];
  for (const number of numbersIn(text)) {
    if (number >= 8) items.push(number - 8);
    else commands.push([number, items.splice(0)]);
  }
  return commands;
}

export const RAT_CODE = 5;

/** Whether there is a conflict. A hint that is deleted or leaves two literals is an error. */
function follow(clauses, truths: Set<number>, assumed: number[], hints: number[]): boolean {
  for (const literal of assumed) {
    if (truths.has(literal) && !truths.has(-literal)) return true;
    truths.add(-literal);
  }
  for (const hint of hints) {
    if (!clauses[hint]) throw new Error(`the hint ${hint} is not live`);
    const open = clauses[hint].filter((literal) => !truths.has(-literal));
    if (open.length === 0 || clauses[hint].some((literal) => truths.has(literal) && truths.has(-literal))) return true;
    if (open.length > 1) throw new Error(`the hint ${hint} is not unit`);
    truths.add(open[0]);
  }
  return false;
}

/** Throws unless the advice refutes the formula. */
export function replay(formula: number[][], advice: string): void {
  const commands = commandsIn(advice);
  const variables = commands.at(-1)[1];
  const renumber = (literal) => Math.sign(literal) * (variables.indexOf(Math.abs(literal) - 1) + 1);
  const clauses = [undefined, undefined];
  const units = new Set<number>();
  const insert = (clause) => {
    clauses.push(clause);
    if (clause.length === 1) units.add(clause[0]);
  };
  let [clause, shared, groups] = [[], [], []];
  for (const [code, items] of commands) {
    if (code === 6) for (const position of items) insert([...new Set(formula[position].map(renumber))]);
    if (code === 0) clause = items.map((key) => (key % 2 ? -1 : 1) * ((key >> 1) + 1));
    if (code === 3) shared = items;
    if (code === 4) groups.push([items.pop(), items]);
    if (code === 2) {
      for (const id of items) if (clauses[id]?.length === 1) units.delete(clauses[id][0]);
      for (const id of items) clauses[id] = undefined;
    }
    if (code === 1 && !follow(clauses, new Set(units), clause, items)) throw new Error("a RUP step has no conflict");
    if (code === 1 && clause.length === 0) return;
    if (code === RAT_CODE) {
      const truths = new Set(units);
      if (follow(clauses, truths, clause, shared)) throw new Error("a RAT step has a conflict");
      const candidates = clauses.flatMap((other, id) => (other?.includes(-clause[0]) ? id : []));
      if (candidates.join() !== groups.map(([id]) => id).join()) throw new Error("a RAT step has other candidates");
      for (const [id, own] of groups) {
        const rest = clauses[id].filter((literal) => literal !== -clause[0]);
        if (!follow(clauses, new Set(truths), rest, own)) throw new Error(`the candidate ${id} has no conflict`);
      }
    }
    if (code === 1 || code === RAT_CODE) {
      insert(clause);
      [clause, shared, groups] = [[], [], []];
    }
  }
  throw new Error("there is no empty clause");
}
