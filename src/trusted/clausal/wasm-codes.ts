// Numbers that pass between TypeScript and the WebAssembly in wasm/. Both compilers read this file, so it holds only
// constants.

export const STEP_CLAUSE = 0;
export const STEP_LEMMA = 1;
export const STEP_DELETION = 2;
export const STEP_ORIGINAL = 3;
export const STEP_VALUES = 4;
export const STEP_RENUMBERING = 5;
export const STEP_REMARK = 6;

// What stands before a model's line. A step of values has these bits in place of an id.
export const AFTER_ZERO = 1;
export const AFTER_ANSWER = 2;

/** The scanner works on blocks of this many bytes, however the input arrives. */
export const BLOCK_SIZE = 65536;

export const GRAMMAR_DIMACS = 0;
export const GRAMMAR_LRAT = 1;
export const GRAMMAR_DRAT = 2;
export const GRAMMAR_GRIT = 3;
export const GRAMMAR_FRAT = 4;
/** `v` lines among any others. */
export const GRAMMAR_SOLVER_LOG = 5;
/** Lines of literals with no `v`, as in MiniSat's result file. */
export const GRAMMAR_BARE_MODEL = 6;

export const ENCODING_TEXT = 0;
export const ENCODING_BINARY = 1;
/** Binary LRAT as CaDiCaL wrote it before version 1.9: a step's own id is not doubled. */
export const ENCODING_BINARY_PLAIN_IDS = 2;
/** Binary LSR, in which a deletion has an id of its own even if its tag is `d`. */
export const ENCODING_BINARY_DELETION_IDS = 3;

// What it means when a lemma repeats its first literal: nothing, as in DRAT, or that a witness starts.
export const REPEAT_IS_LITERAL = 0;
export const REPEAT_IS_WITNESS = 1;
/** The checker stops at such a lemma, until it is told which. */
export const REPEAT_IS_UNKNOWN = 2;

// The strongest witness that a proof has shown.
export const WITNESS_NONE = 0;
export const WITNESS_ASSIGNMENT = 1;
export const WITNESS_SUBSTITUTION = 2;

export const WARNING_DELETED_ABSENT = 0;
export const WARNING_LATER_PIVOT = 1;

// Why the scanner stopped.
export const SYNTAX_OK = 0;
export const SYNTAX_NOT_A_NUMBER = 1;
export const SYNTAX_NO_HEADER = 2;
export const SYNTAX_BAD_HEADER = 3;
export const SYNTAX_SECOND_HEADER = 4;
export const SYNTAX_VARIABLE_ABOVE_HEADER = 5;
export const SYNTAX_EXTRA_CLAUSE = 6;
export const SYNTAX_MISSING_CLAUSES = 7;
export const SYNTAX_AFTER_TRAILER = 8;
export const SYNTAX_BAD_ID = 9;
export const SYNTAX_HUGE_VARIABLE = 10;
export const SYNTAX_HUGE_ID = 11;
export const SYNTAX_HUGE_HINT = 12;
export const SYNTAX_LONG_STEP = 13;
export const SYNTAX_BAD_STEP_BYTE = 14;
export const SYNTAX_CUT = 15;

// Why the checker stopped.
export const FAULT_ADDRESS_SPACE = 1;
export const FAULT_VARIABLES = 2;
export const FAULT_UNKNOWN_HINT = 3;
export const FAULT_HINT_NOT_UNIT = 4;
export const FAULT_NO_CONFLICT = 5;
export const FAULT_GROUP_OPEN = 6;
export const FAULT_GROUP_MISSING = 7;
export const FAULT_NOT_IMPLIED = 8;
export const FAULT_FOREIGN_ORIGINAL = 9;
export const FAULT_BOTH_SIGNS = 10;
export const FAULT_CLAUSE_UNSATISFIED = 11;
export const FAULT_UNKNOWN_REPEAT = 12;
export const FAULT_TWO_IMAGES = 13;
export const FAULT_HALF_PAIR = 14;
export const FAULT_OUTPUT_NOT_IMPLIED = 15;
/** As a fault's subject, in place of a goal's id. */
export const LEMMA_AS_GOAL = -1;
