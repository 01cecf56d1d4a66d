"use strict";
const require_core = require("./node-core.js");
const require_value_claim = require("./node-value-claim.js");
const require_problem_certificate = require("./node-problem-certificate.js");
// src/claim/value.ts
function certificatePart(run, file) {
	const source = run.add("certificate", require_core.asInputFile("certificate", file));
	return async (subject) => require_problem_certificate.checkCertificate(run, subject, { certificate: await require_core.Input.open(source) });
}
function assertRefutationCount({ parameter, refutedAt: { first, last } }, value, given) {
	const needed = last - first + 1;
	if (given === needed) return;
	const settings = needed === 0 ? "" : `, for ${parameter}=${first}${needed > 1 ? ` to ${parameter}=${last}` : ""}`;
	const needs = `the value ${value} needs ${require_core.plural(needed, "refutation")}${settings}`;
	throw require_core.rejected("wrong-refutation-count", `${needs}, but the claim has ${given}`);
}
async function establishValue(run, request, addRefutations) {
	const { problem, value } = request;
	if (run.options.format ?? run.options.formulaSha256 ?? run.options.onLrat) throw new require_core.UsageError("an exact value has several formulas and certificates, so it takes no one format or digest");
	const claim = require_value_claim.parseValueClaim(problem, value);
	run.details.problem = claim.text;
	const readGraph = require_problem_certificate.addGraph(run, claim.at(claim.witnessAt), request.graph);
	const witnessPart = certificatePart(run, request.witness);
	const refutations = addRefutations();
	assertRefutationCount(claim, value, refutations.length);
	const graph = await readGraph();
	const settle = async (part, setting, needed) => {
		const { memory } = run;
		const spec = claim.at(setting);
		const finding = await part(await require_problem_certificate.Subject.of(run, spec, graph)).catch((error) => {
			if (!(error instanceof require_core.Failure) || error.message.includes(spec.text)) throw error;
			throw new require_core.Failure(error.status, {
				...error.detail,
				message: `for ${spec.text}: ${error.message}`
			});
		});
		run.release(Math.max(0, run.memory - memory));
		if (finding.kind === needed) return finding;
		const needs = `the value ${value} needs ${needed === "sat" ? "a witness for" : "a refutation of"} ${spec.text}`;
		throw require_core.rejected("unexpected-conclusion", `${needs}, but the certificate proves that ${finding.statement}`);
	};
	const { witness } = await settle(witnessPart, claim.witnessAt, "sat");
	for (const [index, part] of refutations.entries()) await settle(part, claim.refutedAt.first + index, "unsat");
	Object.assign(run.details, {
		statement: claim.statement(graph),
		witness
	});
	return {
		kind: "bounds",
		lower: String(value),
		upper: String(value)
	};
}
function checkValue(request) {
	return require_core.decide(request, (run) => {
		if (!Array.isArray(request.refutations)) throw new require_core.UsageError("the refutations must be a list of files");
		return establishValue(run, request, () => request.refutations.map((file) => certificatePart(run, file)));
	});
}
Object.defineProperty(exports, "certificatePart", {
	enumerable: true,
	get: function() {
		return certificatePart;
	}
});
Object.defineProperty(exports, "checkValue", {
	enumerable: true,
	get: function() {
		return checkValue;
	}
});
Object.defineProperty(exports, "establishValue", {
	enumerable: true,
	get: function() {
		return establishValue;
	}
});
