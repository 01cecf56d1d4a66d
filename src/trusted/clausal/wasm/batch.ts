// Steps in the layout that src/trusted/clausal/steps.ts describes.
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

/** The whole steps that the scanner has read. A step that a block's end cut through follows them, uncounted. */
export const batch = changetype<Vector>(memory.data(VECTOR_SIZE, 16));

/** The step being read. */
export function openStep(): Step {
  return changetype<Step>(batch.end);
}
