import { a as isTrivial, b as subtract, o as negation, r as imageOf, s as opposite, u as add } from "./action-inequality.mjs";
// src/trusted/veripb/algebra/relations.ts
const NO_VALUES = new Int8Array(0);
function substitute(terms, constraint, substitution) {
	const { literals, coefficients } = constraint;
	terms.open(constraint.degree);
	for (let index = 0; index < literals.length; index++) {
		const image = imageOf(literals[index], substitution);
		if (image === 0) terms.degree = subtract(terms.degree, coefficients[index]);
		else if (image !== 1) terms.addTerm(image, coefficients[index]);
	}
	return terms.take();
}
function conditional(terms, conditions, constraint) {
	if (constraint.degree <= 0) return constraint;
	load(terms, constraint, NO_VALUES);
	for (const condition of conditions) terms.addTerm(opposite(condition), constraint.degree);
	return terms.take();
}
function load(terms, { literals, coefficients, degree }, values) {
	terms.open(degree);
	for (let index = 0; index < literals.length; index++) {
		const value = literals[index] < values.length ? values[literals[index]] : 0;
		if (value === 0) terms.addTerm(literals[index], coefficients[index]);
		else if (value > 0) terms.degree = subtract(terms.degree, coefficients[index]);
	}
}
function isEqual(terms, store, ref, constraint) {
	const size = store.size(ref);
	if (size !== constraint.literals.length || store.degree(ref) !== constraint.degree) return false;
	load(terms, constraint, NO_VALUES);
	let index = 0;
	while (index < size && terms.coefficientOf(store.literal(ref, index)) === store.coefficient(ref, index)) index++;
	terms.drop();
	return index === size;
}
function findImplying(terms, store, premises, goal, values = NO_VALUES) {
	load(terms, goal, values);
	let found = 0;
	for (const ref of premises) {
		if (terms.degree > 0 && !store.isContradiction(ref) && !weakensToTop(terms, store, ref, values)) continue;
		found = ref;
		break;
	}
	terms.drop();
	return found;
}
function weakensToTop(terms, store, ref, values) {
	const degree = store.degree(ref);
	let needed = terms.degree;
	for (let index = 0, size = store.size(ref); index < size && needed <= degree; index++) {
		const literal = store.literal(ref, index);
		if (literal < values.length && values[literal] < 0) continue;
		const offered = store.coefficient(ref, index);
		const wanted = terms.coefficientOf(literal);
		if (wanted < offered && wanted < terms.degree) needed = add(needed, subtract(offered, wanted));
	}
	return needed <= degree;
}
function propagateHints({ database, store }, constraint, hints) {
	const assignment = database.blankAssignment();
	const negated = store.stage(negation(constraint));
	for (let height = -1; height < assignment.height && assignment.conflict === 0;) {
		height = assignment.height;
		assignment.propagate(negated);
		for (let index = 0; index < hints.length && assignment.conflict === 0; index++) assignment.propagate(hints[index] === 0 ? negated : hints[index]);
	}
	return assignment;
}
function propagateAll({ database, coreOnly }, constraint) {
	const propagator = database.propagator(coreOnly);
	propagator.refutes(negation(constraint));
	return propagator.assignment;
}
function findEqual(context, constraint) {
	const equal = [];
	for (const ref of context.database.lookalikes.of(constraint)) if (context.mayUse(ref) && isEqual(context.terms, context.store, ref, constraint)) equal.push(ref);
	return equal;
}
function* candidatesFor(context, goal, values) {
	for (const literal of goal.literals) {
		if (values?.[literal]) continue;
		for (const ref of context.database.occurrences.of(literal)) if (context.mayUse(ref)) yield ref;
	}
}
function findImplication(context, goal) {
	if (isTrivial(goal)) return {};
	const premise = context.database.findContradiction(context.coreOnly) || findEqual(context, goal)[0] || findImplying(context.terms, context.store, candidatesFor(context, goal), goal);
	return premise ? { premise } : void 0;
}
function findRefutation({ database, coreOnly }) {
	const premise = database.findContradiction(coreOnly);
	if (premise !== 0) return { premise };
	const propagator = database.propagator(coreOnly);
	return propagator.isRefuted() ? { assignment: propagator.assignment } : void 0;
}
function proveAtSight(context, goal, likely, seeksEqual) {
	if (isTrivial(goal)) return {};
	const premise = findImplying(context.terms, context.store, likely, goal) || seeksEqual && findEqual(context, goal)[0];
	return premise ? { premise } : void 0;
}
function proveByPropagation(context, goal) {
	const assignment = propagateAll(context, goal);
	if (assignment.conflict !== 0) return { assignment };
	const { values } = assignment;
	const premise = findImplying(context.terms, context.store, candidatesFor(context, goal, values), goal, values);
	return premise === 0 ? void 0 : {
		assignment,
		premise
	};
}
export { propagateHints as a, conditional as c, substitute as d, propagateAll as i, findImplying as l, findImplication as n, proveAtSight as o, findRefutation as r, proveByPropagation as s, findEqual as t, isEqual as u };
