import { certificateFormatNamed, formulaFormatNamed, splitName } from "../core/file-names.ts";
import { type Claim, faultyClaim } from "./claim.ts";

/** Other tools use these endings too, so they count only beside their formula. */
const LOOSE_ENDINGS = ["proof", "sol"];
/** Proofs that proofseal refuses by name. Passing over them would leave a gate green that checked nothing of them. */
const OTHER_PROOFS = ["frat", "lpr", "dpr", "lsr", "dsr"];

function isFormulaOrCertificate(name: string): boolean {
  const { extension } = splitName(name);
  return (
    Boolean(formulaFormatNamed(name) ?? certificateFormatNamed(name)) ||
    [...LOOSE_ENDINGS, ...OTHER_PROOFS].includes(extension)
  );
}

/** The formulas with the longest name that the certificate's name starts with. */
function formulasFor(certificate: string, byStem: Map<string, string[]>): string[] {
  const { stem } = splitName(certificate);
  for (let end = stem.length; end > 0; end--) {
    const found = "._".includes(certificate[end]) && byStem.get(stem.slice(0, end));
    if (found) return found;
  }
  return [];
}

/** Of `a.cnf` and `a.opb`, a clausal proof is for the first and a VeriPB proof for the second. */
function bestSuited(certificate: string, formulas: string[]): string[] {
  const format = certificateFormatNamed(certificate);
  if (format === undefined || format === "model") return formulas;
  const suited = formulas.filter((name) => (formulaFormatNamed(name) === "dimacs") === (format !== "veripb"));
  return suited.length > 0 ? suited : formulas;
}

/** Pairs the files of one directory by name. `pathOf` turns a name into the path to use. */
export function pairFiles(names: string[], pathOf: (name: string) => string): Claim[] {
  const unclaimed = new Set(names.filter(formulaFormatNamed));
  const byStem = new Map<string, string[]>();
  for (const name of unclaimed) byStem.set(splitName(name).stem, [...(byStem.get(splitName(name).stem) ?? []), name]);

  const claims: Claim[] = [];
  for (const name of names.filter((each) => isFormulaOrCertificate(each) && !formulaFormatNamed(each))) {
    const { stem, extension } = splitName(name);
    // Where several formulas still fit, such as a.cnf and a.cnf.gz, the certificate must hold for each.
    const formulas = bestSuited(name, formulasFor(name, byStem));
    for (const formula of formulas) {
      unclaimed.delete(formula);
      claims.push({ formula: pathOf(formula), certificate: pathOf(name) });
    }
    if (formulas.length > 0 || LOOSE_ENDINGS.includes(extension)) continue;
    const cure = `put ${stem}.cnf, .opb or .wcnf beside it, or name its formula in a proofseal.json`;
    claims.push(faultyClaim("missing-formula", `this certificate has no formula: ${cure}`, pathOf(name)));
  }
  for (const name of unclaimed) {
    const cure = `put ${splitName(name).stem}.lrat, .drat, .pbp or .sol beside it, or list what to check in a proofseal.json`;
    claims.push(faultyClaim("missing-certificate", `this formula has no certificate: ${cure}`, pathOf(name)));
  }
  return claims;
}
