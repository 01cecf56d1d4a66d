export interface Example {
  title: string;
  problem?: string;
  /** Paths under examples/. The page has each under its last name. */
  formula?: string;
  certificate: string;
  /** Breaks the certificate, to show a rejection. */
  spoil?: (text: string) => string;
}

/** Drops the first hint of the proof's tenth step that has several. */
function dropHint(proof: string): string {
  let steps = 0;
  return proof.replace(/^(\d+ (?:-?[1-9]\d* )+0 )\d+ (?=[1-9])/gm, (step, head: string) =>
    ++steps === 10 ? head : step,
  );
}

export const EXAMPLES: Example[] = [
  { title: "Pigeonhole", formula: "lrat/pigeons.cnf", certificate: "lrat/pigeons.lrat" },
  { title: "A broken proof", formula: "lrat/pigeons.cnf", certificate: "lrat/pigeons.lrat", spoil: dropHint },
  { title: "R(3,4) ≤ 9", problem: "ramsey:s=3,t=4,n=9", certificate: "ramsey/r34-9.lrat.xz" },
  { title: "R(4,4) > 17", problem: "ramsey:s=4,t=4,n=17", certificate: "ramsey/r44-17.sol" },
  { title: "S(4) ≥ 44", problem: "schur:colors=4,n=44", certificate: "schur/s4-44.sol" },
  { title: "Pythagorean", problem: "pythagorean:n=7824", certificate: "pythagorean/coloring-7824.sol" },
  { title: "Paley bound", problem: "independent-set:graph=paley-53,size=6", certificate: "paley/paley53-6.pbp.xz" },
  { title: "Paley set", problem: "independent-set:graph=paley-17,size=3", certificate: "paley/paley17-3.sol" },
  {
    title: "Equitable coloring",
    problem: "equitable-coloring:graph=multipartite-3-3-1,colors=5",
    certificate: "equitable-coloring/k331-5.sol",
  },
  {
    title: "Bin packing",
    problem: "bin-packing:items=10+9+8+8+6+5+4+4+4+4+4+4,bins=6,capacity=14",
    certificate: "bin-packing/bins-6.sol",
  },
];
