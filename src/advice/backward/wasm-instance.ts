import { WasmInstance } from "../../trusted/clausal/instance.ts";

/** What wasm/index.ts exports. Clauses and lemmas are known by their numbers; flags come back as 0 or 1. */
export interface BackwardExports {
  begin(mostVariables: number): void;

  beginLoading(grammar: number): void;
  setRepeatMeaning(meaning: number): void;
  supplyBatch(size: number): number;
  loadSteps(): void;
  loadedSize(): number;
  beginOutput(): void;
  addRefutation(): void;
  additionsSeen(): number;
  strongestWitness(): number;
  hasSeenEmptyClause(): number;
  isRefuted(): number;

  rewindToNeeded(): number;
  derive(lemma: number, mayUseWitness: boolean): number;
  foundAddress(): number;
  foundSize(): number;
  clearFound(): void;
  supplyDerivations(size: number): number;
  adoptDerivations(address: number, size: number): void;
  newUsesAddress(): number;
  takeNewUses(): number;
  supplyUses(size: number): number;
  adoptUses(): void;

  beginWriting(isBinary: boolean): void;
  writePiece(): number;
  writtenAddress(): number;

  formulaSize(): number;
  clauseCount(): number;
  neededLemmas(): number;
  usesWitness(): number;
  isOutputClause(lemma: number): number;
  isNeeded(clause: number): number;
  openGoalNumber(): number;
  clauseLength(clause: number): number;
  clauseLiteral(clause: number, index: number): number;
  lemmaPlace(lemma: number): number;
  lemmaPivot(lemma: number): number;
  witnessAddress(lemma: number): number;
  witnessSize(lemma: number): number;
}

/** One proof, held whole. */
export class BackwardWasm extends WasmInstance<BackwardExports> {
  supplyBatch(batch: Int32Array): void {
    this.words(this.exports.supplyBatch(batch.byteLength), batch.byteLength).set(batch);
  }

  /** The derivations that this thread has found since the last call. */
  takeFound(): Int32Array {
    const found = this.words(this.exports.foundAddress(), this.exports.foundSize()).slice();
    this.exports.clearFound();
    return found;
  }

  /** Keeps derivations for the writer, whichever thread has found them. */
  adoptDerivations(found: Int32Array): void {
    const address = this.exports.supplyDerivations(found.byteLength);
    this.words(address, found.byteLength).set(found);
    this.exports.adoptDerivations(address, found.byteLength);
  }

  /** In no particular order. */
  literalsOf(clause: number): number[] {
    const { clauseLength, clauseLiteral } = this.exports;
    return Array.from({ length: clauseLength(clause) }, (_, index) => clauseLiteral(clause, index));
  }
}
