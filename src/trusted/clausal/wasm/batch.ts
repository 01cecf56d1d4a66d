// The batch: the steps that the scanner has read and the checker takes next, laid out as ../steps.ts describes.
import { VECTOR_SIZE, Vector } from "./vector";

export const STEP_HEADER_SIZE: usize = 32;

@unmanaged
export class Step {
  kind: i32;
  literalCount: u32;
  hintCount: u32;
  unused: u32;
  place: u64;
  id: u64;

  @inline get literals(): usize {
    return changetype<usize>(this) + STEP_HEADER_SIZE;
  }

  @inline get literalsEnd(): usize {
    return this.literals + (this.literalCount << 2);
  }

  @inline get hints(): usize {
    return this.literals + (((this.literalCount + 1) & ~1) << 2);
  }

  @inline get end(): usize {
    return this.hints + (this.hintCount << 3);
  }

  @inline open(kind: i32, place: u64, id: u64): void {
    this.kind = kind;
    this.literalCount = 0;
    this.hintCount = 0;
    this.unused = 0;
    this.place = place;
    this.id = id;
  }
}

/** The complete steps of the last block. If the block ended inside a step, its first part follows, beyond `size`. */
export const batch = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

/** The step being read. */
export function openStep(): Step {
  return changetype<Step>(batch.end);
}
