// What a file's name suggests. Content decides a format; names only break ties, and pair files in a directory.
import type { CertificateFormat, FormulaFormat } from "../options.ts";

const FORMULAS = new Map<string, FormulaFormat>([
  ["cnf", "dimacs"],
  ["opb", "opb"],
  ["wcnf", "wcnf"],
]);

const CERTIFICATES = new Map<string, CertificateFormat>([
  ["lrat", "lrat"],
  ["drat", "drat"],
  ["drup", "drat"],
  ["grit", "grit"],
  ["pbp", "veripb"],
  ["veripb", "veripb"],
  ["sol", "model"],
]);

export function withoutCompression(name: string): string {
  return name.replace(/\.(gz|xz|zstd?|bz2)$/i, "");
}

/** `a.b.LRAT.xz` has the stem `a.b` and the extension `lrat`. */
export function splitName(name: string): { stem: string; extension: string } {
  const plain = withoutCompression(name);
  const dot = plain.lastIndexOf(".");
  return dot < 0
    ? { stem: plain, extension: "" }
    : { stem: plain.slice(0, dot), extension: plain.slice(dot + 1).toLowerCase() };
}

export function formulaFormatNamed(name: string): FormulaFormat | undefined {
  return FORMULAS.get(splitName(name).extension);
}

export function certificateFormatNamed(name: string): CertificateFormat | undefined {
  return CERTIFICATES.get(splitName(name).extension);
}
