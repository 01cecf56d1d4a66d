"use strict";
const require_core = require("./node-core.js");
const require_spec = require("./node-spec.js");
// src/trusted/problems/value-claim.ts
function parseValueClaim(text, value) {
	const { definition, given } = require_spec.splitProblem(text);
	if (!definition.value) {
		const names = require_spec.CATALOG.filter((known) => known.value).map((known) => known.name);
		throw new require_core.UsageError(`${definition.name} has no exact value; these have: ${names.join(", ")}`);
	}
	const { parameter, kind, sentence } = definition.value;
	if (given.has(parameter)) throw new require_core.UsageError(`${definition.name}: leave out ${parameter}, since the exact value sets it`);
	const least = kind === "threshold" ? 2 : 1;
	if (!Number.isSafeInteger(value) || value < least) throw new require_core.UsageError(`${definition.name}: the value must be a whole number of at least ${least}, not ${value}`);
	const at = (setting) => require_spec.specOf(definition, new Map([...given, [parameter, String(setting)]]));
	const witnessAt = kind === "threshold" ? value - 1 : value;
	const refutedAt = {
		largest: {
			first: value + 1,
			last: value + 1
		},
		threshold: {
			first: value,
			last: value
		},
		least: {
			first: Math.max(1, value - 1),
			last: value - 1
		},
		"least-of-all": {
			first: 1,
			last: value - 1
		}
	}[kind];
	const spec = at(witnessAt);
	return {
		text: spec.text.replace(new RegExp(`,${parameter}=\\d+|(?<=^[^:]*:)${parameter}=\\d+,?`), "").replace(/:$/, ""),
		parameter,
		at,
		witnessAt,
		refutedAt,
		statement: (graph) => sentence(require_spec.valuesWith(spec, graph), value)
	};
}
Object.defineProperty(exports, "parseValueClaim", {
	enumerable: true,
	get: function() {
		return parseValueClaim;
	}
});
