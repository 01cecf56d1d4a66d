// The needed steps of a proof, with hints: what `--backward` checks and `trim` writes.
import type { Substitute, UnreadProof } from "../../trusted/clausal/advice.ts";
import { WasmFault } from "../../trusted/clausal/instance.ts";
import type { Reading } from "../../trusted/clausal/reading.ts";
import { isBinary } from "../../trusted/clausal/reading.ts";
import { ENCODING_BINARY, ENCODING_TEXT, GRAMMAR_LRAT, REPEAT_IS_WITNESS } from "../../trusted/clausal/wasm-codes.ts";
import { Failure } from "../../trusted/failure.ts";
import { Scope } from "../../trusted/scope.ts";
import { explainEarlyEnd } from "../clausal/explain.ts";
import { formatWith, SOLVER_LOG } from "../systems/clausal.ts";
import { explainLemma, withMemoryAdvice } from "./explain.ts";
import { type LoadedProof, ProofLoader } from "./load.ts";
import { Search } from "./search.ts";
import { SearchThreads } from "./search-threads.ts";
import type { BackwardWasm } from "./wasm-instance.ts";

/** A proof of this many blocks is likely to outlast the start of a thread. */
const BLOCKS_FOR_THREADS = 5;

export class TrimmedProof implements Substitute {
  readonly reading: Reading;
  readonly isDerivation: boolean;
  readonly #wasm: BackwardWasm;
  readonly #scope: Scope;

  constructor(wasm: BackwardWasm, scope: Scope, binary: boolean) {
    const format = wasm.exports.usesWitness() ? "lsr" : "lrat";
    const encoding = binary ? ENCODING_BINARY : ENCODING_TEXT;
    this.reading = { format, grammar: GRAMMAR_LRAT, encoding, repeat: REPEAT_IS_WITNESS };
    this.isDerivation = !wasm.exports.hasSeenEmptyClause();
    this.#wasm = wasm;
    this.#scope = scope;
    wasm.exports.beginWriting(isBinary(this.reading));
  }

  get lemmas(): number {
    return this.#wasm.exports.neededLemmas();
  }

  /** Whether the proof rests on the formula's clause with this number. */
  needs(clause: number): boolean {
    return Boolean(this.#wasm.exports.isNeeded(clause));
  }

  async read(): Promise<Uint8Array | undefined> {
    const { writePiece, writtenAddress } = this.#wasm.exports;
    const size = writePiece();
    return size === 0 ? undefined : this.#wasm.bytes(writtenAddress(), size);
  }

  close(): void {
    this.#scope.close();
  }
}

/** A solver that has found a model needs none of its steps. */
function modelAlone(lines: string[], scope: Scope): Substitute {
  const pieces = [new TextEncoder().encode(lines.join(""))];
  return { reading: SOLVER_LOG, isDerivation: false, read: async () => pieces.pop(), close: () => scope.close() };
}

/** Returns why the proof does not hold, if it does not. */
async function search(
  proof: UnreadProof,
  { wasm }: LoadedProof,
  threads?: SearchThreads,
): Promise<Failure | undefined> {
  const { exports } = wasm;
  if (exports.isRefuted()) exports.addRefutation();
  else if (!proof.output) return explainEarlyEnd(proof.input, exports.additionsSeen());
  if (await threads?.search(wasm)) return undefined;
  const alone = new Search(wasm, (derivations) => wasm.adoptDerivations(derivations));
  try {
    for (let state = alone.advance(proof.run); state !== "done"; state = alone.advance(proof.run)) {
      if (state === "failed") return explainLemma(wasm, alone.lemma, proof);
      await proof.run.yieldIfDue();
    }
    return undefined;
  } catch (error) {
    if (error instanceof WasmFault) return explainLemma(wasm, alone.lemma, proof, error);
    throw error;
  }
}

async function searchAny(proof: UnreadProof, loaded: LoadedProof[], threads?: SearchThreads): Promise<BackwardWasm> {
  const { run, input, reading } = proof;
  const label = ({ wasm, repeat }: LoadedProof): void => {
    const witness = wasm.exports.strongestWitness();
    input.record.format = repeat === REPEAT_IS_WITNESS ? formatWith(run, reading, witness) : reading.format;
  };
  let first: Failure | undefined;
  for (const each of loaded) {
    const failure = await search(proof, each, threads);
    label(failure ? loaded[0] : each);
    if (!failure) return each.wasm;
    first ??= failure;
  }
  throw first;
}

/** Reads the proof up to its empty clause. Throws a `Failure` if a needed lemma does not hold. */
export async function trimProof(proof: UnreadProof, binary: boolean): Promise<Substitute> {
  const scope = new Scope(proof.run);
  let threads: SearchThreads | undefined;
  let blocks = 0;
  try {
    const loader = await ProofLoader.create(proof, scope);
    await loader.load(async () => {
      if (++blocks === BLOCKS_FOR_THREADS && proof.mayUseThreads) threads = await SearchThreads.start(proof.run);
    });
    if (loader.model.length > 0) return modelAlone(loader.model, scope);
    return new TrimmedProof(await searchAny(proof, loader.proofs, threads), scope, binary);
  } catch (error) {
    scope.close();
    throw error instanceof Failure ? withMemoryAdvice(error) : error;
  } finally {
    threads?.stop();
  }
}
