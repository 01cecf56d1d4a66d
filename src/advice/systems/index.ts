// All proof systems. Every front end takes its formats and endings from here.

import { splitName } from "../../trusted/input/file-names.ts";
import type { Input } from "../../trusted/input/input.ts";
import type { FormulaFormat } from "../../trusted/options.ts";
import type { Run } from "../../trusted/run.ts";
import { listed } from "../../trusted/text.ts";
import { CLAUSAL } from "./clausal.ts";
import type { Format, FormatClues, ProofSystem } from "./system.ts";
import { MODEL } from "./system.ts";
import { VERIPB } from "./veripb.ts";

/** In the order in which they are asked whether a certificate is theirs. */
export const PROOF_SYSTEMS: readonly ProofSystem[] = [VERIPB, CLAUSAL];

const FORMATS = [...CLAUSAL.formats, ...VERIPB.formats, MODEL];

export const CERTIFICATE_FORMATS = FORMATS.map(({ name }) => name);
export type CertificateFormat = (typeof CERTIFICATE_FORMATS)[number];

/** "LRAT, DRAT, ... or a model", for help texts. */
export const CERTIFICATE_TITLES: string = listed(FORMATS.map(({ title }) => title));

export function certificateFormatNamed(name: string): CertificateFormat | undefined {
  const { extension } = splitName(name);
  return FORMATS.find(({ endings }: Format) => endings.includes(extension))?.name;
}

export function cluesOf({ options }: Run, certificate: Input): FormatClues {
  return { named: certificateFormatNamed(certificate.name), forced: options.format };
}

/**
 * The first system that suits the formula and recognises the certificate. If none recognises it, the last that suits
 * the formula is taken, and its checker says what is wrong.
 */
export function systemFor(formula: FormulaFormat, certificate: Input, clues: FormatClues): ProofSystem {
  const fitting = PROOF_SYSTEMS.filter(({ formulas }) => formulas.includes(formula));
  return fitting.find((system) => system.detect(certificate, clues)) ?? fitting[fitting.length - 1];
}
