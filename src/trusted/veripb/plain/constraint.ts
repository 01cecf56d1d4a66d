// This folder states VeriPB's basic rules in their plain form, to be read beside their definitions. A check does not
// run it: it runs the tuned forms in algebra/, propagation/ and wasm/, which test/veripb/plain-rules.test.ts and
// operators.test.ts compare with these. The rules that are built on them, such as `red` and `dom`, have only one form,
// in rules/.
//
// [VeriPB]  "VeriPB Proof Format Overview", proof_format_overview.md in github.com/VeriPB/veripb.github.io.
// [CakePB]  npbcScript.sml and npbc_checkScript.sml in examples/pseudo_bool/ of github.com/CakeML/cakeml, for what the
//           overview leaves open.
//
// This file: constraints, their two normal forms, negation and substitution.

/** A variable's number, from 1, and negative for its negation. Its value is 1 if it is true, and else 0. */
export type Literal = number;

export interface Term {
  readonly coefficient: bigint;
  readonly literal: Literal;
}

/** The sum of the terms is at least the degree. Unless a rule says otherwise, it takes and gives the normal form. */
export interface Constraint {
  readonly terms: readonly Term[];
  readonly degree: bigint;
}

export function sumOfCoefficients(terms: readonly Term[]): bigint {
  return terms.reduce((sum, { coefficient }) => sum + coefficient, 0n);
}

/** 0 if the constraint has no term with this literal. */
export function coefficientOf({ terms }: Constraint, literal: Literal): bigint {
  return sumOfCoefficients(terms.filter((term) => term.literal === literal));
}

/**
 * Any constraint in variable normal form: each variable at most once, in rising order, and never negated
 * ([VeriPB], "Boolean Division").
 * Sound because a ~x = a - a x.
 */
export function overVariables(constraint: Constraint): Constraint {
  const variables = [...new Set(constraint.terms.map(({ literal }) => Math.abs(literal)))].sort((x, y) => x - y);
  const terms = variables.map((x) => ({
    coefficient: coefficientOf(constraint, x) - coefficientOf(constraint, -x),
    literal: x,
  }));
  const negated = constraint.terms.filter(({ literal }) => literal < 0);
  return {
    terms: terms.filter(({ coefficient }) => coefficient !== 0n),
    degree: constraint.degree - sumOfCoefficients(negated),
  };
}

/**
 * Any constraint in (literal) normal form: each variable at most once, in rising order, and every coefficient positive
 * ([VeriPB], "Boolean Division"). The degree may have any sign.
 * Sound because -a x = a ~x - a.
 */
export function normalize(constraint: Constraint): Constraint {
  const { terms, degree } = overVariables(constraint);
  const negative = terms.filter(({ coefficient }) => coefficient < 0n);
  return {
    terms: terms.map((term) =>
      term.coefficient > 0n ? term : { coefficient: -term.coefficient, literal: -term.literal },
    ),
    degree: degree - sumOfCoefficients(negative),
  };
}

/**
 * The constraint that holds exactly where this one does not (`not` in [CakePB]).
 * Sound because, over the integers, sum < degree means -sum >= 1 - degree.
 */
export function negate({ terms, degree }: Constraint): Constraint {
  return normalize({
    terms: terms.map(({ coefficient, literal }) => ({ coefficient: -coefficient, literal })),
    degree: 1n - degree,
  });
}

/** Maps variables to literals or to constants. Any other variable stays as it is. */
export type Substitution = ReadonlyMap<number, Literal | boolean>;

function imageOf(literal: Literal, substitution: Substitution): Literal | boolean {
  const image = substitution.get(Math.abs(literal));
  if (image === undefined) return literal;
  if (literal > 0) return image;
  return typeof image === "boolean" ? !image : -image;
}

/**
 * Replaces all mapped variables at once ([VeriPB], "Substitutions").
 * Sound because an assignment satisfies the result exactly if the constraint holds once each variable has the value
 * that the assignment gives to its image.
 */
export function substitute(constraint: Constraint, substitution: Substitution): Constraint {
  const terms: Term[] = [];
  let { degree } = constraint;
  for (const { coefficient, literal } of constraint.terms) {
    const image = imageOf(literal, substitution);
    if (image === true) degree -= coefficient;
    else if (image !== false) terms.push({ coefficient, literal: image });
  }
  return normalize({ terms, degree });
}
