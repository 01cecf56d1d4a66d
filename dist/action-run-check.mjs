import { t as FileError } from "./action-files.mjs";
import { n as fromClaim } from "./action-workspace.mjs";
import { t as checkPair } from "./action-pair.mjs";
import { n as decide, p as asInputFile } from "./action-decide.mjs";
import { t as Input } from "./action-input.mjs";
import { s as bothExpectations } from "./action-options.mjs";
import { a as rejected, r as UsageError, t as Failure } from "./action-failure.mjs";
import { relative, sep } from "node:path";
// src/library/check.ts
function check(request) {
	return decide(request, async (run) => {
		const opener = (role, file) => {
			const source = run.add(role, asInputFile(role, file));
			return () => Input.open(source);
		};
		const formula = opener("formula", request.formula);
		const certificate = opener("certificate", request.certificate);
		const outputFormula = request.outputFormula === void 0 ? void 0 : opener("output-formula", request.outputFormula);
		return (await checkPair(run, {
			formula: await formula(),
			certificate,
			outputFormula
		})).conclusion;
	});
}
// src/disk/sharding.ts
function shardNameOf({ name, workspace, leaves }) {
	return name ?? (workspace && leaves && relative(workspace, leaves).replaceAll(sep, "/"));
}
function isSplitByLeaves({ cubes, expect }) {
	return cubes !== void 0 && expect !== "rejected";
}
function underShard(claim, settings) {
	if (!settings.shard) return [claim, settings];
	if (!isSplitByLeaves(claim)) return [claim, {
		...settings,
		shard: void 0,
		expect: settings.expect === "shard" ? void 0 : settings.expect
	}];
	const named = {
		...claim,
		name: shardNameOf(claim),
		expect: void 0
	};
	if (claim.expect === void 0 || claim.expect === "unsat") return [named, settings];
	const message = `the manifest expects ${claim.expect}, but cubes can only prove unsat`;
	const { status, detail } = rejected("unexpected-conclusion", message, claim.listedAt);
	return [{
		...named,
		fault: claim.fault ?? {
			status,
			error: detail
		}
	}, settings];
}
// src/disk/run-check.ts
function expectationOf(claim, settings) {
	if (claim.expect === void 0 || settings.expect === void 0) return claim.expect ?? settings.expect;
	const both = bothExpectations(claim.expect, settings.expect);
	if (both) return both;
	const message = claim.listedAt ? `the manifest expects ${claim.expect}, but the run expects ${settings.expect}: drop one of them` : `a file of this name must prove ${claim.expect}, but the run expects ${settings.expect}`;
	throw rejected("unexpected-conclusion", message, claim.listedAt ?? { input: claim.certificate });
}
async function establish(claim, options, settings) {
	const { formula, certificate, outputFormula } = claim;
	const open = (path) => fromClaim(claim, path);
	if (claim.problem !== void 0) return (await import("./action-statements.mjs")).checkStatement(claim, options, settings, open);
	if (claim.cubes !== void 0) return (await import("./action-open-claim.mjs")).checkCubeClaim(claim, settings, options);
	return check({
		...options,
		formula: open(formula),
		certificate: open(certificate),
		outputFormula: outputFormula === void 0 ? void 0 : open(outputFormula)
	});
}
function asFailure(error, claim) {
	if (error instanceof Failure) return error;
	if (claim.workspace && error instanceof FileError) return rejected("unreadable-file", error.message, { input: error.path });
	if (claim.workspace && error instanceof UsageError) return rejected("invalid-claim", error.message, claim.listedAt ?? { input: claim.certificate });
	throw error;
}
async function checkClaim(claim, settings, hooks = {}, how = establish) {
	[claim, settings] = underShard(claim, settings);
	if (claim.expect === "rejected") {
		const expect = settings.expect === void 0 ? void 0 : claim.expect;
		const { asNegativeFixture, assertWhole } = await import("./action-negative-fixture.mjs");
		const unsigned = {
			...settings,
			signingKey: void 0
		};
		const { verdict, seconds } = await checkHere({
			...claim,
			expect
		}, unsigned, hooks, async (...given) => {
			await assertWhole(claim);
			return how(...given);
		});
		return {
			verdict: asNegativeFixture(verdict),
			seconds
		};
	}
	if (settings.remote) return (await import("./action-check2.mjs")).checkRemotely(claim, settings, hooks);
	return checkHere(claim, settings, hooks, how);
}
async function checkHere(claim, settings, hooks, how) {
	const started = process.uptime();
	const { expect, engine, format = claim.format, limits, threads, signingKey } = settings;
	const options = {
		name: claim.name,
		expect,
		engine,
		format,
		limits,
		threads,
		formulaSha256: claim.sha256,
		readToEnd: signingKey !== void 0,
		...hooks
	};
	let verdict;
	try {
		if (claim.fault) throw new Failure(claim.fault.status, claim.fault.error);
		verdict = await how(claim, {
			...options,
			expect: expectationOf(claim, settings)
		}, settings);
	} catch (error) {
		const failure = asFailure(error, claim);
		verdict = await decide(options, () => Promise.reject(failure));
	}
	const seconds = process.uptime() - started;
	if (!signingKey) return {
		verdict,
		seconds
	};
	const { signVerdict } = await import("./action-sign.mjs");
	return {
		verdict,
		seconds,
		envelope: await signVerdict(verdict, signingKey)
	};
}
export { underShard as i, isSplitByLeaves as n, shardNameOf as r, checkClaim as t };
