// Written by scripts/catalog.ts, which `npm run bundle` runs. Do not edit.

/** A string for each problem, for help texts, which should not load the encoders. */
export const PROBLEM_EXAMPLES: readonly string[] = [
  "bin-packing:items=10+9+8,bins=2,capacity=14",
  "equitable-coloring:graph=multipartite-3-3-1,colors=4",
  "independent-set:graph=paley-13,size=4",
  "langford:n=6",
  "pigeonhole:pigeons=3,holes=2",
  "pythagorean:n=7825,simplify=true",
  "ramsey:s=3,t=4,n=9",
  "schur:colors=3,n=14",
  "vdw:colors=2,length=4,n=35",
];
