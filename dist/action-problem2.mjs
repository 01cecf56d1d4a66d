import { a as rejected, o as undecided } from "./action-failure.mjs";
import { n as formatCount } from "./action-text.mjs";
import { i as valuesWith, s as bytesFor } from "./action-spec.mjs";
// src/trusted/problems/cnf.ts
function cnfCost({ kind, length, bound = 1 }) {
	const pairs = length * (length - 1) / 2;
	switch (kind) {
		case "clause": return {
			variables: 0,
			constraints: 1,
			literals: length,
			longest: length
		};
		case "at-most-one": return {
			variables: 0,
			constraints: pairs,
			literals: 2 * pairs,
			longest: 2
		};
		case "exactly-one": return {
			variables: 0,
			constraints: pairs + 1,
			literals: 2 * pairs + length,
			longest: length
		};
		case "at-least": return counterCost(length, bound, bound === 0 ? 0 : bound + length * (2 * bound - 1) + 1);
		case "at-most": return counterCost(length, bound + 1, (2 * length + 1) * (bound + 1) + 1);
	}
}
function counterCost(length, width, constraints) {
	return {
		variables: (length + 1) * width,
		constraints,
		literals: 2 * constraints,
		longest: 3
	};
}
function* clausesOf(rules, variables) {
	let used = variables;
	for (const rule of rules) {
		const { kind, literals } = rule;
		if (kind === "clause" || kind === "exactly-one") yield literals;
		if (kind === "at-most-one" || kind === "exactly-one") yield* noTwo(literals);
		if (kind === "at-least" || kind === "at-most") {
			const width = kind === "at-least" ? rule.bound : rule.bound + 1;
			const base = used;
			const reached = (terms, sum) => base + terms * width + sum;
			used += (literals.length + 1) * width;
			for (let sum = 1; sum <= width; sum++) yield [-reached(0, sum)];
			yield* kind === "at-least" ? reaches(literals, width, reached) : staysBelow(literals, rule.weights, width, reached);
		}
	}
}
function* noTwo(literals) {
	for (let i = 0; i < literals.length; i++) for (let j = i + 1; j < literals.length; j++) yield [-literals[i], -literals[j]];
}
function* reaches(literals, bound, reached) {
	if (bound === 0) return;
	for (let i = 1; i <= literals.length; i++) for (let sum = 1; sum <= bound; sum++) {
		yield [
			-reached(i, sum),
			reached(i - 1, sum),
			literals[i - 1]
		];
		if (sum > 1) yield [-reached(i, sum), reached(i - 1, sum - 1)];
	}
	yield [reached(literals.length, bound)];
}
function* staysBelow(literals, weights, excess, reached) {
	for (let i = 1; i <= literals.length; i++) {
		const weight = weights?.[i - 1] ?? 1;
		for (let sum = 1; sum <= excess; sum++) {
			yield [-reached(i - 1, sum), reached(i, sum)];
			yield [
				-literals[i - 1],
				...sum > weight ? [-reached(i - 1, sum - weight)] : [],
				reached(i, sum)
			];
		}
	}
	yield [-reached(literals.length, excess)];
}
// src/trusted/problems/size.ts
const BYTES_PER_VARIABLE = 16;
const BYTES_PER_CONSTRAINT = 16;
const BYTES_PER_LITERAL = 4;
const TEXT_PER_LITERAL = 2;
const WORK_PER_LITERAL = 20;
const BYTES_PER_LITERAL_IN_HAND = 128;
const MOST_VARIABLES = 2 ** 31 - 1;
function sizeWithin(instance, name, format, budget) {
	const measure = (batches, hedge) => {
		const size = add(instance.variables, batches, format);
		const rows = `${hedge}${roughly(size.constraints)} ${format === "cnf" ? "clauses" : "constraints"}`;
		assertFits(size, `the ${format.toUpperCase()} encoding of ${name} has ${roughly(size.variables)} variables and ${rows}`, budget);
		return size;
	};
	if (instance.estimate) measure(instance.estimate, "more than ");
	return measure(instance.census(budget), "");
}
function add(variables, batches, format) {
	const size = {
		variables,
		constraints: 0,
		literals: 0,
		longest: 0,
		equalities: 0,
		magnitude: 0
	};
	for (const batch of batches) {
		const { count, kind, length, bound = 1, weight = length } = batch;
		if (count === 0) continue;
		const cost = format === "cnf" ? cnfCost(batch) : {
			variables: 0,
			constraints: 1,
			literals: length,
			longest: length
		};
		if (cost.variables > 0) size.variables += count * cost.variables;
		size.constraints += count * cost.constraints;
		size.literals += count * cost.literals;
		size.longest = Math.max(size.longest, cost.longest);
		size.magnitude = Math.max(size.magnitude, weight + bound);
		if (kind === "exactly-one") size.equalities += count;
	}
	return size;
}
function assertFits({ variables, constraints, literals, longest }, has, budget) {
	const held = variables * BYTES_PER_VARIABLE + constraints * BYTES_PER_CONSTRAINT + literals * BYTES_PER_LITERAL;
	const needs = [
		["maxVariables", variables],
		["maxStepLength", longest],
		["maxMemory", held + longest * BYTES_PER_LITERAL_IN_HAND],
		["maxBytes", literals * TEXT_PER_LITERAL],
		["maxWork", literals * WORK_PER_LITERAL]
	];
	for (const [limit, need] of needs) {
		if (need <= budget.limits[limit]) continue;
		const { code, message } = budget.exceeded(limit).detail;
		throw undecided(code, `${has}: ${message}`);
	}
	if (variables > MOST_VARIABLES || !Number.isSafeInteger(constraints)) throw undecided("unsupported", `${has}, which is more than can be numbered`);
}
function roughly(count) {
	if (count === 1e400) return "over 1e+308";
	return Number.isSafeInteger(count) ? formatCount(count) : count.toExponential(2);
}
// src/trusted/problems/writer.ts
const CHUNK_LENGTH = 65536;
const WORK_PER_CHARACTER = 20;
function* writeEncoding(instance, format, size, budget) {
	const encoder = new TextEncoder();
	const rules = instance.rules(format, budget);
	let text = "";
	for (const line of format === "cnf" ? dimacsLines(rules, instance.variables, size) : opbLines(rules, size)) {
		text += line;
		if (text.length < CHUNK_LENGTH) continue;
		budget.spend(text.length * WORK_PER_CHARACTER);
		yield encoder.encode(text);
		text = "";
	}
	if (text !== "") yield encoder.encode(text);
}
function* dimacsLines(rules, variables, size) {
	yield `p cnf ${size.variables} ${size.constraints}\n`;
	for (const literals of clausesOf(rules, variables)) yield literals.length > 0 ? `${literals.join(" ")} 0\n` : "0\n";
}
function opbComment({ variables, constraints, equalities, magnitude }) {
	return ` #variable= ${variables} #constraint= ${constraints} #equal= ${equalities} intsize= ${magnitude.toString(2).length}`;
}
function* opbLines(rules, size) {
	yield `*${opbComment(size)}\n`;
	for (const rule of rules) yield `${opbConstraint(rule)} ;\n`;
}
function opbConstraint(rule) {
	const terms = (sign, weights) => rule.literals.map((literal, i) => `${sign}${weights?.[i] ?? 1} ${literal < 0 ? "~" : ""}x${Math.abs(literal)} `).join("");
	switch (rule.kind) {
		case "clause": return `${terms("+")}>= 1`;
		case "exactly-one": return `${terms("+")}= 1`;
		case "at-most-one": return `${terms("-")}>= -1`;
		case "at-least": return `${terms("+")}>= ${rule.bound}`;
		case "at-most": return `${terms("-", rule.weights)}>= -${rule.bound}`;
	}
}
// src/trusted/problems/problem.ts
var Problem = class {
	spec;
	values;
	graph;
	#instance;
	constructor(spec, graph) {
		this.spec = spec;
		this.graph = graph;
		this.values = valuesWith(spec, graph);
		this.#instance = spec.definition.instance(this.values);
	}
	get variables() {
		return this.#instance.variables;
	}
	size(format, budget) {
		return sizeWithin(this.#instance, this.spec.text, format, budget);
	}
	encode(format, budget) {
		return writeEncoding(this.#instance, format, this.size(format, budget), budget);
	}
	witness(model, budget) {
		const witness = this.#instance.decode((variable) => model(variable) === true, budget);
		budget.reserve(bytesFor(witness));
		const fault = this.#instance.faultOf(witness);
		if (fault !== void 0) throw rejected("wrong-witness", `the model does not solve ${this.spec.text}: ${fault}`);
		return witness;
	}
	statement(conclusion) {
		return this.#instance[conclusion];
	}
};
export { opbComment as n, Problem as t };
