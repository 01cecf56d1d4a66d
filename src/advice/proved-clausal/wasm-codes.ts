// Numbers that pass between TypeScript and wasm/. Both compilers read this file, so it holds only constants.

// The checker's function that a call is for.
export const ENTRY_ARRANGE = 0;
export const ENTRY_NAME = 1;
export const ENTRY_ASSUME = 2;
export const ENTRY_ADVISE = 3;
export const ENTRY_DEMAND = 4;

// What the module is to do with its input.
/** Clause words: store them, as clauses of the formula. */
export const TASK_STORE = 0;
/** Clause words: number their variables. */
export const TASK_SURVEY = 1;
/** No input: arrange the checker's memory, and name every variable. */
export const TASK_NAME = 2;
/** The clause words that were stored, once more. */
export const TASK_ASSUME = 3;
/** No input: from now on the steps are GRIT's. */
export const TASK_BEGIN_GRIT = 4;
/** A batch in which a repeated pivot is only a literal. */
export const TASK_STEPS = 5;
/** A batch in which it starts a witness. */
export const TASK_STEPS_WITH_WITNESSES = 6;
/** DIMACS literals that a model makes true. */
export const TASK_VALUES = 7;
/** Clause words of an output formula, or the empty clause. */
export const TASK_DEMAND_DERIVED = 8;
/** Clause words that the model must satisfy. */
export const TASK_DEMAND_SATISFIED = 9;
