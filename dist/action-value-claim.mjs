import { r as UsageError } from "./action-failure.mjs";
import { a as CATALOG, i as valuesWith, n as specOf, r as splitProblem } from "./action-spec.mjs";
// src/trusted/problems/value-claim.ts
function parseValueClaim(text, value) {
	const { definition, given } = splitProblem(text);
	if (!definition.value) {
		const names = CATALOG.filter((known) => known.value).map((known) => known.name);
		throw new UsageError(`${definition.name} has no exact value; these have: ${names.join(", ")}`);
	}
	const { parameter, kind, sentence } = definition.value;
	if (given.has(parameter)) throw new UsageError(`${definition.name}: leave out ${parameter}, since the exact value sets it`);
	const least = kind === "threshold" ? 2 : 1;
	if (!Number.isSafeInteger(value) || value < least) throw new UsageError(`${definition.name}: the value must be a whole number of at least ${least}, not ${value}`);
	const at = (setting) => specOf(definition, new Map([...given, [parameter, String(setting)]]));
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
		statement: (graph) => sentence(valuesWith(spec, graph), value)
	};
}
export { parseValueClaim as t };
