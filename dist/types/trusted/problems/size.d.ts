import type { Budget } from "../budget.ts";
import { type Cost } from "./cnf.ts";
import type { Instance } from "./definition.ts";
import type { EncodingFormat } from "./rules.ts";
export interface EncodingSize extends Cost {
    equalities: number;
    /** The largest sum of one constraint's weights and bound. */
    magnitude: number;
}
/** Fails `undecided`, naming the size, if the encoding does not fit the limits. */
export declare function sizeWithin(instance: Instance, name: string, format: EncodingFormat, budget: Budget): EncodingSize;
