"use strict";
const require_coq_file = require("./node-coq-file.js");
const require_recording = require("./node-recording.js");
const require_encoders_term = require("./node-encoders-term.js");
// src/export/problems-statement.ts
const ITEMS_PER_LINE = 20;
const GRAPH_NAME = "given_graph";
const WORDINGS = {
	schur: {
		predicate: "schur_colorable",
		parameters: ["colors", "n"],
		lemma: "schur_value"
	},
	ramsey: {
		predicate: "ramsey_colorable",
		parameters: [
			"s",
			"t",
			"n"
		],
		lemma: "ramsey_value"
	},
	vdw: {
		predicate: "vdw_colorable",
		parameters: [
			"colors",
			"length",
			"n"
		],
		lemma: "vdw_value"
	},
	langford: {
		predicate: "langford_pairable",
		parameters: ["n"]
	},
	pigeonhole: {
		predicate: "pigeons_fit",
		parameters: ["pigeons", "holes"]
	},
	pythagorean: {
		predicate: "pythagorean_colorable",
		parameters: ["n"],
		lemma: "pythagorean_value"
	},
	"independent-set": {
		predicate: "has_independent_set",
		parameters: ["graph", "size"],
		lemma: "independence_value"
	},
	"equitable-coloring": {
		predicate: "equitably_colorable",
		parameters: ["graph", "colors"]
	},
	"bin-packing": {
		predicate: "packable",
		parameters: [
			"items",
			"capacity",
			"bins"
		],
		lemma: "no_fewer_bins"
	}
};
function listTerm(items, scope) {
	const lists = Array.from(require_recording.slices(items, 500), (some) => require_recording.list(some.map(String), ITEMS_PER_LINE));
	return lists.length > 1 ? `(concat [${lists.join(";\n")}])%${scope}` : `${lists[0] ?? "[]"}%${scope}`;
}
const IN_FULL = {
	positive: String,
	positives: (numbers) => listTerm(numbers, "positive"),
	boolean: String,
	edges: (edges) => listTerm(Array.from(edges, ([u, v]) => `(${u},${v})`), "Z"),
	apply: (name, ...parameters) => `(${name} ${parameters.join(" ")})`
};
const BY_NAME = {
	...IN_FULL,
	edges: () => "",
	apply: (name, ...parameters) => name === "Listed" ? GRAPH_NAME : IN_FULL.apply(name, ...parameters)
};
function definitionsFor({ graph }) {
	return graph ? `Definition ${GRAPH_NAME} : graph :=\n${require_encoders_term.parameterTerm(graph, IN_FULL)}.\n\n` : "";
}
function termOf(problem) {
	return require_encoders_term.problemTerm(problem, BY_NAME);
}
function wordingOf({ spec }) {
	return WORDINGS[spec.definition.name];
}
function wordsOf(problem) {
	const { predicate, parameters } = wordingOf(problem);
	return [predicate, ...parameters.map((name) => require_encoders_term.parameterTerm(problem.values[name], BY_NAME))];
}
function existence(problem) {
	return wordsOf(problem).join(" ");
}
function exactValue(problem, value, found, refuted) {
	const family = wordsOf(problem).slice(0, -1).join(" ");
	const lemma = `Values.${wordingOf(problem).lemma}`;
	const kind = problem.spec.definition.value?.kind;
	if (kind === "largest") return [`greatest (${family}) ${value}`, `${lemma} ${found} ${refuted[0]}`];
	if (kind === "threshold") return [`least (fun n => ~ ${family} n) ${value}`, `${lemma} ${found} ${refuted[0]}`];
	const noneBelow = refuted.reduce((smaller, next) => kind === "least" ? `(${lemma} ${next})` : `(Values.none_below_next ${smaller} ${next})`, `(Values.none_below_one (${family}))`);
	return [`least (${family}) ${value}`, `conj ${found} ${noneBelow}`];
}
// src/export/problems.ts
const PROBLEM_IMPORTS = `From Proofseal Require Problems.Encoders Problems.Values.
Import Statements.
`;
var ProblemRecording = class {
	#budget;
	#latest;
	#attempts = new Map();
	#found;
	constructor(budget) {
		this.#budget = budget;
	}
	encoding(problem, format, size) {
		this.#latest = {
			problem,
			format,
			size,
			recording: new require_recording.Recording(this.#budget)
		};
	}
	witness(problem, numbers) {
		this.#found = {
			problem,
			numbers
		};
		this.#attempts.delete(problem.spec.text);
	}
	text() {}
	whole() {
		return this.#attempt().whole();
	}
	leaf(cube, units) {
		return this.#attempt().leaf(cube, units);
	}
	cover(cubes) {
		return this.#attempt().cover(cubes);
	}
	advice(number) {
		this.#attempt().advice(number);
	}
	claim(claim) {
		this.#attempt().claim(claim);
	}
	*file(verdict) {
		const refutations = [...this.#attempts.values()];
		const { problem } = this.#found ?? refutations[0];
		yield `${require_coq_file.header(verdict)}${require_recording.IMPORTS}${PROBLEM_IMPORTS}\n${definitionsFor(problem)}`;
		if (this.#found) {
			yield `Definition witness : list Z :=\n${listTerm(this.#found.numbers, "Z")}.\n\n`;
			yield `Theorem solved : solvable ${termOf(problem)}.\n`;
			yield require_recording.byComputation(`Encoders.solves_sound ${termOf(problem)} witness`);
		}
		const refuted = [];
		for (const [index, encoding] of refutations.entries()) refuted.push(yield* refutation(`Refutation${index + 1}`, encoding));
		const { conclusion } = verdict;
		let [statement, proof] = this.#found ? [existence(problem), "solved"] : [`~ ${existence(problem)}`, refuted[0]];
		if (conclusion?.kind === "bounds") [statement, proof] = exactValue(problem, conclusion.lower, "solved", refuted);
		yield `Theorem result : ${statement}.\nProof. exact (${proof}). Qed.\n`;
	}
	#attempt() {
		if (!this.#latest) throw new Error("the proved engine has heard a certificate before any encoding");
		this.#attempts.set(this.#latest.problem.spec.text, this.#latest);
		return this.#latest.recording;
	}
};
function* refutation(module, { problem, format, size, recording }) {
	const parameters = `${format === "cnf" ? `${size.variables} ${size.constraints}` : "[]"} ${termOf(problem)}`;
	yield `Module ${module}.\n\nDefinition formula_text : text := Encoders.${format}_text ${parameters}.\n\n`;
	yield* recording.theorem(format === "cnf" ? "dimacs" : "opb");
	yield `Theorem refuted : ~ solvable ${termOf(problem)}.\n`;
	yield `Proof. exact (Encoders.${format}_text_sound ${parameters} checked). Qed.\n\nEnd ${module}.\n\n`;
	return `${module}.refuted`;
}
exports.ProblemRecording = ProblemRecording;
