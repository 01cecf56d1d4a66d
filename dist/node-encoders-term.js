"use strict";
const require_core = require("./node-core.js");
// src/trusted/proved/encoders-term.ts
const CONSTRUCTORS = {
	schur: "Schur",
	ramsey: "Ramsey",
	vdw: "VanDerWaerden",
	langford: "Langford",
	pigeonhole: "Pigeonhole",
	pythagorean: "Pythagorean",
	"independent-set": "IndependentSet",
	"equitable-coloring": "EquitableColoring",
	"bin-packing": "BinPacking"
};
function parameterTerm(value, notation) {
	if (typeof value === "number") return notation.positive(value);
	if (typeof value === "boolean") return notation.boolean(value);
	if (Array.isArray(value)) return notation.positives(value);
	const graph = value;
	const { family } = graph;
	if (!family) return notation.apply("Listed", notation.positive(graph.vertices), notation.edges(graph.edges()));
	if ("paley" in family) return notation.apply("Paley", notation.positive(family.paley));
	return notation.apply("Multipartite", notation.positives(family.multipartite));
}
function problemTerm({ spec: { definition }, values }, notation) {
	if (!Object.hasOwn(CONSTRUCTORS, definition.name)) throw require_core.undecided("unsupported", `the problem ${definition.name} has no proved encoder`);
	const parameters = Object.keys(definition.parameters).map((name) => parameterTerm(values[name], notation));
	return notation.apply(CONSTRUCTORS[definition.name], ...parameters);
}
Object.defineProperty(exports, "parameterTerm", {
	enumerable: true,
	get: function() {
		return parameterTerm;
	}
});
Object.defineProperty(exports, "problemTerm", {
	enumerable: true,
	get: function() {
		return problemTerm;
	}
});
