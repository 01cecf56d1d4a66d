// Verifies envelopes, and holds their verdicts to everything else on the page. The library's `verify` asks only that
// each file be signed by some verdict. The boxes say more: which file is the formula, and that they belong together.

import { decodeText, formatSize, objectionTo, UsageError } from "../../../src/library/front-end.ts";
import type { InputFile, InputRecord, Verdict, VerifyFailure } from "../../../src/library/web.ts";
import { verify } from "../../../src/library/web.ts";
import { canonicalProblem } from "../problem-text.ts";
import type { ComparedVerdict, Comparison, Inputs } from "../state.ts";
import { BOX_NAMES, BOXES, comparedFiles } from "../state.ts";

const LARGEST_ENVELOPE = 50_000_000;
/** What `verify` says of one verdict's own status or conclusion. That is shown on its card, and spoils no other. */
const VERDICT_CODES = ["not-verified", "unexpected-conclusion"];

/** Something on the page that a verdict must speak of. */
interface Demand {
  subject: string;
  isMetBy(verdict: Verdict): boolean;
}

async function readEnvelope(file: File): Promise<{ name: string; text: string }> {
  if (file.size > LARGEST_ENVELOPE) {
    throw new UsageError(
      `${file.name} is too large: the page reads envelopes of up to ${formatSize(LARGEST_ENVELOPE)}`,
    );
  }
  return { name: file.name, text: decodeText(new Uint8Array(await file.arrayBuffer())) };
}

function counted(files: File[], onProgress: (bytes: number) => void): InputFile[] {
  let bytes = 0;
  async function* chunksOf(file: File): AsyncIterable<Uint8Array> {
    // Not every browser can iterate over a stream.
    const reader = file.stream().getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      bytes += next.value.length;
      onProgress(bytes);
      yield next.value;
    }
  }
  return files.map((file) => ({ name: file.name, data: chunksOf(file) }));
}

function describeFailure({ message, file, line }: VerifyFailure): string {
  if (file === undefined || message.includes(file)) return message;
  return `${message} (${file}${line ? `, line ${line}` : ""})`;
}

function demandsOf(inputs: Inputs, digestOf: (file: File) => string | undefined): Demand[] {
  const demands = BOX_NAMES.flatMap((box): Demand | [] => {
    const file = inputs[box];
    if (!file) return [];
    const { label, role } = BOXES[box];
    // The cover of a proof by cubes is a certificate too.
    const isIt = (input: InputRecord): boolean =>
      (input.role === "cover" ? "certificate" : input.role) === role && isSameFile(input, digestOf(file));
    return { subject: `${file.name} as its ${label.toLowerCase()}`, isMetBy: (verdict) => verdict.inputs.some(isIt) };
  });
  const problem = canonicalProblem(inputs.problem);
  if (!problem) return demands;
  return [...demands, { subject: `${problem} as its problem`, isMetBy: (verdict) => verdict.problem === problem }];
}

function isSameFile({ sha256 }: InputRecord, digest: string | undefined): boolean {
  return sha256 !== undefined && sha256 === digest;
}

function unmetDemands(demands: Demand[], verdicts: Verdict[]): string[] {
  if (verdicts.some((verdict) => demands.every(({ isMetBy }) => isMetBy(verdict)))) return [];
  const unmet = demands.filter(({ isMetBy }) => !verdicts.some(isMetBy));
  if (unmet.length > 0) return unmet.map(({ subject }) => `no signed verdict has ${subject}`);
  return [`no single verdict has ${demands.map(({ subject }) => subject).join(" and ")}`];
}

function objectionOf(verdict: Verdict, { expect, engine }: Inputs): string | undefined {
  if (verdict.status !== "verified") return undefined;
  if (engine === "proved" && verdict.checker.engine !== "proved") {
    return "the verdict is the fast engine's, but the proved one is asked for: use the fast one";
  }
  return objectionTo(verdict, expect || undefined)?.message;
}

const isSubject = ({ role }: InputRecord): boolean => role === "formula" || role === "graph";

const hasSubjectGiven = ({ verdict, sameFiles }: ComparedVerdict): boolean =>
  verdict.inputs.some((input, index) => isSubject(input) && sameFiles[index].length > 0);

/** A built-in problem with no graph file says in its own sentence what it is about. */
const needsSubjectFile = ({ problem, inputs }: Verdict): boolean =>
  problem === undefined || inputs.some(({ role }) => role === "graph");

export async function compare(inputs: Inputs, keys: string, onProgress: (bytes: number) => void): Promise<Comparison> {
  const files = comparedFiles(inputs);
  const envelopes = await Promise.all(inputs.envelopes.map(readEnvelope));
  const found = await verify({ envelopes, keys, files: counted(files, onProgress) });
  const digests = new Map(found.files.map(({ sha256 }, index) => [files[index], sha256]));
  const demands = demandsOf(inputs, (file) => digests.get(file));
  const signed = found.verdicts.map(({ verdict }) => verdict);

  const failures = found.failures.filter(({ code }) => !VERDICT_CODES.includes(code)).map(describeFailure);
  if (failures.length === 0 && signed.length === 0) failures.push("the envelopes hold no verdict");
  const faults = failures.length > 0 ? failures : unmetDemands(demands, signed);
  if (faults.length > 0) return { faults, relevant: [], unrelated: [], unmatched: [] };

  const compared = found.verdicts.map(({ verdict, keyIds }): ComparedVerdict => {
    const sameFiles = verdict.inputs.map((input) =>
      files.flatMap((file) => (isSameFile(input, digests.get(file)) ? file.name : [])),
    );
    return { verdict, keyIds, sameFiles, objection: objectionOf(verdict, inputs) };
  });
  // Beside a formula, a verdict of which only the certificate is here would read as one about that formula.
  const isAnySubjectGiven = compared.some(hasSubjectGiven);
  const speaksOfFiles = (each: ComparedVerdict): boolean =>
    isAnySubjectGiven && needsSubjectFile(each.verdict) ? hasSubjectGiven(each) : each.sameFiles.flat().length > 0;
  const isRelevant = (each: ComparedVerdict): boolean =>
    demands.every(({ isMetBy }) => isMetBy(each.verdict)) && (files.length === 0 || speaksOfFiles(each));
  return {
    faults,
    relevant: compared.filter(isRelevant),
    unrelated: compared.filter((each) => !isRelevant(each)),
    unmatched: found.files.flatMap(({ name, matches }) => (matches.length === 0 ? name : [])),
  };
}
