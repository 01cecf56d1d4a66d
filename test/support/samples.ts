/** All four clauses over two variables, and ways to refute them. */
export const CNF = "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";
export const LRAT = "5 2 0 1 2 0\n6 0 5 3 4 0\n";
export const DRAT = "2 0\n0\n";
/** Its second line cites a clause that does not exist. */
export const WRONG_LRAT = "5 2 0 1 2 0\n6 0 5 3 9 0\n";

export const SATISFIABLE_CNF = "p cnf 2 3\n1 2 0\n-1 2 0\n1 -2 0\n";
export const MODEL = "s SATISFIABLE\nv 1 2 0\n";
