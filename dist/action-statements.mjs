import { a as addGraph, i as Subject, n as checkProblem, r as checkCertificate } from "./action-problem.mjs";
import { n as decide, p as asInputFile } from "./action-decide.mjs";
import { a as rejected, r as UsageError, t as Failure } from "./action-failure.mjs";
import { t as Input } from "./action-input.mjs";
import { t as parseValueClaim } from "./action-value-claim.mjs";
import { s as plural } from "./action-text.mjs";
// src/claim/value.ts
function certificatePart(run, file) {
	const source = run.add("certificate", asInputFile("certificate", file));
	return async (subject) => checkCertificate(run, subject, { certificate: await Input.open(source) });
}
function assertRefutationCount({ parameter, refutedAt: { first, last } }, value, given) {
	const needed = last - first + 1;
	if (given === needed) return;
	const settings = needed === 0 ? "" : `, for ${parameter}=${first}${needed > 1 ? ` to ${parameter}=${last}` : ""}`;
	const needs = `the value ${value} needs ${plural(needed, "refutation")}${settings}`;
	throw rejected("wrong-refutation-count", `${needs}, but the claim has ${given}`);
}
async function establishValue(run, request, addRefutations) {
	const { problem, value } = request;
	if (run.options.format ?? run.options.formulaSha256 ?? run.options.onLrat) throw new UsageError("an exact value has several formulas and certificates, so it takes no one format or digest");
	const claim = parseValueClaim(problem, value);
	run.details.problem = claim.text;
	const readGraph = addGraph(run, claim.at(claim.witnessAt), request.graph);
	const witnessPart = certificatePart(run, request.witness);
	const refutations = addRefutations();
	assertRefutationCount(claim, value, refutations.length);
	const graph = await readGraph();
	const settle = async (part, setting, needed) => {
		const { memory } = run;
		const spec = claim.at(setting);
		const finding = await part(await Subject.of(run, spec, graph)).catch((error) => {
			if (!(error instanceof Failure) || error.message.includes(spec.text)) throw error;
			throw new Failure(error.status, {
				...error.detail,
				message: `for ${spec.text}: ${error.message}`
			});
		});
		run.release(Math.max(0, run.memory - memory));
		if (finding.kind === needed) return finding;
		const needs = `the value ${value} needs ${needed === "sat" ? "a witness for" : "a refutation of"} ${spec.text}`;
		throw rejected("unexpected-conclusion", `${needs}, but the certificate proves that ${finding.statement}`);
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
// src/hosts/node/statements.ts
async function withCubes(claim, settings, use) {
	const [{ withCubeFiles }, checks] = await Promise.all([import("./action-open-claim.mjs"), import("./action-check-cubes.mjs")]);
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
		parts.push((run) => certificatePart(run, file));
	}
	return use(parts);
}
function checkStatement(claim, options, settings, open) {
	const { value, encoding } = claim;
	if (claim.outputFormula !== void 0) throw new UsageError("a built-in problem takes no output formula");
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
		return withRefutations(claim, settings, open, (parts) => decide(options, (run) => establishValue(run, {
			...request,
			value,
			witness
		}, () => parts.map((add) => add(run)))));
	}
	if (claim.cubes === void 0) return checkProblem({
		...request,
		certificate: open(claim.certificate)
	});
	return withCubes(claim, settings, (files, { checkProblemCubeFiles }) => checkProblemCubeFiles(request, files));
}
export { checkStatement };
