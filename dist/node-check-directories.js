"use strict";
const require_gate_report = require("./node-gate-report.js");
const require_check = require("./node-check.js");
const require_accounting = require("./node-accounting.js");
const require_run_checks = require("./node-run-checks.js");
const require_core = require("./node-core.js");
const require_cli = require("./cli.js");
// src/gate/shares.ts
const BYTES_PER_CHECK = 2e4;
function findNameClash(claims) {
	const names = new Set();
	for (const claim of claims.filter(require_core.isSplitByLeaves)) {
		const name = require_core.shardNameOf(claim);
		if (names.has(name)) {
			const message = `two checks with cubes are named ${require_core.quote(name ?? "")}, so no merge could tell them apart: rename one`;
			return require_check.faultyClaim("invalid-claim", message, claim.listedAt?.input, claim.listedAt?.line);
		}
		names.add(name);
	}
}
function dealtTo({ index, count }, claims) {
	const loads = Array(Math.min(count, claims.length)).fill(0);
	const own = new Set();
	const sized = claims.map((claim) => ({
		claim,
		size: require_run_checks.sizeOf(claim) + BYTES_PER_CHECK
	}));
	for (const { claim, size } of sized.sort((a, b) => b.size - a.size)) {
		const lightest = loads.reduce((best, load, at) => load < loads[best] ? at : best, 0);
		loads[lightest] += size;
		if (lightest === index - 1) own.add(claim);
	}
	return own;
}
function shareOfPlan({ claims, manifests }, shard) {
	const clash = findNameClash(claims);
	if (clash) return { claims: [clash] };
	const unversioned = new Set(manifests.flatMap((manifest) => manifest.version === 1 ? manifest.claims : []));
	if (claims.some((claim) => require_core.isSplitByLeaves(claim) && unversioned.has(claim))) return { claims };
	const isDealt = (claim) => !claim.fault && !require_core.isSplitByLeaves(claim);
	const dealt = claims.filter(isDealt);
	const own = dealtTo(shard, dealt);
	const note = `shard ${shard.index}/${shard.count} takes ${own.size} of ${require_core.plural(dealt.length, "check")}, and leaves the rest to the other shards`;
	return {
		claims: claims.filter((claim) => !isDealt(claim) || own.has(claim)),
		note: dealt.length > 0 ? note : void 0
	};
}
// src/gate/run.ts
async function checkWithCache(claims, settings, cache, hooks) {
	const outcomes = new Map();
	for (const claim of claims) {
		const outcome = await cache.recall(claim);
		if (!outcome) continue;
		outcomes.set(claim, outcome);
		await hooks.onOutcome?.(outcome, claim);
	}
	const onOutcome = async (outcome, claim) => {
		outcomes.set(claim, outcome);
		await cache.record(claim, outcome.verdict);
		await hooks.onOutcome?.(outcome, claim);
	};
	await require_run_checks.checkClaims(claims.filter((claim) => !outcomes.has(claim)), settings, {
		...hooks,
		onOutcome
	});
	return claims.map((claim) => outcomes.get(claim));
}
async function runGate(request, hooks = {}) {
	const { settings, cache: folder } = request;
	const plan = await require_accounting.planChecks(request);
	const { claims, note } = settings.shard ? shareOfPlan(plan, settings.shard) : {
		claims: plan.claims,
		note: void 0
	};
	const cache = folder === void 0 ? void 0 : new (await (Promise.resolve().then(() => require("./node-cache.js")))).Cache(folder, plan.workspaces, settings);
	const outcomes = await (cache ? checkWithCache(claims, settings, cache, hooks) : require_run_checks.checkClaims(claims, settings, hooks));
	const warnings = [...plan.warnings, ...cache?.warnings ?? []];
	if (settings.journal !== void 0 && !claims.some((claim) => require_check.cubeProofsOf(claim).length > 0)) warnings.push("--journal does nothing here, since no check has cubes: --cache spares whole checks");
	return {
		status: settings.shard && claims.length === 0 ? "verified" : require_gate_report.resultOf(outcomes).status,
		outcomes,
		unchecked: plan.unchecked,
		notes: note ? [note] : [],
		warnings,
		cache
	};
}
// src/cli/check-directories.ts
async function checkDirectories(named, settings, flags) {
	const { include = [], exclude, cache } = flags;
	if (flags.outputFormula ?? flags.emitLrat ?? flags.trace) throw new require_core.UsageError("--output-formula, --emit-lrat and --trace go with one FORMULA and its CERTIFICATE");
	if (named.length > 2 && !require_core.isSearchable(named[0])) throw new require_core.UsageError("too many arguments: give one FORMULA and its CERTIFICATE, or only directories and manifests");
	for (const path of named) {
		if (path !== "-") require_core.statOf(path);
		if (!require_core.isSearchable(path)) throw new require_core.UsageError(`${path} is no directory or manifest: give a FORMULA and its CERTIFICATE, or --include it`);
	}
	if (cache === "" || cache === "-") throw new require_core.UsageError("--cache takes a directory");
	const paths = [...named, ...include];
	const bar = new require_cli.ProgressBar();
	const onOutcome = (outcome) => {
		if (flags.json || !["rejected", "undecided"].includes(require_gate_report.standingOf(outcome.verdict))) return;
		bar.clear();
		require_cli.reportInList(outcome);
	};
	const request = {
		paths: paths.length > 0 ? paths : ["."],
		exclude,
		cache,
		settings
	};
	require_gate_report.concludeGate(await runGate(request, {
		onProgress: bar.update,
		onOutcome
	}).finally(() => bar.clear()), flags);
}
exports.checkDirectories = checkDirectories;
