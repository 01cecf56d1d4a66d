// src/trusted/veripb/algebra/integer.ts
const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
function fromBigInt(value) {
	return value <= BIG_SAFE && value >= -BIG_SAFE ? Number(value) : value;
}
function add(a, b) {
	if (typeof a === "number" && typeof b === "number") {
		const sum = a + b;
		if (sum <= SAFE && sum >= -SAFE) return sum;
	}
	return fromBigInt(BigInt(a) + BigInt(b));
}
function subtract(a, b) {
	if (typeof a === "number" && typeof b === "number") {
		const difference = a - b;
		if (difference <= SAFE && difference >= -SAFE) return difference;
	}
	return fromBigInt(BigInt(a) - BigInt(b));
}
function multiply(a, b) {
	if (typeof a === "number" && typeof b === "number") {
		const product = a * b + 0;
		if (product <= SAFE && product >= -SAFE) return product;
	}
	return fromBigInt(BigInt(a) * BigInt(b));
}
function negative(a) {
	return typeof a === "number" ? 0 - a : -a;
}
function floorDivide(a, divisor) {
	if (typeof a === "number" && typeof divisor === "number") {
		const rest = a % divisor;
		return (a - rest) / divisor - (rest < 0 ? 1 : 0);
	}
	const dividend = BigInt(a);
	const quotient = dividend / BigInt(divisor);
	return fromBigInt(quotient * BigInt(divisor) > dividend ? quotient - 1n : quotient);
}
function ceilDivide(a, divisor) {
	return negative(floorDivide(negative(a), divisor));
}
function modulo(a, divisor) {
	return subtract(a, multiply(floorDivide(a, divisor), divisor));
}
function smaller(a, b) {
	return a < b ? a : b;
}
function larger(a, b) {
	return a > b ? a : b;
}
function bytesOf(value) {
	return typeof value === "number" ? 16 : 32 + (value.toString(16).length >> 1);
}
// src/trusted/veripb/algebra/inequality.ts
const positive = (variable) => variable << 1;
const opposite = (literal) => literal ^ 1;
const variableOf = (literal) => literal >> 1;
const isNegated = (literal) => (literal & 1) === 1;
function clauseOf(literals) {
	return {
		literals,
		coefficients: literals.map(() => 1),
		degree: 1
	};
}
function heapBytesOf({ coefficients, degree }) {
	let bytes = 200 + bytesOf(degree);
	for (const coefficient of coefficients) bytes += 16 + bytesOf(coefficient);
	return bytes;
}
function negation({ literals, coefficients, degree }) {
	let total = 1;
	for (let index = 0; index < coefficients.length; index++) total = add(total, coefficients[index]);
	return {
		literals: literals.map(opposite),
		coefficients,
		degree: subtract(total, degree)
	};
}
function isTrivial(constraint) {
	return constraint.degree <= 0;
}
function imageOf(literal, substitution) {
	const image = substitution.get(variableOf(literal));
	return image === void 0 ? literal : image ^ literal & 1;
}
export { multiply as _, isTrivial as a, subtract as b, positive as c, bytesOf as d, ceilDivide as f, modulo as g, larger as h, isNegated as i, variableOf as l, fromBigInt as m, heapBytesOf as n, negation as o, floorDivide as p, imageOf as r, opposite as s, clauseOf as t, add as u, negative as v, smaller as y };
