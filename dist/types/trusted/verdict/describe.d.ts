import type { Conclusion, Place, Status, Verdict } from "./types.ts";
/** A conclusion in plain words: "the formula is unsatisfiable". */
export declare function describeConclusion(conclusion: Conclusion): string;
/** A conclusion in the field's style: `UNSAT`, `BOUNDS 3 3`. */
export declare function labelConclusion(conclusion: Conclusion): string;
/** What a verdict proves, or why it proves nothing. It may hold users' text: escape it for where it goes. */
export declare function describeVerdict(verdict: Verdict): string;
/** `a.lrat:12` or `a.lrat, byte 340`; empty where no input is to blame. */
export declare function describePlace({ input, line, byte }: Place): string;
/** The status of several checks together: none at all prove nothing, and an unexpected rejection outweighs all else. */
export declare function overallStatus(verdicts: readonly Verdict[]): Status;
/** What to call a check in a list. */
export declare function titleOf({ name, inputs, error }: Verdict): string;
