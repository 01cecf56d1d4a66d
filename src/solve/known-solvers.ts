// Which solver takes a formula, and how each is told to write its proof.

import type { CertificateFormat } from "../advice/systems/index.ts";
import { UsageError } from "../trusted/failure.ts";
import type { FormulaFormat } from "../trusted/options.ts";
import { findProgram, type SolverCommand } from "./command.ts";

interface KnownSolver {
  program: string;
  takes: FormulaFormat[];
  /** For each format of proof, the best first: the options that ask for it, and the one that `--help` must list. */
  writes: { format: CertificateFormat; options: string[]; needs?: string }[];
  files: string[];
  /** Why it may answer and yet leave the proof empty. */
  whyNoProof?: string;
}

/** No solver at hand takes this kind of formula, or writes the proof that is asked for. */
export class NoSolverError extends UsageError {}

const FORMULA = "{formula}";
const PROOF = "{proof}";

/** In the order in which PATH is searched. */
const KNOWN_SOLVERS: KnownSolver[] = [
  {
    program: "cadical",
    takes: ["dimacs"],
    writes: [
      { format: "lrat", options: ["--lrat=true"], needs: "--lrat" },
      { format: "drat", options: [] },
      { format: "frat", options: ["--frat=1"], needs: "--frat" },
      { format: "veripb", options: ["--lrat=true", "--veripb=2", "--binary=false"], needs: "--veripb" },
    ],
    files: [FORMULA, PROOF],
  },
  { program: "kissat", takes: ["dimacs"], writes: [{ format: "drat", options: [] }], files: [FORMULA, PROOF] },
  {
    program: "roundingsat",
    // It reads WCNF too, but its proof is then of a translation of its own.
    takes: ["opb", "dimacs"],
    writes: [{ format: "veripb", options: ["--print-sol=1"] }],
    files: [`--proof-log=${PROOF}`, FORMULA],
    whyNoProof: "an older RoundingSat writes VeriPB 1.0 to another file: use one of June 2025 or later",
  },
];

const INSTALL_SAT =
  'install CaDiCaL ("apt install cadical", "brew install cadical", or from https://github.com/arminbiere/cadical)';
const INSTALL_PB = "build RoundingSat (https://gitlab.com/MIAOresearch/software/roundingsat) and put it on PATH";

/** Goes by the start of the program's name, so that `cadical-2.2` and `kissat_sc2024` are known too. */
function knownSolverOf({ name }: SolverCommand): KnownSolver | undefined {
  return KNOWN_SOLVERS.find(({ program }) => name.toLowerCase().startsWith(program));
}

/** The first known solver on PATH for any of these formats of formula, and for that format of proof. */
export function findSolver(formats: FormulaFormat[], proof?: CertificateFormat): SolverCommand {
  const able = KNOWN_SOLVERS.filter(
    ({ takes, writes }) =>
      formats.some((format) => takes.includes(format)) && writes.some(({ format }) => format === (proof ?? format)),
  );
  if (able.length === 0)
    throw new NoSolverError(
      `no known solver writes ${proof ?? "proofs"} for this kind of formula: name one with --solver`,
    );
  for (const { program } of able) {
    const command = findProgram(program);
    if (command) return command;
  }
  const names = able.map(({ program }) => program).join(" or ");
  const cure = able[0].program === "cadical" ? INSTALL_SAT : INSTALL_PB;
  throw new NoSolverError(`found no ${names} on PATH: ${cure}, or name a solver with --solver or PROOFSEAL_SOLVER`);
}

/** The format that a solver is best given a problem in. */
export function nativeFormat(command: SolverCommand): FormulaFormat {
  return knownSolverOf(command)?.takes[0] ?? "dimacs";
}

export interface Invocation {
  args(formula: string, proof: string): string[];
  /** What the solver has been asked to write, if that is known. */
  format?: CertificateFormat;
  whyNoProof?: string;
}

/** A command that places `{proof}` itself gets no options added. `help` runs the solver for its list of options. */
export async function invocationOf(
  command: SolverCommand,
  formula: FormulaFormat,
  wanted: CertificateFormat | undefined,
  help: () => Promise<string>,
): Promise<Invocation> {
  const places = (placeholder: string): boolean => command.args.some((arg) => arg.includes(placeholder));
  const known = places(PROOF) ? undefined : knownSolverOf(command);
  if (known && !known.takes.includes(formula)) {
    throw new NoSolverError(
      `${command.name} writes no proof for ${formula.toUpperCase()}: use ${formula === "opb" ? "RoundingSat" : "a MaxSAT solver that writes VeriPB"}`,
    );
  }
  const proof = known && (await proofOptions(command.name, known, wanted, help));
  const files = (known?.files ?? [FORMULA, PROOF]).filter((file) => !places(file));
  // Of two equal options the later wins, and that should be the user's.
  const template = [...(proof?.options ?? []), ...command.args, ...files];
  return {
    format: proof?.format ?? wanted,
    whyNoProof: known?.whyNoProof,
    args: (formulaPath, proofPath) =>
      template.map((arg) =>
        arg.replace(/\{formula\}|\{proof\}/g, (found) => (found === PROOF ? proofPath : formulaPath)),
      ),
  };
}

async function proofOptions(
  name: string,
  { writes }: KnownSolver,
  wanted: CertificateFormat | undefined,
  help: () => Promise<string>,
): Promise<KnownSolver["writes"][number]> {
  // Support is read from --help, since the version would not tell: Debian's CaDiCaL 1.5.3 calls itself "sc2021".
  for (const proof of writes.filter(({ format }) => format === (wanted ?? format))) {
    if (proof.needs === undefined || (await help()).includes(proof.needs)) return proof;
  }
  throw new NoSolverError(`this ${name} cannot write ${wanted}: leave out --format, or use another solver`);
}
