export interface Example {
  title: string;
  /** What the formula asks, and what kind of answer the certificate is. The verdict says the rest. */
  meaning: string;
  problem?: string;
  expect?: string;
  /** Paths under examples/. */
  formula?: string;
  certificate: string;
  /** Breaks the certificate, to show a rejection. */
  spoil?: (text: string) => string;
}

/** The page has each file of an example under its last name. */
export const assetName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** Drops the first hint of the proof's tenth step that has several. */
function dropHint(proof: string): string {
  let steps = 0;
  return proof.replace(/^(\d+ (?:-?[1-9]\d* )+0 )\d+ (?=[1-9])/gm, (step, head: string) =>
    ++steps === 10 ? head : step,
  );
}

export const EXAMPLES: Example[] = [
  {
    title: "Pigeonhole",
    meaning:
      "The formula asks for a way to put five pigeons into four holes, no two in the same. Unsatisfiable means that " +
      "there is none, and the certificate is a proof of that, step by step.",
    formula: "lrat/pigeons.cnf",
    certificate: "lrat/pigeons.lrat",
  },
  {
    title: "A broken proof",
    meaning:
      "The formula again asks for five pigeons in four holes, but one step of the proof has lost one of its " +
      "reasons. The claim is still true: it is the proof that no longer shows it.",
    formula: "lrat/pigeons.cnf",
    certificate: "lrat/pigeons.lrat",
    spoil: dropHint,
  },
  {
    title: "R(3,4) ≤ 9",
    meaning:
      "The formula asks for a party of 9 in which no 3 all know each other and no 4 are all strangers: a red edge " +
      "joins those who know each other, a blue one the rest. The certificate proves that there is none.",
    problem: "ramsey:s=3,t=4,n=9",
    certificate: "ramsey/r34-9.lrat.xz",
  },
  {
    title: "R(4,4) > 17",
    meaning:
      "The formula asks for a party of 17 in which no 4 all know each other (red) and no 4 are all strangers " +
      "(blue). The certificate is such a party.",
    problem: "ramsey:s=4,t=4,n=17",
    certificate: "ramsey/r44-17.sol",
  },
  {
    title: "S(4) ≥ 44",
    meaning:
      "The formula asks for a way to give the numbers 1 to 44 four colors, so that a, b and a + b never all have " +
      "the same. The certificate is such a coloring.",
    problem: "schur:colors=4,n=44",
    certificate: "schur/s4-44.sol",
  },
  {
    title: "Pythagorean",
    meaning:
      "The formula asks for a way to give the numbers 1 to 7,824 two colors, so that no triple like 3² + 4² = 5² " +
      "has just one. The certificate is such a coloring.",
    problem: "pythagorean:n=7824",
    certificate: "pythagorean/coloring-7824.sol",
  },
  {
    title: "Paley bound",
    meaning:
      "Of 53 numbered points, join those whose difference is a square modulo 53. The formula asks for 6 points of " +
      "which no two are joined, and the certificate proves that there are none.",
    problem: "independent-set:graph=paley-53,size=6",
    certificate: "paley/paley53-6.pbp.xz",
  },
  {
    title: "Paley set",
    meaning:
      "Of 17 numbered points, join those whose difference is a square modulo 17. The formula asks for 3 points of " +
      "which no two are joined, and the certificate names them.",
    problem: "independent-set:graph=paley-17,size=3",
    certificate: "paley/paley17-3.sol",
  },
  {
    title: "Equitable coloring",
    meaning:
      "Seven points are in groups of 3, 3 and 1, each joined to all of the other groups. The formula asks for five " +
      "colors, used as evenly as can be, so that joined points differ. The certificate is such a coloring.",
    problem: "equitable-coloring:graph=multipartite-3-3-1,colors=5",
    certificate: "equitable-coloring/k331-5.sol",
  },
  {
    title: "Bin packing",
    meaning:
      "The formula asks whether twelve items of given sizes fit into 6 bins that each hold 14. The certificate is " +
      "such a packing.",
    problem: "bin-packing:items=10+9+8+8+6+5+4+4+4+4+4+4,bins=6,capacity=14",
    certificate: "bin-packing/bins-6.sol",
  },
  {
    title: "Knapsack",
    meaning:
      "The formula asks for the heaviest load of at most 7 from a tent of 5, a stove of 4 and a lamp of 3. The " +
      "certificate names a load, and proves that none is better.",
    formula: "veripb/knapsack.opb",
    certificate: "veripb/knapsack.pbp",
  },
  {
    title: "Preprocessing",
    meaning:
      "The formula lists clauses that must hold and others that cost something if they fail, and asks for the least " +
      "cost. The certificate does not find that: it proves that a simplified formula has the same least cost.",
    expect: "transformation",
    formula: "veripb/preprocessing.wcnf",
    certificate: "veripb/preprocessing.pbp",
  },
];
