import type { ByteSource, CheckOptions, InputFile } from "../trusted/options.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
/** The files are read once each, in the order listed here. Any may be compressed. */
export interface CheckRequest extends CheckOptions {
    /** DIMACS, OPB or WCNF. */
    formula: InputFile | ByteSource;
    /** LRAT, DRAT, GRIT, VeriPB or a model. */
    certificate: InputFile | ByteSource;
    /** The formula that a VeriPB proof's `output` section speaks of. */
    outputFormula?: InputFile | ByteSource;
}
/**
 * Checks a certificate against a formula. Whatever the files hold, it resolves to a verdict. It rejects only for a
 * request that has no meaning (`UsageError`), a stream that fails, or an abort.
 *
 * @example
 * const verdict = await check({ formula: "p cnf 1 2\n1 0\n-1 0\n", certificate: "3 0 1 2 0\n", expect: "unsat" });
 * if (verdict.status !== "verified") throw new Error(verdict.error.message);
 */
export declare function check(request: CheckRequest): Promise<Verdict>;
