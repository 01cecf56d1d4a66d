import type { InputRecord, Verdict } from "../verdict/types.ts";
export declare const PAYLOAD_TYPE = "application/vnd.in-toto+json";
export declare const STATEMENT_TYPE = "https://in-toto.io/Statement/v1";
export declare const PREDICATE_TYPE = "urn:proofseal:verdict:v1";
/** A verdict with the time of its check, in RFC 3339. */
export type DatedVerdict = Verdict & {
    checkedAt: string;
};
export interface Subject {
    name: string;
    digest: {
        sha256: string;
    };
}
export interface Statement {
    _type: typeof STATEMENT_TYPE;
    subject: Subject[];
    predicateType: typeof PREDICATE_TYPE;
    predicate: DatedVerdict;
}
/** in-toto wants a subject, so a verdict that speaks of no file, as of a run that found none, is its own. */
export declare function subjectsOf(verdict: DatedVerdict): Promise<Subject[]>;
/** Leaves are many files under one digest, which a run that fails at one of them does not have. */
export declare function lacksDigest({ status, inputs }: Verdict): InputRecord | undefined;
/** Takes only the very object that `decide` made, which is frozen: nobody can have a claim of their own signed. */
export declare function statementOf(verdict: Verdict): Promise<Statement>;
