// Every field of a claim. The command line, the manifest, the HTTP API and the remote client are made from this table.

import { CERTIFICATE_TITLES } from "../advice/systems/index.ts";
import { ENCODING_FORMATS } from "../trusted/problems/encoding-format.ts";
import { CUBE_UNITS } from "../trusted/verdict/constants.ts";
import type { InputRole } from "../trusted/verdict/types.ts";
import { COUNT } from "./amounts.ts";
import type { FieldName } from "./claim.ts";
import type { ValueType } from "./value-types.ts";
import { amountOf, anyText, oneOf } from "./value-types.ts";

export interface Field {
  holds: { kind: "file"; role: InputRole } | { kind: "leaves" } | { kind: "stages" } | { kind: "proofs" } | ValueType;
  /**
   * The part of a claim that the field belongs to: its subject, the stages before a proof, a proof by one certificate
   * or by cubes, or an exact value.
   */
  part: "subject" | "stages" | "certificate" | "cubes" | "value";
  /** In lower case, with no final stop. */
  help: string;
  /** What the command line calls its argument. Without one it has no flag. */
  argument?: string;
}

const file = (role: InputRole): Field["holds"] => ({ kind: "file", role });

/** Files are read in this order. */
export const CLAIM_FIELDS: Readonly<Record<FieldName, Field>> = {
  problem: {
    part: "subject",
    holds: anyText(8000),
    argument: "problem",
    help: "a built-in problem, such as schur:colors=3,n=14",
  },
  encoding: {
    part: "subject",
    holds: oneOf(ENCODING_FORMATS),
    argument: "name",
    help: "which of the problem's encodings is meant (default: the certificate tells)",
  },
  graph: { part: "subject", holds: file("graph"), help: "the DIMACS .col file that the problem names" },
  formula: { part: "subject", holds: file("formula"), help: "the formula: DIMACS, OPB or WCNF" },
  via: {
    part: "stages",
    holds: { kind: "stages" },
    argument: "files...",
    help: "the stages before the proof, in order: each a certificate, and the output formula that it derives",
  },
  certificate: { part: "certificate", holds: file("certificate"), help: `the certificate: ${CERTIFICATE_TITLES}` },
  outputFormula: {
    part: "certificate",
    holds: file("output-formula"),
    argument: "file",
    help: "the formula that the proof derives, or that its output section speaks of",
  },
  cubes: { part: "cubes", holds: file("cubes"), argument: "file", help: 'the cubes, in iCNF: "a LITERALS 0"' },
  cover: {
    part: "cubes",
    holds: file("cover"),
    argument: "file",
    help: "a refutation of the negated cubes (default: search for one)",
  },
  leaves: {
    part: "cubes",
    holds: { kind: "leaves" },
    argument: "pattern",
    help: "the cubes' certificates: 'leaf{n}.lrat' numbers them from 1, 'leaf-*.lrat' takes them in natural order",
  },
  cubeUnits: {
    part: "cubes",
    holds: oneOf(CUBE_UNITS),
    argument: "where",
    help: "where a leaf has its cube's unit clauses: before the formula or after it (default: first)",
  },
  value: {
    part: "value",
    holds: amountOf(COUNT),
    help: "the problem's exact value; the problem then leaves out the parameter whose value is claimed",
  },
  witness: { part: "value", holds: file("certificate"), help: "with a value: the model" },
  refutations: {
    part: "value",
    holds: { kind: "proofs" },
    help: "with a value: its proofs, in ascending order of the parameter",
  },
};

const ENTRIES = Object.entries(CLAIM_FIELDS) as [FieldName, Field][];

/** Those of these parts, or all. */
export function fieldEntries(...parts: Field["part"][]): readonly [FieldName, Field][] {
  return parts.length === 0 ? ENTRIES : ENTRIES.filter(([, { part }]) => parts.includes(part));
}

/** The fields of these parts that hold one file, each with the role that it has in verdicts and uploads. */
export function fileFields(...parts: Field["part"][]): { name: FieldName; role: InputRole; help: string }[] {
  return fieldEntries(...parts).flatMap(([name, { holds, help }]) =>
    holds.kind === "file" ? { name, role: holds.role, help } : [],
  );
}

/** The fields of these parts that hold no file. */
export function valueFields(...parts: Field["part"][]): { name: FieldName; type: ValueType; help: string }[] {
  return fieldEntries(...parts).flatMap(([name, { holds, help }]) =>
    "read" in holds ? { name, type: holds, help } : [],
  );
}
