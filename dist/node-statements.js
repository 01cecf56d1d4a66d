"use strict";
const require_problem = require("./node-problem.js");
const require_value = require("./node-value.js");
const require_core = require("./node-core.js");
// src/hosts/node/statements.ts
async function withCubes(claim, settings, use) {
	const [{ withCubeFiles }, checks] = await Promise.all([Promise.resolve().then(() => require("./node-open-claim.js")), Promise.resolve().then(() => require("./node-check-cubes.js")).then((n) => n.check_cubes_exports)]);
	return withCubeFiles(claim, settings, (files) => use(files, checks));
}
function withRefutations(claim, settings, open, use, opened = []) {
	const parts = [...opened];
	for (const refutation of claim.refutations?.slice(opened.length) ?? []) {
		if (typeof refutation !== "string") return withCubes({
			...claim,
			...refutation
		}, settings, (files, { cubesPart }) => withRefutations(claim, settings, open, use, [...parts, (run) => cubesPart(run, files)]));
		const file = open(refutation);
		parts.push((run) => require_value.certificatePart(run, file));
	}
	return use(parts);
}
function checkStatement(claim, options, settings, open) {
	const { value, encoding } = claim;
	if (claim.outputFormula !== void 0) throw new require_core.UsageError("a built-in problem takes no output formula");
	const [graph, formula] = [claim.graph, claim.formula].map((path) => path === void 0 ? void 0 : open(path));
	const request = {
		...options,
		problem: claim.problem,
		graph,
		formula,
		encoding
	};
	if (value !== void 0) {
		const witness = open(claim.witness);
		return withRefutations(claim, settings, open, (parts) => require_core.decide(options, (run) => require_value.establishValue(run, {
			...request,
			value,
			witness
		}, () => parts.map((add) => add(run)))));
	}
	if (claim.cubes === void 0) return require_problem.checkProblem({
		...request,
		certificate: open(claim.certificate)
	});
	return withCubes(claim, settings, (files, { checkProblemCubeFiles }) => checkProblemCubeFiles(request, files));
}
exports.checkStatement = checkStatement;
