import type { Input } from "../input/input.ts";
import type { Run } from "../run.ts";
/** Gets steps (see steps.ts) that the kernel has accepted. The batch is valid during the call only. */
export type StepSink = (batch: Int32Array) => void;
/** Checks certificates for one CNF formula: load its clauses, check one certificate, then `reset` to go again. */
export declare class ClausalChecker {
    #private;
    private constructor();
    static create(run: Run): Promise<ClausalChecker>;
    /** Forgets all clauses and keeps the memory. After a failure, nothing else may be called first. */
    reset(): void;
    /** Reads a DIMACS file to its end, and returns the counts in its header. */
    readFormula(input: Input, onClauses?: StepSink): Promise<{
        variables: number;
        clauses: number;
    }>;
    /** Appends clauses to the formula, from a batch that `readFormula` or `clauseBatch` gave. */
    addClauses(batch: Int32Array): Promise<void>;
    /** The formula's clauses in order, each literal once. Only before a certificate is checked. */
    clauses(): Iterable<Int32Array>;
    /** After `sat`: the model's value of a variable, if it gives one. */
    valueOf(variable: number): boolean | undefined;
    /** Frees the budget of this checker's memory, once its clauses have gone elsewhere. */
    release(): void;
    /**
     * Reads a proof or a model to its end. Returns only if it holds. `onSteps` gets DRAT as LRAT. With `mayShare`, a
     * long proof is shared out among threads.
     */
    checkCertificate(input: Input, onSteps?: StepSink, mayShare?: boolean): Promise<"unsat" | "sat">;
}
