import {
  type Image,
  type Inequality,
  imageOf,
  type Literal,
  type Substitution,
  variableOf,
} from "../algebra/inequality.ts";
import { substitute } from "../algebra/relations.ts";
import type { TermStack } from "../algebra/term-stack.ts";

export interface OrderVariables {
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly auxiliary: readonly number[];
}

/**
 * An order on assignments. That of the left variables is at most that of the right ones if some values of the auxiliary
 * variables satisfy both the specification and the definition. The specification can be satisfied whatever left and
 * right are.
 */
export interface Order extends OrderVariables {
  readonly specification: readonly Inequality[];
  readonly definition: readonly Inequality[];
}

/** Which of an assignment and its image under the witness goes on the left: `leq` puts the image there. */
export type Side = "leq" | "geq";

/** Substitutes `images` for the order's variables in `constraints`. The auxiliary ones stay unless images are given. */
export function instantiate(
  terms: TermStack,
  order: OrderVariables,
  constraints: readonly Inequality[],
  images: { left: readonly Image[]; right: readonly Image[]; auxiliary?: readonly Image[] },
): Inequality[] {
  const substitution = new Map<number, Image>();
  for (const list of ["left", "right", "auxiliary"] as const) {
    for (const [index, image] of images[list]?.entries() ?? []) substitution.set(order[list][index], image);
  }
  terms.budget.spend(50 * substitution.size);
  return constraints.map((constraint) => substitute(terms, constraint, substitution));
}

/** An order, and the literals whose values it compares. */
export class LoadedOrder {
  readonly name: string;
  readonly order: Order;
  readonly literals: readonly Literal[];
  readonly #variables: Set<number>;

  constructor(name: string, order: Order, literals: readonly Literal[]) {
    this.name = name;
    this.order = order;
    this.literals = literals;
    this.#variables = new Set(literals.map(variableOf));
  }

  isMovedBy(witness: Substitution): boolean {
    for (const variable of witness.keys()) if (this.#variables.has(variable)) return true;
    return false;
  }

  compare(terms: TermStack, part: "specification" | "definition", side: Side, witness: Substitution): Inequality[] {
    const { literals, order } = this;
    if (order[part].length === 0) return [];
    const images = literals.map((literal) => imageOf(literal, witness));
    const sides = side === "leq" ? { left: images, right: literals } : { left: literals, right: images };
    return instantiate(terms, order, order[part], sides);
  }
}
