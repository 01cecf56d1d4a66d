"use strict";
const require_leaf_tree = require("./node-leaf-tree.js");
// src/trusted/cubes/tally.ts
function joinFormats(one, other) {
	if (one === "none" || one === other) return other;
	return other === "none" ? one : "mixed";
}
var Tally = class {
	first;
	last;
	tree;
	format = "none";
	bytes = 0;
	steps = 0;
	refuted = 0;
	resumed = 0;
	undecided = 0;
	failure;
	warnings = new Map();
	constructor(first) {
		this.first = first;
		this.last = first - 1;
		this.tree = new require_leaf_tree.LeafTree(first);
	}
	get isRejected() {
		return this.failure?.status === "rejected";
	}
	add(result) {
		if (result.number !== this.last + 1) throw new Error(`leaf ${result.number} does not follow leaf ${this.last}`);
		this.last++;
		if (result.error) {
			if (result.status === "undecided") this.undecided++;
			this.#noteFailure(result);
			return;
		}
		this.#count({
			...result,
			refuted: 1,
			resumed: Number(result.isResumed)
		}, result.warnings);
		if (!this.failure) this.tree.add(result.sha256);
	}
	append(next) {
		if (this.isRejected) return;
		if (next.first !== this.last + 1) throw new Error(`leaf ${next.first} does not follow leaf ${this.last}`);
		this.last = next.last;
		this.undecided += next.undecided;
		this.#count(next, next.warnings.values());
		if (next.failure) this.#noteFailure(next.failure);
		if (!this.failure) this.tree.append(next.tree);
	}
	#noteFailure(failure) {
		if (!this.failure || !this.isRejected && failure.status === "rejected") this.failure = failure;
	}
	#count(part, warnings) {
		this.format = joinFormats(this.format, part.format);
		this.bytes += part.bytes;
		this.steps += part.steps;
		this.refuted += part.refuted;
		this.resumed += part.resumed;
		for (const warning of warnings) {
			const known = this.warnings.get(warning.kind);
			this.warnings.set(warning.kind, known ? {
				...known,
				count: known.count + warning.count
			} : warning);
		}
	}
};
Object.defineProperty(exports, "Tally", {
	enumerable: true,
	get: function() {
		return Tally;
	}
});
Object.defineProperty(exports, "joinFormats", {
	enumerable: true,
	get: function() {
		return joinFormats;
	}
});
