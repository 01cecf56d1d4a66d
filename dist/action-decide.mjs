import { a as rejected, i as messageOf, n as Interruption, o as undecided, r as UsageError, t as Failure } from "./action-failure.mjs";
import { f as describeUnmet, m as meetsExpectation, n as CERTIFICATE_FORMATS, p as isExpectedRejection, r as ENGINES, t as Run, u as assertExpectation } from "./action-run.mjs";
import { l as quote } from "./action-text.mjs";
// src/core/verdict/describe.ts
function describeConclusion(conclusion) {
	switch (conclusion.kind) {
		case "unsat": return "the formula is unsatisfiable";
		case "sat": return "the formula is satisfiable";
		case "bounds": {
			const { lower, upper } = conclusion;
			if (lower !== upper) return `the optimum lies between ${lower} and ${upper}`;
			return lower.endsWith("INF") ? "the problem has no solution" : `the optimum is ${lower}`;
		}
		case "enumeration": {
			const { complete, count } = conclusion;
			return `the formula has ${`${complete ? "exactly" : "at least"} ${count} solution${count === "1" ? "" : "s"}`}, counted over its preserved variables if it names any`;
		}
		case "transformation": return `the output formula is ${conclusion.guarantee} with respect to the input`;
		case "shard": return `the cubes of shard ${conclusion.index} of ${conclusion.count} are refuted`;
	}
}
function describeVerdict(verdict) {
	if (verdict.status !== "verified") return verdict.error.message;
	return verdict.statement ?? describeConclusion(verdict.conclusion);
}
function describePlace({ input, line, byte }) {
	if (input === void 0) return "";
	if (line !== void 0) return `${input}:${line}`;
	return byte === void 0 ? input : `${input}, byte ${byte}`;
}
function overallStatus(verdicts) {
	if (verdicts.length === 0) return "rejected";
	const failed = verdicts.filter((verdict) => verdict.status !== "verified" && !isExpectedRejection(verdict));
	if (failed.length === 0) return "verified";
	return failed.some(({ status }) => status === "rejected") ? "rejected" : "undecided";
}
function titleOf({ name, inputs, error }) {
	return name ?? (inputs.find(({ role }) => role === "certificate") ?? inputs[0])?.name ?? error?.input ?? "check";
}
// src/core/verdict/types.ts
const VERDICT_SCHEMA = "proofseal.verdict/v1";
// src/core/version.ts
const VERSION = "0.1.0";
// src/core/verdict/decide.ts
const decidedAt = new WeakMap();
function timeOfDecision(verdict) {
	const time = decidedAt.get(verdict);
	return time === void 0 ? void 0 : new Date(time);
}
async function decide(options, establish) {
	const run = new Run(validated(options));
	try {
		const outcome = await conclude(run, establish).catch(asFailure);
		if (outcome instanceof Failure && options.readToEnd) {
			run.liftDeadline();
			await drain(run);
		}
		return seal(run, outcome);
	} catch (error) {
		throw error instanceof Interruption ? error.cause : error;
	} finally {
		run.close();
	}
}
function validated(options) {
	const { expect, engine, format } = options;
	if (expect !== void 0) assertExpectation(expect);
	if (engine !== void 0 && !ENGINES.includes(engine)) throw new UsageError(`there is no engine ${quote(engine)}: use ${ENGINES.join(" or ")}`);
	if (format !== void 0 && !CERTIFICATE_FORMATS.includes(format)) throw new UsageError(`there is no format ${quote(format)}: use one of ${CERTIFICATE_FORMATS.join(", ")}`);
	return { ...options };
}
async function drain(run) {
	for (const source of run.sources) await source.drain();
}
async function conclude(run, establish) {
	const conclusion = await establish(run);
	await drain(run);
	assertPinnedFormula(run);
	const { expect } = run.options;
	if (meetsExpectation(conclusion, expect)) return conclusion;
	const but = describeUnmet(conclusion, expect);
	throw rejected("unexpected-conclusion", `the certificate proves that ${describeConclusion(conclusion)}, but ${but}`, { input: run.records.find(({ role }) => role === "certificate")?.name });
}
function assertPinnedFormula(run) {
	const pinned = run.options.formulaSha256?.toLowerCase();
	const formula = run.records.find(({ role }) => role === "formula");
	if (pinned === void 0 || formula?.sha256 === pinned) return;
	const message = `the formula's SHA-256 is ${formula?.sha256}, not the pinned ${pinned}`;
	throw rejected("digest-mismatch", `${message}: restore the formula, or update the pin`, { input: formula?.name });
}
function asFailure(error) {
	if (error instanceof Failure) return error;
	if (error instanceof Interruption || error instanceof UsageError) throw error;
	if (error instanceof RangeError && /allocat|memory|maximum size|too big|array length/i.test(error.message)) return undecided("limit-memory", `the machine gave less memory than --max-memory allows (${error.message})`);
	return undecided("internal-error", `proofseal failed (${messageOf(error)}); please report this, with the files`);
}
function seal(run, outcome) {
	const { name, expect, engine = "fast" } = run.options;
	const result = outcome instanceof Failure ? {
		status: outcome.status,
		error: outcome.detail,
		...run.details,
		statement: void 0,
		witness: void 0
	} : {
		status: "verified",
		conclusion: outcome,
		...run.details
	};
	const json = JSON.stringify({
		schema: VERDICT_SCHEMA,
		name,
		...result,
		expected: expect,
		inputs: run.records,
		checker: {
			name: "proofseal",
			version: VERSION,
			engine
		},
		stats: run.stats,
		warnings: run.warnings
	});
	const verdict = frozen(JSON.parse(json));
	decidedAt.set(verdict, Date.now());
	return verdict;
}
function frozen(value) {
	if (typeof value === "object" && value !== null) for (const part of Object.values(value)) frozen(part);
	return Object.freeze(value);
}
export { VERDICT_SCHEMA as a, describeVerdict as c, VERSION as i, overallStatus as l, decide as n, describeConclusion as o, timeOfDecision as r, describePlace as s, assertPinnedFormula as t, titleOf as u };
