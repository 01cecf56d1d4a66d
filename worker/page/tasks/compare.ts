// Verifies envelopes, and holds their verdicts to everything else on the page. The library's `verify` asks only that
// each file be signed by some verdict. The boxes say more: which file is the formula, and that they belong together.

import {
  decodeText,
  formatSize,
  objectionTo,
  USE_BEST_ENGINE,
  UsageError,
  wrongEngineOf,
} from "../../../src/library/front-end.ts";
import type { InputRecord, Verdict, Verification, VerifyFailure } from "../../../src/library/web.ts";
import { verify } from "../../../src/library/web.ts";
import { canonicalProblem } from "../problem-text.ts";
import type { ComparedVerdict, Comparison, Inputs } from "../state.ts";
import { BOX_NAMES, BOXES, comparedFiles } from "../state.ts";

const LARGEST_ENVELOPE = 50_000_000;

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

/** Still a `File`, so that `verify` can read it again to explain a mismatch. */
class CountedFile extends File {
  readonly #onRead: (bytes: number) => void;

  constructor(file: File, onRead: (bytes: number) => void) {
    super([file], file.name);
    this.#onRead = onRead;
  }

  override stream(): ReturnType<File["stream"]> {
    const counter = new TransformStream<Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>>({
      transform: (chunk, controller) => {
        this.#onRead(chunk.length);
        controller.enqueue(chunk);
      },
    });
    return super.stream().pipeThrough(counter);
  }
}

/** All failures but those of one verdict's own status or conclusion, which its card shows and which spoil no other. */
function commonFailures({ failures, verdicts }: Verification): VerifyFailure[] {
  const own = new Set(verdicts.map(({ verdict }) => objectionTo(verdict, undefined)?.message));
  return failures.filter(({ message }) => !own.has(message));
}

function describeFailure({ message, file, line }: VerifyFailure): string {
  if (file === undefined || message.includes(file)) return message;
  return `${message} (${file}${line ? `, line ${line}` : ""})`;
}

function demandsOf(inputs: Inputs, isSame: (file: File, input: InputRecord) => boolean): Demand[] {
  const demands = BOX_NAMES.flatMap((box): Demand | [] => {
    const file = inputs[box];
    if (!file) return [];
    const { label, role } = BOXES[box];
    // The cover of a proof by cubes is a certificate too.
    const isIt = (input: InputRecord): boolean =>
      (input.role === "cover" ? "certificate" : input.role) === role && isSame(file, input);
    return { subject: `${file.name} as its ${label.toLowerCase()}`, isMetBy: (verdict) => verdict.inputs.some(isIt) };
  });
  const problem = canonicalProblem(inputs.problem);
  if (!problem) return demands;
  return [...demands, { subject: `${problem} as its problem`, isMetBy: (verdict) => verdict.problem === problem }];
}

function unmetDemands(demands: Demand[], verdicts: Verdict[]): string[] {
  if (verdicts.some((verdict) => demands.every(({ isMetBy }) => isMetBy(verdict)))) return [];
  const unmet = demands.filter(({ isMetBy }) => !verdicts.some(isMetBy));
  if (unmet.length > 0) return unmet.map(({ subject }) => `no signed verdict has ${subject}`);
  return [`no single verdict has ${demands.map(({ subject }) => subject).join(" and ")}`];
}

function objectionOf(verdict: Verdict, inputs: Inputs, isListed: boolean): string | undefined {
  if (verdict.status !== "verified") return undefined;
  const wrongEngine = wrongEngineOf(verdict, inputs.engine === "proved" ? "proved" : undefined);
  if (wrongEngine) return `${wrongEngine.message}${USE_BEST_ENGINE}`;
  // As in `verify`: no verdict may be left out of a listed run, so a transformation passes unless a file is given.
  const isExcused = isListed && comparedFiles(inputs).length === 0 && verdict.conclusion.kind === "transformation";
  return objectionTo(verdict, inputs.expect || (isExcused ? "transformation" : undefined))?.message;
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
  let bytes = 0;
  const onRead = (more: number): void => {
    bytes += more;
    onProgress(bytes);
  };
  const found = await verify({ envelopes, keys, files: files.map((file) => new CountedFile(file, onRead)) });
  const matches = new Map(found.files.map((each, index) => [files[index], new Set(each.matches)]));
  // Not by the digest alone: under another name, the same bytes may be another formula.
  const isSame = (file: File, input: InputRecord): boolean => matches.get(file)?.has(input) ?? false;
  const demands = demandsOf(inputs, isSame);
  const signed = found.verdicts.map(({ verdict }) => verdict);
  const lists = found.lists.map(({ list }) => list);

  const failures = commonFailures(found).map(describeFailure);
  const faults = failures.length > 0 ? failures : unmetDemands(demands, signed);
  if (faults.length > 0) return { faults, relevant: [], unrelated: [], lists: [] };

  const compared = found.verdicts.map(({ verdict, keyIds }): ComparedVerdict => {
    const sameFiles = verdict.inputs.map((input) => files.flatMap((file) => (isSame(file, input) ? file.name : [])));
    return { verdict, keyIds, sameFiles, objection: objectionOf(verdict, inputs, lists.length > 0) };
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
    lists,
  };
}
