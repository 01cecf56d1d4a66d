// The extracted pseudo-Boolean checker, as formal/extraction/pseudo-boolean/glue.ml exports it.
import { instantiate } from "./generated/pseudo-boolean.js";

/** A state of formal/PseudoBoolean/Engine.v, which only extracted code may look into. */
export type Engine = { readonly opaque: "engine" };
type Bit = 0 | 1;

interface PseudoBooleanUnit {
  forOpb: Engine;
  forDimacs: Engine;
  takeByte(engine: Engine, byte: number): Engine;
  endFormula(engine: Engine): Engine;
  takeAdvice(engine: Engine, number: number): Engine;
  confirmsUnsat(engine: Engine): Bit;
  confirmsSat(engine: Engine): Bit;
  confirmsBounds(engine: Engine, hasLower: Bit, lower: bigint, hasUpper: Bit, upper: bigint): Bit;
  maximises(engine: Engine): Bit;

  refused(engine: Engine): Bit;
  inWord(engine: Engine): Bit;
  lastUsed(engine: Engine): number | bigint;
  /** 0 for a name that the formula does not have. */
  variableNamed(engine: Engine, name: Uint8Array, length: number): number;
  /** The 64-bit words of a live constraint's coefficients and degree. */
  sizeOf(engine: Engine, slot: number): number;
  reach(engine: Engine, firstVariable: number): number;
}

export const unit = instantiate() as PseudoBooleanUnit;
