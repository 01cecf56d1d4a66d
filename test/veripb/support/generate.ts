// Random constraints, problems and steps over a few variables.
import type { Random } from "../../support/random.ts";
import { nameOf, type Row, solutionsOf, valueAt, withDegree, writeRow, writeRows, writeTerms } from "./rows.ts";

/** Where words, 32-bit integers, doubles and 64-bit integers end. */
export const EDGES = [15n, 30n, 31n, 32n, 52n, 53n, 63n, 64n].map((bits) => 1n << bits);

export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

/** Small, or now and then near `edge`. */
export function randomMagnitude(random: Random, edge = 0n) {
  return edge > 0n && random.chance(0.5) ? edge + BigInt(random.below(5) - 2) : BigInt(1 + random.below(3));
}

export function randomWeights(random: Random, variables: number, edge = 0n, density = 0.6) {
  return times(variables, () => (random.chance(density) ? randomMagnitude(random, edge) * random.pick([1n, -1n]) : 0n));
}

/** Its degree is near the sum of some of its coefficients, so often just reachable, and at times 0 or below. */
export function randomRow(random: Random, variables: number, edge = 0n, density = 0.6): Row {
  const weights = randomWeights(random, variables, edge, density);
  const some = weights.reduce(
    (sum, weight) => (random.chance(0.35) ? sum + (weight < 0n ? -weight : weight) : sum),
    0n,
  );
  return withDegree(
    weights,
    random.chance(0.05) ? -randomMagnitude(random, edge) : some + BigInt(random.pick([-1, 0, 0, 1])),
  );
}

export function randomClause(random: Random, variables: number, length: number): Row {
  const weights = times(variables, () => 0n);
  for (let count = 0; count < length; count++) weights[random.below(variables)] = random.pick([1n, -1n]);
  return withDegree(weights, 1n);
}

/** A formula's own variables. Proofs use one more. */
const OWN = 3;
export const VARIABLES = OWN + 1;

/** A formula, and the truth about it by exhaustive search. */
export function randomProblem(random: Random) {
  const edge = random.chance(0.2) ? random.pick(EDGES) : 0n;
  const rows = times(1 + random.below(5), () =>
    random.chance(0.7) ? randomClause(random, OWN, 2) : randomRow(random, OWN, edge),
  );
  const objective = random.chance(0.5) ? randomWeights(random, OWN, 0n, 0.8) : undefined;
  const preserved = random.chance(0.5)
    ? times(OWN, (variable) => variable).filter(() => random.chance(0.7))
    : undefined;
  const head = [
    objective && `min: ${writeTerms(objective)};\n`,
    preserved && `preserved: ${preserved.map(nameOf).join(" ")} ;\n`,
  ];
  return { text: head.join("") + writeRows(rows), objective, preserved, ...truthOf(rows, objective, preserved) };
}

/** `optimum` is `undefined` with no solution, and 0 with no objective. */
export function truthOf(rows: Row[], objective?: bigint[], preserved?: number[]) {
  const solutions = solutionsOf(rows, VARIABLES);
  const values = solutions.map((solution) => Number(valueAt(objective ?? [], solution)));
  const mask = preserved?.reduce((bits, variable) => bits | (1 << variable), 0) ?? -1;
  const count = new Set(solutions.map((solution) => solution & mask)).size;
  return { optimum: solutions.length > 0 ? Math.min(...values) : undefined, count };
}

const orderOver = (name, variables, body, fresh) =>
  `def_order ${name} vars ${variables} end; ${body} transitivity vars ${fresh} end; proof proofgoal #1`;

/** Three orders over two literals: as a binary number, by their sum, and by the first through an auxiliary variable. */
export const ORDERS = [
  `${orderOver("binary", "left u1 u2; right v1 v2;", "def -2 u1 -1 u2 2 v1 1 v2 >= 0; end;", "fresh_right w1 w2;")} pol 1 2 + 3 +; qed; qed; end; end;`,
  `${orderOver("total", "left u1 u2; right v1 v2;", "def -1 u1 -1 u2 1 v1 1 v2 >= 0; end;", "fresh_right w1 w2;")} pol 1 2 + 3 +; qed; qed; end; end;`,
  `${orderOver(
    "first",
    "left u1 u2; right v1 v2; aux $a;",
    "spec red $a ==> 1 ~u1 1 v1 >= 1 : $a 0; red $a <== 1 ~u1 1 v1 >= 1 : $a 1; end; def 1 $a >= 1; end;",
    "fresh_right w1 w2; fresh_aux_1 $b; fresh_aux_2 $c;",
  )} qed; qed; end; end;`,
];

export const literalsOf = (assignment: number, variables = VARIABLES) =>
  times(variables, (variable) => ((assignment >> variable) & 1 ? "" : "~") + nameOf(variable)).join(" ");

/** Steps that all hold, and end in a contradiction, just when the database has no solution. */
export const REFUTATION = times(VARIABLES, (index) => VARIABLES - 1 - index).flatMap((length) =>
  times(2 ** length, (signs) => `rup ${literalsOf(signs, length).replace(/\S+/g, "1 $&")} >= 1;`),
);

/** Makes steps of every kind, with no thought for whether they hold. */
export function stepMaker(random: Random) {
  const variable = () => nameOf(random.below(VARIABLES));
  const literal = () => random.pick(["", "~"]) + variable();
  const id = () => (random.chance(0.5) ? -1 - random.below(3) : 1 + random.below(7));
  const small = () => 1 + random.below(3);
  const row = () =>
    writeRow(random.chance(0.7) ? randomClause(random, VARIABLES, 1 + random.below(2)) : randomRow(random, VARIABLES));
  const mapping = () => {
    const [a, b] = [variable(), variable()];
    return random.pick([`${a} -> 0`, `${a} -> 1`, `${a} -> ${literal()}`, `${a} ${b} ${b} ${a}`]);
  };
  const witness = () => times(1 + random.below(2), mapping).join(" ");
  const operation = () =>
    random.pick([`${id()} +`, `${literal()} +`, "s", `${variable()} w`, `${small()} ${random.pick([..."*dcmn-"])}`]);
  const pol = () => `pol ${id()} ${times(small(), operation).join(" ")};`;
  const innerStep = () =>
    random.pick([
      pol,
      () => `rup ${row()};`,
      () => "rup >= 1;",
      () => `rup 1 ${random.pick(["$a", "~$a"])} >= 1;`,
      anyStep,
    ])();
  const steps = () => times(random.below(2), innerStep).join(" ");
  const qed = () => (random.chance(0.2) ? "qed : -1;" : "qed;");
  const goal = () => `proofgoal ${random.chance(0.7) ? `#${small()}` : id()} ${steps()} ${qed()}`;
  const scope = () => `scope ${random.pick(["leq", "geq"])} ${steps()} ${goal()} end scope;`;
  const part = () => random.pick([steps, goal, scope])();
  const end = () => (random.chance(0.75) ? ";" : ` : subproof ${times(random.below(3), part).join(" ")} ${qed()}`);
  const solution = () => literalsOf(random.below(2 ** VARIABLES), random.pick([2, 3, 4, 4]));
  const kinds = [
    pol,
    () => `rup ${row()}${random.pick(["", ` : ${id()} ${id()}`])};`,
    () => `ia ${row()}${random.pick(["", ` : ${id()}`])};`,
    () => `pbc ${row()}${end()}`,
    ...times(4, () => () => `red ${row()} : ${witness()}${end()}`),
    ...times(4, () => () => `dom ${row()} : ${witness()}${end()}`),
    () => `load_order ${random.pick(["binary", "total", "first"])} ${literal()} ${literal()};`,
    () => random.pick(["load_order;", "strengthening_to_core on;", "strengthening_to_core off;"]),
    () => random.pick([`del id ${id()};`, `deld ${id()};`, `del range ${id()} ${id()};`, `del spec ${row()};`]),
    () => `delc ${id()} : ${random.chance(0.7) ? witness() : ""}${end()}`,
    () => random.pick([`core id ${id()};`, `setlvl ${small()};`, `wiplvl ${small()};`]),
    () => random.pick([`sol ${solution()};`, `soli ${solution()};`, `obji ${random.below(9) - 4};`]),
    () => `solx ${random.chance(0.7) ? solution() : `${solution()} *${variable()}`};`,
    () => `obju diff ${small()} ${literal()} ${random.pick(["", `-${small()}`, `-${small()} ${literal()}`])}${end()}`,
    () => `${random.pick(["preserved_add", "preserved_rm"])} ${variable()} : ${row()}${end()}`,
  ];
  function anyStep(): string {
    return random.pick(kinds)();
  }
  return anyStep;
}

/** Drops, repeats, swaps or bends one word. */
export function mutate(text: string, random: Random) {
  const words = text.split(/(?<=\s)|(?=;)/);
  const at = random.below(words.length);
  const word = words[at];
  const bent = word.replace(/-?\d+/, (digits) => String(BigInt(digits) + random.pick([-1n, 1n])));
  const flipped = word.includes("~") ? word.replace("~", "") : word.replace(/^(?=[a-z$]\d)/, "~");
  words[at] = random.pick(["", word + word, random.pick(words), bent, bent, flipped, flipped]);
  return words.join("");
}
